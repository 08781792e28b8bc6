#pragma once

#include "solver/model/available_vehicles.h"
#include "solver/search/tour.h"

namespace paretour {

/// A plan, or some routes of one, while a search changes it. Tours live in numbered slots. Changes
/// form a draft, which is then committed or rolled back at the cost of the touched tours only.
class Solution {
public:
    static constexpr int noSlot = -1;

    explicit Solution(const ProblemData& data);

    /// `garage` includes the vehicles that `routes` use.
    void load(std::span<const Route> routes, AvailableVehicles available);

    [[nodiscard]] const ProblemData& data() const { return *data_; }
    [[nodiscard]] std::span<const Tour> tours() const { return tours_; }
    [[nodiscard]] const Tour& tour(int slot) const { return tours_[slot]; }
    [[nodiscard]] int slotCount() const { return static_cast<int>(tours_.size()); }
    [[nodiscard]] int routeCount() const { return routeCount_; }
    /// `noSlot` for a stop that is taken out, or that belongs to another part of the plan.
    [[nodiscard]] int slotOf(int stop) const { return slotOf_[stop]; }
    [[nodiscard]] bool canOpen(int type) const { return available_.has(data_->instance(), type); }
    /// The used routes, with the draft's changes.
    [[nodiscard]] Plan plan() const;

    /// An empty slot, made ready for a route of this type.
    [[nodiscard]] int open(int type);
    /// Before inserting a stop that the plan lacks, so that a rollback leaves it out again.
    void admit(int stop) { formerSlots_.emplace_back(stop, noSlot); }
    void insert(int slot, int position, int stop);
    /// Takes `count` stops out from `position` on, and appends them to `removed`.
    void erase(int slot, int position, int count, std::vector<int>& removed);
    /// Replaces a tour. Stops that leave it must be given to another before the draft ends.
    void rewrite(int slot, int type, std::span<const int> stops);

    [[nodiscard]] std::span<const int> changedSlots() const { return changedSlots_; }
    [[nodiscard]] bool candidateIsUnchanged() const;
    /// With the draft's changes: approximate before settle(), exact after it.
    [[nodiscard]] CostTerms candidateTerms() const;
    void recompute();

    /// The draft must be settled.
    void commit();
    void rollback();

    /// Without the draft's changes.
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
    std::vector<Tour>
        originals_; ///< Of changedSlots_, in order. Never shrinks, to keep its buffers.
    std::vector<char> isChanged_;
    std::vector<std::pair<int, int>> formerSlots_; ///< Stop and slot, in the order of the changes.
};

} // namespace paretour
