#pragma once

#include <filesystem>

namespace paretour::bench {

/// Prints how long it takes to read the extract's addresses, to open them from the cache, and to
/// locate 1,000 that are drawn from the map and written in several ways.
void runAddresses(const std::filesystem::path& map);

} // namespace paretour::bench
