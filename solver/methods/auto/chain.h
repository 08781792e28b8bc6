#pragma once

#include "solver/search/calm_moves.h"
#include "solver/search/partial_plan.h"
#include "solver/search/recreate.h"
#include "solver/search/route_moves.h"
#include "solver/search/ruin.h"
#include "solver/search/steered_price.h"

namespace paretour {

struct LimitPrices {
    SteeredPrice overload;
    SteeredPrice lateness;

    /// They start at `scale` times the usual.
    explicit LimitPrices(const SearchSpace& space, double scale = 1);
};

/// A calm step needs a baseline.
enum class Stride : std::uint8_t { Usual, Calm };

/// One thread's plan, and the ruin and recreate that proposes its next one. The plan may be
/// overloaded or late, at a price. CostWalk and walkToGoal() decide which proposals to take.
class alignas(64) Chain { // Its own cache lines, so that threads do not slow each other.
public:
    Chain(const SearchSpace& space, RuinSize ruin, std::uint64_t seed);

    /// Starts from these routes, which may be only a part of a plan, and inserts the missing stops.
    /// Where there are more routes than the garage allows, the lightest without a lock are
    /// dissolved.
    void start(PartialPlan plan, Garage garage);

    /// Leaves a settled draft around `seed` that differs from the plan. Returns false, with no
    /// draft, where there is none with a penalised cost of about `bound` or less.
    bool propose(int seed, const Prices& prices, double bound, Stride stride = Stride::Usual);

    /// Once for each iteration.
    void steerPrices(const Steering& overload, const Steering& lateness) {
        limitPrices.overload.note(solution.figures().overloaded == 0, overload);
        limitPrices.lateness.note(solution.figures().late == 0, lateness);
    }
    [[nodiscard]] Prices prices() const {
        return {limitPrices.overload.value(), limitPrices.lateness.value(), 0, 0, {}};
    }
    [[nodiscard]] double penalisedCost() const {
        return prices().penalisedCost(solution.figures());
    }
    [[nodiscard]] bool hasAllStops() const {
        return std::ssize(stops_) == solution.space().instance().stopCount();
    }
    [[nodiscard]] int randomStop() { return random.pick(stops_); }

    Solution solution;
    Random random;
    LimitPrices limitPrices; ///< They carry over from one start to the next.

private:
    void moveRoutes(int seed);

    RuinSize ruin_;
    Recreate recreate_;
    RouteMoves routeMoves_;
    CalmMoves calmMoves_;
    std::vector<int> stops_;
    std::vector<int> removed_;
};

} // namespace paretour
