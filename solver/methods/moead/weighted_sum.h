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

/// `count` weight vectors that spread evenly, the pure ones included.
[[nodiscard]] std::vector<Scores> weightVectors(int objectives, int count);

/// The indices of the `count` vectors nearest to one of them, itself first.
[[nodiscard]] std::vector<int> nearestVectors(std::span<const Scores> vectors, int own, int count);

/// The paper adds cost and time as they are. With `scalesTime`, the time of a typical step counts
/// as much as its cost.
[[nodiscard]] WeightedSum weightedSumOf(const ProblemData& data,
                                        std::span<const Objective> objectives,
                                        const Scores& weights, bool scalesTime = false);

/// For each stop, the few others that moves may put after it. They are found when first asked for.
class NearStops {
public:
    /// Nearness is the blend of the leg's length and of the wait after it: d2 in the paper, and d1
    /// for a blend of the cost alone.
    NearStops(const ProblemData& data, const WeightedSum& weightedSum, int count);

    [[nodiscard]] std::span<const int> of(int stop);

private:
    const ProblemData* data_;
    WeightedSum weightedSum_;
    int count_;
    std::vector<std::vector<int>> lists_;
};

} // namespace paretour::moead
