#pragma once

#include "solver/similarity/route_matching.h"

namespace paretour {

/// What exactly differs between two plans.
struct PlanDifference {
    struct Leg {
        int from = 0;
        int to = 0;
        int route = 0; ///< In its own plan; for a shared leg, in the first.
    };
    /// A route is `unmatched` where that plan does not serve the stop.
    struct Transfer {
        int stop = 0;
        int from = 0;
        int to = 0;
    };

    /// Legs that both drive, in either direction, since a map cannot tell the two apart.
    std::vector<Leg> shared;
    std::array<std::vector<Leg>, 2> own;
    /// The stops that change vehicle, along the first plan's routes.
    std::vector<Transfer> transfers;
    /// For each route of the second plan, the first plan's route that is the same vehicle. Those
    /// that have none are numbered on after its last.
    std::vector<int> vehicleOfSecond;
};

[[nodiscard]] std::vector<PlanDifference::Transfer> transfersBetween(const Instance& instance,
                                                                     const Plan& first,
                                                                     const Plan& second,
                                                                     Matching matching);

[[nodiscard]] PlanDifference differenceOf(const Instance& instance, const Plan& first,
                                          const Plan& second, Matching matching);

} // namespace paretour
