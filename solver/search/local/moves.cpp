#include "solver/search/local/moves.h"

namespace paretour {

Placement bestPlacement(const LocalSearchPlan& plan, int stop, int route, int dropped) {
    const ProblemData& data = plan.data();
    const CachedRoute& path = plan.routeAt(route);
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
            data.distance(from, stop) + data.distance(stop, to) - data.distance(from, to);
        if (added >= leastAdded && leastLateness == 0) {
            continue;
        }
        // Without windows, the shortest route is also the least late.
        const double lateness =
            data.timed() ? plan.valueOf(insertionOf(plan, stop, {route, position}, dropped))
                               .terms.excess[TimeLimit]
                         : 0;
        if (std::pair(lateness, added) < std::pair(leastLateness, leastAdded)) {
            best = position;
            leastLateness = lateness;
            leastAdded = added;
        }
    }
    const RouteProposal proposal = insertionOf(plan, stop, {route, best}, dropped);
    return {proposal, plan.valueOf(proposal)};
}

} // namespace paretour
