#pragma once

#include "solver/search/problem_data.h"

namespace paretour {

/// The two parameters of Paessens's savings formula. The defaults give Clarke and Wright's.
struct SavingsShape {
    double link = 1;      ///< The weight of the leg that joins two routes.
    double asymmetry = 0; ///< The weight of the difference in its ends' distances from the depot.
};

/// The savings algorithm: starts with a route for each stop, and merges routes of one depot in
/// order of their savings, within the vehicle's limits. It ignores the number of vehicles.
[[nodiscard]] std::vector<std::vector<int>> savingsRoutes(const ProblemData& data,
                                                          SavingsShape shape);

} // namespace paretour
