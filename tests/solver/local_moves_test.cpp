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
            const ProblemData data(instance);
            LocalSearchPlan plan = randomLocalSearchPlan(data, random);
            for (int step = 0; step < 150; ++step) {
                const int index = random.below(moils::neighbourhoods.size());
                const moils::Neighbourhood& neighbourhood = moils::neighbourhoods[index];
                const RoutePosition a = randomPosition(plan, random);
                const RoutePosition b = randomPosition(plan, random);
                const std::optional<Move> move = neighbourhood.moveAt(plan, a, b);
                if (move && neighbourhood.betweenRoutes == (a.route != b.route)) {
                    requirePredicted(plan, *move);
                    plan.apply(*move);
                    requireTracked(plan);
                    ++made[index];
                }
            }
        }));
        QVERIFY(std::ranges::min(made) >= 5);
    }

    void gvnsMovesArePredictedExactly() {
        std::array<int, 5> seen{};
        QVERIFY(holdsForAllVariants(80, 20, [&](const Instance& instance, Random& random) {
            const ProblemData data(instance);
            const LocalSearchPlan plan = randomLocalSearchPlan(data, random);
            for (int step = 0; step < 20; ++step) {
                const auto kind = static_cast<gvns::Kind>(step % seen.size());
                const RoutePosition at = plan.positionOf(random.pick(instance.stops()));
                const int other = randomPosition(plan, random).route;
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
            const ProblemData data(instance);
            LocalSearchPlan plan(data);
            plan.load(randomLocalSearchPlan(data, random).plan(), LocalSearchPlan::Fleet::Fixed);
            Relocations relocations(plan);
            for (int step = 0; step < 40; ++step) {
                for (int route = 0; route < plan.routeCount(); ++route) {
                    relocations.refresh(route);
                }
                const int stop = random.pick(instance.stops());
                if (const int route = randomPosition(plan, random).route;
                    route != plan.positionOf(stop).route) {
                    const MoveEffect stored = relocations.effectOf(stop, route);
                    const Move move = relocationOf(plan, stop, route);
                    requireValues(plan, stored, evaluate(instance, plan.plan(move)));
                    plan.apply(move);
                }
            }
        }));
    }

    void theBestPlaceIsTheLeastLateAndThenTheShortest() {
        QVERIFY(holdsForAllVariants(150, 15, [](const Instance& instance, Random& random) {
            const ProblemData data(instance);
            const LocalSearchPlan plan = randomLocalSearchPlan(data, random);
            const int stop = random.pick(instance.stops());
            const auto [route, dropped] = randomPosition(plan, random);
            const RouteValue best = bestPlacement(plan, stop, route, dropped).value;
            for (int position = 0; position <= plan.size(route); ++position) {
                const RouteValue other =
                    plan.valueOf(insertionOf(plan, stop, {route, position}, dropped));
                require(best.terms.excess[TimeLimit] <= other.terms.excess[TimeLimit] + 1e-6);
                require(other.terms.excess[TimeLimit] > 0 || best.length <= other.length + 1e-6);
            }
        }));
    }

    void savingsJoinNeighboursWithinTheCapacity() {
        Instance instance = onALine({10, 20, 30, -10, -20});
        instance.fleet[0].capacity = 2;
        std::vector<std::vector<int>> routes = savingsRoutes(ProblemData(instance), {});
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
        const ProblemData data(instance);
        LocalSearchPlan plan(data);
        loadIntoFleet(plan, {{1}, {2}, {3}, {4, 5}, {6}});
        QVERIFY(!plan.feasible());
        Random random(1);
        QVERIFY(restoreFeasibility(plan, random, [] { return true; }));
        QVERIFY(evaluate(instance, plan.plan()).feasible());
    }
};

QTEST_APPLESS_MAIN(LocalMovesTest)
#include "local_moves_test.moc"
