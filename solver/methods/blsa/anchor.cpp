#include "solver/methods/blsa/anchor.h"

namespace paretour::blsa {

Anchor::Anchor(const LocalSearchPlan& plan, RoutePosition at, int maxBone, double extraFixedCost)
    : spot(at) {
    const CachedRoute& path = plan.routeAt(at.route);
    const int position = at.position;
    const double fixed = plan.vehicle(at.route).fixedCost + extraFixedCost;
    rate = plan.vehicle(at.route).costPerDistance;
    reach = std::min(maxBone, path.size() - position);
    for (int step = 0; step <= maxBone + 1; ++step) {
        nodes[step] = step <= reach + 1 ? path.node(position + step) : beyondTheEnd;
    }
    for (int size = 0; size <= reach; ++size) {
        load[size] = path.load(position + 1, position + size);
        inner[size] = size > 0 ? path.length(position + 1, position + size) : 0;
        const double cut = rate * path.length(position, position + size + 1);
        const bool empties = size == path.size();
        savedCost[size] = path.empty() ? -fixed : cut;
        removalDelta[size] =
            (empties ? -fixed : rate * plan.data().distance(nodes[0], nodes[size + 1])) - cut;
    }
}

int Anchor::firstChangeFrom(const Anchor& earlier, int maxBone) const {
    if (rate != earlier.rate) {
        return 0;
    }
    int size = 0;
    while (size <= maxBone && nodes[size + 1] == earlier.nodes[size + 1]) {
        ++size;
    }
    return size;
}

} // namespace paretour::blsa
