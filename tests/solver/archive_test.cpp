#include "solver/pareto/archive.h"
#include "solver/pareto/extent.h"
#include "tests/support/instances.h"

#include <QTest>

#include <set>

using namespace paretour;
using namespace paretour::test;

namespace {

std::shared_ptr<const Plan> withRoutes(int count) {
    return std::make_shared<const Plan>(Plan{std::vector<Route>(count, {0, {1}})});
}

} // namespace

class ArchiveTest : public QObject {
    Q_OBJECT

private slots:
    void holdsExactlyTheUndominatedPoints() {
        Random random(1);
        for (int objectives = 1; objectives <= maxObjectives; ++objectives) {
            Archive archive(objectives, 1000);
            std::vector<Scores> offered(400);
            for (Scores& scores : offered) {
                std::generate_n(scores.begin(), objectives, [&] { return random.below(30); });
                archive.add(scores, 0, withRoutes(1));
            }
            std::set<Scores> expected;
            for (const Scores& scores : offered) {
                if (std::ranges::none_of(
                        offered, [&](const Scores& other) { return dominates(other, scores); })) {
                    expected.insert(scores);
                }
            }
            QVERIFY(std::ranges::equal(archive.scores(), expected));
        }
    }

    void roundingNoiseIsNoImprovement() {
        Archive archive(2, 10);
        QVERIFY(archive.add({1000.1, 5}, 0, withRoutes(1)));
        QVERIFY(!archive.add({1000.1 - 1e-10, 6}, 0, withRoutes(1)));
        QVERIFY(archive.add({1000.1 + 1e-10, 4}, 0, withRoutes(1)));
        QCOMPARE(archive.size(), 1);
    }

    void theCheaperOfTwoEqualPlansStays() {
        Archive archive(2, 10);
        QVERIFY(archive.add({3, 5}, 100, withRoutes(1)));
        QVERIFY(!archive.add({3, 6}, 10, withRoutes(2)));
        QVERIFY(archive.add({3, 5}, 90, withRoutes(3)));
        QVERIFY(!archive.add({3, 5}, 95, withRoutes(4)));
        QCOMPARE(archive.size(), 1);
        QCOMPARE(archive.plan(0)->routeCount(), 3);
    }

    void thinsEvenlyAndKeepsItsExtremes() {
        Archive archive(2, 20);
        Random random(2);
        archive.add({0, 1}, 0, withRoutes(1));
        archive.add({1, 0}, 0, withRoutes(1));
        for (int count = 0; count < 3000; ++count) {
            const double x = std::pow(random.uniform(0.1, 0.999), 3); // Crowded at one end.
            archive.add({x, 1 - x}, 0, withRoutes(1));
            QVERIFY(archive.size() <= 25);
        }
        archive.thin();
        const auto scores = archive.scores();
        QCOMPARE(archive.size(), 20);
        QCOMPARE(scores.front()[0], 0);
        QCOMPARE(scores.back()[0], 1);
        for (std::size_t index = 1; index < scores.size(); ++index) {
            const double gap = scores[index][0] - scores[index - 1][0];
            QVERIFY(gap > 0.025 && gap < 0.11);
        }
    }

    void fewerVehiclesBeatAnyScores() {
        Archive archive(1, 10, true);
        QVERIFY(archive.add({5}, 0, withRoutes(3)));
        QVERIFY(archive.add({9}, 0, withRoutes(2)));
        QVERIFY(!archive.add({1}, 0, withRoutes(3)));
        QCOMPARE(archive.size(), 1);
        QCOMPARE(archive.scores()[0][0], 9);
    }

    void weightsApplyToNormalisedScores() {
        const std::vector<Scores> points{{1000, 9}, {1200, 3}, {2000, 1}};
        QCOMPARE(bestForWeights(points, std::vector{0.9, 0.1}), 0);
        QCOMPARE(bestForWeights(points, std::vector{0.5, 0.5}), 1);
        QCOMPARE(bestForWeights(points, std::vector{0.1, 0.9}), 2);
    }
};

QTEST_APPLESS_MAIN(ArchiveTest)
#include "archive_test.moc"
