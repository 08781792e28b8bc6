#include "solver/similarity/route_matching.h"

namespace paretour {

std::vector<int> routeOfEachNode(const Instance& instance, const Plan& plan) {
    std::vector<int> routeOf(instance.nodes.size(), unmatched);
    for (int route = plan.routeCount() - 1; route >= 0; --route) {
        for (const int stop : plan.routes[route].stops) {
            routeOf[stop] = route;
        }
    }
    return routeOf;
}

std::vector<Pairing> overlapsOf(std::span<const int> first, std::span<const int> second) {
    std::vector<std::pair<int, int>> pairs;
    for (std::size_t node = 0; node < first.size(); ++node) {
        if (first[node] != unmatched && second[node] != unmatched) {
            pairs.emplace_back(first[node], second[node]);
        }
    }
    std::ranges::sort(pairs);
    std::vector<Pairing> overlaps;
    for (const auto& [row, column] : pairs) {
        if (overlaps.empty() || overlaps.back().row != row || overlaps.back().column != column) {
            overlaps.push_back({row, column, 0});
        }
        ++overlaps.back().gain;
    }
    return overlaps;
}

std::vector<int> matchRoutes(const Plan& first, const Plan& second, std::vector<Pairing> overlaps,
                             Matching matching) {
    std::erase_if(overlaps, [&](const Pairing& pair) {
        return first.routes[pair.row].type != second.routes[pair.column].type ||
               (matching == Matching::AsWritten && pair.row != pair.column);
    });
    return bestAssignment(first.routeCount(), second.routeCount(), overlaps);
}

std::vector<int> matchedLabels(const Instance& instance, const Plan& plan, const Plan& reference) {
    std::vector<int> labels = matchRoutes(
        plan, reference,
        overlapsOf(routeOfEachNode(instance, plan), routeOfEachNode(instance, reference)),
        Matching::Best);
    int unused = reference.routeCount();
    for (int& label : labels) {
        label = label == unmatched ? unused++ : label;
    }
    return labels;
}

} // namespace paretour
