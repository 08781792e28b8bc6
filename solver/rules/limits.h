#pragma once

#include "solver/rules/route_totals.h"

#include <algorithm>
#include <array>

namespace paretour {

/// The limits on one route. Searches treat them all alike: each has an excess and a penalty on it.
enum Limit : std::uint8_t { LoadLimit, TimeLimit, StopLimit, LimitCount };

template <typename Value>
using PerLimit = std::array<Value, LimitCount>;

/// The limits on a plain sum over the stops, which no other order of those stops can mend.
inline constexpr std::array capacityLimits{LoadLimit, StopLimit};

/// Returns how much of each limit a route uses. The duration does not matter to capacity limits.
[[nodiscard]] inline PerLimit<double> usageOf(const RouteTotals& route, double duration = 0) {
    return {route.load, duration, static_cast<double>(route.stops)};
}

/// Returns how much of each limit a vehicle of this type may use.
[[nodiscard]] inline PerLimit<double> allowanceOf(const VehicleType& vehicle) {
    return {vehicle.capacity, vehicle.maxDuration, static_cast<double>(vehicle.maxStops)};
}

/// By how much a search lets a limit be passed. This is stricter than evaluate(), which therefore
/// accepts whatever a search calls feasible.
inline constexpr double searchTolerance = feasibilityTolerance / 2;

[[nodiscard]] inline double excessOver(double allowed, double used) {
    return used > allowed + searchTolerance ? used - allowed : 0;
}

/// Whether the stops break a capacity limit of the vehicle, so that any longer route does too.
[[nodiscard]] inline bool exceedsCapacity(const VehicleType& vehicle, const RouteTotals& stops) {
    const PerLimit<double> used = usageOf(stops);
    const PerLimit<double> allowed = allowanceOf(vehicle);
    return std::ranges::any_of(
        capacityLimits, [&](Limit limit) { return excessOver(allowed[limit], used[limit]) > 0; });
}

/// Returns the load that still fits into a vehicle that carries `load`. Searches use it to rule out
/// most moves before they join any segments.
[[nodiscard]] inline double spareLoad(const VehicleType& vehicle, double load) {
    return vehicle.capacity - load;
}

/// Returns the largest allowance of any vehicle in the fleet, or 0 for an empty fleet.
[[nodiscard]] inline double largestAllowance(const Instance& instance, Limit limit) {
    double largest = 0;
    for (const VehicleType& type : instance.fleet) {
        largest = type.count > 0 ? std::max(largest, allowanceOf(type)[limit]) : largest;
    }
    return largest;
}

} // namespace paretour
