#include "solver/model/locks.h"

#include "solver/model/available_vehicles.h"
#include "solver/model/descriptions.h"
#include "solver/model/errors.h"
#include "solver/model/evaluation.h"
#include "solver/model/plan_edits.h"
#include "solver/model/schedule.h"
#include "solver/text/lists.h"

#include <fmt/format.h>

namespace paretour {
namespace {

std::string labelsOf(const Instance& instance, const std::vector<int>& stops) {
    std::vector<std::string> labels;
    labels.reserve(stops.size());
    for (const int stop : stops) {
        labels.push_back(instance.nodes[stop].label());
    }
    return someOf(labels, 4);
}

std::vector<Violation> faultsOf(const Instance& instance, const Lock& lock, const Route& route) {
    return violationsOf(instance, route, scheduleOf(instance, route), lock.route);
}

Route routeFor(const Instance& instance, const Lock& lock) {
    constexpr int mostPasses = 5;
    Route route{lock.type, lock.first};
    std::vector<int> others = lock.anywhere;
    std::ranges::stable_sort(others, {},
                             [&](int stop) { return instance.nodes[stop].window.closes; });
    for (int pass = 0; pass == 0 || (pass < mostPasses && !faultsOf(instance, lock, route).empty());
         ++pass) {
        for (const int stop : others) {
            std::erase(route.stops, stop);
            insertWhereBest(instance, route, stop, static_cast<int>(lock.first.size()));
        }
    }
    return route;
}

/// Returns a violation that every route keeping the lock must have, if one can be proven.
std::optional<Violation> provenFaultOf(const Instance& instance, const Lock& lock) {
    const auto firstFault = [&](const Route& route, auto isProven) -> std::optional<Violation> {
        const std::vector<Violation> faults = faultsOf(instance, lock, route);
        const auto found = std::ranges::find_if(faults, isProven);
        return found == faults.end() ? std::nullopt : std::optional(*found);
    };
    Route route{lock.type, lock.stops()};
    std::optional<Violation> fault = firstFault(route, [&](const Violation& one) {
        return lock.whole || one.kind == ViolationKind::Overload ||
               one.kind == ViolationKind::TooManyStops ||
               (one.kind == ViolationKind::Late && std::ranges::count(lock.first, *one.node) > 0);
    });
    for (std::size_t next = 0;
         directIsQuickest(instance.travel) && !fault && next <= lock.anywhere.size(); ++next) {
        route.stops = lock.first;
        if (next < lock.anywhere.size()) {
            route.stops.push_back(lock.anywhere[next]);
        }
        // With time windows, an added stop could replace waiting, so the duration proves nothing.
        fault = firstFault(route, [&](const Violation& one) {
            return !route.stops.empty() &&
                   (one.kind != ViolationKind::TooLong || !instance.hasStopWindows());
        });
    }
    return fault;
}

} // namespace

const Lock* lockOn(const Instance& instance, int stop) {
    const auto found =
        std::ranges::find_if(instance.locks, [&](const Lock& lock) { return lock.holds(stop); });
    return found == instance.locks.end() ? nullptr : &*found;
}

std::optional<int> breachOf(const Lock& lock, const Route& route) {
    if (route.type != lock.type) {
        return lock.anchor();
    }
    const auto [promised, driven] = std::ranges::mismatch(lock.first, route.stops);
    if (promised != lock.first.end()) {
        return *promised;
    }
    if (lock.whole && driven != route.stops.end()) {
        return *driven;
    }
    for (const int stop : lock.anywhere) {
        if (std::ranges::find(route.stops, stop) == route.stops.end()) {
            return stop;
        }
    }
    return std::nullopt;
}

std::vector<Lock> locksWithout(std::vector<Lock> locks, int stop) {
    for (Lock& lock : locks) {
        lock.whole = lock.whole && !lock.holds(stop);
        lock.first.erase(std::ranges::find(lock.first, stop), lock.first.end());
        std::erase(lock.anywhere, stop);
    }
    std::erase_if(locks, [](const Lock& lock) { return lock.stops().empty(); });
    return locks;
}

std::vector<Lock> locksWith(const Instance& instance, const Plan& plan, int stop, LockKind kind) {
    const std::optional<int> number = routeServing(plan, stop);
    if (!number) {
        throw UsageError("put the stop on a route before you lock it");
    }
    const Route& route = plan.routes[*number];
    const auto at = std::ranges::find(route.stops, stop);
    const std::vector<int> stops(kind == LockKind::Stop ? at : route.stops.begin(),
                                 kind == LockKind::Route ? route.stops.end() : at + 1);
    const auto own = std::ranges::find(instance.locks, *number, &Lock::route);
    Lock lock = own == instance.locks.end() ? Lock{*number, route.type} : *own;
    if (own != instance.locks.end() && breachOf(lock, route)) {
        throw UsageError(fmt::format("this plan breaks the lock that {}; unlock that first",
                                     describe(instance, lock)));
    }
    std::vector<Lock> locks = instance.locks;
    std::erase(locks, lock);
    for (const int taken : stops) {
        locks = locksWithout(std::move(locks), taken);
    }
    if (kind != LockKind::Stop) {
        lock.first = stops.size() > lock.first.size() ? stops : lock.first;
        lock.whole = lock.whole || kind == LockKind::Route;
        std::erase_if(lock.anywhere, [&](int one) { return std::ranges::count(stops, one) > 0; });
    } else if (!lock.holds(stop)) {
        lock.anywhere.push_back(stop);
    }
    locks.push_back(std::move(lock));
    std::ranges::sort(locks, {}, &Lock::route);
    return locks;
}

Plan numberedForLocks(const Instance& instance, Plan plan) {
    std::vector<int> settled;
    for (const Lock& lock : instance.locks) {
        const std::optional<int> now = routeServing(plan, lock.anchor());
        if (now && plan.routes[*now].type == lock.type && std::ranges::count(settled, *now) == 0) {
            plan.routes.resize(std::max(plan.routeCount(), lock.route + 1));
            std::swap(plan.routes[*now], plan.routes[lock.route]);
            settled.push_back(lock.route);
        }
    }
    plan.dropUnusedAtEnd();
    return plan;
}

Plan lockedRoutes(const Instance& instance) {
    Plan plan;
    for (const Lock& lock : instance.locks) {
        plan.routes.push_back(routeFor(instance, lock));
    }
    return plan;
}

std::vector<std::string> unmeetableLocks(const Instance& instance, bool onlyProven) {
    std::vector<std::string> sentences;
    AvailableVehicles available(instance);
    for (const Lock& lock : instance.locks) {
        const bool hasVehicle = available.has(instance, lock.type);
        available.take(instance, lock.type);
        std::string cause;
        if (!hasVehicle) {
            cause = "more vehicles are locked than there are";
        } else if (const std::optional<Violation> fault = provenFaultOf(instance, lock)) {
            cause = describe(instance, *fault);
        } else if (!onlyProven) {
            const std::vector<Violation> faults =
                faultsOf(instance, lock, routeFor(instance, lock));
            cause = faults.empty()
                        ? ""
                        : "in the best order found, " + describe(instance, faults.front());
        }
        if (!cause.empty()) {
            sentences.push_back(
                fmt::format("the lock that {} cannot be met: {}", describe(instance, lock), cause));
        }
    }
    return sentences;
}

std::string describe(const Instance& instance, const Lock& lock) {
    std::string text = vehicleName(instance.fleet[lock.type].name, lock.route);
    if (!lock.first.empty()) {
        text += (lock.whole ? " drives just " : " starts with ") + labelsOf(instance, lock.first);
    }
    if (!lock.anywhere.empty()) {
        text +=
            (lock.first.empty() ? " serves " : " and serves ") + labelsOf(instance, lock.anywhere);
    }
    return text;
}

} // namespace paretour
