#include "solver/methods/gvns/neighbourhoods.h"
#include "solver/methods/moils/neighbourhoods.h"
#include "solver/methods/tabu/relocations.h"
#include "solver/search/local/repair.h"
#include "solver/search/local/savings.h"
#include "tests/support/predictions.h"

#include <QTest>

using namespace paretour;
using namespace paretour::test;

class LocalMovesTest : public QObject {
    Q_OBJECT

private slots:
    void moilsMovesArePredictedExactly() {
        std::array<int, moils::neighbourhoods.size()> made{};
        QVERIFY(holdsForAllVariants(600, 30, [&](const Instance& instance, Random& random) {
            const SearchSpace space(instance);
            WorkingPlan plan = randomWorkingPlan(space, random);
            for (int step = 0; step < 150; ++step) {
                const int index = random.below(moils::neighbourhoods.size());
                const moils::Neighbourhood& neighbourhood = moils::neighbourhoods[index];
                const Spot a = randomSpot(plan, random);
                const Spot b = randomSpot(plan, random);
                const std::optional<Move> move = neighbourhood.moveAt(plan, a, b);
                if (move && neighbourhood.betweenRoutes == (a.route != b.route)) {
                    requirePredicted(plan, *move);
                    plan.apply(*move);
                    requireTallied(plan);
                    ++made[index];
                }
            }
        }));
        QVERIFY(std::ranges::min(made) >= 5);
    }

    void gvnsMovesArePredictedExactly() {
        std::array<int, 5> seen{};
        QVERIFY(holdsForAllVariants(80, 20, [&](const Instance& instance, Random& random) {
            const SearchSpace space(instance);
            const WorkingPlan plan = randomWorkingPlan(space, random);
            for (int step = 0; step < 20; ++step) {
                const auto kind = static_cast<gvns::Kind>(step % seen.size());
                const Spot at = plan.spotOf(random.pick(instance.stops()));
                const int other = randomSpot(plan, random).route;
                if (other != at.route || !gvns::joinsTwoRoutes(kind)) {
                    gvns::forEachMove(plan, kind, at, other, [&](const Move& move) {
                        requirePredicted(plan, move);
                        ++seen[step % seen.size()];
                    });
                }
            }
        }));
        QVERIFY(std::ranges::min(seen) >= 20);
    }

    void tabusStoredRelocationsStayTrue() {
        QVERIFY(holdsForAllVariants(60, 20, [](const Instance& instance, Random& random) {
            const SearchSpace space(instance);
            WorkingPlan plan(space);
            plan.load(randomWorkingPlan(space, random).plan(), WorkingPlan::Fleet::Fixed);
            Relocations relocations(plan);
            for (int step = 0; step < 40; ++step) {
                for (int route = 0; route < plan.routeCount(); ++route) {
                    relocations.refresh(route);
                }
                const int stop = random.pick(instance.stops());
                if (const int route = randomSpot(plan, random).route;
                    route != plan.spotOf(stop).route) {
                    const Effect stored = relocations.effectOf(stop, route);
                    const Move move = relocationOf(plan, stop, route);
                    requireValues(plan, stored, evaluate(instance, plan.plan(move)));
                    plan.apply(move);
                }
            }
        }));
    }

    void theBestPlaceIsTheLeastLateAndThenTheShortest() {
        QVERIFY(holdsForAllVariants(150, 15, [](const Instance& instance, Random& random) {
            const SearchSpace space(instance);
            const WorkingPlan plan = randomWorkingPlan(space, random);
            const int stop = random.pick(instance.stops());
            const auto [route, dropped] = randomSpot(plan, random);
            const RouteValue best = bestPlacement(plan, stop, route, dropped).value;
            for (int position = 0; position <= plan.size(route); ++position) {
                const RouteValue other =
                    plan.valueOf(insertionOf(plan, stop, {route, position}, dropped));
                require(best.figures.lateness <= other.figures.lateness + 1e-6);
                require(other.figures.lateness > 0 || best.length <= other.length + 1e-6);
            }
        }));
    }

    void savingsJoinNeighboursWithinTheCapacity() {
        Instance instance = onALine({10, 20, 30, -10, -20});
        instance.fleet[0].capacity = 2;
        std::vector<std::vector<int>> routes = savingsRoutes(SearchSpace(instance), {});
        std::ranges::for_each(routes, std::ranges::sort);
        std::ranges::sort(routes);
        QCOMPARE(routes, (std::vector<std::vector<int>>{{1}, {2, 3}, {4, 5}}));
    }

    void routesBeyondTheFleetAreMendedIntoIt() {
        Instance instance = onALine({10, 11, 12, -10, -11, -12});
        for (const int stop : instance.stops()) {
            instance.nodes[stop].demand = stop <= 3 ? 6 : 4;
        }
        instance.fleet[0].capacity = 10;
        instance.fleet[0].count = 3;
        const SearchSpace space(instance);
        WorkingPlan plan(space);
        loadIntoFleet(plan, {{1}, {2}, {3}, {4, 5}, {6}});
        QVERIFY(!plan.feasible());
        Random random(1);
        QVERIFY(mend(plan, random, [] { return true; }));
        QVERIFY(evaluate(instance, plan.plan()).feasible());
    }
};

QTEST_APPLESS_MAIN(LocalMovesTest)
#include "local_moves_test.moc"
