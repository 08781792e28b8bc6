#pragma once

#include "solver/model/instance.h"
#include "solver/model/named_plan.h"
#include "solver/model/plan.h"

namespace paretour {

/// The cost that a solution file claims for itself.
struct StatedCost {
    double value = 0;
    int decimals = 0; ///< The number of decimals that the file prints.
};

struct StopDescription {
    std::string name;
    std::optional<Point> position;
};

/// The names and positions that a plan file gives for its stops, by id.
using StopDescriptions = std::map<std::string, StopDescription>;

struct ImportedPlan {
    std::string id;
    Plan plan;
    std::optional<StatedCost> statedCost;
    /// The plan by ids, with the stops that the instance lacks. Only formats with ids set it.
    std::optional<NamedPlan> named = {};
    bool isPreferred = false; ///< Whether it is the first plan of a project's shortlist.
    std::shared_ptr<const StopDescriptions> descriptions = {};
};

/// The limit on the routes of all plans in one file. A gap in the routes' numbers counts as unused
/// vehicles.
inline constexpr std::size_t maxRoutesInAllPlans = 2'000'000;

/// What to do about stops and vehicles that the instance does not have.
enum class UnknownStops : std::uint8_t { Refuse, Allow };

} // namespace paretour
