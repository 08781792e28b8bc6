#pragma once

#include <string>
#include <vector>

namespace paretour::bench {

/// Runs a program to its end, without its standard output. Throws where it fails.
void runProgram(std::vector<std::string> arguments);

/// The most memory that this process has held so far.
[[nodiscard]] double peakMegabytes();

} // namespace paretour::bench
