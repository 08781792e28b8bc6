#include "solver/search/local/homes.h"
#include "solver/distance/layout.h"

namespace paretour {

int homeTypeOf(const SearchSpace& space, int stop) {
    const std::vector<VehicleType>& fleet = space.instance().fleet;
    const auto home = std::ranges::min_element(fleet, {}, [&](const VehicleType& type) {
        return std::tuple(type.count == 0 || type.capacity < space.site(stop).demand,
                          space.distance(type.depot, stop), -type.capacity);
    });
    return static_cast<int>(home - fleet.begin());
}

std::vector<double> anglesFromHome(const SearchSpace& space) {
    const Instance& instance = space.instance();
    const std::vector<Point> points = layoutOf(instance).points;
    std::vector<double> angles(points.size());
    for (const int stop : instance.stops()) {
        const Point& depot = points[instance.fleet[homeTypeOf(space, stop)].depot];
        angles[stop] = std::atan2(points[stop].y - depot.y, points[stop].x - depot.x);
    }
    return angles;
}

} // namespace paretour
