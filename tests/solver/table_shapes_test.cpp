#include "tests/support/tables.h"

#include <QTest>

using namespace paretour;
using namespace paretour::test;

namespace {

const std::string customers =
    "Customer ID,Name,X,Y,Opening hours\n1,Bakery,10,0,6:00-9:00\n2,School,20,0,\n3,Garage,,,\n";
const std::string orders = "Order No,Customer ID,Quantity\n1,2,6\n2,1,5\n3,2,4\n";
const std::string yard = "id,x,y\nYard,0,0\n";
const std::string threePlaces = "id\nD\nA\nB\n";

} // namespace

class TableShapesTest : public QObject {
    Q_OBJECT

private slots:
    void ordersAreJoinedToTheirCustomers() {
        const Tables inOneBook{
            workbookOf({{"Customers", customers}, {"Orders", orders}, {"Depots", yard}})};
        const Tables inFiles{orders, "", "", "", {}, yard, customers};
        for (const Tables& tables : {inOneBook, inFiles}) {
            QCOMPARE(tables.faults(), "");
            QCOMPARE(tables.warnings(), "");
            const Instance instance = tables.instance();
            QCOMPARE(idsOf(instance), "Yard 1 2 3");
            QCOMPARE(instance.nodes[1].label(), "School (1)");
            QCOMPARE(instance.nodes[2].position.x, 10);
            QCOMPARE(instance.nodes[2].window, (TimeWindow{360, 540}));
            QCOMPARE(instance.totalDemand(), 15);
            VERIFY_CONTAINS(tables.notices(), "not visited, since there is no order: 1 row");
        }
    }

    void aJoinThatFailsSaysWhere() {
        VERIFY_CONTAINS(
            (Tables{orders + "4,9,1\n", "", "", "", {}, yard, customers}.faults()),
            "stops.csv, row 5, column B 'Customer ID': '9' is not in places.csv, column A");
        VERIFY_CONTAINS((Tables{orders + "4,3,1\n", "", "", "", {}, yard, customers}.faults()),
                        "places.csv, row 4, column C 'X'");
        VERIFY_CONTAINS(
            (Tables{orders, "", "", "", {}, yard, customers + "2,Other,5,5,\n"}.faults()),
            "'2' is in both row 3 and row 5");
        VERIFY_CONTAINS(
            (Tables{"Order No,Quantity\n1,6\n2,5\n", "", "", "", {}, yard, customers}.faults()),
            "no column refers to the rows of places.csv");
        VERIFY_CONTAINS((Tables{orders, "", "", "", {}, "", customers + "4,Inn,1,1,\n"}.faults()),
                        "no row is a depot");
    }

    void detailsMayStandInSheetsOfTheirOwn() {
        const Instance instance =
            Tables{workbookOf({{"Coordinates", "Node,x,y\n0,0,0\n1,3,4\n2,6,8\n"},
                               {"Demands", "Node,Demand\n2,7\n1,5\n"},
                               {"Time windows", "Node,Earliest,Latest\n1,8:00,9:00\n"}})}
                .instance();
        QCOMPARE(idsOf(instance), "0 2 1");
        QCOMPARE(instance.nodes[2], (Node{"1", "", {3, 4, 0}, 5, 0, {480, 540}}));
    }

    void depotsInEveryPlace() {
        const std::string stops = "id,x,y,demand\n1,10,0,1\n2,90,0,1\n";
        const Instance two =
            Tables{stops, "name,depot\nVan,2\n", "", "", {}, "id,x,y\n1,0,0\n2,100,0\n"}.instance();
        QCOMPARE(idsOf(two), "depot 1 depot 2 1 2");
        QCOMPARE(two.fleet.at(0).depot, 1);
        QCOMPARE(idsOf(Tables{stops + "Yard,0,0,0\n", "", "", "", {}, yard}.instance()),
                 "Yard 1 2");
        QCOMPARE(idsOf(Tables{stops + "Gudang,0,0,0\n"}.instance()), "Gudang 1 2");
        QCOMPARE(idsOf(Tables{stops + "7,0,0,0\n", "name,Start location\nVan,7\n"}.instance()),
                 "7 1 2");
        VERIFY_CONTAINS(Tables{stops + "7,0,0,0\n"}.faults(), "is it 7?");
        QCOMPARE(idsOf(Tables{"id,name,x,y\nA,Yard,0,0\nB,Home Depot,1,1\n"}.instance()), "A B");
        const Instance homes = Tables{"lat,lon,demand\n48.1,11.5,1\n",
                                      "name,Start lat,Start lon\nA,48,11\nB,48.2,11.7\nC,48,11\n"}
                                   .instance();
        QCOMPARE(homes.depotCount, 2);
        QCOMPARE(homes.nodes[homes.fleet.at(1).depot].position, (Point{11.7, 48.2, 0}));
        QCOMPARE(homes.fleet.at(2).depot, homes.fleet.at(0).depot);
    }

    void idsThatRepeatOrAreMissing() {
        const Tables tables{"id,x,y,demand\nD,0,0,\nC7,1,0,2\n,2,0,1\nC7,1,0,3\nC7#2,3,0,1\n"};
        QCOMPARE(idsOf(tables.instance()), "D C7 row 4 C7#3 C7#2");
        QCOMPARE(tables.warnings(), "");
        VERIFY_CONTAINS(Tables{"id,x,y\nD,0,0\nA,1,0\nA,1,0\n"}.warnings(),
                        "the same in every cell are both planned: 3 and 4");
        VERIFY_CONTAINS(Tables{"id,x,y\nD,0,0\nA,1,0\nA,2,0\n"}.warnings(),
                        "the same id is at two positions");
        QCOMPARE(
            idsOf(Tables{"Customer ID,Invoice no,x,y\nD,0,0,0\nA,1,1,0\nA,2,1,0\n"}.instance()),
            "0 1 2");
    }

    void rowsThatAreSwitchedOff() {
        const auto idsWith = [](const char* title, const char* on, const char* off) {
            return idsOf(
                Tables{fmt::format("id,x,y,{}\nD,0,0,\nA,1,0,{}\nB,2,0,{}\n", title, on, off)}
                    .instance());
        };
        QCOMPARE(idsWith("Active", "1", "0"), "D A");
        QCOMPARE(idsWith("Include", "x", ""), "D A");
        QCOMPARE(idsWith("Skip", "", "yes"), "D A");
        QCOMPARE(idsWith("Status", "pending", "cancelled"), "D A");
        QCOMPARE(idsWith("Active", "", ""), "D A B");
        QCOMPARE((Tables{yard + "A,1,1\n", "name,capacity,Available\nVan,9,yes\nLorry,20,no\n"}
                      .instance()
                      .largestCapacity()),
                 9);
    }

    void oneDayOfSeveral() {
        const auto week = [](const char* first, const char* second, const char* day) {
            Tables tables{fmt::format("id,x,y,Delivery day\nD,0,0,\nA,1,0,{}\nB,2,0,{}\nC,3,0,\n",
                                      first, second)};
            tables.options.day = day;
            return tables;
        };
        for (const Tables& tables :
             {week("2027-02-15", "2027-02-16", "2027-02-16"),
              week("15.02.27", "16.02.27", "Tuesday"),
              week("2/15/2027", "2/16/2027 9:00", "16 Feb 2027"), week("Mo", "Di-Do", "2027-02-17"),
              week("1", "2", "2"), week("03/04/2027", "04/04/2027", "2027-04-04 ")}) {
            if (contains(tables.stops, "03/04")) {
                VERIFY_CONTAINS(tables.faults(), "either the day or the month could be first");
                Tables answered = tables;
                answered.options.dateOrder = DateOrder::DayFirst;
                QCOMPARE(idsOf(answered.instance()), "D B C");
            } else {
                QCOMPARE(idsOf(tables.instance()), "D B C");
            }
        }
        VERIFY_CONTAINS(week("2027-02-15", "2027-02-16", "").warnings(), "the rows are for 2 days");
        QCOMPARE(week("2027-02-15", "15.2.2027", "").warnings(), "");
        VERIFY_CONTAINS(week("2027-02-15", "2027-02-16", "Friday").faults(),
                        "the days are 2027-02-15, 2027-02-16");
    }

    void daysUnderWeekdaysOrInTimestamps() {
        Tables tables{"id,x,y,Mon,Tue,Wed\nD,0,0,,,\nA,1,0,4,,2\nB,2,0,0,3,5\n"};
        tables.options.day = "Tue";
        QCOMPARE(idsOf(tables.instance()), "D B");
        QCOMPARE(tables.instance().totalDemand(), 3);
        tables.stops = "id,x,y,opens\nD,0,0,\nA,1,0,2027-02-15 8:00\nB,2,0,2027-02-16 9:00\n";
        QCOMPARE(tables.instance().nodes.at(1), (Node{"B", "", {2, 0, 0}, 0, 0, {540, unlimited}}));
    }

    void sheetsGoByWordsAndNumbers() {
        Tables tables{workbookOf({{"1.Vehicles", "name,capacity\nVan,1\n"},
                                  {"1.Locations", yard + "A,3,4\n"},
                                  {"2.Vehicles", "name,capacity\nVan,2\n"},
                                  {"2.Locations", yard + "A,6,8\n"},
                                  {"3. Distance matrix (km)", "From,To,Distance\nYard,A,7\n"}})};
        QCOMPARE(tables.instance().distance(1, 0), 7);
        VERIFY_CONTAINS(tables.warnings(), "only sheet '1.Locations' is planned");
        tables.options.sheet = "2.locations";
        QCOMPARE(tables.instance().largestCapacity(), 2);
        const Tables foreign{
            workbookOf({{"Stops", yard + "A,3,4\n"}, {"Old matrix", ",P,Q\nP,0,1\nQ,1,0\n"}})};
        QCOMPARE(foreign.instance().distance(0, 1), 5);
        VERIFY_CONTAINS(foreign.warnings(), "looks like a matrix, and is not applied");
    }

    void theFleetMayBeInTheSameWorkbook() {
        const SharedTableFile book =
            tableFileOf("day.xlsx", workbookOf({{"Sheet1", yard + "A,1,1\nB,2,2\n"},
                                                {"Sheet2", "Plate,Max load\nT-1,10\nT-2,10\n"}}));
        QCOMPARE(inputOf(importTables({book, book}, {})).project.instance->vehicleLimit(), 2);
    }

    void totalsAndRemarksNeverTakeAStop() {
        const std::string stops = "name,x,y,demand\nYard,0,0,\nA,1,0,4\nB,2,0,3\n";
        for (const char* footer : {",,,7\n", "Итого,,,7\n", "Total demand:,,,7\nAverage,,,3.5\n",
                                   "\nUpdated on Monday,,,\n", "* by van only,,,\n"}) {
            QCOMPARE(Tables{stops + footer}.instance().stopCount(), 2);
        }
        QCOMPARE(Tables{stops + "Total,5,5,7\n"}.instance().stopCount(), 3);
        VERIFY_CONTAINS(Tables{stops + "Late order,,,\n"}.faults(), "row 5, column B 'x'");
        QCOMPARE((Tables{"Cluster,Load\n1,0\n2,4\n3,4\n", "", ",1,2,3\n1,0,1,1\n2,1,0,1\n3,1,1,0\n"}
                      .instance()
                      .stopCount()),
                 2);
        QCOMPARE((Tables{"id,Load\nD,0\nA,4\nTotal,4\n", "",
                         ",D,A,Total\nD,0,1,1\nA,1,0,1\nTotal,1,1,0\n"}
                      .instance()
                      .stopCount()),
                 2);
        const auto vehiclesWith = [&](const char* footer) {
            return Tables{
                stops, std::string("name,capacity,Fuel card\nVan 1,10,Total\nVan 2,10,\n") + footer}
                .instance()
                .vehicleLimit();
        };
        QCOMPARE(vehiclesWith("Total,20,\n"), 2);
        QCOMPARE(vehiclesWith("\nUpdated on Monday,,\n"), 2);
        QCOMPARE(vehiclesWith("Lorry,20,\n"), 3);
        QCOMPARE((Tables{stops, "Number,Capacity\n1,10\n2,10\n3,10\n"}.instance().vehicleLimit()),
                 3);
    }

    void triangles() {
        const Matrix expected(3, {0, 15, 12, 15, 0, 27, 12, 27, 0});
        const char* const longTitles =
            "Origin Location Code,Destination Location Code,Road Distance (km)\n"
            "D,A,15\nD,B,12\nA,B,27\n";
        for (const char* text :
             {",D,A,B\nD,0\nA,15,0\nB,12,27,0\n", ",D,A,B\nD,0,15,12\nA,0,0,27\nB,0,0,0\n",
              ",D,A\nA,15\nB,12,27\n", "D\n15,A\n12,27,B\n", "D,0\nA,15,0\nB,12,27,0\n",
              "D,A,B\n0,15,12\n15,0,27\n12,27,0\n", "0,15,12\n15,0,27\n12,27,0\n", longTitles}) {
            const Tables tables{threePlaces, "", text};
            QCOMPARE(tables.faults(), "");
            QVERIFY2(*tables.instance().travel.distances == expected, text);
        }
    }

    void aMatrixGoesByItsLabels() {
        const std::string numbered =
            ",0,1,2,3\n0,0,10,11,200\n1,10,0,12,200\n2,11,12,0,200\n3,200,200,200,0\n";
        const Instance clusters = Tables{"Cluster,Load\n0,0\n2,4\n1,3\n", "", numbered}.instance();
        QCOMPARE(idsOf(clusters), "0 2 1");
        QCOMPARE(clusters.distance(0, 1), 11);
        VERIFY_CONTAINS((Tables{"name,Load\nD,0\nA,4\nB,3\n", "", numbered}.faults()),
                        "are in no column of the stops");
        VERIFY_CONTAINS((Tables{"id,Zone\n0,1\n1,1\n9,2\n", "", numbered}.faults()),
                        "there is no column for '9'");
        const Tables inOrder{"id,Load\n1,0\n2,4\n3,3\n4,1\n", "", numbered};
        QCOMPARE(inOrder.instance().distance(0, 1), 10);
        VERIFY_CONTAINS(inOrder.warnings(), "its rows are taken to be in their order");
        const Instance shared =
            Tables{"Order ID,Location ID,Quantity\n0,0,\n1,2,6\n2,2,6\n3,1,1\n", "", numbered}
                .instance();
        QCOMPARE(shared.distance(0, 1), 11);
        QCOMPARE(shared.distance(1, 2), 0);
        QCOMPARE(shared.distance(2, 3), 12);
    }

    void aMatrixAloneIsAProblem() {
        const Instance instance =
            Tables{"km,Yard,Mill,Inn\nYard,0,4,5\nMill,4,0,3\nInn,6,3,0\n"}.instance();
        QCOMPARE(idsOf(instance), "Yard Mill Inn");
        QCOMPARE(instance.distance(2, 0), 6);
    }

    void aMatrixIsHeldAgainstThePositions() {
        Tables tables{"id,lat,lon\n", "", "from,to,distance,time\n"};
        std::string shuffled = tables.distances;
        for (int from = 0; from < 9; ++from) {
            tables.stops += fmt::format("{},50.0{},6\n", from, from);
            for (int to = 0; to < from; ++to) {
                tables.distances +=
                    fmt::format("{},{},{},{}\n", from, to, 1500 * (from - to), 120 * (from - to));
                shuffled +=
                    fmt::format("{},{},{},9\n", from * 4 % 9, to * 4 % 9, 1.5 * (from - to));
            }
        }
        QCOMPARE(tables.instance().distance(0, 2), 3);
        QCOMPARE(tables.instance().travelTime(0, 2), 4);
        QCOMPARE(tables.warnings(), "");
        tables.distances = shuffled;
        VERIFY_CONTAINS(tables.warnings(), "little to do with the positions");
    }

    void whatOsrmMovedOrGuessedIsTold() {
        const std::string stops = "id,lat,lon\nD,52,1\nFarm,52.1,1\n";
        const std::string reply =
            R"({"distances":[[0,-2.5],[3000,0]],"sources":[{"location":[1,52],"distance":4},{"location":[1,52.02],"distance":8900}]})";
        VERIFY_CONTAINS((Tables{stops, "", reply}.warnings()), "OSRM moved Farm by 8.9 km");
        QCOMPARE((Tables{stops, "", reply}.instance().distance(0, 1)), 0);
        VERIFY_CONTAINS((Tables{stops, "", replaced(reply, "-2.5", "-900")}.faults()),
                        "the value is far below 0");
        VERIFY_CONTAINS(
            (Tables{stops, "", R"({"distances":[[0,9],[9,0]],"fallback_speed_cells":[[1,0]]})"}
                 .warnings()),
            "guessed a straight line, from Farm to D");
    }
};

QTEST_APPLESS_MAIN(TableShapesTest)
#include "table_shapes_test.moc"
