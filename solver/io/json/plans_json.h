#pragma once

#include "solver/io/imported_plan.h"
#include "solver/io/instance_index.h"
#include "solver/io/json/json_field.h"
#include "solver/io/labelled_plan.h"
#include "solver/rules/unserved.h"

#include <span>

namespace paretour {

[[nodiscard]] Json objectivesToJson(const Evaluation& evaluation);
[[nodiscard]] Json violationsToJson(const Instance& instance, const Evaluation& evaluation);
[[nodiscard]] Json unservedToJson(const Instance& instance, std::span<const Unserved> stops);
/// A sentence for each.
[[nodiscard]] Json changesToJson(const Instance& instance, const EvaluatedPlan& plan);

/// From an object with "routes".
[[nodiscard]] Plan planFromJson(const JsonField& json, const InstanceIndex& index);

/// Refuses a file of another `format`, or of a `version` that only a later release knows.
void checkFormat(const JsonField& root, std::string_view format, int version);

/// The plans of an export or a project, matched to the instance by ids.
[[nodiscard]] std::vector<ImportedPlan> readPlansJson(const Text& text, const Instance& instance,
                                                      Notices& notices, UnknownStops unknownStops);

/// With each route's timetable.
[[nodiscard]] std::string writePlansJson(const Instance& instance,
                                         std::span<const LabelledPlan> plans);

} // namespace paretour
