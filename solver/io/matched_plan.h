#pragma once

#include "solver/io/text.h"
#include "solver/model/named_plan.h"

#include <filesystem>

namespace paretour {

/// One plan of a file that may have been made for the problem as it was: the one with this id, or
/// without one the first of the shortlist, or else the first. It is named after the file, and the
/// notices say what does not fit. Throws FileError, also where it and the instance have less than
/// half of either's stops in common.
[[nodiscard]] NamedPlan readMatchedPlan(const std::filesystem::path& path, const Instance& instance,
                                        const std::string& id, Notices& notices);
[[nodiscard]] NamedPlan readMatchedPlan(const std::string& file, std::string bytes,
                                        const Instance& instance, const std::string& id,
                                        Notices& notices);

} // namespace paretour
