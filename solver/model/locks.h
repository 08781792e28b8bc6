#pragma once

#include "solver/model/instance.h"
#include "solver/model/plan.h"

/// What is promised to customers and drivers, and so may not change.
namespace paretour {

enum class LockKind : std::uint8_t {
    Stop,      ///< The stop stays on its vehicle.
    Beginning, ///< The route stays as it is, up to and including the stop.
    Route
};

/// Whether the direct leg between two nodes is always the quickest way. With a matrix or with
/// rounding, a way through other stops can be quicker.
[[nodiscard]] inline bool directIsQuickest(const Travel& travel) {
    return !travel.distances && !travel.times && travel.rounding == Rounding::Exact;
}

/// Null for a stop that is free.
[[nodiscard]] const Lock* lockOn(const Instance& instance, int stop);

/// A stop at which the route breaks the lock, if it does.
[[nodiscard]] std::optional<int> breachOf(const Lock& lock, const Route& route);

/// The instance's locks, and one more on a stop or the route that `plan` has it on. A stop's
/// earlier lock gives way. Throws UsageError where the route breaks a lock on its own vehicle.
[[nodiscard]] std::vector<Lock> locksWith(const Instance& instance, const Plan& plan, int stop,
                                          LockKind kind);
/// Frees the stop, and in a locked beginning those after it too.
[[nodiscard]] std::vector<Lock> locksWithout(std::vector<Lock> locks, int stop);

/// Gives each locked vehicle its number; the other routes keep theirs where they can.
[[nodiscard]] Plan numberedForLocks(const Instance& instance, Plan plan);

/// A route for each lock with nothing but its stops, in an order that keeps the limits if one is
/// found. The routes are in the order of the locks.
[[nodiscard]] Plan lockedRoutes(const Instance& instance);

/// A sentence for each lock that no plan can keep. Without `onlyProven`, also for each one that
/// lockedRoutes() finds no order for.
[[nodiscard]] std::vector<std::string> unmeetableLocks(const Instance& instance, bool onlyProven);

/// "Van 3 starts with Mill (4) and serves Inn (7)".
[[nodiscard]] std::string describe(const Instance& instance, const Lock& lock);

} // namespace paretour
