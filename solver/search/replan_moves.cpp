#include "solver/search/replan_moves.h"

#include "solver/search/ruin.h"
#include "solver/similarity/baseline.h"

namespace paretour {
namespace {

/// A baseline route with more stops than this takes too long to restore in one step.
constexpr int mostRestored = 200;

constexpr double restoreShare = 0.05;
constexpr double transferShare = 0.35;
constexpr double homingShare = 0.6;

bool takeOut(Solution& solution, int stop, std::vector<int>& removed) {
    const int slot = solution.slotOf(stop);
    if (slot == Solution::noSlot || solution.data().lockOf(stop) != nullptr) {
        return false;
    }
    solution.erase(slot, solution.tour(slot).positionOf(stop), 1, removed);
    return true;
}

const Route* homeRouteOf(const Solution& solution, int stop) {
    const Baseline& baseline = *solution.data().baseline();
    const Plan& plan = baseline.carried().plan;
    const int home = baseline.homeOf(stop);
    return home == unmatched || home >= plan.routeCount() || plan.routes[home].stops.empty()
               ? nullptr
               : &plan.routes[home];
}

/// Moves the seed stop to another vehicle at any cost, and may remove stops from that vehicle.
void transfer(Solution& solution, int seed, Recreate& recreate, const CostWeights& weights,
              Random& random, std::vector<int>& removed) {
    const auto near = solution.data().neighbours(seed);
    const int slot = near.empty() || random.chance(0.3) ? random.below(solution.slotCount())
                                                        : solution.slotOf(random.pick(near));
    if (slot == Solution::noSlot || !takeOut(solution, seed, removed)) {
        return;
    }
    const int type = random.below(solution.data().instance().typeCount());
    if (solution.canOpen(type) && random.chance(0.05)) {
        removed.pop_back();
        solution.insert(solution.open(type), 0, seed);
        return;
    }
    const auto hasMany = [&] { return solution.tour(slot).size() > 1; };
    while (hasMany() && random.chance(0.35)) {
        takeOut(solution, solution.tour(slot).node(random.between(1, solution.tour(slot).size())),
                removed);
    }
    if (recreate.insertInto(solution, slot, seed, weights)) {
        std::erase(removed, seed);
    }
}

/// Reinserts most removed stops, where there is room, into tours with their baseline route mates.
void sendHome(Solution& solution, Recreate& recreate, const CostWeights& weights, Random& random,
              std::vector<int>& removed) {
    std::erase_if(removed, [&](int stop) {
        const Route* const home = homeRouteOf(solution, stop);
        int slot = Solution::noSlot;
        for (int tries = 0; home != nullptr && slot == Solution::noSlot && tries < 4; ++tries) {
            slot = solution.slotOf(random.pick(home->stops));
        }
        return slot != Solution::noSlot && solution.data().lockOf(stop) == nullptr &&
               solution.tour(slot).room() >= solution.data().nodeData(stop).demand &&
               random.chance(0.9) && recreate.insertInto(solution, slot, stop, weights);
    });
}

} // namespace

void ReplanMoves::start(Solution& solution, int seed, Recreate& recreate,
                        const CostWeights& weights, Random& random, std::vector<int>& removed) {
    if (random.chance(restoreShare)) {
        restoreRoute(solution, seed, removed);
    } else if (random.chance(transferShare)) {
        transfer(solution, seed, recreate, weights, random, removed);
    } else {
        const int longest = random.between(1, 6);
        const double meanTour =
            1.0 * solution.data().instance().stopCount() / solution.routeCount();
        removeStrings(solution, seed, {random.uniform(0.5, 1.2) * longest, longest}, meanTour,
                      random, removed);
        if (random.chance(homingShare)) {
            random.shuffle(removed);
            sendHome(solution, recreate, weights, random, removed);
        }
    }
}

void ReplanMoves::restoreRoute(Solution& solution, int seed, std::vector<int>& removed) {
    const Route* const home = homeRouteOf(solution, seed);
    if (home == nullptr || std::ssize(home->stops) > mostRestored) {
        return;
    }
    const int slot = solution.slotOf(seed);
    if (solution.tour(slot).type() != home->type || solution.tour(slot).size() > mostRestored ||
        std::ranges::any_of(home->stops,
                            [&](int stop) { return solution.slotOf(stop) == Solution::noSlot; })) {
        return;
    }
    taken_.clear();
    for (const int stop : home->stops) {
        if (const int from = solution.slotOf(stop); from != Solution::noSlot) {
            solution.erase(from, solution.tour(from).positionOf(stop), 1, taken_);
        }
    }
    if (!solution.tour(slot).empty()) {
        solution.erase(slot, 1, solution.tour(slot).size(), removed);
    }
    solution.rewrite(slot, home->type, taken_);
}

} // namespace paretour
