#pragma once

#include "solver/methods/moead/weighted_sum.h"
#include "solver/search/local/local_search_plan.h"
#include "solver/search/random.h"

#include <functional>

namespace paretour::moead {

enum class Operator : std::uint8_t { Relocate, Swap, TwoOptStar };

enum class Strategy : std::uint8_t {
    FirstBest, ///< Visits the stops in random order, and applies each one's best move at once.
    Best       ///< Applies only the best move over all stops, and then scans them all again.
};

/// Lowers a weighted sum on a feasible plan, by moves that join near stops. As in the paper, each
/// pass evaluates every move anew, since skipping unchanged routes would favour Strategy::Best.
class LocalSearch {
public:
    /// The search ends early once `goOn` returns false.
    LocalSearch(LocalSearchPlan& plan, const WeightedSum& weightedSum, NearStops& near,
                std::function<bool()> goOn);

    /// Descends to a local optimum with each of the three operators, in random order.
    void run(Strategy strategy, Random& random);
    void descend(Operator kind, Strategy strategy, Random& random);

private:
    struct Gain {
        double change = 0;
        Move move;
    };

    /// Updates `best` with the stop's moves, and returns whether any of them improves the plan.
    bool findBestMove(Operator kind, int stop, Gain& best);
    bool consider(const std::optional<Move>& move, Gain& best) const;

    LocalSearchPlan* plan_;
    WeightedSum weightedSum_;
    NearStops* near_;
    std::function<bool()> goOn_;
    double leastGain_;
};

} // namespace paretour::moead
