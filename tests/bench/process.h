#pragma once

#include "solver/project/project.h"

#include <filesystem>
#include <string>
#include <vector>

namespace paretour::bench {

/// Runs a program to its end, without its standard output. Throws where it fails.
void runProgram(std::vector<std::string> arguments);

/// What `paretour-cli solve` makes of the instance. `options` are separated by spaces.
[[nodiscard]] Project solveByCommandLine(const std::filesystem::path& instance,
                                         const std::string& options);

/// A file that this process may write over.
[[nodiscard]] std::filesystem::path scratchFile();

/// The most memory that this process has held so far.
[[nodiscard]] double peakMegabytes();

} // namespace paretour::bench
