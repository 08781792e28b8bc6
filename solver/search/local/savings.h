#pragma once

#include "solver/search/problem_data.h"

namespace paretour {

/// Paessens's two factors; the defaults give Clarke and Wright's savings.
struct SavingsShape {
    double link = 1;      ///< On the leg that joins two routes.
    double asymmetry = 0; ///< On the gap between its two ends' distances from the depot.
};

/// Starts with a route for each stop, and joins routes of one depot in the order of what that
/// saves, within the vehicle's limits. It takes no notice of the number of vehicles.
[[nodiscard]] std::vector<std::vector<int>> savingsRoutes(const ProblemData& data,
                                                          SavingsShape shape);

} // namespace paretour
