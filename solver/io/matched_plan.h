#pragma once

#include "solver/io/text.h"
#include "solver/model/named_plan.h"

#include <filesystem>

namespace paretour {

/// Reads one plan from a file that may have been made for an earlier version of the problem, and
/// matches its stops to the instance. The plan is the one with this `id`; for an empty id, it is
/// the first of the shortlist, or else the file's first. The result is named after the file, and
/// `notices` gains what does not fit the instance. Throws UsageError if no plan has the id. Throws
/// FileError if the file cannot be read, or if the stops that the plan and the instance share are
/// less than half of each one's stops.
[[nodiscard]] NamedPlan readMatchedPlan(const std::filesystem::path& path, const Instance& instance,
                                        const std::string& id, Notices& notices);
[[nodiscard]] NamedPlan readMatchedPlan(const std::string& file, std::string bytes,
                                        const Instance& instance, const std::string& id,
                                        Notices& notices);

} // namespace paretour
