#pragma once

#include "solver/layout/projection.h"
#include "solver/model/roads.h"
#include "solver/roads/streets/street_map.h"

#include <map>
#include <mutex>

namespace paretour {

/// A rectangle in the plane of a layout.
struct Extent {
    double left = 0;
    double bottom = 0;
    double right = 0;
    double top = 0;

    /// There must be a point.
    [[nodiscard]] static Extent around(std::span<const Point> points);
    [[nodiscard]] Extent unitedWith(const Extent& other) const;
    [[nodiscard]] bool meets(const Extent& other) const {
        return left <= other.right && other.left <= right && bottom <= other.top &&
               other.bottom <= top;
    }
};

/// A street map whose positions are in the plane of a layout.
struct ProjectedStreets {
    StreetMap map;
    std::vector<Extent> extents; ///< There is one for each feature.
};

/// An instance's streets and road legs in the plane of its layout. Each is projected when it is
/// first asked for, so a layout that is never drawn costs nothing. Threads may share it.
class RoadLayout {
public:
    RoadLayout(std::shared_ptr<const Roads> roads, const Projection& projection);

    /// The map is empty if the roads have no streets.
    [[nodiscard]] const ProjectedStreets& streets() const;
    /// Returns the way along the roads between two nodes' longitudes and latitudes, for a
    /// VehicleType::profile. It is null if the way is not known.
    [[nodiscard]] std::shared_ptr<const std::vector<Point>> leg(const Point& from, const Point& to,
                                                                const std::string& profile) const;
    /// Returns a number that no other RoadLayout has, as a key for pictures of the streets.
    [[nodiscard]] std::uint64_t serial() const { return serial_; }

private:
    using LegKey = std::pair<const LegPaths*, std::array<double, 4>>;

    std::shared_ptr<const Roads> roads_;
    Projection projection_;
    std::uint64_t serial_;
    mutable std::once_flag streetsProjected_;
    mutable ProjectedStreets streets_;
    mutable std::mutex legsMutex_;
    mutable std::map<LegKey, std::shared_ptr<const std::vector<Point>>> legs_;
    mutable std::size_t legPoints_ = 0;
};

} // namespace paretour
