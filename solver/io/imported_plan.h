#pragma once

#include "solver/model/instance.h"
#include "solver/model/named_plan.h"
#include "solver/model/plan.h"

namespace paretour {

/// The cost that a solution file claims for itself.
struct StatedCost {
    double value = 0;
    int decimals = 0; ///< As printed.
};

struct StopDescription {
    std::string name;
    std::optional<Point> position;
};

/// What a file says of its stops, by id.
using StopDescriptions = std::map<std::string, StopDescription>;

struct ImportedPlan {
    std::string id;
    Plan plan;
    std::optional<StatedCost> statedCost;
    std::optional<NamedPlan> named = {}; ///< With its strangers, where the format can have any.
    bool isPreferred = false;            ///< The first of a project's shortlist.
    std::shared_ptr<const StopDescriptions> descriptions = {};
};

/// Of one file, with the unused vehicles that gaps in the routes' numbers stand for.
inline constexpr std::size_t maxRoutesInAllPlans = 2'000'000;

/// What to do about stops and vehicles that the instance does not have.
enum class UnknownStops : std::uint8_t { Refuse, Allow };

} // namespace paretour
