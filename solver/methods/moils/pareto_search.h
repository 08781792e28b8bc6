#pragma once

#include "solver/methods/moils/neighbourhoods.h"
#include "solver/methods/searcher.h"

#include <bitset>

namespace paretour::moils {

/// A Pareto local search from one starting plan. It keeps a front of bounded size, which the
/// non-dominated neighbours of its plans join.
class ParetoSearch {
public:
    ParetoSearch(Searcher& searcher, const ScoredPlan& start);

    /// Searches the neighbourhoods between routes in random order, and those within routes after
    /// each success, until none adds to the front or the searcher's share `until` is spent.
    void intensify(double until);
    /// Perturbs each plan of the front, and then applies moves for as long as one dominates it.
    void diversify(double until);

private:
    struct Member {
        ScoredPlan found;
        std::bitset<neighbourhoods.size()> searched;
    };
    /// A neighbour that nothing seen so far dominates.
    struct Candidate {
        Scores scores;
        Move move;
    };

    /// Searches one neighbourhood of each plan of the front, and returns whether the front changed.
    bool searchFront(int neighbourhood);
    /// Adds the neighbours of `plan_` to the front, trying only routes that have changed after
    /// `since`. Returns the cheapest neighbour that dominates `plan_`, if one does.
    Move scan(const Neighbourhood& neighbourhood, std::int64_t since);
    void propose(const Scores& scores, const Move& move);
    void admit(const std::optional<ScoredPlan>& found);
    void truncate();
    void perturb();
    void descend(std::int64_t since);

    Searcher* searcher_;
    double until_ = 1; ///< The share of the budget at which the current phase must end.
    LocalSearchPlan plan_;
    std::vector<Member> front_;
    /// Remembers the plans that truncate() dropped too, so that they are not admitted again.
    Archive seen_;
    std::vector<Candidate> candidates_;
    std::int64_t admitted_ = 0;
};

} // namespace paretour::moils
