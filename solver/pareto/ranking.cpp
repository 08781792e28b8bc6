#include "solver/pareto/ranking.h"

#include <algorithm>
#include <numeric>

namespace paretour {
namespace {

std::vector<int> inOrder(std::span<const Scores> points) {
    std::vector<int> order(points.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int index) -> const Scores& { return points[index]; });
    return order;
}

/// Scans the front from the back, where a dominating point is most likely to be.
bool isDominatedBy(std::span<const Scores> points, int index, std::span<const int> front) {
    return std::ranges::any_of(front.rbegin(), front.rend(),
                               [&](int rival) { return dominates(points[rival], points[index]); });
}

} // namespace

std::vector<Scores> scoresOf(std::span<const SharedPlan> plans,
                             std::span<const Objective> objectives) {
    std::vector<Scores> scores;
    scores.reserve(plans.size());
    for (const SharedPlan& plan : plans) {
        scores.push_back(scoresOf(plan->evaluation, objectives));
    }
    return scores;
}

std::vector<int> nonDominated(std::span<const Scores> points) {
    std::vector<int> front;
    for (const int index : inOrder(points)) {
        if (!isDominatedBy(points, index, front)) {
            // The points are sorted, so this one can dominate an earlier one only by the tolerance.
            while (!front.empty() && dominates(points[index], points[front.back()])) {
                front.pop_back();
            }
            front.push_back(index);
        }
    }
    return front;
}

std::vector<std::vector<int>> sortIntoFronts(std::span<const Scores> points) {
    std::vector<std::vector<int>> fronts;
    for (const int index : inOrder(points)) {
        const auto own = std::ranges::partition_point(fronts, [&](const std::vector<int>& front) {
            return isDominatedBy(points, index, front);
        });
        (own == fronts.end() ? fronts.emplace_back() : *own).push_back(index);
    }
    return fronts;
}

std::vector<double> crowdingDistances(std::span<const Scores> points, std::span<const int> front) {
    std::vector<double> distances(front.size());
    std::vector<int> order(front.size());
    for (int k = 0; k < maxObjectives && !front.empty(); ++k) {
        const auto score = [&](int place) { return points[front[place]][k]; };
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, score);
        const double extent = score(order.back()) - score(order.front());
        if (extent > 0) {
            distances[order.front()] = distances[order.back()] = unlimited;
            for (std::size_t rank = 1; rank + 1 < order.size(); ++rank) {
                distances[order[rank]] +=
                    (score(order[rank + 1]) - score(order[rank - 1])) / extent;
            }
        }
    }
    return distances;
}

} // namespace paretour
