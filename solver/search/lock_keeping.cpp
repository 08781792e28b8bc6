#include "solver/search/lock_keeping.h"

#include "solver/model/plan_edits.h"

namespace paretour {
namespace {

/// Returns each route's lock or null, after adding a route for each lock that has none.
std::vector<const Lock*> assignRoutes(const Instance& instance, PartialPlan& plan,
                                      bool isNumbered) {
    std::vector<const Lock*> lockOfRoute(plan.routes.size());
    const Plan before{plan.routes};
    for (const Lock& lock : instance.locks) {
        const std::optional<int> serving = routeServing(before, lock.anchor());
        if (!serving && std::ranges::count(plan.missing, lock.anchor()) == 0) {
            continue;
        }
        const int route = isNumbered ? lock.route : serving.value_or(unlimitedCount);
        if (route < before.routeCount() && lockOfRoute[route] == nullptr &&
            plan.routes[route].type == lock.type) {
            lockOfRoute[route] = &lock;
        } else {
            plan.routes.push_back({lock.type, {}});
            lockOfRoute.push_back(&lock);
        }
    }
    return lockOfRoute;
}

bool keepsLocks(const Solution& solution, int slot) {
    const Tour& tour = solution.tour(slot);
    const Lock* own = nullptr;
    for (int position = 1; position <= tour.size(); ++position) {
        if (const Lock* lock = solution.data().lockOf(tour.node(position))) {
            if ((own != nullptr && lock != own) || solution.slotOf(lock->anchor()) != slot) {
                return false;
            }
            own = lock;
        }
    }
    if (own == nullptr) {
        return true;
    }
    const auto fixed = static_cast<int>(own->first.size());
    return tour.type() == own->type && (own->whole ? tour.size() == fixed : tour.size() >= fixed) &&
           std::ranges::equal(own->first, std::views::iota(1, fixed + 1), {}, {},
                              [&](int position) { return tour.node(position); });
}

} // namespace

void enforceLocks(const ProblemData& data, PartialPlan& plan, bool isNumbered) {
    if (!data.hasLocks()) {
        return;
    }
    const std::vector<const Lock*> lockOfRoute = assignRoutes(data.instance(), plan, isNumbered);
    for (std::size_t index = 0; index < plan.routes.size(); ++index) {
        const Lock* const own = lockOfRoute[index];
        Route& route = plan.routes[index];
        std::vector<int> stops = own != nullptr ? own->first : std::vector<int>();
        const auto fixed = std::ssize(stops);
        for (const int stop : route.stops) {
            const Lock* const lock = data.lockOf(stop);
            const bool mayStay = lock == nullptr
                                     ? own == nullptr || !own->whole
                                     : lock == own && (fixed == 0 || !data.isFixed(stop));
            (mayStay ? stops : plan.missing).push_back(stop);
        }
        route.stops = std::move(stops);
        if (own != nullptr && std::ranges::count(route.stops, own->anchor()) == 0) {
            insertWhereBest(data.instance(), route, own->anchor());
        }
    }
    std::erase_if(plan.missing, [&](int stop) { return data.isFixed(stop); });
    // A locked stop can go to only one tour, so it is inserted before others use up the room.
    std::ranges::stable_partition(plan.missing,
                                  [&](int stop) { return data.lockOf(stop) != nullptr; });
}

bool candidateKeepsLocks(const Solution& solution) {
    return !solution.data().hasLocks() ||
           std::ranges::all_of(solution.changedSlots(),
                               [&](int slot) { return keepsLocks(solution, slot); });
}

} // namespace paretour
