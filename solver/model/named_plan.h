#pragma once

#include "solver/model/instance.h"
#include "solver/model/plan.h"

#include <map>

namespace paretour {

struct NamedRoute {
    std::string depot;
    std::string vehicle;
    std::vector<std::string> stops;
    bool isLost = false;    ///< This very vehicle is out of service.
    std::string label = {}; ///< The planner's own word for it, where its number does not say that.

    bool operator==(const NamedRoute&) const = default;
};

/// A plan by ids and names instead of indices, so that it outlives changes to its problem.
struct NamedPlan {
    std::string id;
    std::vector<NamedRoute> routes;
    /// Of stops that the problem no longer has, by id.
    std::map<std::string, std::string> formerNames = {};

    bool operator==(const NamedPlan&) const = default;
};

[[nodiscard]] NamedPlan namedPlanOf(const Instance& instance, const Plan& plan,
                                    std::string id = {});

/// What an instance makes of a named plan.
struct CarriedPlan {
    /// With the same numbers. The route of a vehicle that is gone has no stops.
    Plan plan;
    /// Those routes, by their numbers. They have the type that they had, or else the first.
    std::map<int, Route> orphans;
    /// The ids that are no stops of the instance, each with its route's number.
    std::vector<std::pair<std::string, int>> unknownStops;
};

/// Stops go by their ids, and vehicle types by their names and depots. A vehicle without a name of
/// its own fits its depot's only type.
[[nodiscard]] CarriedPlan carried(const Instance& instance, const NamedPlan& named);

/// Follows a change of ids and types' names between two instances that list the same things.
[[nodiscard]] NamedPlan renamed(NamedPlan plan, const Instance& before, const Instance& after);

} // namespace paretour
