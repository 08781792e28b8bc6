#pragma once

#include "solver/model/plan.h"
#include "solver/pareto/dominance.h"
#include "solver/rules/route_segment.h"
#include "solver/search/problem_data.h"
#include "solver/search/random.h"

namespace paretour::nsga2 {

/// All stops in a row, and how many of them each vehicle takes in turn.
struct Chromosome {
    std::vector<int> stops;
    std::vector<int> counts;

    [[nodiscard]] static Chromosome atRandom(const Instance& instance, Random& random);
    [[nodiscard]] static Chromosome of(const Plan& plan);

    /// Exchanges two stops.
    void mutateStops(Random& random);
    /// One vehicle with two or more stops gives one up, to another or to a new vehicle.
    void mutateCounts(Random& random);

    bool operator==(const Chromosome&) const = default;
};

/// One-point crossover at the border between the two parts.
void crossOver(Chromosome& first, Chromosome& second);

/// What a repaired chromosome stands for.
struct Phenotype {
    std::vector<int> types; ///< For each vehicle; fewer than counts where the fleet ran out.
    int unserved = 0;       ///< Stops beyond the fleet, or that no vehicle can serve alone.
    Scores scores{};
    double cost = 0;
};

/// Cuts each vehicle's stops short where no free vehicle could serve them, and hands the rest on to
/// the next one, adding vehicles at the end.
void repair(Chromosome& chromosome, const ProblemData& data, std::span<const Objective> objectives,
            Phenotype& phenotype);

[[nodiscard]] Plan planOf(const Chromosome& chromosome, const Phenotype& phenotype);

} // namespace paretour::nsga2
