#include "solver/methods/gvns/descent.h"
#include "solver/methods/gvns/sweep.h"
#include "solver/methods/method.h"
#include "solver/model/plan_edits.h"
#include "solver/search/local/moves.h"
#include "solver/search/local/repair.h"

namespace paretour {
namespace {

/// Swaps random stops of random routes, where that is feasible, until `share` of all have moved.
void shake(LocalSearchPlan& plan, double share, Random& random) {
    constexpr int triesPerSwap = 20;
    const auto randomPosition = [&] {
        const int route = random.below(plan.routeCount());
        return RoutePosition{route, random.below(std::max(1, plan.size(route)))};
    };
    auto swaps = static_cast<int>(std::ceil(share * plan.data().instance().stopCount() / 2));
    for (int tries = swaps * triesPerSwap; tries > 0 && swaps > 0; --tries) {
        const RoutePosition first = randomPosition();
        if (const auto move = exchangeAfter(plan, first, 1, randomPosition(), 1);
            move && plan.feasibleEffect(*move)) {
            plan.apply(*move);
            --swaps;
        }
    }
}

/// Draws the objective for the starred neighbourhoods, from those other than cost and vehicles.
Objective focusOf(Searcher& searcher) {
    std::vector<Objective> others(searcher.objectives().begin(), searcher.objectives().end());
    std::erase(others, Objective::Cost);
    std::erase(others, Objective::Vehicles);
    return others.empty() ? Objective::Longest : searcher.random.pick(others);
}

void improve(Searcher& searcher, Plan incumbent) {
    const ParameterValues& parameters = searcher.parameters();
    const double step = parameters.number("k-step");
    const double most = std::max(step, parameters.number("n-max"));
    const auto order = gvns::neighbourhoodOrder(parameters.integer("order"));
    const Objective focus = focusOf(searcher);
    LocalSearchPlan plan(searcher.data());
    for (int k = 1; k * step <= most + 1e-9 && searcher.active();) {
        plan.load(incumbent, LocalSearchPlan::Fleet::Fixed);
        shake(plan, k * step, searcher.random);
        bool changed = searcher.offerIfWanted(plan);
        changed = gvns::descend(searcher, plan, order, focus) || changed;
        changed = searcher.offer(plan.plan()) || changed;
        searcher.countIteration();
        if (changed) {
            incumbent = plan.plan();
        }
        k = changed ? 1 : k + 1;
    }
}

void search(Searcher& searcher, const gvns::Sweep& sweep) {
    const Instance& instance = searcher.instance();
    const double leastShare =
        std::max(sweep.leastShare(), searcher.parameters().number("least-share"));
    LocalSearchPlan plan(searcher.data());
    for (int start = 0; searcher.active(); ++start) {
        // The run's first start has full vehicles, so that even a short run has the fewest.
        const bool full = instance.fewestVehiclesFirst || start + searcher.index() == 0;
        const double share = full ? 1 : searcher.random.uniform(leastShare, 1);
        loadIntoFleet(plan, sweep.routes(searcher.random.pick(instance.stops()), share));
        if (searcher.restoreFeasibility(plan)) {
            Plan constructed = withoutUnused(plan.plan());
            searcher.offer(constructed);
            improve(searcher, std::move(constructed));
        }
        searcher.countIteration();
    }
}

void run(SearchContext& context) {
    ParallelSearchers searchers(context);
    const gvns::Sweep sweep(searchers.data());
    searchers.run([&](Searcher& searcher) { search(searcher, sweep); });
}

} // namespace

Method gvnsMethod() {
    using enum Parameter::Kind;
    return {
        "gvns",
        "GVNS",
        "Variable neighbourhood search from sweep starts; made for open routes",
        {{"order",
          "Order",
          "In which the neighbourhoods are searched",
          Choice,
          0,
          5,
          1,
          {"vnd1", "vnd2", "vnd3", "vnd4", "vnd5", "vnd6"}},
         {"n-max", "Largest shake", "The share of the stops that it moves", Number, 0.001, 1, 0.5},
         {"k-step", "Shake step", "By how much that share grows after a failure", Number, 0.001, 1,
          0.01},
         {"least-share", "Least filling",
          "The least share of its capacity to which a start fills each vehicle", Number, 0, 1, 0}},
        run,
        classicRules.with(Rule::MaxStops),
        {Objective::Cost, Objective::Longest, Objective::Vehicles},
        2000};
}

} // namespace paretour
