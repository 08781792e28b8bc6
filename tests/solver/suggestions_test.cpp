#include "solver/decision/contrast.h"
#include "solver/project/input.h"
#include "solver/project/project_edits.h"
#include "solver/project/project_json.h"
#include "tests/support/locks.h"
#include "tests/support/projects.h"
#include "tests/support/properties.h"
#include "tests/support/scratch.h"

#include <QTest>

#include <bit>

using namespace paretour;
using namespace paretour::test;

namespace {

Alternatives suggestFor(Project& project, std::optional<std::int64_t> iterations) {
    AlternativesRequest request = project.alternativesRequest();
    request.settings.seconds = 0;
    request.settings.iterations = iterations;
    request.settings.threads = 2;
    Alternatives found = suggestAlternatives(PlanDistance(*project.instance), request);
    project.shortlistAlternatives(found);
    return found;
}

/// From the definition, without the band.
double toleranceOf(const Project& project, Objective objective, double percent) {
    double largest = 0;
    for (const SharedPlan& plan : project.front()) {
        largest = std::max(largest, plan->evaluation[objective]);
    }
    return largest * percent / 100 + 1e-6;
}

bool isNearTheFront(const Project& project, const SharedPlan& plan, double percent) {
    const Evaluation& own = plan->evaluation;
    return std::ranges::any_of(project.front(), [&](const SharedPlan& other) {
        return own[Objective::Cost] <=
                   other->evaluation[Objective::Cost] * (1 + percent / 100) + 1e-6 &&
               std::ranges::all_of(project.objectives(), [&](Objective objective) {
                   return objective == Objective::Cost ||
                          own[objective] <= other->evaluation[objective] +
                                                toleranceOf(project, objective, percent);
               });
    });
}

void requireTheDefaults(const Project& project, const Alternatives& found) {
    require(!found.plans.empty());
    // Where the cost is no objective, a cheaper plan may lie far from the front.
    double cheapest = unlimited;
    for (const ProjectPlan& plan : project.plans) {
        if (project.frontEligibility().admits(plan.evaluation()) &&
            isNearTheFront(project, plan.shared, 2)) {
            cheapest = std::min(cheapest, plan.evaluation()[Objective::Cost]);
        }
    }
    requireNear(found.plans.front()->evaluation[Objective::Cost], cheapest);
    for (const SharedPlan& plan : found.plans) {
        require(evaluate(*project.instance, plan->plan).keepsLimits());
        require(isNearTheFront(project, plan, 2));
        require(plan->evaluation[Objective::Cost] <= 1.05 * cheapest + 1e-6);
    }
    for (const Objective objective : project.objectives()) {
        const auto valueOf = [&](const SharedPlan& plan) { return plan->evaluation[objective]; };
        const double best = valueOf(std::ranges::min(found.plans, {}, valueOf));
        for (const SharedPlan& plan : project.front()) {
            require(plan->evaluation[Objective::Cost] > 1.05 * cheapest ||
                    best <= valueOf(plan) + toleranceOf(project, objective, 2));
        }
    }
}

} // namespace

class SuggestionsTest : public QObject {
    Q_OBJECT

private slots:
    void theBandMatchesAWorkedExample() {
        const FrontBand band({withValues(100, 50), withValues(200, 20)},
                             {costAndLongest.begin(), costAndLongest.end()});
        // 2 % of the largest longest route is 1, beside either plan.
        QVERIFY(band.contains(withValues(102, 51)->evaluation, 2));
        QVERIFY(band.contains(withValues(204, 21)->evaluation, 2));
        QVERIFY(!band.contains(withValues(102.1, 50)->evaluation, 2));
        QVERIFY(!band.contains(withValues(200, 21.1)->evaluation, 2));
        QVERIFY(!band.contains(withValues(150, 40)->evaluation, 2));
        const FrontBand costFree({withValues(100, 50)}, {Objective::Longest});
        QVERIFY(!costFree.contains(withValues(103, 50)->evaluation, 2));
    }

    void aDearSuggestionMustGainSomething() {
        // The front is flat from 100 to 103, and then falls.
        const std::vector front{withValues(100, 50), withValues(103, 49.9), withValues(104, 48.5)};
        const AcceptanceLimits limits = limitsForSuggestions(
            onALine({1}), {{}, 100, 0, {front, {costAndLongest.begin(), costAndLongest.end()}}},
            front);
        QVERIFY(limits.admits(withValues(102, 51)->evaluation));
        QVERIFY(limits.admits(withValues(105, 49)->evaluation));
        QVERIFY(limits.band.contains(withValues(104, 49.2)->evaluation, 2));
        QVERIFY(!limits.admits(withValues(104, 49.2)->evaluation));
        const Evaluation corner = limits.worstAllowedNear(front[2]->evaluation);
        QCOMPARE(corner[Objective::Cost], 105);
        QCOMPARE(corner[Objective::Longest], 49);
    }

    void pickingWithNeedsEqualsBruteForce() {
        Random random(5);
        for (int round = 0; round < 300; ++round) {
            const int size = random.between(2, 10);
            Matrix distances(size);
            std::vector<unsigned> requirementsMet(size);
            for (int row = 0; row < size; ++row) {
                requirementsMet[row] = random.chance(0.4) ? random.below(8) : 0;
                for (int column = 0; column < row; ++column) {
                    distances(row, column) = distances(column, row) = random.between(1, 12) / 12.0;
                }
            }
            const int count = random.between(4, 6);
            const auto meritOf = [&](const std::vector<int>& members) {
                unsigned met = 0;
                std::ranges::for_each(members, [&](int index) { met |= requirementsMet[index]; });
                return std::tuple(std::popcount(met), members.size(),
                                  leastDistance(distances, members));
            };
            std::tuple<int, std::size_t, double> best;
            for (unsigned subset = 1; subset < 1U << size; subset += 2) {
                std::vector<int> members;
                std::ranges::copy_if(std::views::iota(0, size), std::back_inserter(members),
                                     [&](int index) { return (subset >> index & 1U) != 0; });
                best = std::ssize(members) <= count ? std::max(best, meritOf(members)) : best;
            }
            QCOMPARE(meritOf(pickDiverse(distances, count, {0}, requirementsMet)), best);
        }
    }

    void suggestionsAreNearTheFrontAndSpanIt() {
        QVERIFY(holdsForAllVariants(80, 25, [](const Instance& original, Random& random) {
            Instance instance = original;
            instance.fewestVehiclesFirst = random.chance(0.15);
            if (random.chance(0.3)) {
                lockAtRandom(instance, solved(instance, 500).plans.at(0).plan(), random);
            }
            Project project = solved(instance, 1500, randomObjectives(random));
            const Alternatives found = suggestFor(project, 4000);
            requireTheDefaults(project, found);
            require(std::ranges::all_of(found.plans, [&](const SharedPlan& plan) {
                return keepsEveryLock(instance, plan->plan);
            }));
        }));
    }

    void afterAReplanTheChangeIsHeldToTheBandToo() {
        const Instance instance = withShortRoutes(40);
        const Project rough = solved(instance, 100);
        Project project = withBaseline(rough, namedPlanOf(instance, rough.plans[0].plan()));
        const SearchSettings settings{
            {Objective::Cost, Objective::Change}, {}, "auto", {}, 1, 30'000, 2};
        project.addRun(settings,
                       solve(instance, settings, {{}, {}, Clock::now(), {}, project.baseline}));
        const double picked = suggestFor(project, std::nullopt).leastDistance;
        const Alternatives found = suggestFor(project, 40'000);
        requireTheDefaults(project, found);
        QVERIFY(found.leastDistance > picked);
    }

    void searchingTheBandBeatsPickingInIt() {
        Project project = solved(withShortRoutes(50), 100'000);
        const double picked = suggestFor(project, std::nullopt).leastDistance;
        const Alternatives found = suggestFor(project, 150'000);
        QCOMPARE(found.plans.size(), 5U);
        QVERIFY2(found.leastDistance > std::max(0.3, picked + 0.03),
                 qPrintable(QString::number(found.leastDistance)));
        QVERIFY(project.goodEnough == GoodEnough());
    }

    void plansThatImproveTheFrontJoinIt() {
        Project project = solved(withShortRoutes(60), 600);
        const double before = project.limits().cheapest;
        const Alternatives found = suggestFor(project, 40'000);
        QVERIFY(project.limits().cheapest < before && !found.frontGains.empty());
        for (const SharedPlan& plan : found.frontGains) {
            QCOMPARE(std::ranges::count(project.front(), plan), 1);
        }
        requireTheDefaults(project, found);
    }

    void anotherLimitAloneLeavesTheBandOff() {
        const Project solvedOnce = solved(withShortRoutes(50), 100'000);
        for (const GoodEnough& rule :
             {GoodEnough{5, {}, {}, true}, GoodEnough{{}, {}, {}, true, unlimited}}) {
            Project project = solvedOnce;
            project.goodEnough = rule;
            const Alternatives found = suggestFor(project, 60'000);
            QVERIFY(!found.nearFront);
            requireNear(found.costCeiling, 1.05 * project.limits().cheapest);
            QVERIFY(!std::ranges::all_of(found.plans, [&](const SharedPlan& plan) {
                return isNearTheFront(project, plan, 2);
            }));
        }
    }

    void theLimitIsSavedAndSoIsItsAbsence() {
        Project project = solved(onALine({10, -10}), 10);
        for (const std::optional<double> limit : {std::optional<double>(), {1.5}, {unlimited}}) {
            project.goodEnough.nearFront = limit;
            QCOMPARE(readInput("p", writeProjectJson(project), {}).project.goodEnough.nearFront,
                     limit);
        }
    }

    void aBandIsWidenedOnlyWhereThereIsOne() {
        QCOMPARE(widened({}), (GoodEnough{10, {}, {}, true, 4}));
        QCOMPARE(widened({{}, 20, {}, true, 0}), (GoodEnough{{}, 20, {}, true, 1}));
        QVERIFY(!widened({3, {}, {}, true}));
    }

    void aContrastTellsTheFacts() {
        Instance instance = onALine({10, 20, 50, 60, -30, -40});
        instance.fleet[0].name = "Van";
        instance.nodes[3].name = "Mill";
        const auto lineOf = [&](const Plan& plan) {
            return contrastOf(instance, *evaluated(instance, plan),
                              *evaluated(instance, planOf({{1, 2, 3, 4}, {5, 6}})), costAndLongest,
                              Matching::Best);
        };
        QCOMPARE(
            lineOf(planOf({{6, 5}, {3}, {1, 2, 4}})),
            "No gain in the figures; gives up 50.0 % in cost. On the ground: one vehicle more; "
            "Mill goes from Van 1 to another vehicle.");
        VERIFY_CONTAINS(lineOf(planOf({{1, 2, 3}, {4, 5, 6}})),
                        "stop 4 goes from Van 1 to Van 2; the route of Van 1 shortens from 120 to "
                        "100; the longest route grows to 200.");
        VERIFY_CONTAINS(
            lineOf(planOf({{1, 2, 3, 4, 5, 6}})),
            "one vehicle fewer; 2 stops in the west, around stop 5, go from Van 2 to Van 1");
        VERIFY_CONTAINS(lineOf(planOf({{2, 1, 3, 4}, {5, 6}})), "only the order of stops changes");
        instance.fleet[0].fixedCost = 50;
        VERIFY_CONTAINS(lineOf(planOf({{1, 2, 3, 4, 5, 6}})),
                        "Gains 16.7 % in cost; gives up 66.7 % in longest route.");
    }
};

QTEST_APPLESS_MAIN(SuggestionsTest)
#include "suggestions_test.moc"
