#include "solver/model/problem_edits.h"

#include "solver/model/errors.h"
#include "solver/model/locks.h"
#include "solver/model/subproblem.h"

#include <numeric>

namespace paretour {
namespace {

Instance checked(Instance instance) {
    if (const std::optional<std::string> fault = faultOf(instance)) {
        throw UsageError(*fault);
    }
    return instance;
}

void estimateTravel(Instance& instance, int node) {
    const auto straight = [&](int from, int to) {
        return measure(instance.travel.metric, instance.nodes[from].position,
                       instance.nodes[to].position);
    };
    for (std::shared_ptr<const Matrix>* known : instance.travel.matrices()) {
        const int size = (*known)->size();
        const int step = 1 + size / 200;
        double given = 0;
        double direct = 0;
        for (int from = 0; from < size; from += step) {
            for (int to = 0; to < size; to += step) {
                const bool counts = from != to && from != node && to != node;
                given += counts ? (**known)(from, to) : 0;
                direct += counts ? straight(from, to) : 0;
            }
        }
        std::vector<int> rows(instance.nodes.size());
        std::iota(rows.begin(), rows.end(), 0);
        rows[node] = 0;
        Matrix matrix = (*known)->among(rows);
        for (int other = 0; other < matrix.size(); ++other) {
            matrix(node, other) = matrix(other, node) =
                other == node ? 0 : straight(node, other) * (direct > 0 ? given / direct : 1);
        }
        *known = std::make_shared<const Matrix>(std::move(matrix));
        instance.travel.partlyEstimated = true;
    }
}

} // namespace

Instance withNode(Instance instance, int index, Node node) {
    const bool moves = node.position != instance.nodes[index].position;
    instance.nodes[index] = std::move(node);
    if (moves) {
        estimateTravel(instance, index);
    }
    return checked(std::move(instance));
}

Instance withNewStop(Instance instance, Node node) {
    if (!instance.hasCoordinates) {
        throw UsageError(
            "without coordinates, nothing tells how far a new stop is from the others; "
            "add it to the matrix, open that, and bring the plan along");
    }
    instance.nodes.push_back(std::move(node));
    estimateTravel(instance, instance.nodeCount() - 1);
    return checked(std::move(instance));
}

Instance withoutStops(const Instance& instance, std::span<const int> stops) {
    std::vector<bool> kept(instance.nodes.size(), true);
    for (const int stop : stops) {
        if (instance.isDepot(stop)) {
            throw UsageError("a depot cannot be removed; remove its vehicles instead");
        }
        kept[stop] = false;
    }
    return checked(Subproblem(instance, kept).instance());
}

Instance withVehicleType(Instance instance, int index, VehicleType type) {
    if (type.name.empty()) {
        throw UsageError("a vehicle type needs a name");
    }
    instance.fleet.resize(std::max(instance.typeCount(), index + 1));
    if (type.count != instance.fleet[index].count) {
        instance.listedVehicles.clear();
    }
    instance.fleet[index] = std::move(type);
    return checked(std::move(instance));
}

Instance withoutVehicleType(Instance instance, int index) {
    instance.fleet.erase(instance.fleet.begin() + index);
    instance.listedVehicles.clear();
    std::erase_if(instance.locks, [&](const Lock& lock) { return lock.type == index; });
    for (Lock& lock : instance.locks) {
        lock.type -= lock.type > index ? 1 : 0;
    }
    return checked(std::move(instance));
}

Instance withoutVehicle(Instance instance, int type, int route) {
    int& count = instance.fleet[type].count;
    count = std::min(count, instance.vehiclesPerDepot);
    count -= count > 0 && count < unlimitedCount ? 1 : 0;
    if (instance.depotCount == 1 && instance.vehiclesPerDepot < unlimitedCount) {
        instance.vehiclesPerDepot = std::max(0, instance.vehiclesPerDepot - 1);
    }
    instance.listedVehicles.clear();
    std::erase_if(instance.locks, [&](const Lock& lock) { return lock.route == route; });
    instance.lostRoutes.push_back(route);
    return instance;
}

std::vector<std::string> droppedLocks(const Instance& before, const Instance& after) {
    std::vector<std::string> sentences;
    for (const Lock& lock : before.locks) {
        if (before.nodeCount() == after.nodeCount() &&
            std::ranges::count(after.locks, lock.route, &Lock::route) == 0) {
            sentences.push_back("the lock that " + describe(before, lock) +
                                " goes with its vehicle");
        }
    }
    return sentences;
}

} // namespace paretour
