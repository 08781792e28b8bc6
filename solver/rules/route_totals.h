#pragma once

#include "solver/model/instance.h"

namespace paretour {

/// The quantities that simply add up along a route, for a whole route or a part of one.
struct RouteTotals {
    int stops = 0;
    double length = 0;
    double load = 0;
    double service = 0;

    /// Returns what one stop adds, without the legs to and from it.
    [[nodiscard]] static RouteTotals of(const Node& stop) {
        return {1, 0, stop.demand, stop.service};
    }

    [[nodiscard]] RouteTotals operator+(const RouteTotals& other) const {
        return {stops + other.stops, length + other.length, load + other.load,
                service + other.service};
    }
    [[nodiscard]] RouteTotals operator-(const RouteTotals& other) const {
        return {stops - other.stops, length - other.length, load - other.load,
                service - other.service};
    }
};

} // namespace paretour
