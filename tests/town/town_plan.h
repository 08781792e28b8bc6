#pragma once

#include "tests/support/osm_builder.h"
#include "tests/town/curves.h"

namespace paretour::town {

/// The parts of the map that are laid out, rather than grown at random.
struct TownPlan {
    struct Settlement {
        std::string name;
        std::string place; ///< The value of the tag "place".
        Blob area;
        int customers = 0;
    };
    struct Road {
        std::string name;
        std::string highway;
        Line corners; ///< Roads meet only at corners that they share.
        test::Tags tags = {};
    };
    struct Area {
        test::Tags tags;
        Blob shape;
    };

    Spot northEast; ///< The map reaches as far to the south and west.
    Line river;
    Line railway;
    std::vector<Settlement> settlements; ///< The town comes first.
    std::vector<Road> roads;
    std::vector<Area> areas;
    std::string bypass;        ///< This road has no houses and no side streets.
    std::string lowBridgeRoad; ///< This road passes under the railway, and the others over it.
    std::string depotRoad;
};

[[nodiscard]] TownPlan marketAverley();

} // namespace paretour::town
