#include "solver/io/tables/cell_editing.h"
#include "solver/methods/method.h"
#include "solver/project/project_json.h"
#include "solver/rules/unserved.h"
#include "tests/support/properties.h"
#include "tests/support/scratch.h"
#include "tests/support/tables.h"

#include <QTest>

using namespace paretour;
using namespace paretour::test;

namespace {

constexpr const char* threeStops =
    "id,type,x,y\nD,depot,0,0\nA,stop,10,0\nB,stop,20,0\nC,stop,30,0\n";

SearchSettings cheapestBy(std::string_view algorithm) {
    SearchSettings settings;
    settings.objectives = {Objective::Cost};
    settings.algorithm = algorithm;
    settings.iterations = algorithm == "gvns" ? 20 : 2000;
    settings.threads = 1;
    return settings;
}

Instance twelveOnALine(int maxStops) {
    Instance instance = onALine({1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12});
    instance.fleet[0].maxStops = maxStops;
    return instance;
}

} // namespace

class MaxStopsTest : public QObject {
    Q_OBJECT

private slots:
    void aRouteWithTooManyStopsIsAViolation() {
        Instance instance = onALine({1, 2, 3});
        instance.fleet[0].maxStops = 2;
        QVERIFY(evaluate(instance, planOf({{1}, {2, 3}})).feasible());
        const Evaluation broken = evaluate(instance, planOf({{1, 2, 3}}));
        QCOMPARE(broken.violations.size(), 1U);
        QCOMPARE(describe(instance, broken.violations[0]),
                 "route 1 has 3 stops, above the limit of 2");
    }

    void everyMethodKeepsIt() {
        // The cheapest plan gives the four farthest stops to one vehicle, and so on: 24 + 16 + 8.
        for (const Method& method : methods()) {
            const SearchResult result = solve(twelveOnALine(4), cheapestBy(method.name));
            QVERIFY2(result.front.at(0)->evaluation.feasible(), std::string(method.name).c_str());
            const double cost = result.front.at(0)->evaluation[Objective::Cost];
            QVERIFY2(method.name == "nsga2" ? cost >= 48 : cost == 48,
                     std::string(method.name).c_str());
        }
    }

    void aMethodIsRefusedForARuleThatItDoesNotDeclare() {
        Method method = methodNamed("tabu");
        method.keptRules = classicRules;
        QVERIFY(!method.refusalOf(twelveOnALine(unlimitedCount)));
        VERIFY_CONTAINS(method.refusalOf(twelveOnALine(4)).value_or(""),
                        "does not keep limits on a route's stops");
    }

    void aStopThatIsLeftOutNamesTheLimit() {
        Instance instance = twelveOnALine(5);
        instance.fleet[0].count = 2;
        const SearchResult result = solve(instance, cheapestBy("auto"));
        const std::vector<Unserved> unserved = unservedBy(instance, *result.front.at(0));
        QCOMPARE(unserved.size(), 2U);
        QCOMPARE(unserved[0].cause, UnservedCause::MaxStops);
        QCOMPARE(result.remedy, "one more vehicle serves all");
    }

    void aLockWithTooManyStopsCannotBeMet() {
        Instance instance = twelveOnALine(2);
        instance.locks = {{0, 0, {}, {1, 2, 3}}};
        VERIFY_CONTAINS(solve(instance, cheapestBy("auto")).obstacle, "above the limit of 2");
    }

    void itIsReadUnderItsUsualTitles() {
        for (const std::string title :
             {"max_stops", "Max stops", "Maximum number of stops", "Max. Stopps"}) {
            const Tables tables{threeStops, "name,count," + title + "\nVan,3,2\nLorry,1,\n"};
            const Instance instance = tables.instance();
            QCOMPARE(instance.fleet.at(0).maxStops, 2);
            QCOMPARE(instance.fleet.at(1).maxStops, unlimitedCount);
            QCOMPARE(instance.vehicleColumns, std::vector{title});
            QCOMPARE(tables.warnings(), "");
        }
    }

    void aBadCellIsNamed() {
        for (const std::string cell : {"0", "-2", "2.5"}) {
            VERIFY_CONTAINS(
                (Tables{threeStops, "name,max_stops\nVan,4\nCar," + cell + "\n"}.faults()),
                "row 3");
        }
    }

    void theEditorShowsItOnlyWhereItIsUsed() {
        QCOMPARE(
            std::ranges::count(vehicleColumnsOf(twelveOnALine(unlimitedCount)), Field::MaxStops),
            0);
        const Instance instance = twelveOnALine(4);
        QCOMPARE(std::ranges::count(vehicleColumnsOf(instance), Field::MaxStops), 1);
        QCOMPARE(cellOf(instance, instance.fleet[0], Field::MaxStops), "4");
        QCOMPARE(withCell(instance, instance.fleet[0], Field::MaxStops, "7").maxStops, 7);
    }

    void onlyAProjectThatUsesItNeedsTheSecondVersion() {
        for (const int limit : {4, unlimitedCount}) {
            const Project project{
                std::make_shared<const Instance>(twelveOnALine(limit)), {}, {}, {}};
            const std::string text = writeProjectJson(project);
            QCOMPARE(Json::parse(text)["version"].get<int>(), limit == 4 ? 2 : 1);
            QCOMPARE(instanceFrom(text).fleet.at(0).maxStops, limit);
        }
    }
};

QTEST_APPLESS_MAIN(MaxStopsTest)
#include "max_stops_test.moc"
