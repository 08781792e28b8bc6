#include "solver/pareto/comparison.h"
#include "solver/pareto/indicators.h"
#include "solver/pareto/ranking.h"
#include "solver/search/random.h"

#include <QTest>

using namespace paretour;

namespace {

using Points = std::vector<Scores>;

Points randomPoints(Random& random, int objectives, int side) {
    Points points(random.between(1, 25));
    for (Scores& point : points) {
        std::generate_n(point.begin(), objectives, [&] { return random.below(side + 1); });
    }
    return points;
}

} // namespace

class IndicatorsTest : public QObject {
    Q_OBJECT

private slots:
    void hypervolumeMatchesWorkedExamples() {
        QCOMPARE(hypervolume(Points{{3}, {1}}, {4}, 1), 3);
        QCOMPARE(hypervolume(Points{{1, 3}, {2, 2}, {3, 1}, {3, 3}, {5, 0}}, {4, 4}, 2), 6);
        // Two boxes of 4 and 2 that share a unit cube.
        QCOMPARE(hypervolume(Points{{0, 0, 1}, {1, 1, 0}}, {2, 2, 2}, 3), 5);
        QCOMPARE(hypervolume(Points{{0, 0, 1, 1}, {1, 1, 0, 0}}, {2, 2, 2, 2}, 4), 7);
        QCOMPARE(hypervolume({}, {1, 1}, 2), 0);
    }

    void hypervolumeEqualsACountOfCells() {
        constexpr int side = 5;
        Random random(1);
        for (int round = 0; round < 90; ++round) {
            const int objectives = 2 + round % 3;
            const Points points = randomPoints(random, objectives, side);
            int covered = 0;
            for (int index = 0; index < std::pow(side, objectives); ++index) {
                Scores cell{};
                for (int k = 0, rest = index; k < objectives; ++k, rest /= side) {
                    cell[k] = rest % side;
                }
                covered += static_cast<int>(coverage(points, {&cell, 1}));
            }
            QCOMPARE(hypervolume(points, {side, side, side, side}, objectives), covered);
        }
    }

    void epsilonsMatchWorkedExamples() {
        const ReferenceFront reference({{100, 20}, {120, 10}}, 2);
        QCOMPARE(reference.multiplicativeEpsilon(reference.points()), 1);
        QCOMPARE(reference.additiveEpsilon(reference.points()), 0);
        QCOMPARE(reference.multiplicativeEpsilon(Points{{110, 15}}), 1.5);
        QCOMPARE(reference.additiveEpsilon(Points{{110, 12}}), 0.5);
        QCOMPARE(reference.corner(), (Scores{122, 21}));
        QCOMPARE(reference.multiplicativeEpsilon({}), unlimited);
    }

    void indicatorsAreDefinedWhereAnObjectiveIsZero() {
        const ReferenceFront reference({{100, 20}, {120, 0}}, 2);
        QCOMPARE(reference.multiplicativeEpsilon(Points{{100, 5}}), 25.0 / 20);
        const ReferenceFront point({{100, 0}}, 2);
        QCOMPARE(point.hypervolumeShare(point.points()), 1);
        QCOMPARE(point.hypervolumeShare(Points{{100.5, 0}}), 0.5);
        QCOMPARE(point.multiplicativeEpsilon(Points{{100, 3}}), 4);
        QCOMPARE(point.additiveEpsilon(Points{{110, 0}}), 0.1);
    }

    void runsAreMeasuredAgainstTheirMergedFront() {
        const std::vector<ComparedRun> runs{{2, {{10, 30}, {20, 20}, {25, 25}}, {{1, {{20, 20}}}}},
                                            {3, {{10, 30}, {22, 21}, {30, 10}, {30, 10}}, {}}};
        const Comparison comparison = compare(runs, 2);
        QCOMPARE(comparison.mergedPoints, 3);
        const RunIndicators& first = comparison.indicators[0];
        const RunIndicators& second = comparison.indicators[1];
        QCOMPARE(first.points, 2);
        QCOMPARE(second.points, 3);
        QCOMPARE(first.coverage, 2 / 3.0);
        QCOMPARE(second.dominated, 1 / 3.0);
        QCOMPARE(mutualCoverage(runs)[0], (std::vector{1.0, 2 / 3.0}));
        QCOMPARE(mutualCoverage(runs)[1][0], 0.5);
        // Up to the corner (32, 32), the merged front has 22 * 2 + 12 * 10 + 2 * 10.
        QCOMPARE(first.hypervolume, 164 / 184.0);
        QCOMPARE(first.progress,
                 (std::vector<std::array<double, 2>>{{1, 144 / 184.0}, {2, 164 / 184.0}}));
        QCOMPARE(first.multiplicativeEpsilon, 2);
    }

    void sortingPeelsOffOneFrontAfterAnother() {
        Random random(2);
        for (int round = 0; round < 60; ++round) {
            const Points points = randomPoints(random, 2 + round % 3, 6);
            const std::vector<std::vector<int>> fronts = sortIntoFronts(points);
            QCOMPARE(fronts[0], nonDominated(points));
            std::vector<int> ranks(points.size());
            for (int rank = 0; rank < std::ssize(fronts); ++rank) {
                for (const int index : fronts[rank]) {
                    ranks[index] = rank;
                }
            }
            for (std::size_t index = 0; index < points.size(); ++index) {
                int expected = 0;
                for (std::size_t rival = 0; rival < points.size(); ++rival) {
                    expected = std::max(
                        expected, dominates(points[rival], points[index]) ? ranks[rival] + 1 : 0);
                }
                QCOMPARE(ranks[index], expected);
            }
        }
    }

    void crowdingIsTheBoxBetweenTheNeighbours() {
        QCOMPARE(crowdingDistances(Points{{0, 8}, {1, 4}, {2, 2}, {4, 0}}, std::vector{0, 1, 2, 3}),
                 (std::vector{unlimited, 0.5 + 0.75, 0.75 + 0.5, unlimited}));
    }
};

QTEST_APPLESS_MAIN(IndicatorsTest)
#include "indicators_test.moc"
