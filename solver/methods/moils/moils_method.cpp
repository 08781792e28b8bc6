#include "solver/methods/method.h"
#include "solver/methods/moils/pareto_search.h"
#include "solver/search/local/repair.h"
#include "solver/search/local/savings.h"

namespace paretour {
namespace {

/// One intensification or diversification takes at most 1 / leastPhases of a start's budget. On a
/// large instance, the first intensification would otherwise take it all.
constexpr int leastPhases = 4;

/// Tries random savings parameters until a plan is feasible, even beyond this start's budget.
std::optional<ScoredPlan> construct(Searcher& searcher, bool classic) {
    LocalSearchPlan plan(searcher.data());
    for (; searcher.active(); classic = false) {
        const double link = searcher.random.uniform(0.5, 2);
        const double asymmetry = searcher.random.uniform();
        loadIntoFleet(plan,
                      savingsRoutes(searcher.data(),
                                    classic ? SavingsShape{} : SavingsShape{link, asymmetry}));
        const bool feasible = searcher.restoreFeasibility(plan);
        searcher.countIteration();
        if (std::optional<ScoredPlan> found =
                feasible ? searcher.finish(plan.plan()) : std::nullopt) {
            return found;
        }
    }
    return std::nullopt;
}

void run(SearchContext& context) {
    const int starts = std::max(context.parameters.integer("starts"), context.budget.threads());
    ParallelSearchers(context).run([&](Searcher& searcher) {
        searcher.forOwnJobs(starts, [&](int start, double until) {
            if (const std::optional<ScoredPlan> first = construct(searcher, start == 0)) {
                moils::ParetoSearch search(searcher, *first);
                const double phase = (until - searcher.spent()) / leastPhases;
                while (searcher.active(until)) {
                    search.intensify(std::min(until, searcher.spent() + phase));
                    search.diversify(std::min(until, searcher.spent() + phase));
                }
            }
        });
    });
}

} // namespace

Method moilsMethod() {
    using enum Parameter::Kind;
    return {"moils",
            "MOILS",
            "Iterated local search by dominance; made for several depots",
            {{"starts", "Starts", "They share the time, and their fronts are merged", Integer, 1,
              1000, 10},
             {"front", "Front size", "How many plans of each start's front are searched on",
              Integer, 2, 500, 10},
             {"perturbation", "Perturbation", "The most moves of one perturbation", Integer, 1, 100,
              3}},
            run,
            classicRules.with(Rule::MaxStops),
            {Objective::Cost, Objective::Stdev},
            2000};
}

} // namespace paretour
