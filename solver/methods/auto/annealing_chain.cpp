#include "solver/methods/auto/annealing_chain.h"

#include "solver/search/lock_keeping.h"

namespace paretour {
namespace {

/// The shares of proposals that begin with each of the RouteMoves. With time windows, most swaps of
/// tails are rejected cheaply, so more are tried.
constexpr double swapShare = 0.2;
constexpr double timedSwapShare = 0.4;
constexpr double splitShare = 0.01;
constexpr double changeVehicleShare = 0.02;
constexpr double dissolveShare = 0.003;

/// Whether the used routes could not hold their stops, however those were shared among them.
bool lacksCapacity(const Solution& solution) {
    return std::ranges::any_of(capacityLimits, [&](Limit limit) {
        double spare = 0;
        for (const Tour& tour : solution.tours()) {
            if (!tour.empty() && tour.room() > -unlimited) {
                spare += allowanceOf(tour.vehicle())[limit] - usageOf(tour.totals())[limit];
            }
        }
        return spare < -searchTolerance;
    });
}

/// Counts a route for each lock, and one more if there are free stops that none of those may take.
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
        return std::tuple(data.lockOf(route) != nullptr,
                          data.summaryOf(route.type, route.stops).totals.load, route.stops.size());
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

PenaltyManager::PenaltyManager(const ProblemData& data, double scale) {
    double dearestTrip = 0;
    for (const int stop : data.instance().stops()) {
        dearestTrip = std::max<double>(dearestTrip, data.nodeData(stop).cheapestAlone);
    }
    // With a lower penalty on a capacity, it is cheaper to overfill the routes to a far stop than
    // to add one, and the plan collapses into too few routes.
    PerLimit<double> least{};
    for (const Limit limit : capacityLimits) {
        const double allowance = largestAllowance(data.instance(), limit);
        least[limit] = allowance > 0 ? dearestTrip / allowance : 0;
    }
    for (int limit = 0; limit < LimitCount; ++limit) {
        const double unit = data.typicalCost() / data.typicalUsage(limit);
        penalties_[limit] = {least[limit] + 10 * scale * unit, least[limit] + 0.01 * unit,
                             least[limit] + 1e6 * unit};
    }
}

AnnealingChain::AnnealingChain(const ProblemData& data, RuinSize ruin, std::uint64_t seed)
    : solution(data), random(seed), penalties(data), ruin_(ruin), recreate_(data) {}

void AnnealingChain::start(PartialPlan plan, AvailableVehicles available) {
    const bool isFresh = plan.routes.empty();
    enforceLocks(solution.data(), plan);
    available.total = std::max(available.total, fewestRoutesFor(solution.data(), plan));
    fitIntoFleet(solution.data(), plan, available);
    solution.load(plan.routes, available);
    stops_ = plan.missing;
    for (const Route& route : plan.routes) {
        stops_.insert(stops_.end(), route.stops.begin(), route.stops.end());
    }
    // A plan built from scratch gets high penalties, so that it is feasible wherever that is easy.
    CostWeights strict = weights();
    for (double& penalty : strict.penalties) {
        penalty *= isFresh ? 1000 : 1;
    }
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
        (solution.routeCount() < routes && lacksCapacity(solution))) {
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
