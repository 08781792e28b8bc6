#pragma once

#include "solver/pareto/dominance.h"
#include "solver/similarity/plan_distance.h"

namespace paretour {

/// Two plans count as the same plan if their distance is at most this.
inline constexpr double sameDistanceTolerance = 1e-9;

/// Returns the least distance between any two chosen indices, or infinity for fewer than two.
[[nodiscard]] double leastDistance(const Matrix& distances, std::span<const int> chosen);

/// Solves the max-min diversity problem: extends `kept` to `count` indices so that the least
/// distance from an added index to any other is largest. Returns fewer if the rest are duplicates.
/// The result is exact unless that takes more than a few million steps, as it can for dozens of
/// picks, and is then the best found.
///
/// `requirementsMet` holds for each index a bit set of the requirements that it meets. Meeting as
/// many requirements as `count` allows takes precedence over the distance, and lower bits go first.
[[nodiscard]] std::vector<int> pickDiverse(const Matrix& distances, int count,
                                           std::vector<int> kept,
                                           std::vector<unsigned> requirementsMet = {});

/// Returns how many plans of the instance can be compared pairwise in about half a second.
[[nodiscard]] int mostComparable(const Instance& instance);

/// Returns `kept`, extended to `count` plans by a sample of `plans` that spreads evenly over the
/// objectives. Dominated plans get priority, because neighbours on a front tend to be alike.
[[nodiscard]] std::vector<SharedPlan> sampleOf(std::span<const SharedPlan> plans,
                                               std::span<const Objective> objectives, int count,
                                               std::vector<SharedPlan> kept = {});

/// Returns the weighted distances between all pairs of the plans.
[[nodiscard]] Matrix distancesBetween(const PlanDistance& distance,
                                      std::span<const SharedPlan> plans, const DistanceRule& rule,
                                      const std::stop_token& stop = {});

/// Returns `from` and the plan of `plans` that differs most from it. If `from` is null, it returns
/// the two most different plans of a sample. Returns fewer than two plans if all are the same.
[[nodiscard]] std::vector<SharedPlan>
mostDifferent(const PlanDistance& distance, std::span<const SharedPlan> plans,
              std::span<const Objective> objectives, const DistanceRule& rule,
              const SharedPlan& from, const std::stop_token& stop = {});

} // namespace paretour
