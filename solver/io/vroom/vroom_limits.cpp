#include "solver/io/vroom/vroom_limits.h"

#include "solver/io/vroom/route_bounds.h"

#include <algorithm>
#include <functional>

namespace paretour {
namespace {

/// An upper bound on a route's length or driving time, which assumes that each node is reached by
/// its longest leg.
class RouteLengthBound {
public:
    RouteLengthBound(const Instance& instance, std::vector<double> legsInto)
        : legsInto_(std::move(legsInto)),
          intoStops_({legsInto_.begin() + instance.depotCount, legsInto_.end()}) {}

    [[nodiscard]] double of(const VehicleType& type, int stops) const {
        return intoStops_.of(stops) + (type.open || stops == 0 ? 0 : legsInto_[type.endDepot]);
    }

private:
    std::vector<double> legsInto_;
    GreatestSums intoStops_;
};

/// Some programs write -1 for no limit.
std::optional<double> vroomLimitOf(const JsonField& vehicle, const std::string& key) {
    double limit = -1;
    vehicle.read(key, limit);
    return limit == -1 ? std::nullopt : std::optional(limit);
}

} // namespace

int vroomMaxStopsOf(const JsonField& vehicle, std::size_t jobs, VroomRefusals& refusals) {
    const double limit = vroomLimitOf(vehicle, "max_tasks").value_or(unlimited);
    const bool binds = limit < static_cast<double>(jobs);
    refusals.addIf(binds && limit < 1, vehicle, "max_tasks", "a vehicle that may serve no stop");
    return binds && limit >= 1 ? static_cast<int>(limit) : unlimitedCount;
}

void checkVroomLimits(std::span<const JsonField> vehicles, const Instance& instance,
                      const Matrix* metres, VroomRefusals& refusals, Notices& notices) {
    const auto isUsed = [&](const std::string& key) {
        return std::ranges::any_of(
            vehicles, [&](const JsonField& one) { return vroomLimitOf(one, key).has_value(); });
    };
    const auto check = [&](const std::string& key, std::string_view feature,
                           const std::function<double(const VehicleType&)>& mostOf) {
        for (std::size_t index = 0; index < vehicles.size(); ++index) {
            const std::optional<double> limit = vroomLimitOf(vehicles[index], key);
            refusals.addIf(limit && *limit + feasibilityTolerance < mostOf(instance.fleet[index]),
                           vehicles[index], key, feature);
        }
        notices.push_back(fmt::format(
            R"(no route of this problem can exceed "{}", so it is left out; it will not hold )"
            "for stops or vehicles that you change",
            key));
    };
    const StopCountBound stops(instance);
    if (isUsed("max_travel_time")) {
        const RouteLengthBound minutes(instance, longestDrivesInto(instance));
        check("max_travel_time", "a limit on driving time alone", [&](const VehicleType& type) {
            return 60 *
                   std::min(minutes.of(type, stops.of(type)), type.shift.closes - type.shift.opens);
        });
    }
    if (!isUsed("max_distance")) {
        return;
    }
    if (metres == nullptr && !instance.hasCoordinates) {
        notices.emplace_back(R"("max_distance" has no effect, here or in VROOM, since there are )"
                             R"(neither coordinates nor a matrix of "distances")");
        return;
    }
    const RouteLengthBound length(
        instance, longestLegsInto(instance, metres, 1000 * instance.travel.detourFactor));
    check("max_distance", "a limit on a route's length",
          [&](const VehicleType& type) { return length.of(type, stops.of(type)); });
}

} // namespace paretour
