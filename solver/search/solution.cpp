#include "solver/search/solution.h"

#include <utility>

namespace paretour {

Solution::Solution(const SearchSpace& space)
    : space_(&space), slotOf_(space.instance().nodes.size(), noSlot) {}

void Solution::load(std::span<const Route> routes, Garage garage) {
    garage_ = std::move(garage);
    routeCount_ = 0;
    std::ranges::fill(slotOf_, noSlot);
    tours_.resize(routes.size());
    inDraft_.assign(routes.size(), 0);
    for (int slot = 0; slot < slotCount(); ++slot) {
        tours_[slot].assign(*space_, routes[slot].type, routes[slot].stops);
        count(tours_[slot], 1);
        claimStops(slot);
    }
    draftSlots_.clear();
    formerSlots_.clear();
    sumFigures();
}

Plan Solution::plan() const {
    Plan plan;
    plan.routes.reserve(routeCount_);
    for (const Tour& tour : tours_) {
        if (!tour.empty()) {
            tour.copyTo(plan.routes.emplace_back());
        }
    }
    return plan;
}

int Solution::open(int type) {
    const auto slot = static_cast<int>(std::ranges::find_if(tours_, &Tour::empty) - tours_.begin());
    if (slot == slotCount()) {
        tours_.emplace_back(*space_, type);
        inDraft_.push_back(0);
    }
    edit(slot).assign(*space_, type, {});
    return slot;
}

void Solution::insert(int slot, int position, int stop) {
    Tour& tour = edit(slot);
    tour.insert(*space_, position, stop);
    if (tour.size() == 1) {
        count(tour, 1);
    }
    slotOf_[stop] = slot;
}

void Solution::erase(int slot, int position, int count, std::vector<int>& removed) {
    Tour& tour = edit(slot);
    for (int gone = position; gone < position + count; ++gone) {
        const int stop = tour.node(gone);
        removed.push_back(stop);
        formerSlots_.emplace_back(stop, slot);
        slotOf_[stop] = noSlot;
    }
    if (count == tour.size()) {
        this->count(tour, -1);
    }
    tour.erase(*space_, position, count);
}

void Solution::rewrite(int slot, int type, std::span<const int> stops) {
    Tour& tour = edit(slot);
    count(tour, -1);
    tour.assign(*space_, type, stops);
    count(tour, 1);
    claimStops(slot);
}

bool Solution::draftChangesNothing() const {
    for (std::size_t index = 0; index < draftSlots_.size(); ++index) {
        if (!tours_[draftSlots_[index]].sameRouteAs(originals_[index])) {
            return false;
        }
    }
    return true;
}

Figures Solution::draftFigures() const {
    Figures figures = figures_;
    for (std::size_t index = 0; index < draftSlots_.size(); ++index) {
        figures.replace(originals_[index].figures(), tours_[draftSlots_[index]].figures());
    }
    return figures;
}

void Solution::settle() {
    for (const int slot : draftSlots_) {
        tours_[slot].settle(*space_);
    }
}

void Solution::commit() {
    figures_ = draftFigures();
    endDraft();
    // Running sums drift; starting afresh now and then costs one route's worth per commit.
    if (++commitsSinceSum_ > slotCount()) {
        sumFigures();
    }
}

void Solution::rollback() {
    for (std::size_t index = 0; index < draftSlots_.size(); ++index) {
        Tour& tour = tours_[draftSlots_[index]];
        Tour& original = originals_[index];
        if (tour.empty() != original.empty() || tour.type() != original.type()) {
            count(tour, -1);
            count(original, 1);
        }
        std::swap(tour, original);
    }
    for (const auto& [stop, slot] : formerSlots_ | std::views::reverse) {
        slotOf_[stop] = slot;
    }
    endDraft();
}

Tour& Solution::edit(int slot) {
    if (inDraft_[slot] == 0) {
        inDraft_[slot] = 1;
        if (originals_.size() == draftSlots_.size()) {
            originals_.emplace_back();
        }
        originals_[draftSlots_.size()] = tours_[slot];
        draftSlots_.push_back(slot);
    }
    return tours_[slot];
}

void Solution::count(const Tour& tour, int change) {
    if (!tour.empty()) {
        routeCount_ += change;
        garage_.take(space_->instance(), tour.type(), change);
    }
}

void Solution::claimStops(int slot) {
    const Tour& tour = tours_[slot];
    for (int position = 1; position <= tour.size(); ++position) {
        const int stop = tour.node(position);
        if (slotOf_[stop] != slot) {
            formerSlots_.emplace_back(stop, std::exchange(slotOf_[stop], slot));
        }
    }
}

void Solution::endDraft() {
    for (const int slot : draftSlots_) {
        inDraft_[slot] = 0;
    }
    draftSlots_.clear();
    formerSlots_.clear();
}

void Solution::sumFigures() {
    figures_ = {};
    for (const Tour& tour : tours_) {
        figures_.replace({}, tour.figures());
    }
    commitsSinceSum_ = 0;
}

} // namespace paretour
