#pragma once

#include "solver/similarity/baseline.h"

namespace paretour {

/// One difference from the baseline that the drivers must be told about.
struct Change {
    std::string text;         ///< For example, "Baker Street moves from Van 2 to Van 4".
    std::optional<int> route; ///< The route of the new plan that the change concerns, if any.
};

/// Lists the changes from the plan's baseline to the plan, taking routes with equal indices as the
/// same vehicle. The list is empty for a plan without a baseline.
[[nodiscard]] std::vector<Change> changesOf(const Instance& instance, const EvaluatedPlan& plan);

/// Counts the stops that the plan and its baseline both serve, but with different vehicles.
[[nodiscard]] int movedStops(const Instance& instance, const EvaluatedPlan& plan);

} // namespace paretour
