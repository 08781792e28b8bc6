#pragma once

#include "solver/model/plan.h"
#include "solver/search/solution.h"

namespace paretour {

/// Enforces the no-detour rule: no route can be shortened by reversing one stretch of it while it
/// stays on time and waits no longer.
class DetourRemover {
public:
    explicit DetourRemover(const ProblemData& data);

    /// Reverses stretches until the rule holds, and returns whether there were any. A route that is
    /// late or too long stays as it is; so do one of the baseline, and a locked beginning.
    bool removeDetours(Route& route);
    void removeDetours(Plan& plan);
    /// The changes join the solution's draft.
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
    int fixedCount_ = 0;
    double waiting_ = 0;
    std::vector<int> path_;       ///< With the depot and the end.
    std::vector<double> legs_;    ///< From each position to the next.
    std::vector<double> turning_; ///< What driving all legs before a position backwards adds.
    std::vector<int> positionOf_; ///< By node; stale for nodes that are not on the path.
};

} // namespace paretour
