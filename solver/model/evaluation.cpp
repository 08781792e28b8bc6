#include "solver/model/evaluation.h"

#include "solver/model/available_vehicles.h"
#include "solver/model/locks.h"

namespace paretour {
namespace {

void checkCoverage(const Instance& instance, const Plan& plan, std::vector<Violation>& found) {
    std::vector<int> visits(instance.nodes.size());
    for (const Route& route : plan.routes) {
        for (const int stop : route.stops) {
            ++visits[stop];
        }
    }
    for (const int stop : instance.stops()) {
        if (visits[stop] != 1) {
            const auto kind =
                visits[stop] == 0 ? ViolationKind::MissingStop : ViolationKind::RepeatedStop;
            found.push_back({kind, static_cast<double>(visits[stop]), 1, {}, stop, {}});
        }
    }
}

void checkFleet(const Instance& instance, const Plan& plan, std::vector<Violation>& found) {
    AvailableVehicles available(instance);
    available.take(instance, plan);
    const auto check = [&](int left, int limit, int depot, std::optional<int> type) {
        if (left < 0) {
            found.push_back({ViolationKind::TooManyVehicles,
                             static_cast<double>(limit - left),
                             static_cast<double>(limit),
                             {},
                             depot,
                             type});
        }
    };
    for (int type = 0; type < instance.typeCount(); ++type) {
        check(available.ofType[type], instance.fleet[type].count, instance.fleet[type].depot, type);
    }
    for (int depot = 0; depot < instance.depotCount; ++depot) {
        check(available.atDepot[depot], instance.vehiclesPerDepot, depot, {});
    }
}

void checkLocks(const Instance& instance, const Plan& plan, std::vector<Violation>& found) {
    for (const Lock& lock : instance.locks) {
        const std::optional<int> stop = lock.route < plan.routeCount()
                                            ? breachOf(lock, plan.routes[lock.route])
                                            : lock.anchor();
        if (stop) {
            found.push_back({ViolationKind::BrokenLock, 0, 0, lock.route, stop, {}});
        }
    }
}

} // namespace

std::vector<Violation> violationsOf(const Instance& instance, const Route& route,
                                    const Schedule& schedule, int index) {
    const VehicleType& type = instance.fleet[route.type];
    std::vector<Violation> found;
    const auto check = [&](ViolationKind kind, double actual, double limit,
                           std::optional<int> stop = {}) {
        if (actual > limit + feasibilityTolerance) {
            found.push_back({kind, actual, limit, index, stop, {}});
        }
    };
    check(ViolationKind::Overload, schedule.load, type.capacity);
    check(ViolationKind::TooManyStops, static_cast<double>(route.stops.size()), type.maxStops);
    check(ViolationKind::LateStart, schedule.departure, instance.departureWindow(type).closes);
    for (const Visit& visit : schedule.visits) {
        if (!instance.isDepot(visit.node)) {
            check(ViolationKind::Late, visit.start, instance.nodes[visit.node].window.closes,
                  visit.node);
        }
    }
    check(ViolationKind::LateFinish, schedule.finish, instance.finishWindow(type).closes);
    check(ViolationKind::TooLong, schedule.duration(), type.maxDuration);
    return found;
}

double workloadOf(const Instance& instance, const Route& route, const Schedule& schedule) {
    return workloadOf(instance.workload, schedule.length, schedule.duration(), schedule.load,
                      static_cast<int>(route.stops.size()));
}

Evaluation evaluate(const Instance& instance, const Plan& plan) {
    Evaluation result;
    checkCoverage(instance, plan, result.violations);
    result.unserved = static_cast<int>(
        std::ranges::count(result.violations, ViolationKind::MissingStop, &Violation::kind));
    checkFleet(instance, plan, result.violations);
    checkLocks(instance, plan, result.violations);

    PlanTotals totals;
    std::vector<double>& workloads = result.workloads;
    for (int index = 0; index < plan.routeCount(); ++index) {
        const Route& route = plan.routes[index];
        if (route.stops.empty()) {
            continue;
        }
        const VehicleType& type = instance.fleet[route.type];
        const Schedule schedule = scheduleOf(instance, route);
        const auto broken = violationsOf(instance, route, schedule, index);
        result.violations.insert(result.violations.end(), broken.begin(), broken.end());
        totals.cost += type.fixedCost + type.costPerDistance * schedule.length;
        totals.waiting += schedule.waiting;
        totals.duration += schedule.duration();
        workloads.push_back(workloadOf(instance, route, schedule));
    }
    totals.workloads = workloads;
    totals.targetWorkload = instance.targetWorkload;
    for (const ObjectiveInfo& info : objectiveTable) {
        result.values[static_cast<std::size_t>(info.value)] = valueOf(info.value, totals);
    }
    std::ranges::sort(workloads, std::greater{});
    return result;
}

SharedPlan evaluated(const Instance& instance, Plan plan) {
    Evaluation evaluation = evaluate(instance, plan);
    return std::make_shared<const EvaluatedPlan>(
        EvaluatedPlan{std::move(plan), std::move(evaluation)});
}

} // namespace paretour
