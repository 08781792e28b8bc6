#include "solver/methods/method.h"
#include "solver/project/project.h"
#include "solver/rules/unserved.h"
#include "tests/support/properties.h"
#include "tests/support/scratch.h"

#include <QTest>

using namespace paretour;
using namespace paretour::test;

namespace {

SearchSettings brief(std::int64_t iterations = 6000) {
    SearchSettings settings;
    settings.iterations = iterations;
    settings.threads = 2;
    return settings;
}

bool fitsSomewhere(const Instance& instance, const Plan& plan, int stop) {
    std::vector<Plan> tried;
    for (int route = 0; route < plan.routeCount(); ++route) {
        for (int place = 0; place <= std::ssize(plan.routes[route].stops); ++place) {
            std::vector<int>& stops = tried.emplace_back(plan).routes[route].stops;
            stops.insert(stops.begin() + place, stop);
        }
    }
    for (int type = 0; type < instance.typeCount(); ++type) {
        tried.emplace_back(plan).routes.push_back({type, {stop}});
    }
    return std::ranges::any_of(
        tried, [&](const Plan& fuller) { return evaluate(instance, fuller).keepsLimits(); });
}

} // namespace

class ShortageTest : public QObject {
    Q_OBJECT

private slots:
    void eachImpossibleStopHasItsReason() {
        Instance instance = onALine({1, 20, 60, 2});
        instance.fleet[0].capacity = 5;
        instance.fleet[0].maxDuration = 100;
        instance.nodes[1].demand = 6;
        instance.nodes[2].window.closes = 19;
        const std::vector<Unserved> impossible = impossibleStops(instance);
        QCOMPARE(impossible.size(), 3U);
        QCOMPARE(impossible[0].reason, "it needs 6, and the largest vehicle holds 5");
        VERIFY_CONTAINS(impossible[1].reason, "its window closes at 19");
        QCOMPARE(impossible[2].reason, "a trip to it alone takes 120, and a route may take 100");
        const SearchResult result = solve(instance, brief());
        QCOMPARE(result.front.at(0)->plan, planOf({{4}}));
        QCOMPARE(result.remedy, "");
    }

    void aWindowAfterTheShiftIsNotCalledTooFar() {
        Instance instance = onALine({10});
        instance.fleet[0].shift.closes = 100;
        instance.nodes[1].window.opens = 95;
        QCOMPARE(impossibleStops(instance).at(0).cause, UnservedCause::Window);
        instance.fleet[0].shift.closes = 15;
        QCOMPARE(impossibleStops(instance).at(0).cause, UnservedCause::TooFar);
    }

    void aStopThatIsNearerByWayOfAnotherIsNotImpossible() {
        Instance instance = onALine({1, 2});
        instance.travel.times =
            std::make_shared<const Matrix>(3, std::vector<double>{0, 1, 99, 1, 0, 1, 1, 1, 0});
        instance.nodes[2].window.closes = 5;
        QVERIFY(impossibleStops(instance).empty());
        QVERIFY(solve(instance, brief()).front.at(0)->evaluation.feasible());
    }

    void everyMethodServesTheMostThatFit() {
        Instance instance = onALine({1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12});
        instance.fleet[0].count = 2;
        instance.fleet[0].capacity = 5;
        instance.nodes[1].demand = 3;
        instance.nodes[2].demand = 2;
        for (const Method& method : methods()) {
            SearchSettings settings = brief();
            settings.algorithm = method.name;
            settings.objectives = {Objective::Cost};
            const SearchResult result = solve(instance, settings);
            const std::vector<Unserved> unserved = unservedBy(instance, *result.front.at(0));
            QCOMPARE(unserved.size(), 2U);
            QVERIFY(unserved[0].stop == 1 && unserved[1].stop == 2 &&
                    unserved[0].cause == UnservedCause::NoRoom);
            QCOMPARE(result.remedy, "one more vehicle serves all");
        }
    }

    void aLackOfTimeIsNotCalledALackOfRoom() {
        Instance instance = onALine({10, -10, 1, 1, 1, 1, 1, 1, 1, 1});
        instance.nodes[1].window.closes = instance.nodes[2].window.closes = 10;
        instance.fleet[0].count = 1;
        instance.fleet.push_back({"bike", 0, 0, 0, false, 0.5, unlimited, {}, 0, 1});
        const SearchResult result = solve(instance, brief());
        const std::vector<Unserved> unserved = unservedBy(instance, *result.front.at(0));
        QVERIFY(unserved.size() == 1 && unserved[0].cause == UnservedCause::NoTime);
        QCOMPARE(result.remedy, "one more vehicle (van) serves all");
    }

    void whatIsLeftOutFitsNowhere() {
        int partial = 0;
        QVERIFY(holdsForAllVariants(80, 25, [&](Instance instance, Random& random) {
            instance.vehiclesPerDepot = 1;
            SearchSettings settings = brief(1500);
            settings.objectives = randomObjectives(random);
            const SearchResult result = solve(instance, settings);
            for (const SharedPlan& plan : result.front) {
                require(plan->evaluation.keepsLimits() &&
                        plan->evaluation.unserved == result.front[0]->evaluation.unserved);
                for (const Unserved& unserved : unservedBy(instance, *plan)) {
                    require(!fitsSomewhere(instance, plan->plan, unserved.stop));
                    ++partial;
                }
            }
        }));
        QVERIFY(partial > 50);
    }

    void partialPlansHaveAlternativesAndYieldToFullerOnes() {
        Random random(3);
        auto instance = std::make_shared<Instance>(randomInstance(40, 0, random));
        instance->fleet[0].count = 2;
        instance->fleet[0].capacity = instance->totalDemand() / 3;
        Project project = projectOf(instance, brief(), solve(*instance, brief()));
        const int unserved = project.fewestUnserved();
        QVERIFY(unserved > 0);
        project.goodEnough.within = 30;
        AlternativesRequest request = project.alternativesRequest();
        request.settings = brief();
        const Alternatives found = suggestAlternatives(PlanDistance(*instance), request, {});
        QCOMPARE(found.plans.size(), 5U);
        QVERIFY(std::ranges::all_of(found.plans, [&](const SharedPlan& plan) {
            return plan->evaluation.servesAllBut(unserved);
        }));

        project.addOffFront(evaluated(*instance, planOf({{1}})));
        project.markFront();
        QVERIFY(!project.plans.back().onFront);
    }
};

QTEST_APPLESS_MAIN(ShortageTest)
#include "shortage_test.moc"
