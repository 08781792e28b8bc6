#include "solver/model/subproblem.h"

namespace paretour {

Subproblem::Subproblem(const Instance& whole, const std::vector<bool>& kept) : part_(whole) {
    part_.nodes.clear();
    for (int node = 0; node < whole.nodeCount(); ++node) {
        if (whole.isDepot(node) || kept[node]) {
            inWhole_.push_back(node);
            part_.nodes.push_back(whole.nodes[node]);
        }
    }
    for (Lock& lock : part_.locks) {
        const Plan stops = within({{{0, lock.first}, {0, lock.anywhere}}});
        lock.first = stops.routes[0].stops;
        lock.anywhere = stops.routes[1].stops;
    }
    std::erase_if(part_.locks, [](const Lock& lock) { return lock.stops().empty(); });
    for (std::shared_ptr<const Matrix>* matrix : part_.travel.matrices()) {
        if (part_.nodeCount() < whole.nodeCount()) {
            *matrix = std::make_shared<const Matrix>((*matrix)->among(inWhole_));
        }
    }
}

Subproblem Subproblem::servedBy(const Instance& whole, const Plan& plan) {
    std::vector<bool> served(whole.nodes.size());
    for (const Route& route : plan.routes) {
        for (const int stop : route.stops) {
            served[stop] = true;
        }
    }
    return {whole, served};
}

Plan Subproblem::toWhole(Plan plan) const {
    for (Route& route : plan.routes) {
        for (int& stop : route.stops) {
            stop = inWhole_[stop];
        }
    }
    return plan;
}

Plan Subproblem::within(Plan plan) const {
    for (Route& route : plan.routes) {
        std::erase_if(route.stops,
                      [&](int stop) { return !std::ranges::binary_search(inWhole_, stop); });
    }
    return *toPart(std::move(plan));
}

std::optional<Plan> Subproblem::toPart(Plan plan) const {
    for (Route& route : plan.routes) {
        for (int& stop : route.stops) {
            const auto found = std::ranges::lower_bound(inWhole_, stop);
            if (found == inWhole_.end() || *found != stop) {
                return std::nullopt;
            }
            stop = static_cast<int>(found - inWhole_.begin());
        }
    }
    return plan;
}

} // namespace paretour
