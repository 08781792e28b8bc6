#include "solver/io/exports/export.h"
#include "solver/io/matched_plan.h"
#include "solver/io/tables/cell_editing.h"
#include "solver/layout/layout.h"
#include "solver/model/plan_edits.h"
#include "solver/model/problem_edits.h"
#include "solver/project/project_edits.h"
#include "solver/project/project_json.h"
#include "solver/rules/unserved.h"
#include "tests/support/instances.h"
#include "tests/support/tables.h"

#include <QTest>

using namespace paretour;
using namespace paretour::test;

namespace {

const std::vector<std::string> first{"P1"};

/// With the plans P1, which is the cheaper, and P2, which is the fairer.
Project twoPlans() {
    Instance line = onALine({10, 20, -15});
    line.fleet[0].fixedCost = 1;
    const auto instance = std::make_shared<const Instance>(line);
    SearchResult result;
    result.front = {evaluated(line, planOf({{1, 2, 3}})), evaluated(line, planOf({{1, 2}, {3}}))};
    return projectOf(instance, {}, result);
}

} // namespace

class EditsTest : public QObject {
    Q_OBJECT

private slots:
    void aStopGoesWhereItIsPut() {
        const Plan plan = planOf({{1}, {2, 3, 4}});
        QCOMPARE(withStopMoved(plan, 4, {1, 0, 2}), planOf({{1}, {4, 2, 3}}));
        QCOMPARE(withStopMoved(plan, 1, {1, 0}), planOf({{}, {2, 3, 4, 1}}));
        QCOMPARE(withStopMoved(plan, 3, {}), planOf({{1}, {2, 4}}));
        Instance instance = onALine({5, 2, 4, 6});
        instance.fleet[0].open = true;
        QCOMPARE(bestPlaceIn(instance, plan, 1, 1), (Destination{1, 0, 4}));
        QCOMPARE(withStopMoved(plan, 3, spareVehicles(instance, plan).at(0)),
                 planOf({{1}, {2, 4}, {3}}));
        instance.fleet[0].count = 2;
        QVERIFY(spareVehicles(instance, plan).empty());
    }

    void plansOfAnEarlierProblemAreKeptAndMarked() {
        const Project before = twoPlans();
        Project project = withProblem(before, withoutStops(*before.instance, std::array{3}), first);
        QCOMPARE(freeStopId(project), "4");
        project = withProblem(
            project, withNewStop(*project.instance, {"4", "", {7, 0, 0}, 1, 0, {}}), first);
        QCOMPARE(project.earlier.size(), 2U);
        QCOMPARE(project.earlier[1].values[0], 72);
        const ProjectPlan& plan = project.plans.at(0);
        QVERIFY(plan.shared->origin == Origin::EarlierProblem && !plan.onFront);
        QCOMPARE(plan.evaluation()[Objective::Cost], 41);
        QCOMPARE(unservedBy(*project.instance, *plan.shared).at(0).cause,
                 UnservedCause::NotPlanned);
        QCOMPARE(originalOf(project, plan).routes.at(0).stops,
                 (std::vector<std::string>{"1", "2", "3"}));
        QCOMPARE(project.freePlanId(), "P3");
        QCOMPARE(withEarlierPlan(project, "P2").plans.at(1).plan(), planOf({{1, 2}}));
    }

    void aNewNameKeepsThePlans() {
        Project project = twoPlans();
        project = withBaseline(project, originalOf(project, project.plans[0]));
        Node node = project.instance->nodes[2];
        node.id = "Mill";
        project = withProblem(project, withNode(*project.instance, 2, node), {});
        QVERIFY(project.earlier.empty() && project.plans.at(1).onFront);
        QCOMPARE(project.plans[0].evaluation()[Objective::Change], 0);
        node.id = "1";
        QVERIFY_THROWS_EXCEPTION(UsageError, std::ignore = withNode(*project.instance, 2, node));
    }

    void anEditedProjectIsSavedWhole() {
        Project project = withEditedPlan(twoPlans(), "P2", planOf({{}, {3, 2}, {1}}));
        project = withVehicleLost(project, "P3", 1, first);
        project = withLocks(project, {{2, 0, {1}}});
        project = withBaseline(project, originalOf(project, *project.find("P3")));
        const std::string saved = writeProjectJson(project);
        const Project opened = readInput("p", saved, {}).project;
        QCOMPARE(writeProjectJson(opened), saved);
        QCOMPARE(opened.find("P3")->plan(), planOf({{}, {}, {1}}));
        QVERIFY(opened.baseline->source().routes.at(1).isLost);
        const std::string refusal =
            refusalOf(replaced(saved, R"("first":["1"])", R"("first":["9"])"));
        VERIFY_CONTAINS(refusal, "at instance.locks[0].first[0]: the instance has no stop '9'");
    }

    void aMatrixGetsEstimatesForANewPlace() {
        Instance instance = onALine({10, 20});
        instance.travel.distances =
            std::make_shared<const Matrix>(3, std::vector<double>{0, 20, 40, 20, 0, 20, 40, 20, 0});
        instance = withNewStop(instance, {"3", "", {5, 0, 0}, 1, 0, {}});
        QCOMPARE(instance.distance(3, 2), 30);
        QCOMPARE(instance.distance(1, 2), 20);
        QVERIFY(instance.travel.partlyEstimated);
        instance.hasCoordinates = false;
        QVERIFY_THROWS_EXCEPTION(UsageError,
                                 std::ignore = withNewStop(instance, {"4", "", {}, 1, 0, {}}));
    }

    void cellsAreReadAsTyped() {
        const Instance instance = Tables{std::string(cleanStops)}.instance();
        const Node& stop = instance.nodes[1];
        for (const Field field : stopColumnsOf(instance)) {
            QCOMPARE(withCell(instance, stop, field, cellOf(instance, stop, field)), stop);
        }
        for (const Field field : vehicleColumnsOf(instance)) {
            QCOMPARE(withCell(instance, instance.fleet[0], field,
                              cellOf(instance, instance.fleet[0], field)),
                     instance.fleet[0]);
        }
        QCOMPARE(withCell(instance, stop, Field::Closes, "2 pm").window.closes, 840);
        QCOMPARE(withCell(instance, stop, Field::Demand, "2,5").demand, 2.5);
        for (const auto& [field, text] : {std::pair(Field::Opens, "8"),
                                          {Field::Closes, "7:00"},
                                          {Field::Demand, "1,200"},
                                          {Field::Demand, "3 t"},
                                          {Field::Lat, ""}}) {
            QVERIFY_THROWS_EXCEPTION(UsageError,
                                     std::ignore = withCell(instance, stop, field, text));
        }
    }

    void aPointOnTheMapHasItsPlace() {
        const Instance instance = Tables{std::string(cleanStops)}.instance();
        const Layout layout = layoutOf(instance);
        QCOMPARE(positionAt(instance, layout, layout.points[1], 0.01), instance.nodes[1].position);
    }

    void aPlannersOwnListIsAPlan() {
        const Scratch scratch;
        Instance instance = onALine({1, 2, 3, 4});
        instance.fleet.emplace_back().name = "Lorry";
        Notices notices;
        const auto bring = [&](const char* text) {
            return readMatchedPlan(scratch.write("today.csv", text), instance, {}, notices);
        };
        const NamedPlan named = bring(
            "Vehicle;Customer;Seq\nLorry 2;0;0\nLorry 2;3;2\nLorry 2;4;1\nVan 1;1;1\nVan 1;77;2\n");
        QCOMPARE(carried(instance, named).plan, (Plan{{{0, {1}}, {1, {4, 3}}}}));
        VERIFY_CONTAINS(notices.at(0), "in the order of the column 'Seq'");
        VERIFY_CONTAINS(notices.at(1), "no such stops: '77'");
        QVERIFY_THROWS_EXCEPTION(FileError, bring("driver,id\nAnna,1\n"));
        QVERIFY_THROWS_EXCEPTION(FileError, bring("vehicle,id\nvan,a\nvan,b\nvan,1\n"));
        instance.fleet.pop_back();
        for (const char* text :
             {"driver,vehicle,id\nZoe,van,2\nAnna,van,1\nZoe,van,3\n", "route,stop\n1,2\n,3\n2,1\n",
              "route,stop\n2.0,1\n1.0,2\n1,3\n", "van,stop,customer\n1,1,2\n1,2,3\n2,1,1\n",
              "route,order,id\n1,9001,2\n1,8000,3\n2,8500,1\n",
              "vehicle,trip,id\nA,1,2\n,1,3\nB,1,1\n"}) {
            QVERIFY2(carried(instance, bring(text)).plan == planOf({{2, 3}, {1}}), text);
        }
        VERIFY_CONTAINS(notices.back(), "1 is 'A 1', 2 is 'B 1'");
    }

    void idsThatOnlyCountTheRowsGiveWayToNames() {
        const Scratch scratch;
        const std::string stops = "name,x,y\nYard,0,0\nInn,1,0\nMill,2,0\nPub,3,0\n";
        const auto before = std::make_shared<const Instance>(Tables{stops}.instance());
        SearchResult result;
        result.front = {evaluated(*before, planOf({{1, 2}, {3}}))};
        const Project project = projectOf(before, {}, result);
        saveProject(project, scratch.path("p.paretour"));
        const Instance after = Tables{replaced(stops, "Inn,1,0\n", "")}.instance();
        for (const std::string name : {"p.paretour", "p.csv", "p.json"}) {
            if (name != "p.paretour") {
                exportPlans(*before, labelledPlans(project.plans), scratch.path(name));
            }
            Notices notices;
            const NamedPlan plan = readMatchedPlan(scratch.path(name), after, {}, notices);
            QCOMPARE(carried(after, plan).plan, planOf({{1}, {2}}));
            VERIFY_CONTAINS(notices.at(1), "no such stops: 'Inn'");
        }
    }

    void aVehicleIsKnownByItsNameAndItsDepot() {
        Instance instance = onALine({9, 1, 8});
        instance.depotCount = 2;
        instance.fleet.emplace_back(instance.fleet[0]).name = "van 2";
        instance.fleet[0].depot = 1;
        const NamedPlan plan{"P1", {{"0", "van", {"2"}}, {"0", "Lorry", {"3"}}}};
        QCOMPARE(carried(instance, plan).plan, (Plan{{{1, {2}}}}));
        instance.fleet.pop_back();
        QVERIFY(carried(instance, plan).orphans.contains(1));
    }

    void aLostVehiclesNumberIsNotGivenAgain() {
        const Instance instance = withoutVehicle(onALine({1, 2}), 0, 1);
        const Baseline baseline(instance, namedPlanOf(instance, planOf({{1}})));
        QCOMPARE(baseline.numbered(planOf({{2}, {1}})), planOf({{1}, {}, {2}}));
        QCOMPARE(spareVehicles(instance, planOf({{1}})).at(0).route, 2);
    }

    void aBroughtPlanIsHeldAgainstTheFront() {
        Project project = twoPlans();
        project = withImportedPlan(project,
                                   namedPlanOf(*project.instance, planOf({{1, 3}, {2}}), "today"));
        QCOMPARE(project.improvementsOver(project.plans.at(2)),
                 (std::vector<std::string>{"P2 has -21.7 % cost, and no worse in longest route",
                                           "P2 has -20.0 % longest route, and no worse in cost"}));
        QVERIFY(project.improvementsOver(project.plans.at(0)).empty());
    }
};

QTEST_APPLESS_MAIN(EditsTest)
#include "edits_test.moc"
