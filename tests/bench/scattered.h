#pragma once

#include "solver/model/instance.h"
#include "solver/search/random.h"

namespace paretour::bench {

/// Evenly scattered stops around a central depot, about 18 to a vehicle.
[[nodiscard]] inline Instance scattered(int stops) {
    Random random(1);
    Instance instance;
    instance.travel.rounding = Rounding::Nearest;
    instance.nodes.push_back({"0", "", {5000, 5000, 0}, 0, 0, {}});
    for (int stop = 1; stop <= stops; ++stop) {
        const Point place{1.0 * random.below(10'000), 1.0 * random.below(10'000), 0};
        instance.nodes.push_back(
            {std::to_string(stop), "", place, 1.0 * random.between(1, 10), 0, {}});
    }
    instance.fleet.emplace_back().capacity = 100;
    return instance;
}

} // namespace paretour::bench
