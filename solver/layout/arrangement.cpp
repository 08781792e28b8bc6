#include "solver/layout/arrangement.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace paretour {

// Stress minimisation by relaxing pairs one at a time, with a shrinking step.
std::vector<Point> scaledToPlane(int count, const std::function<double(int, int)>& distance) {
    std::vector<Point> points(count);
    if (count < 2) {
        return points;
    }
    for (int index = 0; index < count; ++index) {
        const double angle = index * 2 * std::numbers::pi / std::numbers::phi;
        points[index] = {distance(0, index) * std::cos(angle), distance(0, index) * std::sin(angle),
                         0};
    }
    const int sweeps = std::clamp(2'000'000 / count, 200, 4000);
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        const double step = 0.5 * std::pow(0.005, static_cast<double>(sweep) / sweeps);
        const int offset = 1 + static_cast<int>(sweep * std::int64_t{104'729} % (count - 1));
        for (int a = 0; a < count; ++a) {
            const int b = (a + offset) % count;
            const double dx = points[a].x - points[b].x;
            const double dy = points[a].y - points[b].y;
            const double length = std::max(std::sqrt(dx * dx + dy * dy), 1e-9);
            const double pull = step * (length - distance(a, b)) / length;
            points[a] = {points[a].x - pull * dx, points[a].y - pull * dy, 0};
            points[b] = {points[b].x + pull * dx, points[b].y + pull * dy, 0};
        }
    }
    return points;
}

// Finds a short open path through all items by 2-opt.
std::vector<int> similarTogether(const Matrix& distances) {
    const int count = distances.size();
    std::vector<int> order(count);
    std::iota(order.begin(), order.end(), 0);
    const auto link = [&](int a, int b) {
        return a < 0 || b >= count ? 0 : distances(order[a], order[b]);
    };
    for (bool shortened = true; shortened;) {
        shortened = false;
        for (int first = 0; first < count; ++first) {
            for (int last = first + 1; last < count; ++last) {
                if (link(first - 1, last) + link(first, last + 1) <
                    link(first - 1, first) + link(last, last + 1) - 1e-12) {
                    std::reverse(order.begin() + first, order.begin() + last + 1);
                    shortened = true;
                }
            }
        }
    }
    if (count > 1 && order.front() > order.back()) {
        std::ranges::reverse(order);
    }
    return order;
}

} // namespace paretour
