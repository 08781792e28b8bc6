#include "solver/rules/legs.h"

#include <algorithm>

namespace paretour {

Legs::Legs(const Instance& instance, const ProfileLegs* profile)
    : instance_(&instance),
      table_(profile != nullptr ? profile->distances : instance.travel.distances),
      times_((profile != nullptr ? profile->times : instance.travel.times).get()) {
    const Travel& travel = instance.travel;
    const auto isFlat = [](const Node& node) { return node.position.z == 0; };
    planar_ = !travel.distances && !travel.times && travel.metric == Metric::Euclidean &&
              std::ranges::all_of(instance.nodes, isFlat);
    for (const Node& node : instance.nodes) {
        points_.push_back({node.position.x, node.position.y});
    }
}

void Legs::tabulate() {
    // Beyond these sizes a look-up misses the caches, and computing is as quick.
    const int nodes = instance_->nodeCount();
    if (table_ || nodes > (planar_ ? 512 : 2000)) {
        return;
    }
    auto table = std::make_shared<Matrix>(nodes);
    for (int from = 0; from < nodes; ++from) {
        for (int to = 0; to < from; ++to) {
            (*table)(from, to) = (*table)(to, from) = instance_->distance(from, to);
        }
    }
    table_ = std::move(table);
}

} // namespace paretour
