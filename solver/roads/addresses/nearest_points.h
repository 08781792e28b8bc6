#pragma once

#include "solver/roads/geo_box.h"

#include <memory>
#include <nanoflann.hpp>

namespace paretour::addresses {

/// Finds the nearest of some longitudes and latitudes, each of which stands for an item.
class NearestPoints {
public:
    struct Neighbour {
        int item = 0;
        double metres = 0;
    };

    void add(const Point& position, int item) {
        cloud_.points.push_back(inMetres(position));
        items_.push_back(item);
    }
    /// Call this after the last add() and before the first search.
    void seal() { tree_ = std::make_unique<Tree>(3, cloud_); }

    /// Returns at most eight, the nearest first.
    [[nodiscard]] std::vector<Neighbour> around(const Point& position, double withinMetres) const {
        std::vector<Neighbour> neighbours;
        if (items_.empty()) {
            return neighbours;
        }
        std::array<std::uint32_t, 8> indices{};
        std::array<double, 8> squares{};
        const std::size_t count = tree_->knnSearch(inMetres(position).data(), indices.size(),
                                                   indices.data(), squares.data());
        for (std::size_t nth = 0; nth < count && std::sqrt(squares[nth]) <= withinMetres; ++nth) {
            neighbours.push_back({items_[indices[nth]], std::sqrt(squares[nth])});
        }
        return neighbours;
    }

private:
    // NOLINTBEGIN(readability-identifier-naming): nanoflann calls these names.
    struct Cloud {
        std::vector<std::array<double, 3>> points;

        [[nodiscard]] std::size_t kdtree_get_point_count() const { return points.size(); }
        [[nodiscard]] double kdtree_get_pt(std::size_t index, std::size_t axis) const {
            return points[index][axis];
        }
        template <typename Box>
        bool kdtree_get_bbox(Box& /*box*/) const {
            return false;
        }
    };
    // NOLINTEND(readability-identifier-naming)
    using Tree =
        nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<double, Cloud>, Cloud, 3>;

    static std::array<double, 3> inMetres(const Point& position) {
        constexpr double radius = 1000 * kilometresPerDegreeNorth / radiansPerDegree;
        const Point unit = embedded(Metric::GreatCircle, position);
        return {radius * unit.x, radius * unit.y, radius * unit.z};
    }

    Cloud cloud_;
    std::vector<int> items_;
    std::unique_ptr<Tree> tree_; ///< It refers to the cloud, so this object must not move.
};

} // namespace paretour::addresses
