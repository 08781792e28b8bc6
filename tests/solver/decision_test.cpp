#include "solver/decision/distance_estimator.h"
#include "solver/decision/quick_picks.h"
#include "solver/layout/arrangement.h"
#include "solver/methods/near_front_pool.h"
#include "solver/project/project.h"
#include "solver/similarity/broken_pairs.h"
#include "solver/similarity/plan_difference.h"
#include "tests/support/brute_force.h"
#include "tests/support/projects.h"
#include "tests/support/properties.h"
#include "tests/support/scratch.h"

#include <QTest>

#include <bit>

using namespace paretour;
using namespace paretour::test;

namespace {

Alternatives suggested(const Project& project, std::optional<std::int64_t> iterations) {
    AlternativesRequest request = project.alternativesRequest();
    request.settings.seconds = 0;
    request.settings.iterations = iterations;
    request.settings.threads = 2;
    return suggestAlternatives(PlanDistance(*project.instance), request);
}

} // namespace

class DecisionTest : public QObject {
    Q_OBJECT

private slots:
    void eachLimitRulesPlansOut() {
        const Evaluation plan = withValues(103, 55, 5)->evaluation;
        const auto admits = [&](const GoodEnough& rule) {
            return AcceptanceLimits{rule, 100}.admits(plan, false);
        };
        QVERIFY(admits({3, 10, {{Objective::Longest, 55}}, true}));
        QVERIFY(!admits({2.9, {}, {}, true}));
        QVERIFY(!admits({{}, 9.9, {}, true}));
        QVERIFY(!admits({{}, {}, {{Objective::Longest, 54}}, true}));
        QVERIFY(!admits({{}, {}, {}, false}));
    }

    void aPlanThatOnlyAddsWorkIsFlagged() {
        Instance instance = onALine({10, 20, -50});
        instance.fleet[0].open = true;
        SearchResult result;
        for (const Plan& plan : {planOf({{1, 2}, {3}}), planOf({{2, 1}, {3}}),
                                 planOf({{3}, {1, 2}}), planOf({{1}, {2, 3}})}) {
            result.front.push_back(evaluated(instance, plan));
        }
        const Project project = projectOf(std::make_shared<Instance>(instance), {}, result);
        QCOMPARE(project.lighterThan(project.plans[1]), project.plans.data());
        for (const int index : {0, 2, 3}) {
            QCOMPARE(project.lighterThan(project.plans[index]), nullptr);
        }
    }

    void quickPicksMatchAWorkedExample() {
        // Scaled: (0, 1), (0.1, 0.5), (0.4, 0.3), (1, 0); the last plan is dominated.
        const std::vector plans{withValues(100, 60), withValues(110, 55), withValues(140, 53),
                                withValues(200, 50), withValues(900, 50)};
        QCOMPARE(bestIn(plans, costAndLongest, Objective::Longest), plans[3]);
        QCOMPARE(knee(plans, costAndLongest), plans[1]);
        QCOMPARE(compromise(plans, costAndLongest), plans[2]);
        QCOMPARE(bestForWeights(plans, costAndLongest, std::array{0.9, 0.1}), plans[0]);
        QCOMPARE(typicalPlans(plans, costAndLongest), (std::vector{plans[0], plans[1], plans[3]}));
    }

    void pickingEqualsBruteForce() {
        Random random(3);
        for (int round = 0; round < 300; ++round) {
            const int size = random.between(1, 11);
            Matrix distances(size);
            for (int row = 0; row < size; ++row) {
                for (int column = 0; column < row; ++column) {
                    distances(row, column) = distances(column, row) = random.below(12) / 12.0;
                }
            }
            const int count = random.between(2, 6);
            const std::vector<int> kept(round % 2, 0);
            std::pair<std::size_t, double> best{0, 0};
            for (unsigned subset = 1; subset < 1U << size; subset += 1 + round % 2) {
                std::vector<int> members;
                std::ranges::copy_if(std::views::iota(0, size), std::back_inserter(members),
                                     [&](int index) { return (subset >> index & 1U) != 0; });
                if (const double least = leastDistance(distances, members);
                    std::ssize(members) <= count && least > 0) {
                    best = std::max(best, {members.size(), least});
                }
            }
            const std::vector<int> picks = pickDiverse(distances, count, kept);
            QCOMPARE(std::pair(picks.size(), leastDistance(distances, picks)), best);
            QVERIFY(kept.empty() || picks.front() == 0);
        }
    }

    void theEstimateFollowsTheDistance() {
        double error = 0;
        QVERIFY(holdsForAllVariants(100, 40, [&](const Instance& instance, Random& random) {
            const ProblemData data(instance);
            const SharedPlan first = evaluated(instance, randomPlan(instance, random));
            const Plan second = randomPlan(instance, random);
            DistanceEstimator rivals(instance, {&first, 1}, {});
            const auto estimate = [&](const Plan& plan) {
                double sum = 0;
                for (const Route& route : plan.routes) {
                    double share = 0;
                    rivals.measure(Tour(data, route.type, route.stops), {&share, 1});
                    sum += share;
                }
                return sum;
            };
            requireNear(estimate(first->plan), 0);
            error += std::abs(estimate(second) -
                              PlanDistance(instance).between(first->plan, second).weighted()) /
                     100;
        }));
        QVERIFY2(error < 0.1, qPrintable(QString::number(error)));
    }

    void alternativesAreGoodEnoughDifferentAndWithoutDetours() {
        QVERIFY(holdsForAllVariants(40, 25, [](const Instance& original, Random& random) {
            Instance instance = original;
            instance.fewestVehiclesFirst = random.chance(0.2);
            Project project = solved(instance, 2000);
            project.goodEnough.within = 10;
            project.goodEnough.maxImbalance =
                random.chance(0.3) ? std::optional(150.0) : std::nullopt;
            if (random.chance(0.3) && !project.plans.empty()) {
                project.goodEnough.bounds[Objective::Longest] =
                    project.plans[0].evaluation()[Objective::Longest];
            }
            const Alternatives found = suggested(project, 3000);
            project.shortlistAlternatives(found);
            require(found.plans.size() <= 5 && (found.plans.size() < 2 || found.leastDistance > 0));
            for (const SharedPlan& plan : found.plans) {
                require(project.limits().admits(evaluate(instance, plan->plan), true));
                require(std::ranges::none_of(plan->plan.routes, [&](const Route& route) {
                    return hasDetour(instance, route);
                }));
            }
        }));
    }

    void searchingFindsMoreDistantPlansThanPicking() {
        Project project = solved(withShortRoutes(50), 100'000);
        project.goodEnough.within = 3;
        const Alternatives picked = suggested(project, std::nullopt);
        const Alternatives found = suggested(project, 150'000);
        QCOMPARE(found.plans.size(), 5U);
        QCOMPARE(found.plans.front(), project.plans.front().shared);
        QVERIFY2(found.leastDistance > std::max(0.3, picked.leastDistance + 0.05),
                 qPrintable(QString::number(found.leastDistance)));
        QCOMPARE(suggested(project, 150'000).leastDistance, found.leastDistance);

        ProjectPlan& dearest =
            *std::ranges::max_element(project.plans, {}, [](const ProjectPlan& plan) {
                return plan.evaluation()[Objective::Cost];
            });
        dearest.pinned = true;
        QCOMPARE(std::ranges::count(suggested(project, 5000).plans, dearest.shared), 1);
    }

    void tooFewAlternativesAreSaidToBeSo() {
        Project project = solved(onALine({10, -10}), 10);
        project.goodEnough.within = 5;
        const Alternatives found = suggested(project, 2000);
        QCOMPARE(found.plans.size(), 2U);
        VERIFY_CONTAINS(describe(found, 5), "Only 2 plans");
    }

    void suggestionsSpareThePlannersOwnShortlist() {
        Project project = solved(withShortRoutes(20), 20'000, {Objective::Cost, Objective::Range});
        project.shortlist = {"P2", "P3"};
        project.plans[2].note = "Ask the depot";
        project.shortlistAlternatives({{project.plans[0].shared}});
        QCOMPARE(project.shortlist, (std::vector<std::string>{"P1", "P3"}));
        project.removeRun("R1");
        QCOMPARE(project.plans.size(), 2U);
    }

    void aRunKeepsGoodAndDifferentDominatedPlans() {
        const Project project = solved(withShortRoutes(60), 400'000);
        int kept = 0;
        for (const ProjectPlan& plan : project.plans) {
            for (const ProjectPlan& rival : project.plans) {
                if (!plan.onFront && rival.onFront &&
                    rival.evaluation()[Objective::Longest] <=
                        plan.evaluation()[Objective::Longest]) {
                    QVERIFY(plan.evaluation()[Objective::Cost] <=
                            1.0301 * rival.evaluation()[Objective::Cost]);
                    QVERIFY(brokenPairs(*project.instance, plan.plan(), rival.plan()) > 0);
                }
            }
            kept += plan.onFront ? 0 : 1;
        }
        QVERIFY2(kept >= 3 && kept <= NearFrontPool::mostKept, qPrintable(QString::number(kept)));
    }

    void aSearchInARegionGoesOnFromKnownPlansAndStaysNearIt() {
        const std::vector objectives{Objective::Cost, Objective::Range};
        const Project project = solved(withShortRoutes(60), 15'000, objectives);
        const std::vector<SharedPlan> known = project.alternativesRequest().plans;
        const auto gainAt = [&](double range, double aimedAt) {
            SearchSettings settings{objectives, {}, "auto", {}, 1, 60'000, 2};
            settings.region = {{Objective::Range, aimedAt * 0.7, aimedAt}};
            const SearchResult result =
                solve(*project.instance, settings, {{}, {}, Clock::now(), known});
            const auto cheapestOf = [&](const std::vector<SharedPlan>& plans) {
                double least = unlimited;
                for (const SharedPlan& plan : plans) {
                    least = plan->evaluation[Objective::Range] <= range
                                ? std::min(least, plan->evaluation[Objective::Cost])
                                : least;
                }
                return least;
            };
            for (const SharedPlan& plan : result.front) {
                require(std::ranges::none_of(
                    known, [&](const SharedPlan& old) { return old->plan == plan->plan; }));
            }
            return cheapestOf(known) - cheapestOf(result.front);
        };
        const double wide = project.plans.front().evaluation()[Objective::Range];
        QVERIFY(gainAt(wide / 5, wide / 5) > std::max(0.0, gainAt(wide / 5, wide * 2)));
    }

    void theDifferenceListsLegsAndTransfers() {
        const Instance instance = onALine({1, 2, 3, 4, 5});
        const PlanDifference difference = differenceOf(instance, planOf({{1, 2, 3}, {4, 5}}),
                                                       planOf({{3, 4, 5}, {2, 1}}), Matching::Best);
        QCOMPARE(difference.shared.size(), 5U);
        QCOMPARE(difference.own[0].size(), 2U);
        QCOMPARE(difference.own[1].size(), 2U);
        QCOMPARE(difference.transfers.size(), 1U);
        QCOMPARE(difference.transfers[0].stop, 3);
        QVERIFY(holdsForAllVariants(60, 20, [](const Instance& any, Random& random) {
            const Plan first = randomPlan(any, random);
            const Plan second = randomPlan(any, random);
            const Matching matching = random.pick(matchingNames).value;
            requireNear(static_cast<double>(transfersBetween(any, first, second, matching).size()),
                        PlanDistance(any).between(first, second, matching).tours * any.stopCount());
        }));
    }

    void arrangementsKeepFamiliesTogether() {
        const std::array<Point, 6> places{{{0, 0}, {9, 0}, {1, 0}, {9, 2}, {0, 1}, {8, 1}}};
        Matrix distances(places.size());
        for (int a = 0; a < distances.size(); ++a) {
            for (int b = 0; b < distances.size(); ++b) {
                distances(a, b) = std::hypot(places[a].x - places[b].x, places[a].y - places[b].y);
            }
        }
        const std::vector<int> order = similarTogether(distances);
        QVERIFY(order[0] % 2 == order[1] % 2 && order[1] % 2 == order[2] % 2);
        const std::vector<Point> points = scaledToPlane(distances.size(), std::cref(distances));
        for (int a = 1; a < distances.size(); ++a) {
            QVERIFY(std::abs(std::hypot(points[a].x - points[0].x, points[a].y - points[0].y) -
                             distances(0, a)) < 0.2);
        }
    }
};

QTEST_APPLESS_MAIN(DecisionTest)
#include "decision_test.moc"
