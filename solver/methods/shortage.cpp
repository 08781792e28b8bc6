#include "solver/methods/shortage.h"

#include "solver/model/locks.h"
#include "solver/search/detours.h"
#include "solver/search/packer.h"
#include "solver/search/parallel.h"

#include <fmt/format.h>

#include <numeric>

namespace paretour {
namespace {

/// The number of extra vehicles of each type.
using Extra = std::vector<int>;

int totalOf(const Extra& extra) {
    return std::reduce(extra.begin(), extra.end());
}

/// Returns the fullest plan found and its number of unserved stops. Each thread runs a Packer, with
/// alternating criteria, and all restart from the best plan every few rounds.
std::pair<Plan, int> pack(const ProblemData& data, Plan plan, const AvailableVehicles& available,
                          Budget& budget, double until, Random& random,
                          const std::function<void()>& report) {
    constexpr double roundIterations = 5000;
    constexpr int roundsPerStart = 8;
    const int threads = budget.threads();
    std::vector<std::optional<Packer>> packers(threads);
    std::vector<std::int64_t> done(threads);
    const auto leader = [&]() -> Packer& {
        return **std::ranges::min_element(packers, {},
                                          [](const auto& packer) { return packer->fewestOut(); });
    };
    for (int round = 0; round == 0 || (budget.allows(until) && leader().fewestOut() > 0); ++round) {
        if (round % roundsPerStart == 0) {
            plan = round == 0 ? plan : leader().best();
            const std::uint64_t seed = random.next();
            inParallel(threads, [&](int thread) {
                packers[thread].emplace(data, plan, available, seed + thread);
            });
        }
        const ThreadBudget threadBudget = budget.threadBudgetUntil(
            std::min(until, budget.spent() + budget.shareFor(roundIterations)));
        inParallel(threads, [&](int thread) {
            const bool byCost = (thread + round / roundsPerStart) % 2 == 0;
            done[thread] = packers[thread]->improve(byCost ? Packer::Criterion::LeastCost
                                                           : Packer::Criterion::FewestAbsences,
                                                    threadBudget);
        });
        budget.record(std::reduce(done.begin(), done.end()));
        report();
    }
    plan = leader().best();
    return {plan, leader().fewestOut()};
}

AvailableVehicles enlarged(const Instance& instance, const Extra& extra) {
    AvailableVehicles available(instance);
    const auto raise = [](int& count, int more) {
        count += std::min(more, unlimitedCount - count);
    };
    for (int type = 0; type < instance.typeCount(); ++type) {
        raise(available.ofType[type], extra[type]);
        raise(available.atDepot[instance.fleet[type].depot], extra[type]);
    }
    return available;
}

Extra beyondTheFleet(const Instance& instance, const Plan& plan) {
    AvailableVehicles available(instance);
    Extra extra(instance.fleet.size());
    for (const Route& route : plan.routes) {
        if (available.has(instance, route.type)) {
            available.take(instance, route.type);
        } else {
            ++extra[route.type];
        }
    }
    return extra;
}

std::string describe(const Instance& instance, const Extra& extra) {
    const int total = totalOf(extra);
    std::vector<std::string> kinds;
    for (int type = 0; type < instance.typeCount() && instance.typeCount() > 1; ++type) {
        if (const VehicleType& vehicle = instance.fleet[type]; extra[type] > 0) {
            kinds.push_back((total > 1 ? fmt::format("{} × ", extra[type]) : "") + vehicle.name +
                            (instance.depotCount > 1
                                 ? " at depot " + instance.nodes[vehicle.depot].label()
                                 : ""));
        }
    }
    const std::string which = kinds.empty() ? "" : fmt::format(" ({})", fmt::join(kinds, ", "));
    return total == 1 ? fmt::format("one more vehicle{} serves all", which)
                      : fmt::format("{} more vehicles{} serve all", total, which);
}

} // namespace

Plan serveMost(const ProblemData& data, Budget& budget, double until, std::uint64_t seed,
               const std::function<void()>& report) {
    Random random(seed);
    Plan plan = pack(data, lockedRoutes(data.instance()), AvailableVehicles(data.instance()),
                     budget, until, random, report)
                    .first;
    DetourRemover(data).removeDetours(plan);
    return filledUp(data, std::move(plan));
}

std::string remedyFor(const ProblemData& data, const Plan& plan, Budget& budget, double until,
                      std::uint64_t seed) {
    constexpr int mostTypesTried = 8;
    const Instance& instance = data.instance();
    // First insert greedily, with unlimited vehicles of each type in turn, and then of all types.
    std::optional<Extra> best;
    const auto tryFreely = [&](const Extra& offered) {
        Packer packer(data, plan, enlarged(instance, offered), seed);
        const Extra used = beyondTheFleet(instance, packer.best());
        if (packer.fewestOut() == 0 && (!best || totalOf(used) < totalOf(*best))) {
            best = used;
        }
    };
    for (int type = 0;
         type < std::min(instance.typeCount(), mostTypesTried) && !budget.stopRequested(); ++type) {
        Extra offered(instance.fleet.size());
        offered[type] = maxStops;
        tryFreely(offered);
    }
    if (instance.typeCount() > 1 && !budget.stopRequested()) {
        tryFreely(Extra(instance.fleet.size(), maxStops));
    }
    Random random(seed);
    while (best && totalOf(*best) > 1 && budget.allows(until)) {
        Extra fewer = *best;
        --*std::ranges::max_element(fewer);
        if (pack(data, plan, enlarged(instance, fewer), budget, until, random, [] {}).second > 0) {
            break;
        }
        best = fewer;
    }
    return best && totalOf(*best) > 0 ? describe(instance, *best) : "";
}

Plan filledUp(const ProblemData& data, Plan plan) {
    const auto servedBy = [](const Plan& some) {
        return std::transform_reduce(some.routes.begin(), some.routes.end(), std::size_t{0},
                                     std::plus{},
                                     [](const Route& route) { return route.stops.size(); });
    };
    while (true) {
        Plan fuller = Packer(data, plan, AvailableVehicles(data.instance()), 1).best();
        if (servedBy(fuller) == servedBy(plan)) {
            return plan;
        }
        DetourRemover(data).removeDetours(fuller);
        plan = std::move(fuller);
    }
}

} // namespace paretour
