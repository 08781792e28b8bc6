#pragma once

#include "solver/similarity/baseline.h"

namespace paretour {

/// One thing that the drivers must be told.
struct Change {
    std::string text;         ///< "Baker Street moves from Van 2 to Van 4".
    std::optional<int> route; ///< The route of the plan that it concerns.
};

/// From the plan's baseline to the plan, by the routes' numbers; nothing without a baseline.
[[nodiscard]] std::vector<Change> changesOf(const Instance& instance, const EvaluatedPlan& plan);

/// The stops that both serve, on different vehicles.
[[nodiscard]] int movedStops(const Instance& instance, const EvaluatedPlan& plan);

} // namespace paretour
