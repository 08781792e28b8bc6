#pragma once

#include "solver/model/objective.h"
#include "solver/search/adaptive_penalty.h"
#include "solver/search/cost_weights.h"
#include "solver/search/problem_data.h"
#include "solver/search/random.h"

namespace paretour {

/// By how much one step of the search typically changes the objective, at a plan with this score.
[[nodiscard]] double typicalStep(const ProblemData& data, Objective objective, double score,
                                 const Plan& plan);

/// A wish to keep one objective at or below a level, and the price of each unit above it. With a
/// level of 0 and a fixed price, it is one term of a weighted sum.
struct EpsilonConstraint {
    Objective objective = Objective::Longest;
    double level = 0;
    AdaptivePenalty penalty;
    /// Where it is set, the level follows the plan: this share of its smallest workload.
    std::optional<double> shareOfSmallest = {};

    [[nodiscard]] double levelFor(const PlanTotals& totals) const {
        return shareOfSmallest ? *shareOfSmallest * std::ranges::min(totals.workloads) : level;
    }
    [[nodiscard]] double excess(const PlanTotals& totals) const;
};

/// For the prices of overload and lateness. Quicker and stricter than for the cost alone: each goal
/// changes the landscape, and only feasible candidates count.
inline constexpr PenaltyUpdate limitUpdate{0.6, 0.02};

/// What one anneal minimises: the cost, plus the price of passing the caps.
struct Scalarisation {
    std::vector<EpsilonConstraint> constraints;
    int routeLimit = unlimitedCount;

    /// Sets the prices that lead single insertions towards the caps, for a plan with these totals.
    void guide(const PlanTotals& totals, Random& random, CostWeights& weights) const;

    /// Writes by how much a plan passes each cap. The next two take that.
    void measure(const PlanTotals& totals, std::span<double> excess) const {
        for (std::size_t constraint = 0; constraint < constraints.size(); ++constraint) {
            excess[constraint] = constraints[constraint].excess(totals);
        }
    }
    [[nodiscard]] double withPenalties(double energy, std::span<const double> excess) const {
        for (std::size_t constraint = 0; constraint < constraints.size(); ++constraint) {
            energy += constraints[constraint].penalty.value() * excess[constraint];
        }
        return energy;
    }
    /// Once for each iteration.
    void updatePenalties(std::span<const double> excess, const PenaltyUpdate& update) {
        for (std::size_t constraint = 0; constraint < constraints.size(); ++constraint) {
            constraints[constraint].penalty.note(excess[constraint] <= 0, update);
        }
    }
};

} // namespace paretour
