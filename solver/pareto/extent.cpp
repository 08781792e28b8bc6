#include "solver/pareto/extent.h"

#include <algorithm>

namespace paretour {

Extent::Extent(std::span<const Scores> points) {
    if (!points.empty()) {
        best = worst = points.front();
    }
    for (const Scores& point : points) {
        for (int k = 0; k < maxObjectives; ++k) {
            best[k] = std::min(best[k], point[k]);
            worst[k] = std::max(worst[k], point[k]);
        }
    }
}

Scores Extent::normalised(const Scores& point) const {
    Scores result{};
    for (int k = 0; k < maxObjectives; ++k) {
        result[k] = worst[k] > withTolerance(best[k]) ? (point[k] - best[k]) / span(k) : 0;
    }
    return result;
}

double squaredGap(const Scores& a, const Scores& b) {
    double sum = 0;
    for (int k = 0; k < maxObjectives; ++k) {
        sum += (a[k] - b[k]) * (a[k] - b[k]);
    }
    return sum;
}

int bestForWeights(std::span<const Scores> points, std::span<const double> weights) {
    const Extent extent(points);
    const auto weightedSum = [&](const Scores& point) {
        const Scores scaled = extent.normalised(point);
        double sum = 0;
        for (std::size_t k = 0; k < weights.size(); ++k) {
            sum += weights[k] * scaled[k];
        }
        return sum;
    };
    return static_cast<int>(std::ranges::min_element(points, {}, weightedSum) - points.begin());
}

std::vector<int> spreadEvenly(std::span<const Scores> points, int count) {
    const Extent extent(points);
    std::vector<Scores> scaled;
    scaled.reserve(points.size());
    for (const Scores& point : points) {
        scaled.push_back(extent.normalised(point));
    }
    constexpr double taken = -1;
    std::vector<double> gapToChosen(points.size(), unlimited);
    std::vector<int> chosen;
    const auto wanted = std::min<std::size_t>(count, points.size());
    const auto choose = [&](std::ptrdiff_t index) {
        chosen.push_back(static_cast<int>(index));
        for (std::size_t i = 0; i < scaled.size(); ++i) {
            gapToChosen[i] = std::min(gapToChosen[i], squaredGap(scaled[i], scaled[index]));
        }
        gapToChosen[index] = taken;
    };
    for (int k = 0; k < maxObjectives && chosen.size() < wanted; ++k) {
        const auto score = [k](const Scores& point) { return point[k]; };
        const auto extreme = std::ranges::min_element(scaled, {}, score) - scaled.begin();
        if (extent.span(k) > 0 && gapToChosen[extreme] != taken) {
            choose(extreme);
        }
    }
    while (chosen.size() < wanted) {
        choose(std::ranges::max_element(gapToChosen) - gapToChosen.begin());
    }
    std::ranges::sort(chosen);
    return chosen;
}

} // namespace paretour
