#pragma once

#include "solver/pareto/dominance.h"
#include "solver/similarity/plan_distance.h"

namespace paretour {

/// Plans nearer to each other than this are the same plan.
inline constexpr double sameDistanceTolerance = 1e-9;

/// Unlimited for fewer than two.
[[nodiscard]] double leastDistance(const Matrix& distances, std::span<const int> chosen);

/// `kept`, filled up to `count` indices so that the least distance from an added one to any other
/// is largest. Fewer where no more differ. Exact unless that would take more than a few million
/// steps, which takes dozens of picks; then the best found.
///
/// `needsMet` has for each index, as bits, the needs that it meets. Meeting as many needs as the
/// count allows comes before the distance, and the lowest bit comes first.
[[nodiscard]] std::vector<int> pickDiverse(const Matrix& distances, int count,
                                           std::vector<int> kept,
                                           std::vector<unsigned> needsMet = {});

/// So many plans of the instance can be compared in pairs in about half a second.
[[nodiscard]] int mostComparable(const Instance& instance);

/// `kept`, then as many others of `plans` as make `count`. Neighbours on a front are alike, so
/// dominated plans come first, and the rest spread evenly over the objectives.
[[nodiscard]] std::vector<SharedPlan> sampleOf(std::span<const SharedPlan> plans,
                                               std::span<const Objective> objectives, int count,
                                               std::vector<SharedPlan> kept = {});

/// The weighted distances between all pairs.
[[nodiscard]] Matrix distancesBetween(const PlanDistance& distance,
                                      std::span<const SharedPlan> plans, const DistanceRule& rule,
                                      const std::stop_token& stop = {});

/// The plans that differ most: one of `plans` from `from`, or without `from` two from a sample of
/// them. `from` comes first. Fewer than two where all are the same.
[[nodiscard]] std::vector<SharedPlan>
mostDifferent(const PlanDistance& distance, std::span<const SharedPlan> plans,
              std::span<const Objective> objectives, const DistanceRule& rule,
              const SharedPlan& from, const std::stop_token& stop = {});

} // namespace paretour
