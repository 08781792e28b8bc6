#include "solver/rules/route_rules.h"

namespace paretour {

RouteRules::RouteRules(const Instance& instance, bool tabulate)
    : instance_(&instance), legs_(instance), timed_(legs_.hasOwnTimes()) {
    if (tabulate) {
        legs_.tabulate();
    }
    for (const auto& [name, profile] : instance.travel.profiles) {
        profileLegs_.resize(instance.fleet.size());
        const auto legs = std::make_shared<const Legs>(instance, &profile);
        for (int type = 0; type < instance.typeCount(); ++type) {
            profileLegs_[type] = instance.fleet[type].profile == name ? legs : profileLegs_[type];
        }
    }
    // Counting from the first departure keeps timestamps within a float's precision.
    double origin = unlimited;
    for (const VehicleType& type : instance.fleet) {
        origin = std::min(origin, instance.departureWindow(type).opens);
    }
    const auto segment = [&](const TimeWindow& window, double service) {
        timed_ = timed_ || window.restricts();
        const double opens = std::max(window.opens, origin) - origin;
        const double closes = window.closes - origin;
        return DurationSegment<double>{service, opens + service, std::max(opens, closes),
                                       std::max(0.0, opens - closes)};
    };
    for (const Node& node : instance.nodes) {
        totals_.push_back(RouteTotals::of(node));
        timings_.push_back(segment(node.window, node.service));
    }
    for (const VehicleType& type : instance.fleet) {
        departures_.push_back(segment(instance.departureWindow(type), 0));
        finishes_.push_back(segment(instance.finishWindow(type), 0));
    }
}

} // namespace paretour
