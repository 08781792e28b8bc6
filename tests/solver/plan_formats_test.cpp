
#include "solver/io/exports/export.h"
#include "solver/io/plan_formats.h"
#include "solver/io/stated_cost.h"
#include "solver/model/errors.h"
#include "tests/support/properties.h"
#include "tests/support/scratch.h"

#include <QTest>

using namespace paretour;
using namespace paretour::test;

namespace {

ImportedPlan planFrom(const std::string& text, const Instance& instance) {
    Notices notices;
    return readPlans("plan.txt", text, instance, notices).at(0);
}

std::string planRefusal(const std::string& text, const Instance& instance) {
    try {
        std::ignore = planFrom(text, instance);
    } catch (const FileError& error) {
        return error.what();
    }
    return {};
}

/// Depots "0" and "1", stops "2" to "4", and a vehicle type at each depot.
Instance twoDepots() {
    Instance instance = onALine({50, 10, 20, 45});
    instance.nodes[1].demand = 0;
    instance.depotCount = 2;
    instance.fleet.push_back({"lorry", 2, 1, 1, false, 9, unlimited, {}, 0, 1});
    return instance;
}

} // namespace

class PlanFormatsTest : public QObject {
    Q_OBJECT

private slots:
    void solKeepsRouteNumbers() {
        const ImportedPlan plan =
            planFrom("Route #1: 3 1\nroute 3 : 2\nCost: 12.50\nTime 4", onALine({1, 2, 3}));
        QCOMPARE(plan.id, "plan");
        QCOMPARE(plan.plan, planOf({{3, 1}, {}, {2}}));
        QCOMPARE(plan.statedCost->value, 12.5);
    }

    void solWithSeveralDepots() {
        Instance instance = twoDepots();
        VERIFY_CONTAINS(planRefusal("Route #1: 1 2\nRoute #2: 3", instance),
                        "line 1: the instance has several depots");
        const Plan expected{{{1, {2, 3}}, {0, {4}}}};
        QCOMPARE(planFrom("Route #1: 1 2\nRoute #2: 3\nVehicle types: 2 1", instance).plan,
                 expected);
        instance.listedVehicles = {1, 0};
        QCOMPARE(planFrom("Route #1: 1 2\nRoute #2: 3", instance).plan, expected);
        QCOMPARE(planFrom("Route #1: 2 3\nRoute #2: 4", instance).plan,
                 expected); // As PyVRP counts.
    }

    void resWithAndWithoutTimes() {
        const Plan expected{{{0, {2, 3}}, {1, {4}}}};
        QCOMPARE(planFrom("50\n1 1 40 2 0 2 3 0\n2 1 10 1 0 4 0", twoDepots()).plan, expected);
        QCOMPARE(
            planFrom("50\n1 1 40 2 0 (0.0) 2( 10.0) 3 (20) 0 (40)\n\n2 1 10 1 1 (0) 4 (5) 1 (10)",
                     twoDepots())
                .plan,
            expected);
        VERIFY_CONTAINS(planRefusal("50\n3 1 40 2 0 2 0", twoDepots()),
                        "line 2: the depot's number");
        VERIFY_CONTAINS(planRefusal("50\n1 1 40 2 0 7 0", twoDepots()),
                        "line 2: the instance has no stop '7'");
    }

    void brokenSolFiles() {
        const Instance instance = onALine({1, 2, 3});
        VERIFY_CONTAINS(planRefusal("Route #1: 1 4", instance),
                        "plan.txt, line 1: there is no stop 4");
        VERIFY_CONTAINS(planRefusal("Route #1: 0 1", instance), "line 1: there is no stop 0");
        VERIFY_CONTAINS(planRefusal("Route #1: 1\nRoute #1: 2", instance),
                        "line 2: route 1 is listed twice");
        VERIFY_CONTAINS(planRefusal("Route #1: 1\n2 3", instance),
                        "line 2: expected a route or the cost");
        VERIFY_CONTAINS(planRefusal("Route #1: 1\nRute #2: 3", instance),
                        "line 2: expected a route");
        VERIFY_CONTAINS(planRefusal(std::string(smallVrplib), instance), "this is not a plan");
    }

    void aStatedCostIsCheckedAndExplained() {
        Instance instance = onALine({100.26});
        instance.travel.rounding = Rounding::Nearest;
        const auto check = [&](double value, int decimals) {
            return checkStatedCost(instance, planOf({{1}}), {value, decimals});
        };
        QVERIFY(check(200, 0).agrees);
        QVERIFY(!check(199, 0).agrees);
        QCOMPARE(check(199, 0).remark, "the file states a cost of 199, but its routes cost 200");
        QVERIFY(!check(200.52, 2).agrees);
        VERIFY_CONTAINS(check(200.52, 2).remark, "agree with --rounding exact");
        VERIFY_CONTAINS(check(200'000, 0).remark, "1000 times");
    }

    void everyExportReadsBack() {
        QVERIFY(holdsForAllVariants(60, 20, [](const Instance& instance, Random& random) {
            const std::vector<LabelledPlan> plans{
                {"P7", evaluated(instance, randomPlan(instance, random))}};
            for (const ExportFormat& format : exportFormats()) {
                require(format.needsLatitudes ||
                        planFrom(format.write(instance, plans), instance).plan == plans[0].plan());
            }
        }));
    }

    void csvHasATimetableAndKeepsTextAsText() {
        const Scratch scratch;
        Instance instance = onALine({30, 1});
        instance.units.clockTimes = true;
        instance.fleet[0].capacity = 4;
        instance.stopColumns = {"Route"};
        instance.nodes[1] = {"-07", "=SUM(A1), \"Café\"", {30, 0, 0}, 4, 5, {510, 600}, {"@home"}};
        const std::vector<LabelledPlan> plans{{"P1", evaluated(instance, planOf({{1}}))}};
        exportPlans(instance, plans, scratch.path("out.csv"));
        const std::string csv = readFile(scratch.path("out.csv"));
        QCOMPARE(csv,
                 "\xEF\xBB\xBFplan,route,vehicle,depot,order,kind,stop,name,arrival,waiting,start,"
                 "departure,load,distance,demand,opens,closes,x,y,reason,own Route\r\n"
                 "P1,1,van,0,0,start,0,,8:00,0:00,8:00,8:00,4,0,0,,,0,0,,\r\n"
                 "P1,1,van,0,1,stop,'-07,\"'=SUM(A1), "
                 "\"\"Café\"\"\",8:30,0:00,8:30,8:35,0,30,4,8:30,10:00,30,0,,'@home\r\n"
                 "P1,1,van,0,2,end,0,,9:05,0:00,9:05,9:05,0,60,0,,,0,0,,\r\n"
                 "P1,,,,,unserved,2,,,,,,,,1,,,1,0,the fleet is too small: no route has room for "
                 "its 1,\r\n");
        QCOMPARE(planFrom(csv, instance).plan, plans[0].plan());
        VERIFY_CONTAINS(scratch.read("out-summary.csv"), "\r\nP1,,1,1,60,60,1,0:00,1:05,");
    }

    void csvReadsAfterASpreadsheetSortedIt() {
        const std::string header = "Stop;Order;Kind;Plan;Route;Depot;Vehicle\n";
        const Instance instance = onALine({1, 2, 3});
        QCOMPARE(
            planFrom(header + "1;10;stop;A;1;0;\n;;;;;;\n2;1;stop;A;2;0;\n\"3\";9;stop;A;1;0;\n",
                     instance)
                .plan,
            planOf({{3, 1}, {2}}));
        VERIFY_CONTAINS(planRefusal(header + "1;1;stop;A;1;0;\n2;1;stop;A;1;0;", instance),
                        "row 3, column B 'Order': route 1 has two stops");
        VERIFY_CONTAINS(planRefusal(header + "\"1;1;stop", instance),
                        "row 2, column A: a quote is never closed");
    }

    void severalPlansGetASolFileEach() {
        const Scratch scratch;
        const Instance instance = onALine({1, 2});
        const std::vector<LabelledPlan> plans{{"P1", evaluated(instance, planOf({{2, 1}}))},
                                              {"../P2", evaluated(instance, planOf({{1}, {2}}))}};
        exportPlans(instance, plans, scratch.path("out.sol"));
        QCOMPARE(scratch.read("out-P1.sol"), "Route #1: 2 1\nCost 4\n");
        QCOMPARE(scratch.read("out-.._P2.sol"), "Route #1: 1\nRoute #2: 2\nCost 6\n");
        QVERIFY_THROWS_EXCEPTION(UsageError, exportPlans(instance, plans, scratch.path("out.doc")));
    }
};

QTEST_APPLESS_MAIN(PlanFormatsTest)
#include "plan_formats_test.moc"
