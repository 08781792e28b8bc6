#pragma once

#include "solver/similarity/route_matching.h"

namespace paretour {

/// The legs and stops in which two plans differ.
struct PlanDifference {
    struct Leg {
        int from = 0;
        int to = 0;
        int route = 0; ///< The route that drives the leg; for a shared leg, the first plan's route.
    };
    /// A stop with its routes in the first and second plan, or `unmatched` where it is not served.
    struct Transfer {
        int stop = 0;
        int from = 0;
        int to = 0;
    };

    /// The legs that both plans drive. Direction is ignored, since a map draws both alike.
    std::vector<Leg> shared;
    /// The legs that only the first plan drives, and those that only the second drives.
    std::array<std::vector<Leg>, 2> own;
    /// The stops that change vehicle, in the order of the first plan's routes.
    std::vector<Transfer> transfers;
    /// For each route of the second plan, the index of the matching route in the first. Routes
    /// without a match get indices that follow the first plan's last.
    std::vector<int> vehicleOfSecond;
};

[[nodiscard]] std::vector<PlanDifference::Transfer> transfersBetween(const Instance& instance,
                                                                     const Plan& first,
                                                                     const Plan& second,
                                                                     Matching matching);

[[nodiscard]] PlanDifference differenceOf(const Instance& instance, const Plan& first,
                                          const Plan& second, Matching matching);

} // namespace paretour
