#include "solver/decision/tidy.h"
#include "solver/model/errors.h"
#include "solver/project/input.h"
#include "solver/project/project_edits.h"
#include "solver/project/project_json.h"
#include "tests/support/locks.h"
#include "tests/support/properties.h"
#include "tests/support/scratch.h"

#include <QTest>

using namespace paretour;
using namespace paretour::test;

namespace {

SearchSettings briefly(std::vector<Objective> objectives, int iterations = 3000) {
    SearchSettings settings;
    settings.objectives = std::move(objectives);
    settings.iterations = iterations;
    settings.threads = 2;
    return settings;
}

void requireLocksKept(const Instance& instance, const SearchResult& result) {
    for (const std::vector<SharedPlan>* plans : {&result.front, &result.others}) {
        for (const SharedPlan& plan : *plans) {
            require(keepsEveryLock(instance, plan->plan) &&
                    evaluate(instance, plan->plan).keepsLimits());
        }
    }
}

std::string obstacleOf(const Instance& instance) {
    return solve(instance, briefly({Objective::Cost})).obstacle;
}

} // namespace

class LocksTest : public QObject {
    Q_OBJECT

private slots:
    void locksGrowAndShrink() {
        Instance instance = onALine({1, 2, 3, 4, 5});
        const Plan plan = planOf({{5}, {1, 2, 3, 4}});
        instance.locks = locksWith(instance, plan, 4, LockKind::Stop);
        instance.locks = locksWith(instance, plan, 2, LockKind::Beginning);
        QCOMPARE(instance.locks, (std::vector<Lock>{{1, 0, {1, 2}, {4}}}));
        QCOMPARE(describe(instance, instance.locks[0]), "van 2 starts with 1, 2 and serves 4");
        instance.locks = locksWith(instance, plan, 3, LockKind::Route);
        QCOMPARE(instance.locks, (std::vector<Lock>{{1, 0, {1, 2, 3, 4}, {}, true}}));
        QCOMPARE(locksWithout(instance.locks, 3), (std::vector<Lock>{{1, 0, {1, 2}}}));
        QVERIFY(locksWithout(instance.locks, 1).empty());
        QVERIFY_THROWS_EXCEPTION(
            UsageError,
            std::ignore = locksWith(instance, planOf({{1, 2}, {5, 3, 4}}), 5, LockKind::Stop));
    }

    void theEvaluatorAgreesWithTheDefinition() {
        QVERIFY(holdsForAllVariants(200, 8, [](Instance instance, Random& random) {
            Plan plan = randomPlan(instance, random);
            lockAtRandom(instance, plan, random);
            require(keepsEveryLock(instance, plan));
            Plan shuffled = plan;
            random.shuffle(shuffled.routes);
            require(keepsEveryLock(instance, numberedForLocks(instance, shuffled)));
            random.shuffle(plan.routes[0].stops);
            for (const Plan& tried : {shuffled, plan, randomPlan(instance, random)}) {
                require(keepsEveryLock(instance, tried) ==
                        (std::ranges::count(evaluate(instance, tried).violations,
                                            ViolationKind::BrokenLock, &Violation::kind) == 0));
            }
        }));
    }

    void noReturnedPlanBreaksALock() {
        QVERIFY(holdsForAllVariants(150, 30, [](Instance instance, Random& random) {
            const SearchResult free =
                solve(instance, briefly({Objective::Cost, Objective::Range}, 500));
            if (free.front.empty()) {
                return;
            }
            const Plan promised = random.pick(free.front)->plan;
            lockAtRandom(instance, promised, random);
            instance.fewestVehiclesFirst = random.chance(0.2);
            SearchSettings settings = briefly(randomObjectives(random));
            SearchControl control;
            if (random.chance(0.5)) {
                control.baseline = std::make_shared<const Baseline>(
                    instance, namedPlanOf(instance, random.pick(free.front)->plan));
                settings.objectives = {Objective::Cost, Objective::Change};
            }
            const SearchResult result = solve(instance, settings, control);
            require(!result.front.empty() || instance.travel.times || instance.travel.distances);
            requireLocksKept(instance, result);

            Project project = projectOf(std::make_shared<const Instance>(instance),
                                        briefly({Objective::Cost}), result);
            AlternativesRequest request = project.alternativesRequest();
            request.settings.iterations = 1000;
            request.settings.threads = 2;
            for (const SharedPlan& plan :
                 suggestAlternatives(PlanDistance(instance), request).plans) {
                require(keepsEveryLock(instance, plan->plan));
            }
        }));
    }

    void locksThatNoPlanKeepsNeverYieldABrokenOne() {
        QVERIFY(holdsForAllVariants(100, 20, [](Instance instance, Random& random) {
            lockAtRandom(instance, randomPlan(instance, random), random);
            for (VehicleType& type : instance.fleet) {
                type.count = random.between(1, 3);
            }
            const SearchResult result = solve(instance, briefly(randomObjectives(random)));
            require(result.front.empty() != result.obstacle.empty());
            requireLocksKept(instance, result);
        }));
    }

    void aLockCostsNoMoreThanItMust() {
        Instance instance = onALine({10, 20, 30, -10, -20});
        instance.locks = {{2, 0, {3, 1}}};
        const SearchResult result = solve(instance, briefly({Objective::Cost}));
        QCOMPARE(result.front.at(0)->evaluation[Objective::Cost], 120);
        QCOMPARE(result.front.at(0)->plan.routes.at(2).stops.at(1), 1);
    }

    void locksThatCannotBeMetAreNamed() {
        Instance instance = onALine({10, 20, 30});
        instance.fleet[0].capacity = 2;
        instance.locks = {{0, 0, {1}, {2, 3}}};
        QCOMPARE(obstacleOf(instance), "the lock that van 1 starts with 1 and serves 2, 3 cannot "
                                       "be met: route 1 carries 3, above the capacity of 2");
        instance.locks = {{0, 0, {3}, {1}}};
        instance.nodes[1].window.closes = 15;
        VERIFY_CONTAINS(obstacleOf(instance), "cannot be met: route 1 reaches stop 1 at 50");
        instance.locks = {{0, 0, {1}}, {1, 0, {2}}};
        instance.fleet[0].count = 1;
        VERIFY_CONTAINS(obstacleOf(instance),
                        "van 2 starts with 2 cannot be met: more vehicles are locked");

        instance = onALine({10, -10});
        instance.nodes[1].window.closes = instance.nodes[2].window.closes = 12;
        instance.locks = {{0, 0, {}, {1, 2}}};
        VERIFY_CONTAINS(obstacleOf(instance),
                        "van 1 serves 1, 2 cannot be met: in the best order found");
        SearchSettings published;
        published.algorithm = "gvns";
        QVERIFY_THROWS_EXCEPTION(UsageError, checkSettings(published, instance));
    }

    void aShortFleetLeavesNoLockedStopOut() {
        Instance instance = onALine({1, 2, 3, 90});
        instance.fleet[0].count = 1;
        instance.fleet[0].capacity = 3;
        instance.nodes[4].demand = 2;
        instance.locks = {{0, 0, {}, {4}}};
        const SearchResult result = solve(instance, briefly({Objective::Cost}));
        QCOMPARE(result.front.at(0)->evaluation.unserved, 2);
        QVERIFY(keepsEveryLock(instance, result.front.at(0)->plan));
    }

    void tidyingSparesALockedBeginning() {
        Instance instance = onALine({1, 2, 3, 4, 5});
        instance.fleet[0].open = true;
        instance.fleet[0].capacity = 2;
        const Plan plan = planOf({{5}, {2, 4, 1, 3}});
        QCOMPARE(withRouteReoptimised(instance, plan, 1), planOf({{5}, {1, 2, 3, 4}}));
        instance.locks = {{1, 0, {2, 4}}};
        QCOMPARE(withRouteReoptimised(instance, plan, 1), planOf({{5}, {2, 4, 3, 1}}));
    }

    void lockingTakesOnlyThePlansThatBreakItOffTheFront() {
        const auto instance = std::make_shared<const Instance>(onALine({10, 20, -15}));
        SearchResult result;
        result.front = {evaluated(*instance, planOf({{1, 2}, {3}})),
                        evaluated(*instance, planOf({{2}, {1, 3}}))};
        const Project project = withLocks(projectOf(instance, {}, result), {{0, 0, {3}, {}, true}});
        QCOMPARE(project.plans[0].plan(), planOf({{3}, {1, 2}}));
        QVERIFY(project.plans[0].onFront && !project.plans[1].evaluation().feasible());
        const std::string saved = writeProjectJson(project);
        QCOMPARE(readInput("p", saved, {}).project.instance->locks, project.instance->locks);
        QVERIFY(withLocks(project, {}).plans[1].evaluation().feasible());
    }
};

QTEST_APPLESS_MAIN(LocksTest)
#include "locks_test.moc"
