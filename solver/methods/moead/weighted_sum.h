#pragma once

#include "solver/pareto/dominance.h"
#include "solver/rules/route_segment.h"
#include "solver/search/problem_data.h"

namespace paretour::moead {

/// A weighted sum of the objectives that are sums over routes.
struct WeightedSum {
    double cost = 0;
    double waiting = 0;
    double duration = 0;
    double vehicle = 0;

    [[nodiscard]] double of(const CostTerms& terms, int vehicles) const {
        return cost * terms.cost + waiting * terms.waiting + duration * terms.duration +
               vehicle * vehicles;
    }
    [[nodiscard]] double of(const RouteValue& route) const {
        return of(route.terms, route.stops > 0 ? 1 : 0);
    }
};

/// Returns `count` evenly spread weight vectors, including those for a single objective.
[[nodiscard]] std::vector<Scores> weightVectors(int objectives, int count);

/// Returns the indices of the `count` vectors nearest to vector `own`, beginning with `own`.
[[nodiscard]] std::vector<int> nearestVectors(std::span<const Scores> vectors, int own, int count);

/// Converts a weight vector. The paper adds cost and time unscaled. With `scalesTime`, the time of
/// a typical leg counts as much as its cost.
[[nodiscard]] WeightedSum weightedSumOf(const ProblemData& data,
                                        std::span<const Objective> objectives,
                                        const Scores& weights, bool scalesTime = false);

/// Lists for each stop the few stops that moves may put after it. Each list is built on first use.
class NearStops {
public:
    /// Nearness is the weighted sum of a leg's cost and the wait after it. That is the paper's d2,
    /// or its d1 if only the cost has a weight.
    NearStops(const ProblemData& data, const WeightedSum& weightedSum, int count);

    [[nodiscard]] std::span<const int> of(int stop);

private:
    const ProblemData* data_;
    WeightedSum weightedSum_;
    int count_;
    std::vector<std::vector<int>> lists_;
};

} // namespace paretour::moead
