#include "solver/methods/nsga2/chromosome.h"

#include "solver/rules/feasibility.h"
#include "solver/search/local/repair.h"

namespace paretour::nsga2 {
namespace {

/// Returns the longest prefix of `stops` that a free vehicle can serve, but at least one stop.
RouteSegment servable(const ProblemData& data, std::span<const int> stops,
                      const AvailableVehicles& available) {
    const Instance& instance = data.instance();
    const auto fits = [&](const RouteSegment& segment) {
        for (int type = 0; type < instance.typeCount(); ++type) {
            if (available.has(instance, type) && segment.asRoute(data, type).terms.feasible()) {
                return true;
            }
        }
        return false;
    };
    if (const RouteSegment whole = RouteSegment::of(data, stops); fits(whole)) {
        return whole;
    }
    RouteSegment taken = RouteSegment::of(data, stops.front());
    for (const int stop : stops.subspan(1)) {
        const RouteSegment longer = taken.join(data, RouteSegment::of(data, stop));
        if (!fits(longer)) {
            break;
        }
        taken = longer;
    }
    return taken;
}

} // namespace

Chromosome Chromosome::atRandom(const Instance& instance, Random& random) {
    Chromosome chromosome{{instance.stops().begin(), instance.stops().end()}, {}};
    random.shuffle(chromosome.stops);
    const int most = std::min(instance.vehicleLimit(), instance.stopCount());
    const int least = std::min(vehicleLowerBound(instance), most);
    const int vehicles = random.between(least, std::min(most, 2 * least + 2));
    chromosome.counts.assign(vehicles, 1);
    for (int left = instance.stopCount() - vehicles; left > 0; --left) {
        ++chromosome.counts[random.below(vehicles)];
    }
    return chromosome;
}

Chromosome Chromosome::of(const Plan& plan) {
    Chromosome chromosome;
    for (const Route& route : plan.routes) {
        if (!route.stops.empty()) {
            chromosome.stops.insert(chromosome.stops.end(), route.stops.begin(), route.stops.end());
            chromosome.counts.push_back(static_cast<int>(route.stops.size()));
        }
    }
    return chromosome;
}

void Chromosome::mutateStops(Random& random) {
    const auto size = static_cast<int>(stops.size());
    const int first = random.below(size);
    std::swap(stops[first], stops[random.below(size)]);
}

void Chromosome::mutateCounts(Random& random) {
    const auto size = static_cast<int>(counts.size());
    const int giver = random.below(size);
    const int taker = random.below(size + 1);
    if (counts[giver] > 1) {
        --counts[giver];
        ++(taker == size ? counts.emplace_back() : counts[taker]);
    }
}

void crossOver(Chromosome& first, Chromosome& second) {
    first.counts.swap(second.counts);
}

void repair(Chromosome& chromosome, const ProblemData& data, std::span<const Objective> objectives,
            Phenotype& phenotype) {
    const Instance& instance = data.instance();
    std::vector<int>& counts = chromosome.counts;
    AvailableVehicles available(instance);
    CostTerms terms;
    std::vector<double> workloads;
    workloads.reserve(counts.size() + 1);
    phenotype.types.clear();
    phenotype.unserved = 0;
    std::span<const int> left = chromosome.stops;
    for (std::size_t vehicle = 0; vehicle < counts.size(); ++vehicle) {
        const RouteSegment taken = servable(data, left.first(counts[vehicle]), available);
        const std::optional<int> type = bestTypeFor(data, taken, available);
        if (!type) {
            counts.resize(vehicle + 1);
            counts.back() = static_cast<int>(left.size());
            phenotype.unserved += counts.back();
            break;
        }
        if (const int rest = counts[vehicle] - taken.totals.stops; rest > 0) {
            counts[vehicle] = taken.totals.stops;
            (vehicle + 1 == counts.size() ? counts.emplace_back() : counts[vehicle + 1]) += rest;
        }
        const RouteValue value = taken.asRoute(data, *type);
        available.take(instance, *type);
        terms.replace({}, value.terms);
        workloads.push_back(value.workload);
        phenotype.types.push_back(*type);
        phenotype.unserved += value.terms.feasible() ? 0 : 1;
        left = left.subspan(taken.totals.stops);
    }
    phenotype.cost = terms.cost;
    phenotype.scores = scoresOf(planTotalsOf(instance, terms, workloads), objectives);
}

Plan planOf(const Chromosome& chromosome, const Phenotype& phenotype) {
    Plan plan;
    auto next = chromosome.stops.begin();
    for (std::size_t vehicle = 0; vehicle < phenotype.types.size(); ++vehicle) {
        plan.routes.push_back(
            {phenotype.types[vehicle], {next, next + chromosome.counts[vehicle]}});
        next += chromosome.counts[vehicle];
    }
    return plan;
}

} // namespace paretour::nsga2
