#include "solver/methods/blsa/blsa_start.h"
#include "solver/methods/blsa/broad_search.h"
#include "solver/methods/method.h"
#include "solver/model/errors.h"
#include "solver/model/plan_edits.h"
#include "solver/rules/feasibility.h"
#include "solver/search/local/depot_assignment.h"
#include "solver/search/local/repair.h"
#include "solver/search/local/savings.h"

#include <numbers>

namespace paretour {
namespace {

/// Derives the threshold from a savings plan, and the longest bone from the stops per vehicle.
blsa::DescriptorRules rulesFor(const ProblemData& data, const ParameterValues& parameters) {
    const std::vector<std::vector<int>> routes = savingsRoutes(data, {});
    double length = 0;
    for (const std::vector<int>& stops : routes) {
        length +=
            RouteSegment::of(data, stops).asRoute(data, homeTypeOf(data, stops.front())).length;
    }
    const double stops = data.instance().stopCount();
    const auto count = static_cast<double>(routes.size());
    const int bone = parameters.integer("bone");
    // The paper counts the fewest vehicles by load. With open routes, savings make many more.
    const double vehicles = data.timed() ? count : vehicleLowerBound(data.instance());
    const int byRouteSize = stops / vehicles > 25 ? 8 : 6;
    const double threshold = parameters.number("sparsification") * length / (stops + count);
    return {bone > 0 ? bone : byRouteSize, threshold > 0 ? threshold : data.typicalDistance(), 0,
            parameters.integer("updates") == 1};
}

void search(Searcher& searcher, blsa::DescriptorRules rules, bool fewestFirst, double until) {
    LocalSearchPlan plan(searcher.data());
    for (bool packs = fewestFirst, feasible = false; !feasible; packs = false) {
        if (!searcher.active()) {
            return;
        }
        if (packs) {
            blsa::packTightly(plan);
        } else {
            blsa::insertByAngle(plan, searcher.random.uniform(0, 2 * std::numbers::pi));
        }
        feasible = searcher.restoreFeasibility(plan);
        searcher.countIteration();
    }
    searcher.offer(plan.plan());
    if (fewestFirst) {
        // This extra fixed cost outweighs any rise in routing cost, so fewer vehicles always win.
        rules.extraFixedCost = 10 * (plan.tracker().terms().cost + searcher.data().typicalCost());
        plan.load(withoutUnused(plan.plan()), LocalSearchPlan::Fleet::Fixed);
    }
    blsa::broadSearch(searcher, plan, rules, until);
}

void run(SearchContext& context) {
    ParallelSearchers searchers(context);
    const blsa::DescriptorRules rules = rulesFor(searchers.data(), context.parameters);
    std::vector<bool> fewestFirst;
    if (context.instance.fewestVehiclesFirst || context.minimises(Objective::Vehicles)) {
        fewestFirst.push_back(true);
    }
    if (!context.instance.fewestVehiclesFirst && context.minimises(Objective::Cost)) {
        fewestFirst.push_back(false);
    }
    const auto kinds = static_cast<int>(fewestFirst.size());
    searchers.run([&](Searcher& searcher) {
        searcher.forOwnJobs(std::max(kinds, searcher.threads()), [&](int job, double until) {
            search(searcher, rules, fewestFirst[job % kinds], until);
        });
    });
}

std::string_view objection(Objective objective) {
    return objective == Objective::Cost || objective == Objective::Vehicles
               ? ""
               : "it stores what each move changes, which stays true only for cost and vehicles";
}

void check(const ParameterValues& parameters) {
    if (parameters.integer("min-tenure") > parameters.integer("max-tenure")) {
        throw UsageError("the parameter min-tenure is above max-tenure");
    }
}

} // namespace

Method blsaMethod() {
    using enum Parameter::Kind;
    return {
        "blsa",
        "BLSA",
        "Broad local search for the one cheapest plan; made for open routes",
        {{"bone", "Longest bone", "The most stops in a row that move; 0 for 6, or 8 on long routes",
          Integer, 0, blsa::longestBone, 0},
         {"sparsification", "Sparsification",
          "Stops are paired up to this multiple of a savings plan's mean leg", Number, 0.1, 20,
          2.5},
         {"min-tenure", "Least tenure", "Steps for which a node is tabu", Integer, 0, 1000, 3},
         {"max-tenure", "Most tenure", "Steps for which a node is tabu", Integer, 0, 1000, 12},
         {"penalty", "Penalty", "On each earlier worsening at a node, as a share of the threshold",
          Number, 0, 1, 0.008},
         {"updates",
          "Updates",
          "Which descriptors are priced again after a move",
          Choice,
          0,
          1,
          0,
          {"affected", "all"}}},
        run,
        classicRules.with(Rule::MaxStops),
        {Objective::Cost},
        1000,
        objection,
        check};
}

} // namespace paretour
