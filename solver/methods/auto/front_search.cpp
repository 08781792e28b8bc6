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
    SearchContext& context = team.context();
    const Budget& budget = team.budget();
    while (budget.allows(until)) {
        const double length = team.random().logUniform(
            shortestRound, std::lerp(shortestRound, longestRound, budget.spent()));
        const double iterations = std::clamp(length * team.instance().stopCount(), 1e3, 1e5);
        std::vector<Archive> archives(team.size(), context.archive);
        team.round(
            team.endOfRound(until, iterations), [&](int index, Chain& chain, const Stint& stint) {
                Archive& archive = archives[index];
                const Effort effort =
                    chain.random.chance(polishShare) ? Effort::Polish : Effort::Explore;
                std::int64_t done = 0;
                for (int left =
                         effort == Effort::Polish ? 1 + static_cast<int>(length / polishLength) : 1;
                     left > 0 && stint.progress(done) < 1; --left) {
                    Aim aim = archive.empty() ? Aim{{fallback.routes, {}}, {}, {0.5, 0.1}}
                                              : chooseAim(team.space(), context.settings, archive,
                                                          effort, chain.random);
                    aim.goal.routeLimit = std::min(aim.goal.routeLimit, routeLimit);
                    done += walkToGoal(chain, std::move(aim), context.settings,
                                       stint.part(1.0 / left, done), archive);
                }
                return done;
            });
        for (const Archive& archive : archives) {
            context.archive.merge(archive);
        }
    }
}

} // namespace paretour
