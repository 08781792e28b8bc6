#pragma once

#include "solver/model/instance.h"
#include "solver/model/plan.h"

/// Locks record what has been promised to customers and drivers, and so must hold in every plan.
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

/// Returns the lock that names the stop, or null if the stop is not locked.
[[nodiscard]] const Lock* lockOn(const Instance& instance, int stop);

/// Returns a stop at which the route breaks the lock, or nothing if the route keeps it.
[[nodiscard]] std::optional<int> breachOf(const Lock& lock, const Route& route);

/// Returns the instance's locks with a new one that ties the stop to its route in `plan`. The newly
/// locked stops are released from other vehicles' locks. Throws UsageError if the plan does not
/// serve the stop, or if that route breaks a lock that its vehicle already has.
[[nodiscard]] std::vector<Lock> locksWith(const Instance& instance, const Plan& plan, int stop,
                                          LockKind kind);
/// Returns the locks with the stop released. If the stop is in a locked beginning, the stops after
/// it in that beginning are released too.
[[nodiscard]] std::vector<Lock> locksWithout(std::vector<Lock> locks, int stop);

/// Returns the plan with each locked vehicle's route swapped to the index that its lock names.
[[nodiscard]] Plan numberedForLocks(const Instance& instance, Plan plan);

/// Returns a plan with one route for each lock, in the order of the locks. Each route serves only
/// its locked stops, in a feasible order if a heuristic finds one.
[[nodiscard]] Plan lockedRoutes(const Instance& instance);

/// Returns a message for each lock that provably no plan can keep. Unless `onlyProven` is set, it
/// also reports each lock for which lockedRoutes() finds no feasible order.
[[nodiscard]] std::vector<std::string> unmeetableLocks(const Instance& instance, bool onlyProven);

/// Describes the lock for the planner: "Van 3 starts with Mill (4) and serves Inn (7)".
[[nodiscard]] std::string describe(const Instance& instance, const Lock& lock);

} // namespace paretour
