#include "solver/pareto/archive.h"

#include "solver/pareto/extent.h"

#include <algorithm>

namespace paretour {

Archive::Archive(int objectiveCount, int capacity, bool fewestVehiclesFirst)
    : objectiveCount_(objectiveCount),
      capacity_(std::max(capacity, objectiveCount)),
      fewestVehiclesFirst_(fewestVehiclesFirst) {}

bool Archive::wants(const Scores& scores, double cost, int vehicles) {
    if (fewestVehiclesFirst_ && vehicles != fewestVehicles_) {
        return vehicles < fewestVehicles_;
    }
    const auto winsTieWith = [&](int index) {
        return withTolerance(cost) < entries_[index].cost && covers(scores, scores_[index]);
    };
    if (lastCovering_ < size() && covers(scores_[lastCovering_], scores)) {
        return winsTieWith(lastCovering_);
    }
    const auto first = [](const Scores& point) { return point[0]; };
    const auto end = std::ranges::upper_bound(scores_, withTolerance(scores[0]), {}, first);
    const int rivals = static_cast<int>(end - scores_.begin());
    // With two objectives only the last rival matters, since it has the best second objective.
    const int lowest = objectiveCount_ <= 2 ? std::max(0, rivals - 1) : 0;
    for (int index = rivals - 1; index >= lowest; --index) {
        if (covers(scores_[index], scores)) {
            lastCovering_ = index;
            return winsTieWith(index);
        }
    }
    return true;
}

template <typename Predicate>
void Archive::keepIf(Predicate keep) {
    int kept = 0;
    for (int index = 0; index < size(); ++index) {
        if (keep(index)) {
            scores_[kept] = scores_[index];
            std::swap(entries_[kept++], entries_[index]);
        }
    }
    scores_.resize(kept);
    entries_.resize(kept);
}

bool Archive::add(const Scores& scores, double cost, std::shared_ptr<const Plan> plan) {
    const int vehicles = fewestVehiclesFirst_ ? plan->vehiclesUsed() : 0;
    if (!wants(scores, cost, vehicles)) {
        return false;
    }
    const bool beatsAll = vehicles < fewestVehicles_;
    fewestVehicles_ = vehicles;
    keepIf([&](int index) { return !beatsAll && !covers(scores, scores_[index]); });

    const auto place = std::ranges::upper_bound(scores_, scores);
    entries_.insert(entries_.begin() + (place - scores_.begin()), {std::move(plan), cost});
    scores_.insert(place, scores);
    if (size() > capacity_ + capacity_ / 4) {
        thin();
    }
    return true;
}

void Archive::merge(const Archive& other) {
    for (int index = 0; index < other.size(); ++index) {
        add(other.scores_[index], other.entries_[index].cost, other.plan(index));
    }
}

void Archive::thin() {
    if (size() > capacity_) {
        const std::vector<int> chosen = spreadEvenly(scores_, capacity_);
        keepIf([&](int index) { return std::ranges::binary_search(chosen, index); });
    }
}

} // namespace paretour
