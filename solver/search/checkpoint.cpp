#include "solver/search/checkpoint.h"
#include "solver/model/plan_edits.h"

#include <numeric>
#include <utility>

namespace paretour {

void Checkpoint::reset(const Solution& solution) {
    routes_.resize(solution.slotCount());
    cost_ = unlimited;
    changed_.resize(solution.slotCount());
    std::iota(changed_.begin(), changed_.end(), 0);
    isChanged_.assign(solution.slotCount(), 1);
}

void Checkpoint::noteChanges(const Solution& solution) {
    isChanged_.resize(solution.slotCount());
    for (const int slot : solution.changedSlots()) {
        if (std::exchange(isChanged_[slot], 1) == 0) {
            changed_.push_back(slot);
        }
    }
}

void Checkpoint::save(const Solution& solution) {
    cost_ = solution.terms().cost;
    routes_.resize(solution.slotCount());
    for (const int slot : changed_) {
        solution.tour(slot).copyTo(routes_[slot]);
        isChanged_[slot] = 0;
    }
    changed_.clear();
}

std::optional<Plan> Checkpoint::plan() const {
    if (cost_ == unlimited) {
        return std::nullopt;
    }
    return withoutUnused({routes_});
}

} // namespace paretour
