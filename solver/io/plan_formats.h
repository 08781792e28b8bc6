#pragma once

#include "solver/io/imported_plan.h"
#include "solver/io/text.h"

#include <filesystem>

/// Reads plans from a file of any format, which is recognised by its content.
namespace paretour {

/// Whether the text is in one of the formats for plans. It must have a line.
[[nodiscard]] bool looksLikePlan(const Text& text);

/// Returns all plans of the file, of which there is at least one. Throws FileError if the file
/// cannot be read, holds no plan, or does not fit the instance.
[[nodiscard]] std::vector<ImportedPlan> readPlans(const std::string& file, std::string bytes,
                                                  const Instance& instance, Notices& notices,
                                                  UnknownStops unknownStops = UnknownStops::Refuse);
[[nodiscard]] std::vector<ImportedPlan> readPlans(const std::filesystem::path& path,
                                                  const Instance& instance, Notices& notices);

} // namespace paretour
