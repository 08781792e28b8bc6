#pragma once

#include "solver/model/available_vehicles.h"
#include "solver/search/tour.h"

namespace paretour {

/// A plan, or a region of one, as the default engine edits it. Each tour has a fixed index, its
/// slot. The uncommitted changes form the *candidate*, which commit() accepts and rollback()
/// undoes. Both take time only for the tours that changed.
class Solution {
public:
    static constexpr int noSlot = -1;

    explicit Solution(const ProblemData& data);

    /// Replaces all tours. `available` must include the vehicles that `routes` use.
    void load(std::span<const Route> routes, AvailableVehicles available);

    [[nodiscard]] const ProblemData& data() const { return *data_; }
    [[nodiscard]] std::span<const Tour> tours() const { return tours_; }
    [[nodiscard]] const Tour& tour(int slot) const { return tours_[slot]; }
    [[nodiscard]] int slotCount() const { return static_cast<int>(tours_.size()); }
    [[nodiscard]] int routeCount() const { return routeCount_; }
    /// Returns the slot of the stop's tour, or `noSlot` if it is removed or in another region.
    [[nodiscard]] int slotOf(int stop) const { return slotOf_[stop]; }
    [[nodiscard]] bool canOpen(int type) const { return available_.has(data_->instance(), type); }
    /// Returns the non-empty routes, including the candidate's changes.
    [[nodiscard]] Plan plan() const;

    /// Prepares an empty tour of this vehicle type, and returns its slot.
    [[nodiscard]] int open(int type);
    /// Call this before inserting a stop that the plan lacks, so that rollback() removes it again.
    void noteUnrouted(int stop) { formerSlots_.emplace_back(stop, noSlot); }
    void insert(int slot, int position, int stop);
    /// Removes `count` stops from `position` on, and appends them to `removed`.
    void erase(int slot, int position, int count, std::vector<int>& removed);
    /// Replaces a tour. The caller must put the stops that leave it on other tours before commit().
    void rewrite(int slot, int type, std::span<const int> stops);

    [[nodiscard]] std::span<const int> changedSlots() const { return changedSlots_; }
    [[nodiscard]] bool candidateIsUnchanged() const;
    /// Returns the candidate's terms, which are approximate until recompute() is called.
    [[nodiscard]] CostTerms candidateTerms() const;
    void recompute();

    /// Accepts the candidate. The caller must call recompute() first.
    void commit();
    void rollback();

    /// Returns the terms of the committed plan.
    [[nodiscard]] const CostTerms& terms() const { return terms_; }

private:
    Tour& edit(int slot);
    void count(const Tour& tour, int change);
    void claimStops(int slot);
    void forgetChanges();
    void sumTerms();

    const ProblemData* data_;
    std::vector<Tour> tours_;
    std::vector<int> slotOf_;
    AvailableVehicles available_;
    int routeCount_ = 0;
    CostTerms terms_;
    int commitsSinceSum_ = 0;

    std::vector<int> changedSlots_;
    /// The committed tours of `changedSlots_`, in order. It never shrinks, to reuse its buffers.
    std::vector<Tour> originals_;
    std::vector<char> isChanged_;
    std::vector<std::pair<int, int>> formerSlots_; ///< An undo log of stops and their former slots.
};

} // namespace paretour
