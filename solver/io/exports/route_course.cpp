#include "solver/io/exports/route_course.h"

#include "solver/model/roads.h"
#include "solver/model/schedule.h"
#include "solver/roads/routing/leg_paths.h"

#include <cmath>

namespace paretour {

std::vector<Point> courseOf(const Instance& instance, const Route& route) {
    const LegPaths* const paths =
        instance.travel.roads ? instance.travel.roads->pathsFor(instance.fleet[route.type].profile)
                              : nullptr;
    const auto toSevenDecimals = [](double degrees) { return std::round(degrees * 1e7) / 1e7; };
    std::vector<Point> course;
    for (const int node : pathOf(instance, route)) {
        const Point& next = instance.nodes[node].position;
        if (paths != nullptr && !course.empty()) {
            for (const Point& onRoad : paths->between(course.back(), next)) {
                const Point point{toSevenDecimals(onRoad.x), toSevenDecimals(onRoad.y), 0};
                if (point != course.back() && point != next) {
                    course.push_back(point);
                }
            }
        }
        course.push_back(next);
    }
    return course;
}

} // namespace paretour
