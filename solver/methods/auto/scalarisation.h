#pragma once

#include "solver/model/objective.h"
#include "solver/search/adaptive_penalty.h"
#include "solver/search/cost_weights.h"
#include "solver/search/problem_data.h"
#include "solver/search/random.h"

namespace paretour {

/// Estimates how much one step changes the objective, at a plan whose value in it is `score`.
[[nodiscard]] double typicalStep(const ProblemData& data, Objective objective, double score,
                                 const Plan& plan);

/// A soft constraint that keeps one objective at or below `level`, with a penalty for each unit
/// above it. With a level of 0 and a fixed penalty, it is one term of a weighted sum.
struct EpsilonConstraint {
    Objective objective = Objective::Longest;
    double level = 0;
    AdaptivePenalty penalty;
    /// If set, it replaces `level` by this share of the plan's smallest workload.
    std::optional<double> shareOfSmallest = {};

    [[nodiscard]] double levelFor(const PlanTotals& totals) const {
        return shareOfSmallest ? *shareOfSmallest * std::ranges::min(totals.workloads) : level;
    }
    [[nodiscard]] double excess(const PlanTotals& totals) const;
};

/// How the penalties on the limits adapt during a task. It is faster and stricter than for the cost
/// alone, because each task changes the landscape, and only feasible candidates are archived.
inline constexpr PenaltyUpdate limitUpdate{0.6, 0.02};

/// What one annealing task minimises: the cost plus the penalties on its epsilon constraints.
struct Scalarisation {
    std::vector<EpsilonConstraint> constraints;
    int routeLimit = unlimitedCount;

    /// Sets the weights that steer single insertions towards meeting the constraints.
    void guide(const PlanTotals& totals, Random& random, CostWeights& weights) const;

    /// Writes the plan's excess over each constraint, which the next two functions take as input.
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
    /// The caller must do this once in each iteration, with the current plan's excess.
    void updatePenalties(std::span<const double> excess, const PenaltyUpdate& update) {
        for (std::size_t constraint = 0; constraint < constraints.size(); ++constraint) {
            constraints[constraint].penalty.note(excess[constraint] <= 0, update);
        }
    }
};

} // namespace paretour
