#include "solver/roads/routing/upward_search.h"

namespace paretour::routing {

void UpwardSearch::reach(const SearchLabel& label) {
    int& slot = slots_[label.rank];
    if (slot == noSlot) {
        reached_.push_back({label});
        slot = static_cast<int>(reached_.size()) - 1;
    } else if (label.cost < reached_[slot].label.cost) {
        reached_[slot].label = label;
    } else {
        return;
    }
    queue_.emplace_back(label.cost.weight, slot);
    std::ranges::push_heap(queue_, std::greater{});
}

bool UpwardSearch::isStalled(const SearchLabel& label, Sense sense) const {
    return std::ranges::any_of(
        hierarchy_->arcsAt(label.rank, opposite(sense)), [&](const Hierarchy::Arc& arc) {
            const int slot = slots_[arc.higher];
            return slot != noSlot &&
                   reached_[slot].label.cost.weight + arc.cost.weight < label.cost.weight;
        });
}

std::vector<SearchLabel> UpwardSearch::from(std::span<const Seed> seeds, Sense sense) {
    for (const Reached& earlier : reached_) {
        slots_[earlier.label.rank] = noSlot;
    }
    reached_.clear();
    queue_.clear();
    for (int index = 0; index < std::ssize(seeds); ++index) {
        reach({seeds[index].cost, hierarchy_->ranks[seeds[index].vertex], SearchLabel::noParent,
               index});
    }
    std::vector<SearchLabel> settled;
    while (!queue_.empty()) {
        std::ranges::pop_heap(queue_, std::greater{});
        Reached& next = reached_[queue_.back().second];
        queue_.pop_back();
        const bool isUseful = !next.isSettled && !isStalled(next.label, sense);
        next.isSettled = true;
        if (isUseful) {
            const int parent = static_cast<int>(settled.size());
            const SearchLabel& label = settled.emplace_back(next.label);
            for (const Hierarchy::Arc& arc : hierarchy_->arcsAt(label.rank, sense)) {
                reach({label.cost + arc.cost, arc.higher, parent, hierarchy_->arcs.indexOf(arc)});
            }
        }
    }
    return settled;
}

} // namespace paretour::routing
