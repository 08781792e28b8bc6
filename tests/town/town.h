#pragma once

#include "tests/support/osm_builder.h"

/// Generates the sample town in resources/samples/town, the same on every run.
namespace paretour::town {

struct House {
    int number = 0;
    std::string street;
    std::string settlement;
    Point position;

    [[nodiscard]] std::string address() const {
        return std::to_string(number) + ' ' + street + ", " + settlement;
    }
};

struct Town {
    test::OsmBuilder map;
    std::vector<House> customers; ///< The depot comes first.
};

[[nodiscard]] Town inventTown();

/// Returns a planner's CSV table of stops, which has addresses and no positions.
[[nodiscard]] std::string stopsTable(const std::vector<House>& customers);

} // namespace paretour::town
