#include "solver/search/neighbours.h"

#include "solver/search/parallel.h"

#include <nanoflann.hpp>

#include <algorithm>

namespace paretour {
namespace {

/// Adapts the stops to nanoflann, which dictates the names of the three functions.
struct StopCloud {
    std::vector<std::array<double, 3>> points;

    // NOLINTBEGIN(readability-identifier-naming)
    [[nodiscard]] std::size_t kdtree_get_point_count() const { return points.size(); }
    [[nodiscard]] double kdtree_get_pt(std::size_t index, std::size_t axis) const {
        return points[index][axis];
    }
    template <typename Box>
    bool kdtree_get_bbox(Box& /*box*/) const {
        return false;
    }
    // NOLINTEND(readability-identifier-naming)
};

using StopTree =
    nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<double, StopCloud>, StopCloud,
                                        3>;

StopCloud cloudOf(const Instance& instance) {
    StopCloud cloud;
    for (const int stop : instance.stops()) {
        const Point point = embedded(instance.travel.metric, instance.nodes[stop].position);
        cloud.points.push_back({point.x, point.y, point.z});
    }
    return cloud;
}

std::vector<int> nearestInTree(const Instance& instance, const StopCloud& cloud,
                               const StopTree& tree, int stop, int count) {
    std::vector<std::uint32_t> found(count + 1);
    std::vector<double> gaps(count + 1);
    tree.knnSearch(cloud.points[stop - instance.depotCount].data(), count + 1, found.data(),
                   gaps.data());
    std::vector<int> nearest;
    nearest.reserve(found.size());
    for (const std::uint32_t index : found) {
        nearest.push_back(static_cast<int>(index) + instance.depotCount);
    }
    std::erase(nearest, stop);
    return nearest;
}

std::vector<int> nearestByTrying(const Instance& instance, const Legs& legs, int stop, int count) {
    std::vector<std::pair<double, int>> others;
    others.reserve(instance.stopCount());
    for (const int other : instance.stops()) {
        if (other != stop) {
            others.emplace_back(std::min(legs.distance(stop, other), legs.distance(other, stop)),
                                other);
        }
    }
    std::ranges::partial_sort(others, others.begin() + count);
    std::vector<int> nearest(count);
    std::ranges::copy(others | std::views::take(count) | std::views::values, nearest.begin());
    return nearest;
}

} // namespace

Neighbours::Neighbours(const Instance& instance, const Legs& legs, int count, int threads)
    : count_(std::min(count, instance.stopCount() - 1)), lists_(instance.nodes.size() * count_) {
    const bool useTree = !instance.travel.distances && embedsInOrder(instance.travel.metric);
    const StopCloud cloud = cloudOf(instance);
    const StopTree tree(3, cloud);
    inParallel(threads, [&](int thread) {
        for (int stop = instance.depotCount + thread; stop < instance.nodeCount();
             stop += threads) {
            const std::vector<int> nearest =
                useTree ? nearestInTree(instance, cloud, tree, stop, count_)
                        : nearestByTrying(instance, legs, stop, count_);
            for (int rank = 0; rank < count_; ++rank) {
                lists_[static_cast<std::size_t>(stop) * count_ + rank] =
                    static_cast<std::uint16_t>(nearest[rank]);
            }
        }
    });
}

} // namespace paretour
