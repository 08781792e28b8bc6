#pragma once

#include "app/cli/arguments.h"
#include "solver/io/formats.h"

namespace paretour::cli {

/// INSTANCE with the options' changes. Prints the reader's notices.
[[nodiscard]] Input loadInstance(const Arguments& arguments);

/// The plans of all the files, in order. Ids that would clash are given their file's name.
[[nodiscard]] std::vector<ImportedPlan> loadPlans(std::span<const std::filesystem::path> files,
                                                  const Instance& instance);

/// Throws UsageError where writing `output` would destroy `input`.
void checkDistinct(const std::filesystem::path& input, const std::filesystem::path& output);

} // namespace paretour::cli
