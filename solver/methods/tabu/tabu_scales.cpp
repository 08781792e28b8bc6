#include "solver/methods/tabu/tabu_scales.h"

#include "solver/rules/feasibility.h"

namespace paretour {
namespace {

struct Arcs {
    double shortest = unlimited;
    double longest = 0;
    double mean = 0;
    double meanTime = 0;
};

Arcs arcsOf(const ProblemData& data) {
    const int nodes = data.instance().nodeCount();
    const double count = nodes * (nodes - 1.0);
    Arcs arcs;
    for (int from = 0; from < nodes; ++from) {
        for (int to = 0; to < nodes; ++to) {
            if (from != to) {
                const double length = data.distance(from, to);
                arcs.shortest = std::min(arcs.shortest, length);
                arcs.longest = std::max(arcs.longest, length);
                arcs.mean += length;
                arcs.meanTime += data.legs().travelTime(from, to, length);
            }
        }
    }
    arcs.mean /= count;
    arcs.meanTime /= count;
    return arcs;
}

double positive(double value) {
    return value > 0 && value < unlimited ? value : 1;
}

} // namespace

TabuScales::TabuScales(const ProblemData& data, std::span<const Objective> chosen) {
    const Instance& instance = data.instance();
    const Arcs arcs = arcsOf(data);
    for (const Limit limit : capacityLimits) {
        excess[limit] = positive(largestAllowance(instance, limit));
    }
    excess[TimeLimit] = positive(arcs.meanTime);

    const bool squared = std::ranges::any_of(chosen, [](Objective objective) {
        return infoOf(objective).quantity == Quantity::SquaredWorkload;
    });
    const double costPerLength = data.typicalCost() / data.typicalDistance();
    const double routes = std::min(vehicleLowerBound(instance), instance.stopCount());
    // `unit` is the workload that one average arc and stop add to a route.
    const double unit =
        workloadOf(instance.workload, arcs.mean, arcs.meanTime, data.typicalDemand(), 1);
    const auto scaleOf = [&](Objective objective) {
        switch (infoOf(objective).quantity) {
        case Quantity::Cost:
            return costPerLength * (squared ? arcs.mean : arcs.longest - arcs.shortest);
        case Quantity::Time: return arcs.meanTime;
        case Quantity::Workload: return unit / 2;
        case Quantity::SquaredWorkload:
            return 2 * unit * unit / (objective == Objective::Variance ? routes : 1);
        case Quantity::Distance:
        case Quantity::Share: return routes / instance.stopCount() / 2;
        case Quantity::Count: return 1.0;
        }
        return 1.0;
    };
    for (std::size_t k = 0; k < chosen.size(); ++k) {
        objectives[k] = positive(scaleOf(chosen[k]));
    }
}

} // namespace paretour
