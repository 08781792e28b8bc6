#include "solver/similarity/changes.h"

#include "solver/model/descriptions.h"

#include <fmt/format.h>

namespace paretour {
namespace {

class ChangeLister {
public:
    ChangeLister(const Instance& instance, const EvaluatedPlan& plan)
        : instance_(&instance),
          plan_(&plan.plan),
          baseline_(plan.baseline.get()),
          routeOf_(routeOfEachNode(instance, plan.plan)) {}

    [[nodiscard]] bool moves(int stop) const {
        const int home = baseline_->homeOf(stop);
        return home != unmatched && routeOf_[stop] != unmatched &&
               (home != routeOf_[stop] || !isSameVehicle(home));
    }

    void addVehicles(std::vector<Change>& changes) const {
        const std::vector<NamedRoute>& before = baseline_->source().routes;
        for (int route = 0; route < std::max(plan_->routeCount(), static_cast<int>(before.size()));
             ++route) {
            const bool drove = route < std::ssize(before) && !before[route].stops.empty();
            const bool drives = route < plan_->routeCount() && !plan_->routes[route].stops.empty();
            if (drove && !isSameVehicle(route)) {
                changes.push_back({formerName(route) + (baseline_->carried().orphans.contains(route)
                                                            ? " is out of service"
                                                            : " no longer drives"),
                                   {}});
            }
            if (drives && (!drove || !isSameVehicle(route))) {
                changes.push_back({nameOf(route) + " drives a new route", route});
            }
        }
    }

    void addNewAndFormerStops(std::vector<Change>& changes) const {
        for (const auto& [id, route] : baseline_->carried().unknownStops) {
            const auto name = baseline_->source().formerNames.find(id);
            changes.push_back(
                {fmt::format("{} is cancelled, and leaves {}",
                             name == baseline_->source().formerNames.end() ? "Stop " + id
                                                                           : name->second,
                             formerName(route)),
                 isSameVehicle(route) ? std::optional(route) : std::nullopt});
        }
        for (const int stop : instance_->stops()) {
            const int home = baseline_->homeOf(stop);
            if (home == unmatched && routeOf_[stop] != unmatched) {
                changes.push_back(
                    {fmt::format("{} is new on {}", stopName(stop), nameOf(routeOf_[stop])),
                     routeOf_[stop]});
            } else if (home != unmatched && routeOf_[stop] == unmatched) {
                changes.push_back({fmt::format("{} leaves {}, and is not served", stopName(stop),
                                               formerName(home)),
                                   {}});
            }
        }
    }

    void addMoves(std::vector<Change>& changes) const {
        for (int route = 0; route < plan_->routeCount(); ++route) {
            std::vector<int> staying;
            for (const int stop : plan_->routes[route].stops) {
                if (moves(stop)) {
                    changes.push_back(
                        {fmt::format("{} moves from {} to {}", stopName(stop),
                                     formerName(baseline_->homeOf(stop)), nameOf(route)),
                         route});
                } else if (baseline_->homeOf(stop) == route) {
                    staying.push_back(stop);
                }
            }
            if (staying.size() > 1) {
                std::vector<int> before = baseline_->carried().plan.routes[route].stops;
                std::erase_if(before, [&](int stop) { return routeOf_[stop] != route; });
                if (before != staying) {
                    changes.push_back(
                        {nameOf(route) + " drives its stops in another order", route});
                }
            }
        }
    }

private:
    [[nodiscard]] bool isSameVehicle(int route) const {
        const Plan& before = baseline_->carried().plan;
        return route < plan_->routeCount() && !plan_->routes[route].stops.empty() &&
               !baseline_->carried().orphans.contains(route) &&
               (route >= before.routeCount() ||
                before.routes[route].type == plan_->routes[route].type);
    }

    [[nodiscard]] std::string stopName(int stop) const {
        const Node& node = instance_->nodes[stop];
        return node.name.empty() ? "Stop " + node.id : node.name;
    }
    [[nodiscard]] std::string nameOf(int route) const {
        return isSameVehicle(route) && hasLabel(route)
                   ? formerName(route)
                   : vehicleName(instance_->fleet[plan_->routes[route].type].name, route);
    }
    [[nodiscard]] std::string formerName(int route) const {
        const NamedRoute& before = baseline_->source().routes[route];
        return hasLabel(route) ? fmt::format("route {} ({})", route + 1, before.label)
                               : vehicleName(isSameVehicle(route)
                                                 ? instance_->fleet[plan_->routes[route].type].name
                                                 : before.vehicle,
                                             route);
    }
    [[nodiscard]] bool hasLabel(int route) const {
        const std::vector<NamedRoute>& before = baseline_->source().routes;
        return route < std::ssize(before) && !before[route].label.empty();
    }

    const Instance* instance_;
    const Plan* plan_;
    const Baseline* baseline_;
    std::vector<int> routeOf_;
};

} // namespace

std::vector<Change> changesOf(const Instance& instance, const EvaluatedPlan& plan) {
    std::vector<Change> changes;
    if (plan.baseline) {
        const ChangeLister lister(instance, plan);
        lister.addVehicles(changes);
        lister.addNewAndFormerStops(changes);
        lister.addMoves(changes);
    }
    return changes;
}

int movedStops(const Instance& instance, const EvaluatedPlan& plan) {
    const ChangeLister lister(instance, plan);
    return static_cast<int>(std::ranges::count_if(
        instance.stops(), [&](int stop) { return plan.baseline && lister.moves(stop); }));
}

} // namespace paretour
