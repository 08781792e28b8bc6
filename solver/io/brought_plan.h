#pragma once

#include "solver/io/text.h"
#include "solver/model/named_plan.h"

#include <filesystem>

namespace paretour {

/// One plan of a file that may have been made for the problem as it was: the one with this id, or
/// without one the first of the shortlist, or else the first. The notices say what does not fit.
/// Throws FileError, also where most of its stops are not the instance's.
[[nodiscard]] NamedPlan bringPlan(const std::filesystem::path& path, const Instance& instance,
                                  const std::string& id, Notices& notices);

} // namespace paretour
