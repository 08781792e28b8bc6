#include "solver/search/local/depot_assignment.h"
#include "solver/layout/layout.h"

namespace paretour {

int homeTypeOf(const ProblemData& data, int stop) {
    const std::vector<VehicleType>& fleet = data.instance().fleet;
    const auto home = std::ranges::min_element(fleet, {}, [&](const VehicleType& type) {
        return std::tuple(type.count == 0 || exceedsCapacity(type, data.totals(stop)),
                          data.distance(type.depot, stop), -type.capacity);
    });
    return static_cast<int>(home - fleet.begin());
}

std::vector<double> anglesFromHome(const ProblemData& data) {
    const Instance& instance = data.instance();
    const std::vector<Point> points = layoutOf(instance).points;
    std::vector<double> angles(points.size());
    for (const int stop : instance.stops()) {
        const Point& depot = points[instance.fleet[homeTypeOf(data, stop)].depot];
        angles[stop] = std::atan2(points[stop].y - depot.y, points[stop].x - depot.x);
    }
    return angles;
}

} // namespace paretour
