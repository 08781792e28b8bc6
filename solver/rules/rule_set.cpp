#include "solver/rules/rule_set.h"

#include <algorithm>

namespace paretour {
namespace {

struct RuleInfo {
    Rule rule;
    std::string_view words;
    bool (*isIn)(const Instance&);
};

/// Whether some vehicle type sets this limit to something other than its default.
template <auto Member>
bool someVehicleLimits(const Instance& instance) {
    return std::ranges::any_of(instance.fleet, [](const VehicleType& type) {
        return type.*Member != VehicleType().*Member;
    });
}

bool hasTimeWindows(const Instance& instance) {
    return std::ranges::any_of(instance.nodes, &TimeWindow::restricts, &Node::window) ||
           std::ranges::any_of(instance.fleet, &TimeWindow::restricts, &VehicleType::shift);
}

constexpr auto ruleTable = std::to_array<RuleInfo>({
    {Rule::Capacity, "capacities", someVehicleLimits<&VehicleType::capacity>},
    {Rule::MaxDuration, "limits on the duration", someVehicleLimits<&VehicleType::maxDuration>},
    {Rule::TimeWindows, "time windows", hasTimeWindows},
    {Rule::OpenRoutes, "open routes",
     [](const Instance& instance) { return instance.hasOpenRoutes(); }},
    {Rule::SeveralDepots, "several depots",
     [](const Instance& instance) { return instance.depotCount > 1; }},
    {Rule::MixedFleet, "several vehicle types",
     [](const Instance& instance) { return instance.typeCount() > 1; }},
    {Rule::Locks, "locks", [](const Instance& instance) { return !instance.locks.empty(); }},
    {Rule::MaxStops, "limits on a route's stops", someVehicleLimits<&VehicleType::maxStops>},
    {Rule::Profiles, "vehicles with different road profiles",
     [](const Instance& instance) { return !instance.travel.profiles.empty(); }},
});

} // namespace

std::vector<std::string> rulesBeyond(RuleSet kept, const Instance& instance) {
    std::vector<std::string> names;
    for (const RuleInfo& info : ruleTable) {
        if (!kept.has(info.rule) && info.isIn(instance)) {
            names.emplace_back(info.words);
        }
    }
    return names;
}

} // namespace paretour
