#include "solver/methods/moead/weighted_sum.h"

#include "solver/pareto/extent.h"

#include <numeric>

namespace paretour::moead {
namespace {

/// Returns all weight vectors whose entries are multiples of 1 / `steps` and sum to 1.
std::vector<Scores> lattice(int objectives, int steps) {
    std::vector<Scores> points{{1.0 * steps}};
    for (int k = 1; k < objectives; ++k) {
        std::vector<Scores> divided;
        for (const Scores& point : points) {
            for (int given = 0; given <= point[0]; ++given) {
                Scores& next = divided.emplace_back(point);
                next[0] -= given;
                next[k] = given;
            }
        }
        points = std::move(divided);
    }
    for (Scores& point : points) {
        std::ranges::transform(point, point.begin(), [&](double part) { return part / steps; });
    }
    return points;
}

} // namespace

std::vector<Scores> weightVectors(int objectives, int count) {
    if (objectives == 1) {
        return std::vector<Scores>(count, Scores{1});
    }
    std::vector<Scores> points;
    for (int steps = 1; std::ssize(points) < count; ++steps) {
        points = lattice(objectives, steps);
    }
    std::vector<Scores> vectors;
    for (const int index : spreadEvenly(points, count)) {
        vectors.push_back(points[index]);
    }
    return vectors;
}

std::vector<int> nearestVectors(std::span<const Scores> vectors, int own, int count) {
    std::vector<int> order(vectors.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int index) {
        return std::pair(squaredGap(vectors[index], vectors[own]), std::abs(index - own));
    });
    order.resize(std::min<std::size_t>(order.size(), count));
    return order;
}

WeightedSum weightedSumOf(const ProblemData& data, std::span<const Objective> objectives,
                          const Scores& weights, bool scalesTime) {
    const Instance& instance = data.instance();
    double routeCost = 0;
    for (const int stop : instance.stops()) {
        routeCost += data.nodeData(stop).cheapestAlone / static_cast<double>(instance.stopCount());
    }
    const double costPerTime = scalesTime ? data.typicalCost() / data.typicalTime() : 1;
    // Without some weight on the cost, all plans that do not wait would be equally good.
    WeightedSum weightedSum{1e-3, 0, 0, instance.fewestVehiclesFirst ? 100 * routeCost : 0};
    for (std::size_t k = 0; k < objectives.size(); ++k) {
        switch (objectives[k]) {
        case Objective::Waiting: weightedSum.waiting = weights[k] * costPerTime; break;
        case Objective::Duration: weightedSum.duration = weights[k] * costPerTime; break;
        case Objective::Vehicles: weightedSum.vehicle += weights[k] * routeCost; break;
        default: weightedSum.cost = std::max(weightedSum.cost, weights[k]);
        }
    }
    return weightedSum;
}

NearStops::NearStops(const ProblemData& data, const WeightedSum& weightedSum, int count)
    : data_(&data),
      weightedSum_(weightedSum),
      count_(std::min(count, data.instance().stopCount() - 1)),
      lists_(data.instance().nodes.size()) {}

std::span<const int> NearStops::of(int stop) {
    std::vector<int>& list = lists_[stop];
    if (std::ssize(list) == count_) {
        return list;
    }
    const Instance& instance = data_->instance();
    const Node& from = instance.nodes[stop];
    const double costPerLength = data_->typicalCost() / data_->typicalDistance();
    std::vector<std::pair<double, int>> others;
    for (const int other : instance.stops()) {
        if (other != stop) {
            const double length = data_->distance(stop, other);
            const double travel = data_->legs().travelTime(stop, other, length);
            const double wait = std::max(0.0, instance.nodes[other].window.opens -
                                                  (from.window.opens + from.service + travel));
            others.emplace_back(weightedSum_.cost * costPerLength * length +
                                    weightedSum_.waiting * wait +
                                    weightedSum_.duration * (travel + wait),
                                other);
        }
    }
    std::ranges::partial_sort(others, others.begin() + count_);
    std::ranges::copy(others | std::views::take(count_) | std::views::values,
                      std::back_inserter(list));
    return list;
}

} // namespace paretour::moead
