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
/// Returns a list with one sentence for each change from the plan's baseline.
[[nodiscard]] Json changesToJson(const Instance& instance, const EvaluatedPlan& plan);

/// Reads the plan from an object with "routes". Throws FileError for an unknown stop or vehicle.
[[nodiscard]] Plan planFromJson(const JsonField& json, const InstanceIndex& index);

/// Throws FileError if the file has another `format`, or a version above `version`.
void checkFormat(const JsonField& root, std::string_view format, int version);

/// Reads the plans of an export or a project, and matches them to the instance by ids. With
/// UnknownStops::Allow, each result has `named` and an empty `plan`.
[[nodiscard]] std::vector<ImportedPlan> readPlansJson(const Text& text, const Instance& instance,
                                                      Notices& notices, UnknownStops unknownStops);

/// Returns the JSON export of the plans, which includes each route's timetable.
[[nodiscard]] std::string writePlansJson(const Instance& instance,
                                         std::span<const LabelledPlan> plans);

} // namespace paretour
