#include "solver/methods/auto/front_search.h"

#include "solver/methods/auto/goal_walk.h"

namespace paretour {
namespace {

// A round's length in iterations for each stop. Short rounds first, so that the whole front shows
// soon; longer ones then refine it.
constexpr double shortestRound = 50;
constexpr double longestRound = 650;
constexpr double polishLength = 20;

constexpr double polishShare = 0.45;

} // namespace

void exploreFront(Team& team, const Plan& fallback, int routeLimit, double until) {
    const SearchSettings& settings = team.context().settings;
    const Budget& budget = team.budget();
    while (budget.allows(until)) {
        const double length = team.random().logUniform(
            shortestRound, std::lerp(shortestRound, longestRound, budget.spent()));
        const double iterations = std::clamp(length * team.instance().stopCount(), 1e3, 1e5);
        const auto anneal = [&](Chain& chain, const Stint& stint, Archive& archive) {
            const Effort effort =
                chain.random.chance(polishShare) ? Effort::Polish : Effort::Explore;
            const int aims =
                effort == Effort::Polish ? 1 + static_cast<int>(length / polishLength) : 1;
            std::int64_t done = 0;
            for (int left = aims; left > 0 && stint.progress(done) < 1; --left) {
                Aim aim = archive.empty()
                              ? Aim{{fallback.routes, {}}, {}, {0.5, 0.1}}
                              : chooseAim(team.space(), settings, archive, effort, chain.random);
                aim.goal.routeLimit = std::min(aim.goal.routeLimit, routeLimit);
                done += walkToGoal(chain, std::move(aim), settings, stint.part(1.0 / left, done),
                                   archive);
            }
            return done;
        };
        team.roundWithArchives(team.endOfRound(until, iterations), anneal);
    }
}

} // namespace paretour
