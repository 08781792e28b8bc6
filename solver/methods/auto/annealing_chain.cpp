#include "solver/methods/auto/annealing_chain.h"

#include "solver/search/lock_keeping.h"

namespace paretour {
namespace {

/// The shares of the proposals that begin with a move of whole routes. With windows, most swaps of
/// tails are ruled out at a glance, so more are tried.
constexpr double swapShare = 0.2;
constexpr double timedSwapShare = 0.4;
constexpr double splitShare = 0.01;
constexpr double changeVehicleShare = 0.02;
constexpr double dissolveShare = 0.003;

AdaptivePenalty limitPrice(const ProblemData& data, double typicalAmount, double least,
                           double scale) {
    const double unit = data.typicalCost() / typicalAmount;
    return {least + 10 * scale * unit, least + 0.01 * unit, least + 1e6 * unit};
}

/// Below this price, overloading the routes to a far stop is cheaper than one more of them, and
/// the plan collapses into too few.
double leastOverloadPrice(const ProblemData& data) {
    const Instance& instance = data.instance();
    double dearest = 0;
    for (const int stop : instance.stops()) {
        dearest = std::max<double>(dearest, data.nodeData(stop).cheapestAlone);
    }
    const double capacity = instance.largestCapacity();
    return capacity > 0 ? dearest / capacity : 0;
}

bool cannotCarryItsLoad(const Solution& solution) {
    double room = 0;
    for (const Tour& tour : solution.tours()) {
        room += tour.empty() || tour.room() == -unlimited ? 0 : tour.room();
    }
    return room < -searchTolerance;
}

/// Each lock needs its route, and the other stops need one that is not wholly locked.
int fewestRoutesFor(const ProblemData& data, const PartialPlan& plan) {
    int locked = 0;
    bool isOpen = false;
    bool hasFreeStops = !plan.missing.empty();
    for (const Route& route : plan.routes) {
        const Lock* const lock = data.lockOf(route);
        locked += lock != nullptr ? 1 : 0;
        isOpen = isOpen || (lock != nullptr && !lock->whole);
        hasFreeStops = hasFreeStops || (lock == nullptr && !route.stops.empty());
    }
    return locked + (hasFreeStops && !isOpen ? 1 : 0);
}

void fitIntoFleet(const ProblemData& data, PartialPlan& plan, AvailableVehicles available) {
    const Instance& instance = data.instance();
    std::ranges::stable_sort(plan.routes, std::greater{}, [&](const Route& route) {
        double load = 0;
        for (const int stop : route.stops) {
            load += instance.nodes[stop].demand;
        }
        return std::tuple(data.lockOf(route) != nullptr, load, route.stops.size());
    });
    for (Route& route : plan.routes) {
        if (!route.stops.empty() && available.has(instance, route.type)) {
            available.take(instance, route.type);
        } else {
            plan.dissolve(route);
        }
    }
    std::erase_if(plan.routes, [](const Route& route) { return route.stops.empty(); });
}

} // namespace

PenaltyManager::PenaltyManager(const ProblemData& data, double scale)
    : overload(limitPrice(data, data.typicalDemand(), leastOverloadPrice(data), scale)),
      lateness(limitPrice(data, data.typicalTime(), 0, scale)) {}

AnnealingChain::AnnealingChain(const ProblemData& data, RuinSize ruin, std::uint64_t seed)
    : solution(data), random(seed), penalties(data), ruin_(ruin), recreate_(data) {}

void AnnealingChain::start(PartialPlan plan, AvailableVehicles available) {
    const bool isFresh = plan.routes.empty();
    makeRoomForLocks(solution.data(), plan);
    available.total = std::max(available.total, fewestRoutesFor(solution.data(), plan));
    fitIntoFleet(solution.data(), plan, available);
    solution.load(plan.routes, available);
    stops_ = plan.missing;
    for (const Route& route : plan.routes) {
        stops_.insert(stops_.end(), route.stops.begin(), route.stops.end());
    }
    // A plan built from nothing should be feasible wherever that is easy.
    CostWeights strict = weights();
    strict.overload *= isFresh ? 1000 : 1;
    strict.lateness *= isFresh ? 1000 : 1;
    for (const int stop : plan.missing) {
        recreate_.insertCarefully(solution, stop, strict);
    }
}

bool AnnealingChain::propose(int seed, const CostWeights& weights, double bound, MoveSet moveSet) {
    const int routes = solution.routeCount();
    removed_.clear();
    if (moveSet == MoveSet::Replan) {
        replanMoves_.start(solution, seed, recreate_, weights, random, removed_);
    } else {
        moveRoutes(seed);
        if (!candidateKeepsLocks(solution)) {
            solution.rollback();
            removed_.clear();
        }
        removeStrings(solution, seed, ruin_, static_cast<double>(stops_.size()) / routes, random,
                      removed_);
    }
    recreate_.order(removed_, random);
    if (!recreate_.insertAll(solution, removed_, weights, bound, random) ||
        solution.candidateIsUnchanged() || !candidateKeepsLocks(solution) ||
        (solution.routeCount() < routes && cannotCarryItsLoad(solution))) {
        solution.rollback();
        return false;
    }
    solution.recompute();
    return true;
}

void AnnealingChain::moveRoutes(int seed) {
    double draw = random.uniform();
    const auto drawn = [&](double share) {
        draw -= share;
        return draw < 0;
    };
    if (drawn(solution.data().timed() ? timedSwapShare : swapShare)) {
        routeMoves_.swapTails(solution, seed, random);
    } else if (drawn(splitShare)) {
        routeMoves_.split(solution, seed, random);
    } else if (drawn(changeVehicleShare)) {
        routeMoves_.changeVehicle(solution, seed, random);
    } else if (drawn(dissolveShare)) {
        const int slot = solution.slotOf(seed);
        if (const int size = solution.tour(slot).size(); size <= 4 * ruin_.meanStops) {
            solution.erase(slot, 1, size, removed_);
        }
    }
}

} // namespace paretour
