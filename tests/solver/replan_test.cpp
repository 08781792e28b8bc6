#include "solver/decision/quick_picks.h"
#include "solver/model/problem_edits.h"
#include "solver/project/project_edits.h"
#include "solver/similarity/changes.h"
#include "tests/support/properties.h"
#include "tests/support/scratch.h"

#include <QTest>

using namespace paretour;
using namespace paretour::test;

namespace {

const std::vector costAndChange{Objective::Cost, Objective::Change};

SearchResult search(const Instance& instance, const std::optional<NamedPlan>& baseline,
                    int iterations) {
    SearchSettings settings;
    settings.objectives = baseline ? costAndChange : std::vector{Objective::Cost};
    settings.iterations = iterations;
    settings.threads = 2;
    SearchControl control;
    control.baseline = baseline ? std::make_shared<const Baseline>(instance, *baseline) : nullptr;
    return solve(instance, settings, control);
}

SharedPlan calmestOf(const SearchResult& result) {
    return bestIn(result.front, costAndChange, Objective::Change);
}

std::vector<std::string> wordsOn(const Instance& instance, const SharedPlan& plan) {
    std::vector<std::string> words;
    std::ranges::transform(changesOf(instance, *plan), std::back_inserter(words), &Change::text);
    return words;
}

} // namespace

class ReplanTest : public QObject {
    Q_OBJECT

private slots:
    void theChangeShownIsTheDistance() {
        QVERIFY(holdsForAllVariants(80, 25, [](const Instance& instance, Random& random) {
            Plan baseline = randomPlan(instance, random);
            baseline.routes.front().stops.pop_back();
            const PlanDistance distance(instance);
            const SearchResult result = search(instance, namedPlanOf(instance, baseline), 3000);
            for (const SharedPlan& plan : result.front) {
                const DistanceTerms terms = distance.between(baseline, plan->plan);
                require(plan->evaluation.keepsLimits());
                requireNear(plan->evaluation[Objective::Change], terms.weighted(), 1e-9);
                // The numbers that the drivers are told are the best matching.
                requireNear(distance.between(baseline, plan->plan, Matching::AsWritten).tours,
                            terms.tours, 1e-9);
                require(plan->evaluation.unserved > 0 ||
                        std::ranges::none_of(result.front, [&](const SharedPlan& other) {
                            return dominates(scoresOf(other->evaluation, costAndChange),
                                             scoresOf(plan->evaluation, costAndChange));
                        }));
            }
        }));
    }

    void theRoutesSharesNeverExceedTheChange() {
        QVERIFY(holdsForAllVariants(300, 20, [](const Instance& instance, Random& random) {
            const Baseline baseline(instance, namedPlanOf(instance, randomPlan(instance, random)));
            const Plan plan = randomPlan(instance, random);
            double sum = 0;
            std::vector<int> partners;
            for (const Route& route : plan.routes) {
                const RouteShare share = baseline.shareOf(route, nullptr);
                sum += share.distance;
                partners.push_back(share.partner);
            }
            std::erase(partners, unmatched);
            std::ranges::sort(partners);
            require(sum <= baseline.changeOf(plan) + 1e-9);
            if (std::ranges::adjacent_find(partners) == partners.end()) {
                requireNear(sum, baseline.changeOf(plan), 1e-9);
            }
        }));
    }

    void oneNewStopMovesNoOther() {
        Random random(3);
        Instance instance = randomInstance(40, 0, random);
        const SharedPlan before = search(instance, {}, 40'000).front.at(0);
        instance.fleet[0].count = before->plan.vehiclesUsed();
        const NamedPlan baseline = namedPlanOf(instance, before->plan);
        instance = withNewStop(instance, {"new", "Baker Street", {5, 95, 0}, 1, 0, {}});
        const SearchResult result = search(instance, baseline, 80'000);
        QCOMPARE(movedStops(instance, *calmestOf(result)), 0);
        VERIFY_CONTAINS(wordsOn(instance, calmestOf(result)).at(0), "Baker Street is new on route");
        QVERIFY(result.front.front()->evaluation[Objective::Cost] <=
                1.01 * search(instance, {}, 40'000).front.at(0)->evaluation[Objective::Cost]);
    }

    void aRouteThatIsKeptKeepsItsDetours() {
        const Instance instance = onALine({1, 2, 3, 4, -5, -6});
        const SearchResult result =
            search(instance, namedPlanOf(instance, planOf({{5}, {3, 1, 4, 2}})), 3000);
        QCOMPARE(calmestOf(result)->plan.routes.at(1).stops, (std::vector{3, 1, 4, 2}));
        QCOMPARE(result.front.front()->evaluation[Objective::Cost], 20);
    }

    void aLostVehicleAndACancelledStop() {
        Instance instance = onALine({10, 11, -10, -11, 50});
        instance.nodes[5].name = "Mill";
        instance.fleet[0].count = 3;
        SearchResult found;
        found.front = {evaluated(instance, planOf({{3, 4}, {1}, {2, 5}}))};
        Project project = projectOf(std::make_shared<const Instance>(instance), {}, found);
        const std::vector<std::string> carriedIds{"P1"};
        project = withProblem(project, withoutStops(instance, std::array{5}), carriedIds);
        project = withVehicleLost(project, "P1", 1, {});
        QCOMPARE(project.instance->fleet[0].count, 2);
        const SharedPlan leastChanged =
            calmestOf(search(*project.instance, originalOf(project, project.plans.at(0)), 3000));
        QCOMPARE(wordsOn(*project.instance, leastChanged),
                 (std::vector<std::string>{"van 2 is out of service",
                                           "Mill is cancelled, and leaves van 3",
                                           "Stop 1 moves from van 2 to van 3"}));
    }

    void aLockToAnotherVehicleMovesTheStopAndNotTheNumbers() {
        Instance instance = onALine({10, 11, 12, -10, -11, -12});
        instance.fleet[0].count = 2;
        instance.locks = {{1, 0, {}, {1}}};
        const SharedPlan leastChanged = calmestOf(
            search(instance, namedPlanOf(instance, planOf({{1, 2, 3}, {4, 5, 6}})), 3000));
        QCOMPARE(wordsOn(instance, leastChanged).at(0), "Stop 1 moves from van 1 to van 2");
        QCOMPARE(movedStops(instance, *leastChanged), 1);
    }

    void changesUseThePlannersOwnWords() {
        const Instance instance = onALine({1, 2, 3});
        const NamedPlan named{
            "today", {{"0", "van", {"1", "2"}, false, "Anna"}, {"0", "van", {"3"}, false, "Bob"}}};
        QCOMPARE(
            wordsOn(instance, evaluated(instance, std::make_shared<const Baseline>(instance, named),
                                        planOf({{1}, {2, 3}}))),
            std::vector<std::string>{"Stop 2 moves from route 1 (Anna) to route 2 (Bob)"});
    }

    void aSearchStartsFromAPlan() {
        Random random(5);
        const Instance instance = randomInstance(60, 0, random);
        const SharedPlan good = search(instance, {}, 20'000).front.at(0);
        SearchSettings settings;
        settings.iterations = 1;
        SearchControl control;
        control.from = good->plan;
        QVERIFY(solve(instance, settings, control).front.at(0)->evaluation[Objective::Cost] <=
                withTolerance(good->evaluation[Objective::Cost]));
    }
};

QTEST_APPLESS_MAIN(ReplanTest)
#include "replan_test.moc"
