#include "solver/layout/road_layout.h"

#include "solver/roads/routing/leg_paths.h"

#include <atomic>

namespace paretour {
namespace {

std::uint64_t nextLayoutSerial() {
    static std::atomic<std::uint64_t> last = 0;
    return ++last;
}

} // namespace

Extent Extent::around(std::span<const Point> points) {
    const auto [west, east] = std::ranges::minmax(points, {}, &Point::x);
    const auto [south, north] = std::ranges::minmax(points, {}, &Point::y);
    return {west.x, south.y, east.x, north.y};
}

Extent Extent::unitedWith(const Extent& other) const {
    return {std::min(left, other.left), std::min(bottom, other.bottom),
            std::max(right, other.right), std::max(top, other.top)};
}

RoadLayout::RoadLayout(std::shared_ptr<const Roads> roads, const Projection& projection)
    : roads_(std::move(roads)), projection_(projection), serial_(nextLayoutSerial()) {}

const ProjectedStreets& RoadLayout::streets() const {
    std::call_once(streetsProjected_, [this] {
        ProjectedStreets streets{roads_->streets ? *roads_->streets : StreetMap(), {}};
        streets.extents.reserve(streets.map.features.size());
        for (MapFeature& feature : streets.map.features) {
            std::optional<Extent> extent;
            for (std::vector<Point>& line : feature.lines) {
                std::ranges::transform(line, line.begin(), projection_);
                const Extent ofLine = Extent::around(line);
                extent = extent.value_or(ofLine).unitedWith(ofLine);
            }
            streets.extents.push_back(extent.value_or(Extent()));
        }
        for (PlaceName& place : streets.map.places) {
            place.position = projection_(place.position);
        }
        streets_ = std::move(streets);
    });
    return streets_;
}

std::shared_ptr<const std::vector<Point>> RoadLayout::leg(const Point& from, const Point& to,
                                                          const std::string& profile) const {
    constexpr std::size_t mostKeptPoints = 4'000'000;
    const LegPaths* const paths = roads_->pathsFor(profile);
    if (paths == nullptr) {
        return nullptr;
    }
    const LegKey key{paths, {from.x, from.y, to.x, to.y}};
    const std::scoped_lock lock(legsMutex_);
    if (const auto found = legs_.find(key); found != legs_.end()) {
        return found->second;
    }
    if (legPoints_ > mostKeptPoints) {
        legs_.clear();
        legPoints_ = 0;
    }
    std::vector<Point> line = paths->between(from, to);
    std::ranges::transform(line, line.begin(), projection_);
    legPoints_ += 1 + line.size();
    return legs_[key] =
               line.empty() ? nullptr : std::make_shared<const std::vector<Point>>(std::move(line));
}

} // namespace paretour
