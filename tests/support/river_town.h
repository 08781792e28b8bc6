#pragma once

#include "tests/support/osm_builder.h"

#include <fmt/format.h>

namespace paretour::test {

/// Two streets of 2 km along the banks of a river, 200 m apart. Cars cross at the eastern end, and
/// bicycles and walkers also at the western end.
[[nodiscard]] inline OsmBuilder riverTown() {
    OsmBuilder town;
    std::array<std::vector<OsmId>, 2> banks;
    for (int bank = 0; bank < 2; ++bank) {
        for (int east = 0; east <= 2000; east += 500) {
            banks[bank].push_back(town.node(east, 200 * bank));
        }
        town.way(banks[bank],
                 {{"highway", "residential"}, {"name", bank == 0 ? "South Bank" : "North Bank"}});
    }
    town.way({banks[0].back(), banks[1].back()}, {{"highway", "residential"}});
    town.way({banks[0].front(), banks[1].front()}, {{"highway", "cycleway"}, {"foot", "yes"}});
    return town;
}

/// Returns a row of a table with the columns id, type, lat and lon.
[[nodiscard]] inline std::string rowAt(const std::string& id, double east, double north) {
    const Point place = OsmBuilder().at(east, north);
    return fmt::format("{},{},{:.7f},{:.7f}\n", id, id == "D" ? "depot" : "stop", place.y, place.x);
}

/// The depot D and the stop A face each other across the river, and B lies along the depot's bank.
[[nodiscard]] inline std::string riverTownStops() {
    return "id,type,lat,lon\n" + rowAt("D", 100, 0) + rowAt("A", 100, 200) + rowAt("B", 1100, 0);
}

} // namespace paretour::test
