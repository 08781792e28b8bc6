#pragma once

#include "solver/methods/moils/neighbourhoods.h"
#include "solver/methods/searcher.h"

#include <bitset>

namespace paretour::moils {

/// The search from one start: a front of bounded size, whose plans' neighbours join it unless they
/// are dominated.
class ParetoSearch {
public:
    ParetoSearch(Searcher& searcher, const ScoredPlan& start);

    /// Searches the neighbourhoods between routes in random order, and those within routes after
    /// each success, until none adds to the front or the searcher's share `until` is spent.
    void intensify(double until);
    /// Perturbs each plan of the front, and lets it descend by dominance.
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

    /// Returns whether the front changed.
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
    double until_ = 1; ///< When the present phase must end.
    LocalSearchPlan plan_;
    std::vector<Member> front_;
    /// Also what truncation has dropped, which would otherwise come back for ever.
    Archive seen_;
    std::vector<Candidate> candidates_;
    std::int64_t admitted_ = 0;
};

} // namespace paretour::moils
