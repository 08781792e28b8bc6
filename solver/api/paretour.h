#pragma once

#include "solver/methods/solve.h"
#include "solver/model/errors.h"

#include <filesystem>

/// The solver as a library. This header and those that it includes are public: a program written
/// against them compiles and works with every later release. docs/library.md is the manual.
///
/// A file that cannot be read or written gives a FileError, and a wrong argument a UsageError.
namespace paretour {

/// Reads the problem from any file that the programs open. Appends to `notices` what the reader
/// assumed or left out.
[[nodiscard]] Instance loadInstance(const std::filesystem::path& path,
                                    std::vector<std::string>& notices);

/// Reads all plans of a solution file, an export or a project.
[[nodiscard]] std::vector<Plan> loadPlans(const std::filesystem::path& path,
                                          const Instance& instance,
                                          std::vector<std::string>& notices);

/// Saves the search's result as a project that the programs open.
void saveRun(const Instance& instance, const SearchSettings& settings, const SearchResult& result,
             const std::filesystem::path& path);

/// Exports the plans, numbered P1, P2 and so on, in the format that the path's extension names.
/// Returns the paths of the files written.
std::vector<std::filesystem::path> savePlans(const Instance& instance,
                                             std::span<const SharedPlan> plans,
                                             const std::filesystem::path& path);

/// Returns the distance between each pair of plans, from 0 to 1, with the best matching of routes
/// and equal attribute weights.
[[nodiscard]] Matrix distancesBetween(const Instance& instance, std::span<const SharedPlan> plans);

} // namespace paretour
