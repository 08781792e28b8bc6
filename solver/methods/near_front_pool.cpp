#include "solver/methods/near_front_pool.h"

#include "solver/similarity/broken_pairs.h"

namespace paretour {
namespace {

constexpr double margin = 0.03;

/// Two plans count as alike if their broken-pairs distance is below this.
constexpr double leastDifference = 0.15;

} // namespace

NearFrontPool::NearFrontPool(const Instance& instance, std::span<const Objective> objectives)
    : instance_(&instance),
      discounted_((std::ranges::find(objectives, Objective::Cost) - objectives.begin()) %
                  objectives.size()),
      capacity_(std::clamp(100'000 / instance.stopCount(), 2, 2 * mostKept)) {}

void NearFrontPool::offer(const ScoredPlan& found, const Archive& front) {
    constexpr int looksPerDoubling = 256;
    if (offered_++ >= nextLook_) {
        nextLook_ = offered_ + offered_ / looksPerDoubling;
        consider(found, front);
    }
}

void NearFrontPool::merge(const NearFrontPool& other, const Archive& front) {
    for (const ScoredPlan& found : other.members_) {
        consider(found, front);
    }
}

std::vector<std::shared_ptr<const Plan>> NearFrontPool::beside(const Archive& front) const {
    constexpr int mostCompared = 8;
    std::vector<std::pair<double, const ScoredPlan*>> unlike;
    for (const ScoredPlan& member : members_) {
        // The front is sorted, so the last plans that cover the member are the nearest to it.
        double least = unlimited;
        for (int index = front.size() - 1, compared = 0; index >= 0 && compared < mostCompared;
             --index) {
            if (covers(front.scores()[index], member.scores)) {
                least = std::min(least, brokenPairs(*instance_, *member.plan, *front.plan(index)));
                ++compared;
            }
        }
        if (least >= leastDifference && least < unlimited && isGood(member, front)) {
            unlike.emplace_back(least, &member);
        }
    }
    std::ranges::stable_sort(unlike, std::greater{}, &std::pair<double, const ScoredPlan*>::first);
    unlike.resize(std::min<std::size_t>(unlike.size(), mostKept));
    std::ranges::stable_sort(unlike, {}, [](const auto& entry) { return entry.second->scores; });
    std::vector<std::shared_ptr<const Plan>> plans;
    for (const ScoredPlan* member : unlike | std::views::values) {
        plans.push_back(member->plan);
    }
    return plans;
}

bool NearFrontPool::isGood(const ScoredPlan& found, const Archive& front) const {
    if (instance_->fewestVehiclesFirst && !front.empty() &&
        found.plan->vehiclesUsed() > front.plan(0)->vehiclesUsed()) {
        return false;
    }
    Scores discounted = found.scores;
    discounted[discounted_] = discounted[discounted_] / (1 + margin) - 1e-6;
    return std::ranges::none_of(front.scores(),
                                [&](const Scores& point) { return covers(point, discounted); });
}

void NearFrontPool::consider(const ScoredPlan& found, const Archive& front) {
    if (!isGood(found, front)) {
        return;
    }
    std::erase_if(members_, [&](const ScoredPlan& member) { return !isGood(member, front); });
    ScoredPlan* nearest = nullptr;
    double least = unlimited;
    int alike = 0;
    for (ScoredPlan& member : members_) {
        const double difference = brokenPairs(*instance_, *found.plan, *member.plan);
        nearest = difference < least ? &member : nearest;
        least = std::min(least, difference);
        alike += difference < leastDifference ? 1 : 0;
    }
    if (alike == 0 && members_.size() < capacity_) {
        members_.push_back(found);
    } else if (alike <= 1 && nearest != nullptr && found.cost < nearest->cost) {
        *nearest = found;
    }
}

} // namespace paretour
