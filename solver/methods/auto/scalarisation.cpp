#include "solver/methods/auto/scalarisation.h"

#include <numeric>

namespace paretour {
namespace {

/// Approximates the constraint by a band of workloads, with a charge for leaving the band.
WorkloadBand bandFor(const EpsilonConstraint& constraint, const PlanTotals& totals,
                     Random& random) {
    const double price = constraint.penalty.value();
    if (constraint.objective == Objective::Longest) {
        return {0, constraint.level, 0, price};
    }
    const auto routes = static_cast<double>(totals.workloads.size());
    const auto [least, most] = std::ranges::minmax(totals.workloads);
    const double mean = std::reduce(totals.workloads.begin(), totals.workloads.end()) / routes;
    const auto around = [](double centre, double radius, double slope) {
        return WorkloadBand{centre - radius, centre + radius, slope, slope};
    };
    // For the sums of squares, the charge is the slope at one standard deviation from the mean.
    const double stdev = valueOf(Objective::Stdev, totals);
    const double radius = stdev * random.uniform();
    switch (constraint.objective) {
    case Objective::Range: {
        const double level = constraint.levelFor(totals);
        const double spare = most - least - level;
        return around(least + level / 2 + spare * random.uniform(), level / 2, price);
    }
    case Objective::Stdev: return around(mean, radius, price / routes);
    case Objective::Variance: return around(mean, radius, 2 * stdev * price / routes);
    case Objective::Squares: return around(mean, radius, 2 * stdev * price);
    case Objective::Deviation: return around(totals.targetWorkload.value_or(mean), 0, price);
    case Objective::Excess: return {least, least, price * (routes - 1), price};
    default: {
        const double slope = most > 0 ? price / most : 0;
        return {most, most, slope / routes, slope};
    }
    }
}

} // namespace

double typicalStep(const ProblemData& data, Objective objective, double score, const Plan& plan) {
    const Instance& instance = data.instance();
    const double workload = workloadOf(instance.workload, data.typicalDistance(),
                                       data.typicalTime(), data.typicalDemand(), 1);
    const double routes = plan.routeCount();
    switch (objective) {
    case Objective::Waiting:
    case Objective::Duration: return data.typicalTime();
    case Objective::Stdev: return workload / routes;
    case Objective::Variance: return workload / routes * (2 * std::sqrt(score) + workload / routes);
    case Objective::Squares: return workload * (2 * std::sqrt(score / routes) + workload);
    case Objective::Change: return 2.0 / instance.stopCount();
    case Objective::Shortfall: return routes / instance.stopCount();
    default: return workload;
    }
}

double EpsilonConstraint::excess(const PlanTotals& totals) const {
    if (objective != Objective::Longest && objective != Objective::Range) {
        return std::max(0.0, valueOf(objective, totals) - level);
    }
    // Summing over the routes rewards improving any route that is out of bounds, not only one.
    const double width = levelFor(totals);
    double lower = 0;
    if (objective == Objective::Range) {
        const auto [least, most] = std::ranges::minmax(totals.workloads);
        lower = (least + most - width) / 2;
    }
    double sum = 0;
    for (const double workload : totals.workloads) {
        sum += std::max({0.0, lower - workload, workload - lower - width});
    }
    return sum;
}

void Scalarisation::guide(const PlanTotals& totals, Random& random, CostWeights& weights) const {
    int bands = 0;
    for (const EpsilonConstraint& constraint : constraints) {
        // Varying the strength lets the same removed stops be reinserted in different ways.
        const double strength = random.uniform(0.3, 1.5);
        if (constraint.objective == Objective::Waiting) {
            weights.waiting = constraint.penalty.value() * strength;
        } else if (constraint.objective == Objective::Duration) {
            weights.duration = constraint.penalty.value() * strength;
        } else if (measuresBalance(constraint.objective) && random.below(++bands) == 0) {
            weights.band = bandFor(constraint, totals, random);
            weights.band.surcharge *= strength;
            weights.band.rebate *= strength;
        }
    }
}

} // namespace paretour
