#pragma once

#include <string>

namespace paretour::bench {

struct RoadsSettings {
    std::string map;
    std::string profile = "car";
    int places = 1000;
    int dijkstraSources = 50;
    /// How many copies of the map's roads are laid side by side and joined.
    int tiles = 1;
};

/// Prints how long it takes to prepare a map's roads, to open them from the cache and to find a
/// matrix, against plain Dijkstra, and the memory. Throws if the two searches differ.
void runRoads(const RoadsSettings& settings);

} // namespace paretour::bench
