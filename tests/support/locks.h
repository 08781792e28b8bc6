#pragma once

#include "solver/model/locks.h"
#include "solver/search/random.h"

namespace paretour::test {

/// Locks of every kind that `plan` keeps.
inline void lockAtRandom(Instance& instance, const Plan& plan, Random& random) {
    for (int count = random.between(1, 6); count > 0; --count) {
        const Route route = random.pick(plan.routes);
        if (!route.stops.empty()) {
            instance.locks =
                locksWith(instance, plan, random.pick(route.stops),
                          random.pick(std::array{LockKind::Stop, LockKind::Stop,
                                                 LockKind::Beginning, LockKind::Route}));
        }
    }
}

/// From the definition, without the evaluator.
[[nodiscard]] inline bool keepsEveryLock(const Instance& instance, const Plan& plan) {
    return std::ranges::all_of(instance.locks, [&](const Lock& lock) {
        if (lock.route >= plan.routeCount()) {
            return false;
        }
        const Route& route = plan.routes[lock.route];
        return route.type == lock.type && route.stops.size() >= lock.first.size() &&
               std::equal(lock.first.begin(), lock.first.end(), route.stops.begin()) &&
               (!lock.whole || route.stops == lock.first) &&
               std::ranges::all_of(lock.anywhere, [&](int stop) {
                   return std::ranges::count(route.stops, stop) == 1;
               });
    });
}

} // namespace paretour::test
