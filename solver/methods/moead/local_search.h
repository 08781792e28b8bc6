#pragma once

#include "solver/methods/moead/weighted_sum.h"
#include "solver/search/local/local_search_plan.h"
#include "solver/search/random.h"

#include <functional>

namespace paretour::moead {

enum class Operator : std::uint8_t { Relocate, Swap, TwoOptStar };

enum class Strategy : std::uint8_t {
    FirstBest, ///< Takes the stops in random order, and makes each one's best move at once.
    Best       ///< Makes only the best move of all stops, and then looks at all again.
};

/// Lowers a blend on a feasible plan, by moves that bring near stops together. As in the paper,
/// each pass prices every move anew; skipping unchanged routes would favour the strategy `Best`.
class LocalSearch {
public:
    /// It ends early once `goOn` is false.
    LocalSearch(LocalSearchPlan& plan, const WeightedSum& weightedSum, NearStops& near,
                std::function<bool()> goOn);

    /// Each of the three operators to its local optimum, in random order.
    void run(Strategy strategy, Random& random);
    void descend(Operator kind, Strategy strategy, Random& random);

private:
    struct Gain {
        double change = 0;
        Move move;
    };

    /// Returns whether the stop has a move that improves at all.
    bool findBestMove(Operator kind, int stop, Gain& best);
    bool consider(const std::optional<Move>& move, Gain& best) const;

    LocalSearchPlan* plan_;
    WeightedSum weightedSum_;
    NearStops* near_;
    std::function<bool()> goOn_;
    double leastGain_;
};

} // namespace paretour::moead
