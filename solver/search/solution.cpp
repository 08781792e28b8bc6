#include "solver/search/solution.h"

#include <utility>

namespace paretour {

Solution::Solution(const ProblemData& data)
    : data_(&data), slotOf_(data.instance().nodes.size(), noSlot) {}

void Solution::load(std::span<const Route> routes, AvailableVehicles available) {
    available_ = std::move(available);
    routeCount_ = 0;
    std::ranges::fill(slotOf_, noSlot);
    tours_.resize(routes.size());
    isChanged_.assign(routes.size(), 0);
    for (int slot = 0; slot < slotCount(); ++slot) {
        tours_[slot].assign(*data_, routes[slot].type, routes[slot].stops);
        count(tours_[slot], 1);
        claimStops(slot);
    }
    changedSlots_.clear();
    formerSlots_.clear();
    sumTerms();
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
        tours_.emplace_back(*data_, type);
        isChanged_.push_back(0);
    }
    edit(slot).assign(*data_, type, {});
    return slot;
}

void Solution::insert(int slot, int position, int stop) {
    Tour& tour = edit(slot);
    tour.insert(*data_, position, stop);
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
    tour.erase(*data_, position, count);
}

void Solution::rewrite(int slot, int type, std::span<const int> stops) {
    Tour& tour = edit(slot);
    count(tour, -1);
    tour.assign(*data_, type, stops);
    count(tour, 1);
    claimStops(slot);
}

bool Solution::candidateIsUnchanged() const {
    for (std::size_t index = 0; index < changedSlots_.size(); ++index) {
        if (!tours_[changedSlots_[index]].sameRouteAs(originals_[index])) {
            return false;
        }
    }
    return true;
}

CostTerms Solution::candidateTerms() const {
    CostTerms terms = terms_;
    for (std::size_t index = 0; index < changedSlots_.size(); ++index) {
        terms.replace(originals_[index].terms(), tours_[changedSlots_[index]].terms());
    }
    return terms;
}

void Solution::recompute() {
    for (const int slot : changedSlots_) {
        tours_[slot].recompute(*data_);
    }
}

void Solution::commit() {
    terms_ = candidateTerms();
    forgetChanges();
    // Running sums drift, so they are recomputed. On average that costs one route per commit.
    if (++commitsSinceSum_ > slotCount()) {
        sumTerms();
    }
}

void Solution::rollback() {
    for (std::size_t index = 0; index < changedSlots_.size(); ++index) {
        Tour& tour = tours_[changedSlots_[index]];
        Tour& original = originals_[index];
        if (tour.empty() != original.empty() || tour.type() != original.type()) {
            count(tour, -1);
            count(original, 1);
        }
        tour.restore(original);
    }
    for (const auto& [stop, slot] : formerSlots_ | std::views::reverse) {
        slotOf_[stop] = slot;
    }
    forgetChanges();
}

Tour& Solution::edit(int slot) {
    if (isChanged_[slot] == 0) {
        isChanged_[slot] = 1;
        if (originals_.size() == changedSlots_.size()) {
            originals_.emplace_back();
        }
        originals_[changedSlots_.size()] = tours_[slot];
        changedSlots_.push_back(slot);
    }
    return tours_[slot];
}

void Solution::count(const Tour& tour, int change) {
    if (!tour.empty()) {
        routeCount_ += change;
        available_.take(data_->instance(), tour.type(), change);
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

void Solution::forgetChanges() {
    for (const int slot : changedSlots_) {
        isChanged_[slot] = 0;
    }
    changedSlots_.clear();
    formerSlots_.clear();
}

void Solution::sumTerms() {
    terms_ = {};
    for (const Tour& tour : tours_) {
        terms_.replace({}, tour.terms());
    }
    commitsSinceSum_ = 0;
}

} // namespace paretour
