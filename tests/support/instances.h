#pragma once

#include "solver/model/instance.h"
#include "solver/model/objective.h"
#include "solver/model/plan.h"
#include "solver/search/random.h"

#include <string>
#include <vector>

namespace paretour::test {

/// Stops on the x axis at these places, each with a demand of 1, around a depot at 0. The depot is
/// node 0 and has the id "0"; stop k has the id "k". Vehicles are unlimited in every way.
[[nodiscard]] Instance onALine(std::initializer_list<double> places);

/// Routes of the first vehicle type.
[[nodiscard]] Plan planOf(std::initializer_list<std::vector<int>> routes);

/// As if it were a file called "test.txt".
[[nodiscard]] Instance instanceFrom(const std::string& text);
/// The message with which the text is refused; empty if it is read.
[[nodiscard]] std::string refusalOf(const std::string& text);

enum Feature : std::uint16_t {
    Windows = 1U << 0U,
    OpenRoutes = 1U << 1U,
    SeveralDepots = 1U << 2U,
    MixedFleet = 1U << 3U,
    DurationLimit = 1U << 4U,
    AsymmetricMatrix = 1U << 5U,
    TimeMatrix = 1U << 6U,
    LimitedFleet = 1U << 7U,
    Shifts = 1U << 8U,
    OtherEndDepot = 1U << 9U,
    Geographic = 1U << 10U,
    MaxStops = 1U << 11U,
    AllFeatures = (1U << 12U) - 1
};

/// Has each of the features, with a random rounding rule and kind of workload.
[[nodiscard]] Instance randomInstance(int stops, unsigned features, Random& random);

/// Serves every stop once, whatever the limits.
[[nodiscard]] Plan randomPlan(const Instance& instance, Random& random);

/// Gives the last vehicle type legs of its own, and the others matrices too.
[[nodiscard]] Instance withOwnProfile(Instance instance, Random& random);

[[nodiscard]] std::vector<Objective> randomObjectives(Random& random);

} // namespace paretour::test
