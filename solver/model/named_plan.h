#pragma once

#include "solver/model/instance.h"
#include "solver/model/plan.h"

#include <map>

namespace paretour {

struct NamedRoute {
    std::string depot;
    std::string vehicle;
    std::vector<std::string> stops;
    bool isLost = false;    ///< Whether this route's vehicle is out of service.
    std::string label = {}; ///< The planner's name for the route, if it is not just its number.

    bool operator==(const NamedRoute&) const = default;
};

/// A plan that uses ids and names instead of indices, so that it survives changes to its problem.
struct NamedPlan {
    std::string id;
    std::vector<NamedRoute> routes;
    /// Maps the id of each stop that the problem no longer has to the name that the stop had.
    std::map<std::string, std::string> formerNames = {};

    bool operator==(const NamedPlan&) const = default;
};

[[nodiscard]] NamedPlan namedPlanOf(const Instance& instance, const Plan& plan,
                                    std::string id = {});

/// A NamedPlan translated to the indices of an instance, with the parts that no longer fit.
struct CarriedPlan {
    /// The routes keep their indices. A route whose vehicle is lost or unknown is left empty here.
    Plan plan;
    /// The routes of lost or unknown vehicles, by index. An unknown vehicle is given type 0.
    std::map<int, Route> orphans;
    /// The ids that match no stop of the instance, each with the index of its route.
    std::vector<std::pair<std::string, int>> unknownStops;
};

/// Translates the plan to the instance. Stops are matched by id, and vehicle types by name and
/// depot. If either side leaves the vehicle unnamed, it matches the only type at its depot.
[[nodiscard]] CarriedPlan carried(const Instance& instance, const NamedPlan& named);

/// Returns the plan with the node ids and type names of `before` replaced by those of `after`. The
/// two instances must list the same nodes and types in the same order.
[[nodiscard]] NamedPlan renamed(NamedPlan plan, const Instance& before, const Instance& after);

} // namespace paretour
