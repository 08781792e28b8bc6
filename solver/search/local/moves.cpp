#include "solver/search/local/moves.h"

namespace paretour {

Placement bestPlacement(const WorkingPlan& plan, int stop, int route, int dropped) {
    const SearchSpace& space = plan.space();
    const Path& path = plan.path(route);
    int best = 0;
    double leastLateness = unlimited;
    double leastAdded = unlimited;
    for (int position = 0; position <= path.size(); ++position) {
        if (position == dropped && dropped > 0) {
            continue;
        }
        const int from = path.node(position);
        const int to = path.node(position + 1 == dropped ? position + 2 : position + 1);
        const double added =
            space.distance(from, stop) + space.distance(stop, to) - space.distance(from, to);
        if (added >= leastAdded && leastLateness == 0) {
            continue;
        }
        // Without windows, the shortest route is also the least late.
        const double lateness =
            space.timed()
                ? plan.valueOf(insertionOf(plan, stop, {route, position}, dropped)).figures.lateness
                : 0;
        if (std::pair(lateness, added) < std::pair(leastLateness, leastAdded)) {
            best = position;
            leastLateness = lateness;
            leastAdded = added;
        }
    }
    const Splice splice = insertionOf(plan, stop, {route, best}, dropped);
    return {splice, plan.valueOf(splice)};
}

} // namespace paretour
