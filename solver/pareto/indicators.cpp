#include "solver/pareto/indicators.h"

#include <algorithm>

namespace paretour {
namespace {

/// Computes the hypervolume by a sweep along the last objective, by which `points` must be sorted.
/// Each cross-section is the hypervolume, in one objective fewer, of the points passed so far.
template <int Objectives>
double volumeOf(const std::vector<Scores>& points, const Scores& corner) {
    constexpr int last = Objectives - 1;
    double volume = 0;
    if constexpr (Objectives == 1) {
        volume = points.empty() ? 0 : corner[0] - points.front()[0];
    } else {
        const auto coversBelow = [](const Scores& a, const Scores& b) {
            return std::equal(a.begin(), a.begin() + last, b.begin(), std::less_equal{});
        };
        std::vector<Scores> passed;
        double section = 0;
        for (std::size_t index = 0; index < points.size(); ++index) {
            const Scores& point = points[index];
            if (std::ranges::none_of(passed,
                                     [&](const Scores& old) { return coversBelow(old, point); })) {
                std::erase_if(passed, [&](const Scores& old) { return coversBelow(point, old); });
                const auto key = [](const Scores& old) { return old[last - 1]; };
                passed.insert(std::ranges::upper_bound(passed, key(point), {}, key), point);
                section = volumeOf<last>(passed, corner);
            }
            const double next = index + 1 < points.size() ? points[index + 1][last] : corner[last];
            volume += section * (next - point[last]);
        }
    }
    return volume;
}

template <>
double volumeOf<2>(const std::vector<Scores>& points, const Scores& corner) {
    double area = 0;
    double left = corner[0];
    for (const Scores& point : points) {
        area += std::max(0.0, left - point[0]) * (corner[1] - point[1]);
        left = std::min(left, point[0]);
    }
    return area;
}

} // namespace

double hypervolume(std::span<const Scores> points, const Scores& corner, int objectives) {
    std::vector<Scores> inside;
    std::ranges::copy_if(points, std::back_inserter(inside), [&](const Scores& point) {
        return std::equal(point.begin(), point.begin() + objectives, corner.begin(), std::less{});
    });
    std::ranges::sort(inside, {}, [&](const Scores& point) { return point[objectives - 1]; });
    constexpr std::array volumes{volumeOf<1>, volumeOf<2>, volumeOf<3>, volumeOf<maxObjectives>};
    return volumes[objectives - 1](inside, corner);
}

double coverage(std::span<const Scores> covering, std::span<const Scores> covered) {
    const auto count = std::ranges::count_if(covered, [&](const Scores& point) {
        return std::ranges::any_of(covering, [&](const Scores& own) { return covers(own, point); });
    });
    return covered.empty() ? 1 : static_cast<double>(count) / static_cast<double>(covered.size());
}

ReferenceFront::ReferenceFront(std::vector<Scores> reference, int objectives)
    : reference_(std::move(reference)), objectives_(objectives), extent_(reference_) {
    for (int k = 0; k < objectives; ++k) {
        const double worst = extent_.worst[k];
        const bool isZero = worst <= withTolerance(0);
        units_[k] = worst > withTolerance(extent_.best[k]) ? extent_.span(k) : isZero ? 1 : worst;
        corner_[k] = worst + (isZero ? 1 : std::max(extent_.span(k) / 10, worst / 100));
    }
    volume_ = hypervolume(reference_, corner_, objectives);
}

double ReferenceFront::hypervolumeShare(std::span<const Scores> front) const {
    return hypervolume(front, corner_, objectives_) / volume_;
}

template <typename Gap>
double ReferenceFront::epsilon(std::span<const Scores> front, Gap gap) const {
    double worst = -unlimited;
    for (const Scores& target : reference_) {
        double nearest = unlimited;
        for (const Scores& point : front) {
            double widest = -unlimited;
            for (int k = 0; k < objectives_; ++k) {
                widest = std::max(widest, gap(k, point[k], target[k]));
            }
            nearest = std::min(nearest, widest);
        }
        worst = std::max(worst, nearest);
    }
    return worst;
}

double ReferenceFront::multiplicativeEpsilon(std::span<const Scores> front) const {
    return epsilon(front, [&](int k, double own, double target) {
        const double shift = extent_.best[k] <= withTolerance(0) ? units_[k] : 0;
        return (own + shift) / (target + shift);
    });
}

double ReferenceFront::additiveEpsilon(std::span<const Scores> front) const {
    return epsilon(front,
                   [&](int k, double own, double target) { return (own - target) / units_[k]; });
}

} // namespace paretour
