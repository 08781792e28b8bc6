#include "solver/model/errors.h"
#include "solver/model/evaluation.h"
#include "solver/model/objective_text.h"
#include "solver/model/overrides.h"
#include "solver/model/schedule.h"
#include "solver/model/violation.h"
#include "solver/rules/feasibility.h"
#include "solver/text/numbers.h"
#include "tests/support/instances.h"
#include "tests/support/scratch.h"

#include <QTest>

using namespace paretour;
using namespace paretour::test;

namespace {

std::vector<ViolationKind> kindsOf(const Instance& instance, const Plan& plan) {
    std::vector<ViolationKind> kinds;
    for (const Violation& violation : evaluate(instance, plan).violations) {
        kinds.push_back(violation.kind);
    }
    return kinds;
}

} // namespace

class ModelTest : public QObject {
    Q_OBJECT

private slots:
    void everyObjectiveOfAWorkedExample() {
        Instance instance = onALine({5, 10, 30});
        const Plan plan = planOf({{1}, {}, {2}, {3}}); // Lengths 10, 20 and 60.
        const Evaluation value = evaluate(instance, plan);
        QVERIFY(value.feasible());
        QCOMPARE(value[Objective::Cost], 90);
        QCOMPARE(value[Objective::Vehicles], 3);
        QCOMPARE(value[Objective::Waiting], 0);
        QCOMPARE(value[Objective::Duration], 90);
        QCOMPARE(value[Objective::Longest], 60);
        QCOMPARE(value[Objective::Range], 50);
        QCOMPARE(value[Objective::Squares], 1400);
        QCOMPARE(value[Objective::Variance], 1400.0 / 3);
        QCOMPARE(value[Objective::Stdev], std::sqrt(1400.0 / 3));
        QCOMPARE(value[Objective::Deviation], 60);
        QCOMPARE(value[Objective::Excess], 60);
        QCOMPARE(value[Objective::Shortfall], 0.5);

        instance.targetWorkload = 15;
        instance.fleet[0].fixedCost = 100;
        instance.fleet[0].costPerDistance = 2;
        QCOMPARE(evaluate(instance, plan)[Objective::Deviation], 55);
        QCOMPARE(evaluate(instance, plan)[Objective::Cost], 480);
    }

    void workloadFollowsItsKind() {
        Instance instance = onALine({5, 10, 30});
        instance.nodes[1].demand = 6;
        instance.nodes[1].service = 100;
        for (const auto& [kind, longest] : {std::pair{Workload::Length, 60},
                                            {Workload::Duration, 120},
                                            {Workload::Load, 7},
                                            {Workload::Stops, 2}}) {
            instance.workload = kind;
            QCOMPARE(evaluate(instance, planOf({{1, 2}, {3}}))[Objective::Longest], longest);
        }
    }

    void aVehicleLeavesAsLateAsDoesNoHarm() {
        Instance instance = onALine({10, 20});
        instance.nodes[1].window = {0, 40};
        instance.nodes[2].window = {100, 200};
        Schedule schedule = scheduleOf(instance, {0, {1, 2}});
        QCOMPARE(schedule.departure, 30);
        QCOMPARE(schedule.waiting, 50);
        QCOMPARE(schedule.duration(), 90);
        QCOMPARE(schedule.visits[1].arrival, 50);
        QCOMPARE(schedule.visits[0].load, 1);

        instance.nodes[1].window = {0, 500};
        schedule = scheduleOf(instance, {0, {1, 2}});
        QCOMPARE(schedule.departure, 80);
        QCOMPARE(schedule.waiting, 0);
    }

    void serviceMustOnlyStartWithinTheWindow() {
        Instance instance = onALine({10});
        instance.nodes[1].window = {0, 10};
        instance.nodes[1].service = 50;
        QVERIFY(evaluate(instance, planOf({{1}})).feasible());
    }

    void routesEndWhereTheirTypeSays() {
        Instance instance = onALine({100, 30});
        instance.nodes[1].demand = 0;
        instance.depotCount = 2;
        QCOMPARE(scheduleOf(instance, {0, {2}}).length, 60);
        instance.fleet[0].endDepot = 1;
        QCOMPARE(scheduleOf(instance, {0, {2}}).length, 100);
        instance.fleet[0].open = true;
        instance.nodes[1].window = {0, 1};
        QCOMPARE(pathOf(instance, {0, {2}}), (std::vector{0, 2}));
        QCOMPARE(scheduleOf(instance, {0, {2}}).duration(), 30);
        QVERIFY(evaluate(instance, planOf({{2}})).feasible());
    }

    void distanceAndTimeAreSeparateAndDirected() {
        Instance instance = onALine({1, 2});
        instance.travel.distances =
            std::make_shared<Matrix>(3, std::vector<double>{0, 1, 20, 30, 0, 2, 3, 40, 0});
        instance.travel.times =
            std::make_shared<Matrix>(3, std::vector<double>{0, 7, 1, 1, 0, 8, 9, 1, 0});
        QCOMPARE(scheduleOf(instance, {0, {1, 2}}).length, 6);
        QCOMPARE(scheduleOf(instance, {0, {1, 2}}).duration(), 24);
        QCOMPARE(scheduleOf(instance, {0, {2, 1}}).length, 90);
        QVERIFY(!instance.isSymmetric());
    }

    void eachBrokenRuleHasItsKind() {
        using enum ViolationKind;
        const Instance base = onALine({10, 20});
        QCOMPARE(kindsOf(base, planOf({{1, 1}})), (std::vector{RepeatedStop, MissingStop}));
        const auto kindsWith = [&](void (*change)(Instance&), const Plan& plan = planOf({{1, 2}})) {
            Instance instance = base;
            change(instance);
            return kindsOf(instance, plan);
        };
        QCOMPARE(kindsWith([](Instance& i) { i.fleet[0].capacity = 1; }), std::vector{Overload});
        QCOMPARE(kindsWith([](Instance& i) { i.nodes[2].window.closes = 19; }), std::vector{Late});
        QCOMPARE(kindsWith([](Instance& i) { i.nodes[0].window.closes = 39; }),
                 std::vector{LateFinish});
        QCOMPARE(kindsWith([](Instance& i) { i.fleet[0].shift = {5, 44}; }),
                 std::vector{LateFinish});
        QCOMPARE(kindsWith([](Instance& i) { i.fleet[0].maxDuration = 39; }), std::vector{TooLong});
        const auto startsAfterHours = [](Instance& i) {
            i.fleet[0].open = true;
            i.fleet[0].shift.opens = 10;
            i.nodes[0].window.closes = 5;
        };
        QCOMPARE(kindsWith(startsAfterHours), std::vector{LateStart});
        const Plan two = planOf({{1}, {}, {2}});
        QCOMPARE(kindsWith([](Instance& i) { i.fleet[0].count = 1; }, two),
                 std::vector{TooManyVehicles});
        QCOMPARE(kindsWith([](Instance& i) { i.vehiclesPerDepot = 1; }, two),
                 std::vector{TooManyVehicles});
        QVERIFY(kindsWith([](Instance& i) { i.fleet[0].count = 2; }, two).empty());
    }

    void aViolationReadsAsASentence() {
        Instance instance = onALine({500});
        instance.units.clockTimes = true;
        instance.nodes[1].name = "Mill";
        instance.nodes[1].window.closes = 485;
        QCOMPARE(describe(instance, evaluate(instance, planOf({{1}})).violations.at(0)),
                 "route 1 reaches stop Mill (1) at 8:20, after it closes at 8:05");
        instance.nodes[1].window.closes = 499.7;
        QCOMPARE(describe(instance, evaluate(instance, planOf({{1}})).violations.at(0)),
                 "route 1 reaches stop Mill (1) at 8:20:00, after it closes at 8:19:42");
    }

    void roundingRules() {
        QCOMPARE(rounded(Rounding::Nearest, 2.5), 3);
        QCOMPARE(rounded(Rounding::Nearest, 2.49), 2);
        QCOMPARE(rounded(Rounding::Truncate1, 2.59), 2.5);
        QCOMPARE(rounded(Rounding::Truncate1, 0.3 - 1e-15), 0.3);
        QCOMPARE(rounded(Rounding::Up, 2.01), 3);
        QCOMPARE(rounded(Rounding::Up, 2), 2);
        QCOMPARE(rounded(Rounding::Down, 2.99), 2);
    }

    void aDegreeOfLatitudeIs111Kilometres() {
        QVERIFY(std::abs(measure(Metric::GreatCircle, {9, 50, 0}, {9, 51, 0}) - 111.195) < 0.001);
        QVERIFY(std::abs(measure(Metric::GreatCircle, {179.5, 60, 0}, {-179.5, 60, 0}) - 55.597) <
                0.001);
    }

    void aVehicleCountIsPerDepot() {
        Instance instance = onALine({1, 2, 3});
        instance.fleet[0].count = 5;
        Overrides changes;
        changes.vehicles = {2, false};
        QCOMPARE(withOverrides(instance, changes).vehicleLimit(), 2);
        instance.fleet.push_back(instance.fleet[0]);
        QCOMPARE(withOverrides(instance, changes).vehicleLimit(), 2);
        QCOMPARE(withOverrides(instance, changes).fleet[1].count, 5);
        instance.depotCount = 2;
        instance.fleet[1].depot = 1;
        QCOMPARE(withOverrides(instance, changes).vehicleLimit(), 4);
        changes.vehicles = {unlimitedCount, true};
        QCOMPARE(withOverrides(instance, changes).vehicleLimit(), 10);
        changes.capacity = -1;
        QVERIFY_THROWS_EXCEPTION(UsageError, std::ignore = withOverrides(instance, changes));
    }

    void overridesRefuseTravelThatMakesNoSense() {
        for (const auto figure : {&Overrides::speed, &Overrides::detourFactor}) {
            Overrides changes;
            changes.*figure = 0;
            QVERIFY_THROWS_EXCEPTION(UsageError,
                                     std::ignore = withOverrides(onALine({1}), changes));
        }
    }

    void obstaclesAreNamed() {
        Instance instance = onALine({1, 2, 30});
        QVERIFY(!provenObstacle(instance));
        instance.fleet[0].capacity = 2;
        QCOMPARE(vehicleLowerBound(instance), 2);
        instance.fleet[0].maxDuration = 50;
        VERIFY_CONTAINS(*provenObstacle(instance), "stop 3 cannot be served");
        instance.fleet[0].maxDuration = unlimited;
        instance.fleet[0].count = 1;
        VERIFY_CONTAINS(*provenObstacle(instance),
                        "does not fit into 1 vehicle; it takes at least 2");
        instance.nodes[2].demand = 3;
        VERIFY_CONTAINS(*provenObstacle(instance), "stop 2 cannot be served: it needs 3");
    }

    void figuresAreShortAndSigned() {
        QCOMPARE(formatNumber(784), "784");
        QCOMPARE(formatNumber(100, 0), "100");
        QCOMPARE(formatNumber(576.8657), "576.87");
        QCOMPARE(formatNumber(-0.0001), "0");
        QCOMPARE(formatChange(Objective::Cost, 102.1, 100), "+2.1 %");
        QCOMPARE(formatChange(Objective::Cost, 99.98, 100), "-0.02 %");
        QCOMPARE(formatChange(Objective::Cost, 100, 100), "±0");
        QCOMPARE(formatChange(Objective::Waiting, 12, 0), "+12");
        QCOMPARE(formatChange(Objective::Vehicles, 4, 5), "-1");
    }
};

QTEST_APPLESS_MAIN(ModelTest)
#include "model_test.moc"
