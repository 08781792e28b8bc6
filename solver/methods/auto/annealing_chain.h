#pragma once

#include "solver/search/adaptive_penalty.h"
#include "solver/search/partial_plan.h"
#include "solver/search/recreate.h"
#include "solver/search/replan_moves.h"
#include "solver/search/route_moves.h"
#include "solver/search/ruin.h"

namespace paretour {

/// The penalty on each limit, which adapts to how often the search keeps that limit.
class PenaltyManager {
public:
    /// The penalties start at `scale` times their usual size.
    explicit PenaltyManager(const ProblemData& data, double scale = 1);

    /// Call this once for each iteration, with the terms of the current plan.
    void update(const CostTerms& plan, const PenaltyUpdate& capacity, const PenaltyUpdate& time) {
        for (int limit = 0; limit < LimitCount; ++limit) {
            penalties_[limit].note(plan.breaches[limit] == 0, limit == TimeLimit ? time : capacity);
        }
    }
    [[nodiscard]] CostWeights weights() const {
        CostWeights weights;
        std::ranges::transform(penalties_, weights.penalties.begin(), &AdaptivePenalty::value);
        return weights;
    }

private:
    PerLimit<AdaptivePenalty> penalties_;
};

/// Selects the moves that propose() uses. The re-plan moves need a baseline.
enum class MoveSet : std::uint8_t { Usual, Replan };

/// One thread's current plan, and the ruin and recreate that proposes candidates. The plan may
/// break limits, at a penalty. CostAnnealing and annealTask() decide which candidates to accept.
class alignas(64) AnnealingChain { // Aligned to avoid false sharing between threads.
public:
    AnnealingChain(const ProblemData& data, RuinSize ruin, std::uint64_t seed);

    /// Loads these routes, which may be only a region of a plan, and inserts the missing stops. If
    /// there are more routes than `available` allows, the lightest unlocked ones are dissolved.
    void start(PartialPlan plan, AvailableVehicles available);

    /// Builds a candidate around the stop `seed`, which the caller must commit or roll back.
    /// Returns false and leaves no candidate if it would change nothing, break a lock, or clearly
    /// have a penalised cost above `bound`.
    bool propose(int seed, const CostWeights& weights, double bound,
                 MoveSet moveSet = MoveSet::Usual);

    [[nodiscard]] CostWeights weights() const { return penalties.weights(); }
    [[nodiscard]] double penalisedCost() const { return weights().penalisedCost(solution.terms()); }
    [[nodiscard]] bool hasAllStops() const {
        return std::ssize(stops_) == solution.data().instance().stopCount();
    }
    [[nodiscard]] int randomStop() { return random.pick(stops_); }

    Solution solution;
    Random random;
    PenaltyManager penalties; ///< The penalties persist across calls of start().

private:
    void moveRoutes(int seed);

    RuinSize ruin_;
    Recreate recreate_;
    RouteMoves routeMoves_;
    ReplanMoves replanMoves_;
    std::vector<int> stops_;
    std::vector<int> removed_;
};

} // namespace paretour
