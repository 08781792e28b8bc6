#include "solver/layout/layout.h"
#include "solver/model/errors.h"
#include "solver/similarity/plan_distance.h"
#include "tests/support/properties.h"

#include <QTest>

#include <numeric>

using namespace paretour;
using namespace paretour::test;

class DistanceTest : public QObject {
    Q_OBJECT

private slots:
    void aWorkedExample() {
        // All distances are 1 and all demands alike, so delta is 1/2 for different elements.
        Instance instance = onALine({1, 2, 3});
        instance.travel.distances = std::make_shared<Matrix>(4, std::vector<double>(16, 1));
        const DistanceTerms terms =
            PlanDistance(instance).between(planOf({{1, 2, 3}}), planOf({{1, 2}, {3}}));
        // Stops 1 and 2: G = 1/2 of 3 companions, d = 2/7. Stop 3 loses both companions, d = 1.
        QCOMPARE(terms.stops, (2.0 / 7 + 2.0 / 7 + 1) / 3);
        // Stops 1 and 2: G = 3/2 of 7 arcs, d = 6/17. Stop 3: G = 2 of 6 arcs, d = 1/2.
        QCOMPARE(terms.arcs, (6.0 / 17 + 6.0 / 17 + 0.5) / 3);
        QCOMPARE(terms.tours, 1.0 / 3);
        QCOMPARE(terms.weighted({0, 1, 3}), (terms.arcs + 3 * terms.tours) / 4);
        QVERIFY_THROWS_EXCEPTION(UsageError, std::ignore = terms.weighted({0, 0, 0}));
    }

    void demandsCountAsAShareOfTheCapacity() {
        Instance instance = onALine({1, 2, 3, 4});
        instance.fleet[0].capacity = 10;
        instance.nodes[2].demand = instance.nodes[4].demand = 6;
        // Each stop swaps its one companion for one whose demand differs by 5: G = 3/2, d = 6/7.
        const PlanDistance distance(instance);
        QCOMPARE(distance.between(planOf({{1, 2}, {3, 4}}), planOf({{1, 3}, {2, 4}})).stops,
                 6.0 / 7);
    }

    void isSymmetricAndWithinBounds() {
        QVERIFY(holdsForAllVariants(300, 30, [](const Instance& instance, Random& random) {
            const PlanDistance distance(instance);
            const Plan a = randomPlan(instance, random);
            const Plan b = randomPlan(instance, random);
            for (const auto& [matching, name] : matchingNames) {
                const DistanceTerms there = distance.between(a, b, matching);
                const DistanceTerms back = distance.between(b, a, matching);
                for (const auto term :
                     {&DistanceTerms::stops, &DistanceTerms::arcs, &DistanceTerms::tours}) {
                    requireNear(there.*term, back.*term, 1e-12);
                    require(there.*term >= 0 && there.*term <= 1 + 1e-12);
                }
                require(distance.between(a, a, matching).weighted() == 0);
            }
            require(distance.between(a, b).weighted() <=
                    distance.between(a, b, Matching::AsWritten).weighted() + 1e-12);
        }));
    }

    void aRenumberedPlanIsExactlyZeroAway() {
        QVERIFY(holdsForAllVariants(300, 30, [](const Instance& instance, Random& random) {
            const Plan plan = randomPlan(instance, random);
            Plan renumbered = plan;
            random.shuffle(renumbered.routes);
            for (Route& route : renumbered.routes) {
                const VehicleType& type = instance.fleet[route.type];
                if (instance.isSymmetric() && !instance.hasStopWindows() && !type.open &&
                    type.endDepot == type.depot && random.chance(0.5)) {
                    std::ranges::reverse(route.stops);
                }
            }
            require(PlanDistance(instance).between(plan, renumbered).weighted() == 0);
        }));
    }

    void directionCountsWhereItMatters() {
        Instance instance = onALine({1, 2});
        const auto arcs = [&](Matching matching) {
            return PlanDistance(instance)
                .between(planOf({{1, 2}}), planOf({{2, 1}}), matching)
                .arcs;
        };
        QCOMPARE(arcs(Matching::Best), 0);
        QVERIFY(arcs(Matching::AsWritten) > 0.5);
        instance.nodes[1].window.closes = 100;
        QCOMPARE(arcs(Matching::Best), arcs(Matching::AsWritten));
    }

    void onlyRoutesOfOneTypeAreTheSameVehicle() {
        Instance instance = onALine({1, 2});
        instance.fleet.push_back(instance.fleet[0]);
        QCOMPARE(PlanDistance(instance).between({{{0, {1, 2}}}}, {{{1, {1, 2}}}}).tours, 1);
    }

    void aStopThatOnlyOnePlanServesCountsOne() {
        const Instance instance = onALine({1, 2});
        QCOMPARE(PlanDistance(instance).between(planOf({{1}, {2}}), planOf({{1}})).weighted(), 0.5);
    }

    void theAssignmentIsOptimal() {
        Random random(1);
        constexpr int size = 6;
        for (int trial = 0; trial < 300; ++trial) {
            Matrix gain(size);
            std::vector<Pairing> pairings;
            for (int cell = 0; cell < size * size; ++cell) {
                if (random.chance(0.4)) {
                    pairings.push_back({cell / size, cell % size, random.between(1, 9)});
                    gain(cell / size, cell % size) = pairings.back().gain;
                }
            }
            const auto total = [&](const std::vector<int>& columnOf) {
                double sum = 0;
                for (int row = 0; row < size; ++row) {
                    sum += columnOf[row] == unmatched ? 0 : gain(row, columnOf[row]);
                }
                return sum;
            };
            std::vector<int> order(size);
            std::iota(order.begin(), order.end(), 0);
            double best = total(order);
            while (std::ranges::next_permutation(order).found) {
                best = std::max(best, total(order));
            }
            QCOMPARE(total(bestAssignment(size, size, pairings)), best);
        }
    }

    void matchedRoutesShareALabel() {
        const Instance instance = onALine({1, 2, 3, 4, 5});
        QCOMPARE(
            matchedLabels(instance, planOf({{4, 5}, {3}, {1, 2}}), planOf({{1, 2, 3}, {4, 5}})),
            (std::vector{1, 2, 0}));
    }

    void aSchematicLayoutKeepsTheDistances() {
        Random random(3);
        Instance instance = randomInstance(25, 0, random);
        instance.travel.rounding = Rounding::Exact;
        instance.hasCoordinates = false;
        const Layout layout = layoutOf(instance);
        QVERIFY(layout.schematic);
        double error = 0;
        double total = 0;
        for (int a = 0; a < instance.nodeCount(); ++a) {
            for (int b = 0; b < a; ++b) {
                error += std::abs(measure(Metric::Euclidean, layout.points[a], layout.points[b]) -
                                  instance.distance(a, b));
                total += instance.distance(a, b);
            }
        }
        QVERIFY(error < 0.02 * total);
    }
};

QTEST_APPLESS_MAIN(DistanceTest)
#include "distance_test.moc"
