#pragma once

#include "solver/model/plan.h"
#include "solver/search/solution.h"

namespace paretour {

/// Enforces the no-detour rule by 2-opt. A route has a detour if reversing one segment makes it
/// shorter, keeps it on time and adds no waiting.
class DetourRemover {
public:
    explicit DetourRemover(const ProblemData& data);

    /// Reverses segments until no detour is left, and returns whether the route changed. It skips
    /// routes that break a time limit, unchanged routes of the baseline, and locked beginnings.
    bool removeDetours(Route& route);
    void removeDetours(Plan& plan);
    /// Removes the detours of the tours in these slots, as part of the solution's candidate.
    bool removeDetours(Solution& solution, std::span<const int> slots);

private:
    [[nodiscard]] int stopCount() const { return static_cast<int>(path_.size()) - 2; }
    void measure(int from, int to);
    bool reverseIfBetter(int before, int last);
    bool tryPartnersOf(int leg, int firstPartner);
    bool tryNearPartnersOf(int leg);
    [[nodiscard]] std::optional<double> waitingIfOnTime() const;

    const ProblemData* data_;
    Route scratch_;
    int type_ = 0;
    const Legs* legs_ = nullptr;
    int fixedCount_ = 0;
    double waiting_ = 0;
    std::vector<int> path_;       ///< The route's nodes, including its depot and its end.
    std::vector<double> lengths_; ///< The distance from each position to the next.
    std::vector<double>
        reversalDelta_;           ///< The extra length of driving backwards up to each position.
    std::vector<int> positionOf_; ///< Indexed by node, and stale for nodes not in `path_`.
};

} // namespace paretour
