#include "solver/io/encoding.h"
#include "solver/model/errors.h"
#include "tests/support/instances.h"
#include "tests/support/scratch.h"

#include <QTest>
#include <array>
#include <fmt/format.h>

using namespace paretour;
using namespace paretour::test;

namespace {

constexpr std::string_view solomon = R"(TINY

VEHICLE
NUMBER     CAPACITY
  2         50

CUSTOMER
CUST NO.  XCOORD.   YCOORD.    DEMAND   READY TIME  DUE DATE   SERVICE   TIME
    0      0     0      0     0   200    0
    1      1     1     10    20    30    5
    2      4     5     15    40    90    6
)";

constexpr std::string_view cordeau = R"(6 3 2 2
0 80
150 60
1 10 0 4 7 1 2 1 2 30 60
2 20 5 3 9 1 2 1 2 0 99
3 0 0 0 0 0 0 0 500
4 25 0 0 0 0 0 10 400
)";

constexpr std::string_view listedFleet = R"(TYPE: MDVRPTW
DIMENSION: 3
VEHICLES: 3
EDGE_WEIGHT_TYPE: EUC_2D
VEHICLES_MAX_DURATION: 450
NODE_COORD_SECTION
1 0 0
2 5 5
3 9 9
DEMAND_SECTION
1 0
2 4
3 0
SERVICE_TIME_SECTION
1 0
2 12
3 0
TIME_WINDOW_SECTION
1 0 900
2 10 20
3 0 800
CAPACITY_SECTION
1 10
2 20
3 10
VEHICLES_DEPOT_SECTION
1 3
2 1
3 3
VEHICLES_FIXED_COST_SECTION
1 7
2 8
3 7
VEHICLES_UNIT_DISTANCE_COST_SECTION
1 1
2 1.5
3 1
DEPOT_SECTION
1
3
EOF
)";

std::string replaced(std::string_view text, std::string_view from, std::string_view to) {
    return std::string(text).replace(text.find(from), from.size(), to);
}

} // namespace

class InstanceFormatsTest : public QObject {
    Q_OBJECT

private slots:
    void vrplib() {
        const Instance instance = instanceFrom(replaced(smallVrplib, "small", "small-k2"));
        QCOMPARE(instance.stopCount(), 10);
        QCOMPARE(instance.nodes[1].id, "2");
        QCOMPARE(instance.totalDemand(), 100);
        QCOMPARE(instance.fleet.at(0).capacity, 40);
        QCOMPARE(instance.vehicleLimit(), unlimitedCount);
        QCOMPARE(instance.distance(0, 4), 51);
    }

    void vrplibLimits() {
        const Instance instance =
            instanceFrom(replaced(smallVrplib, "TYPE : CVRP",
                                  "type: ovrp\nVEHICLES 4\nDISTANCE : 300\nSERVICE_TIME : 9"));
        QVERIFY(instance.fleet[0].open);
        QCOMPARE(instance.fleet[0].count, 4);
        QCOMPARE(instance.fleet[0].maxDuration, 300);
        QCOMPARE(instance.nodes[0].service, 0);
        QCOMPARE(instance.nodes[10].service, 9);
    }

    void vehiclesListedOneByOne() {
        const Instance instance = instanceFrom(std::string(listedFleet));
        QCOMPARE(instance.depotCount, 2);
        QCOMPARE(instance.nodes[2], (Node{"2", "", {5, 5, 0}, 4, 12, {10, 20}}));
        QCOMPARE(instance.listedVehicles, (std::vector{0, 1, 0}));
        QCOMPARE(instance.fleet.at(0), (VehicleType{"type 1", 2, 1, 1, false, 10, 450, {}, 7, 1}));
        QCOMPARE(instance.fleet.at(1),
                 (VehicleType{"type 2", 1, 0, 0, false, 20, 450, {}, 8, 1.5}));
    }

    void weightTypes_data() {
        QTest::addColumn<QString>("second");
        QTest::addColumn<double>("distance");
        QTest::newRow("EUC_2D") << "1.5 2" << 3.0;
        QTest::newRow("EXACT_2D") << "1.5 2" << 2.5;
        QTest::newRow("CEIL_2D") << "1 1" << 2.0;
        QTest::newRow("FLOOR_2D") << "2 2" << 2.0;
        QTest::newRow("FLOOR_2D\nSCALE : 10") << "2 2" << 2.8;
        QTest::newRow("MAN_2D") << "3 -4" << 7.0;
        QTest::newRow("MAX_2D") << "3 -4" << 4.0;
        QTest::newRow("EUC_3D") << "2 3 6" << 7.0;
        QTest::newRow("MAN_3D") << "2 3 6" << 11.0;
        QTest::newRow("MAX_3D") << "2 3 6" << 6.0;
        QTest::newRow("ATT") << "30 40" << 16.0;
        QTest::newRow("GEO") << "0.30 0" << 56.0;
        QTest::newRow("XRAY1") << "358 1 1.5" << 200.0;
        QTest::newRow("XRAY2") << "358 1 2.3" << 200.0;
    }

    void weightTypes() {
        QFETCH(QString, second);
        const Instance instance = instanceFrom(fmt::format(
            "TYPE: TSP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: {}\nNODE_COORD_SECTION\n1 0 0{}\n2 {}\n",
            QTest::currentDataTag(), second.count(' ') == 2 ? " 0" : "", second.toStdString()));
        QTEST(instance.distance(0, 1), "distance");
        QCOMPARE(instance.vehicleLimit(), 1);
        QCOMPARE(instance.fleet[0].capacity, unlimited);
    }

    void matrixLayouts_data() {
        // Each value names its two nodes.
        QTest::addColumn<QString>("values");
        QTest::newRow("FULL_MATRIX") << "9999 12 13 14\n12 9999 23 24 13 23 0\n34 14 24 34 0";
        QTest::newRow("UPPER_ROW") << "12 13 14 23 24 34";
        QTest::newRow("LOWER_ROW") << "12 13 23 14 24 34";
        QTest::newRow("UPPER_DIAG_ROW") << "0 12 13 14 0 23 24 0 34 0";
        QTest::newRow("LOWER_DIAG_ROW") << "0 12 0 13 23 0 14 24 34 0";
        QTest::newRow("UPPER_COL") << "12 13 23 14 24 34";
        QTest::newRow("LOWER_COL") << "12 13 14 23 24 34";
        QTest::newRow("UPPER_DIAG_COL") << "0 12 0 13 23 0 14 24 34 0";
        QTest::newRow("LOWER_DIAG_COL") << "0 12 13 14 0 23 24 0 34 0";
    }

    void matrixLayouts() {
        QFETCH(QString, values);
        const Instance instance = instanceFrom(fmt::format(
            "TYPE: TSP\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: {}\n"
            "EDGE_WEIGHT_SECTION\n{}\nDEPOT_SECTION\n3\n-1\n",
            QTest::currentDataTag(), values.toStdString()));
        QVERIFY(!instance.hasCoordinates);
        QCOMPARE(instance.nodes[0].id, "3");
        for (int a = 0; a < 4; ++a) {
            for (int b = 0; b < 4; ++b) {
                const auto [low, high] = std::minmax(instance.nodes[a].id, instance.nodes[b].id);
                QCOMPARE(instance.distance(a, b), a == b ? 0 : std::stoi(low + high));
            }
        }
    }

    void aMatrixWinsOverCoordinatesAndKeepsItsDirection() {
        const Instance instance = instanceFrom(
            "TYPE: ATSP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: EUC_2D\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\n"
            "EDGE_WEIGHT_SECTION\n0 7.5\n9 0\nNODE_COORD_SECTION\n1 0 0\n2 1 0\n");
        QVERIFY(instance.hasCoordinates);
        QCOMPARE(instance.distance(0, 1), 7.5);
        QCOMPARE(instance.distance(1, 0), 9);
    }

    void solomonFile() {
        const Instance instance = instanceFrom(std::string(solomon));
        QCOMPARE(instance.name, "TINY");
        QCOMPARE(instance.vehicleLimit(), 2);
        QCOMPARE(instance.nodes.at(2), (Node{"2", "", {4, 5, 0}, 15, 6, {40, 90}}));
        QCOMPARE(instance.distance(0, 1), 1.4);
    }

    void cordeauFile() {
        const Instance instance = instanceFrom(std::string(cordeau));
        QCOMPARE(instance.depotCount, 2);
        QCOMPARE(instance.nodes[1], (Node{"4", "", {25, 0, 0}, 0, 0, {10, 400}}));
        QCOMPARE(instance.nodes[2], (Node{"1", "", {10, 0, 0}, 7, 4, {30, 60}}));
        QCOMPARE(instance.vehicleLimit(), 6);
        QCOMPARE(instance.fleet[0].maxDuration, unlimited);
        QCOMPARE(instance.fleet[1], (VehicleType{"type 2", 3, 1, 1, false, 60, 150, {}, 0, 1}));
        QCOMPARE(instance.distance(1, 3), std::sqrt(50));
    }

    void faultsAreNamedWithTheirLine_data() {
        QTest::addColumn<QByteArray>("text");
        const auto add = [](std::string_view text, const char* from, const char* to,
                            const char* message) {
            QTest::newRow(message) << QByteArray::fromStdString(replaced(text, from, to));
        };
        const std::string_view vrp = smallVrplib;
        add(vrp, "3 60 80", "3 60 eighty", "line 9: y must be a number, not 'eighty'");
        add(vrp, "3 60 80", "3 60 nan", "line 9: y must be a number, not 'nan'");
        add(vrp, "3 60 80", "3 60 1e200", "line 9: y is '1e200', beyond the limit");
        add(vrp, "3 60 80", "3 60,5 80", "not '60,5'; write numbers with a decimal point");
        add(vrp, "3 60 80", "3 60", "line 9: expected 3 values (node x y), found 2");
        add(vrp, "3 60 80", "2 60 80", "line 9: node 2 is listed twice");
        add(vrp, "3 60 80\n", "", "line 16: NODE_COORD_SECTION ends here after 10 nodes");
        add(vrp, "\n3 10", "\n3 -10", "line 21: the demand is negative");
        add(vrp, "\n3 10", "\n13 10", "line 21: node 13 is unknown");
        add(vrp, "\n1 0\n", "\n1 5\n", "line 19: a depot cannot have a demand");
        add(vrp, ": 11", ": 1000000000", "line 3: 1000000000 nodes are more than the limit");
        add(vrp, "CVRP", "VRPB", "line 2: backhauls are not supported");
        add(vrp, "CVRP", "VRPTW", "without TIME_WINDOW_SECTION");
        add(vrp, "EUC_2D", "SPECIAL", "line 4: the EDGE_WEIGHT_TYPE 'SPECIAL' is not supported");
        add(vrp, "CAPACITY : 40\n", "", "without CAPACITY");
        add(vrp, ": 40", ": 40\nCAPACITY : 50", "line 6: 'CAPACITY' is given again, after line 5");
        add(vrp, ": 40", ": 40\nMAX_STOPS : 3", "line 6: 'MAX_STOPS' is not supported");
        add(vrp, "EOF", "PRIZE_SECTION\n2 5", "line 33: optional stops with prizes are not");
        add(vrp, "EOF", "EOF\nVEHICLES : 2", "line 34: there is more after EOF");
        add(vrp, "1\n-1", "12\n-1", "line 31: the depot 12 is not a node");
        add(vrp, "DEPOT_SECTION\n1\n-1\nEOF", "", "suggests that it was cut off");
        add(listedFleet, "2 1\n3 3", "2 2\n3 3", "line 28: node 2 is not a depot");
        add(listedFleet, "2 20\n3 10\n", "2 20\n", "line 22: CAPACITY_SECTION lists 2 vehicles");
        add(solomon, "20    30", "30    20",
            "line 10: the time window closes (20) before it opens");
        add(solomon, "READY TIME  DUE DATE", "DUE DATE  READY TIME",
            "line 8: expected the heading");
        add(solomon, "    90    6", "", "line 11: expected 7 values");
        add(cordeau, "6 3", "1 3", "line 1: visits over several days are not supported");
        add(cordeau, "1 2 1 2 30", "1 1 2 30", "line 4: stops tied to some of the depots are not");
        add(cordeau, "6 3 2", "6 3 5", "line 7: the file ends after 7 lines of data");
        add("Route #1: 1 2", "", "", "line 1: this is a plan, not an instance");
        add("Dear planner", "", "", "line 1: the format is not recognised");
        add(" \n", "", "", "the file is empty");
    }

    void faultsAreNamedWithTheirLine() {
        QFETCH(QByteArray, text);
        const std::string refusal = refusalOf(text.toStdString());
        QVERIFY2(refusal.starts_with("test.txt"), refusal.c_str());
        VERIFY_CONTAINS(refusal, QTest::currentDataTag());
    }

    void aDamagedFileIsReadOrRefusedButNeverCrashes() {
        Random random(1);
        int refused = 0;
        for (const std::string_view original : {smallVrplib, solomon, cordeau, listedFleet}) {
            for (int trial = 0; trial < 1500; ++trial) {
                std::string text(original);
                const int at = random.below(static_cast<int>(text.size()));
                const std::size_t length = random.chance(0.1) ? text.size() : random.below(4);
                text.replace(at, length,
                             random.pick(std::array{"", " ", "\n", "-", "0", "999999", ":", "x"}));
                if (refusalOf(text).empty()) {
                    QVERIFY(!faultOf(instanceFrom(text)));
                } else {
                    ++refused;
                }
            }
        }
        QVERIFY(refused > 2000);
    }

    void encodingsAndLineEndsMakeNoDifference() {
        const QString text =
            QString::fromStdString(replaced(smallVrplib, "small", "Tournée d'été à Besançon"));
        const Instance expected = instanceFrom(text.toStdString());
        const QByteArray wide(reinterpret_cast<const char*>(text.utf16()), 2 * text.size());
        for (const QByteArray& bytes : std::initializer_list<QByteArray>{
                 "\xEF\xBB\xBF" + text.toUtf8(), text.toLatin1(), wide, "\xFF\xFE" + wide,
                 text.toUtf8().replace("\n", "\r\n"), text.toUtf8().replace("\n", " \t\r\r")}) {
            QCOMPARE(instanceFrom(decodeText(bytes.toStdString(), "test.txt")), expected);
        }
        QVERIFY_THROWS_EXCEPTION(FileError, std::ignore = decodeText({"\x89PNG\0\0\0\1", 8}, "a"));
    }
};

QTEST_APPLESS_MAIN(InstanceFormatsTest)
#include "instance_formats_test.moc"
