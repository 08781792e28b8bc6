#pragma once

#include "solver/roads/osm_file.h"

#include <limits>

namespace paretour::addresses {

/// The positions of chosen nodes, in 16 bytes each. First want() them, then seal(), then offer()
/// every node of the extract.
class NodePositions {
public:
    void want(std::span<const OsmId> ids) { ids_.insert(ids_.end(), ids.begin(), ids.end()); }
    [[nodiscard]] std::size_t size() const { return ids_.size(); }

    void seal() {
        std::ranges::sort(ids_);
        ids_.erase(std::ranges::unique(ids_).begin(), ids_.end());
        ids_.shrink_to_fit();
        positions_.assign(ids_.size(), {absent, absent});
    }

    void offer(const OsmNode& node) {
        // Extracts are sorted as a rule, so the search of the node before mostly serves again.
        if ((next_ > 0 && ids_[next_ - 1] >= node.id) ||
            (next_ < ids_.size() && ids_[next_] < node.id)) {
            next_ = std::ranges::lower_bound(ids_, node.id) - ids_.begin();
        }
        if (next_ < ids_.size() && ids_[next_] == node.id) {
            positions_[next_++] = {std::lround(node.position.x * unitsPerDegree),
                                   std::lround(node.position.y * unitsPerDegree)};
        }
    }

    /// Returns the positions of those of the nodes that the extract has.
    [[nodiscard]] std::vector<Point> of(std::span<const OsmId> ids) const {
        std::vector<Point> points;
        for (const OsmId id : ids) {
            const auto found = std::ranges::lower_bound(ids_, id);
            if (found != ids_.end() && *found == id) {
                if (const auto [x, y] = positions_[found - ids_.begin()]; x != absent) {
                    points.push_back({x / unitsPerDegree, y / unitsPerDegree, 0});
                }
            }
        }
        return points;
    }

private:
    static constexpr double unitsPerDegree = 1e7;
    static constexpr std::int32_t absent = std::numeric_limits<std::int32_t>::min();

    std::vector<OsmId> ids_;
    std::vector<std::pair<std::int32_t, std::int32_t>> positions_;
    std::size_t next_ = 0;
};

} // namespace paretour::addresses
