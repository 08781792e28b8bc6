#pragma once

#include "solver/model/plan.h"
#include "solver/pareto/dominance.h"
#include "solver/rules/route_segment.h"
#include "solver/search/problem_data.h"
#include "solver/search/random.h"

namespace paretour::nsga2 {

/// A permutation of all stops, and the number of them that each vehicle serves in turn.
struct Chromosome {
    std::vector<int> stops;
    std::vector<int> counts;

    [[nodiscard]] static Chromosome atRandom(const Instance& instance, Random& random);
    [[nodiscard]] static Chromosome of(const Plan& plan);

    /// Exchanges two stops.
    void mutateStops(Random& random);
    /// Lowers a random vehicle's count, if above 1, and raises that of another or a new vehicle.
    void mutateCounts(Random& random);

    bool operator==(const Chromosome&) const = default;
};

/// One-point crossover between `stops` and `counts`: the two chromosomes swap their counts.
void crossOver(Chromosome& first, Chromosome& second);

/// The vehicle types and objective values that a repaired chromosome decodes to.
struct Phenotype {
    std::vector<int> types; ///< The type of each vehicle, for as many as the fleet has.
    int unserved = 0;       ///< The stops for which no vehicle is left, or none is suitable.
    Scores scores{};
    double cost = 0;
};

/// Shortens each vehicle's stops to what a free vehicle can serve, and passes the rest to the next
/// vehicle, adding vehicles at the end. Writes the decoded result to `phenotype`.
void repair(Chromosome& chromosome, const ProblemData& data, std::span<const Objective> objectives,
            Phenotype& phenotype);

[[nodiscard]] Plan planOf(const Chromosome& chromosome, const Phenotype& phenotype);

} // namespace paretour::nsga2
