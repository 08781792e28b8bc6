#include "solver/methods/auto/front_search.h"

#include "solver/methods/auto/front_annealing.h"

namespace paretour {
namespace {

// The length of a round, in iterations per stop. Short rounds come first, so that the whole front
// appears soon, and longer ones then refine it.
constexpr double shortestRound = 50;
constexpr double longestRound = 650;
constexpr double polishLength = 20;

constexpr double polishShare = 0.45;

} // namespace

void exploreFront(ParallelChains& chains, const Plan& fallback, int routeLimit, double until) {
    const SearchSettings& settings = chains.context().settings;
    const Budget& budget = chains.budget();
    while (budget.allows(until)) {
        const double length = chains.random().logUniform(
            shortestRound, std::lerp(shortestRound, longestRound, budget.spent()));
        const double iterations = std::clamp(length * chains.instance().stopCount(), 1e3, 1e5);
        const auto anneal = [&](AnnealingChain& chain, const ThreadBudget& threadBudget,
                                Archive& archive) {
            const Effort effort =
                chain.random.chance(polishShare) ? Effort::Polish : Effort::Explore;
            const int tasks =
                effort == Effort::Polish ? 1 + static_cast<int>(length / polishLength) : 1;
            std::int64_t done = 0;
            for (int left = tasks; left > 0 && threadBudget.progress(done) < 1; --left) {
                AnnealingTask task =
                    archive.empty()
                        ? AnnealingTask{{fallback.routes, {}}, {}, {0.5, 0.1}}
                        : chooseTask(chains.data(), settings, archive, effort, chain.random);
                task.scalarisation.routeLimit = std::min(task.scalarisation.routeLimit, routeLimit);
                done += annealTask(chain, std::move(task), settings,
                                   threadBudget.part(1.0 / left, done), archive);
            }
            return done;
        };
        chains.roundWithArchives(chains.endOfRound(until, iterations), anneal);
    }
}

} // namespace paretour
