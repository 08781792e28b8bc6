#include "solver/io/tables/cell_parsing.h"
#include "tests/support/tables.h"

#include <QStringEncoder>
#include <QTest>

using namespace paretour;
using namespace paretour::test;

namespace {

const std::string clean(cleanStops);

Node stopWith(const std::string& title, const std::string& cell) {
    return Tables{"id,lat,lon," + title + "\nD,1,1,\nA,1,1.1,\"" + cell + "\"\n"}
        .instance()
        .nodes.at(1);
}

} // namespace

class TablesTest : public QObject {
    Q_OBJECT

private slots:
    void aCleanTable() {
        const Instance instance = Tables{clean}.instance();
        QCOMPARE(instance.nodes.at(0), (Node{"D", "Yard", {-0.75, 52.5, 0}, 0, 0, {360, 1080}}));
        QCOMPARE(instance.nodes.at(1), (Node{"007",
                                             "Café Süd",
                                             {-0.8125, 52.625, 0},
                                             12.5,
                                             5,
                                             {510, 810},
                                             {"1 High St, Averley"}}));
        QCOMPARE(instance.nodes.at(2).window, TimeWindow());
        QCOMPARE(instance.stopColumns, std::vector<std::string>{"address"});
        QCOMPARE(instance.units, (Units{"km", "", true}));
        QVERIFY(std::abs(instance.distance(0, 2) - 1.3 * 11.6243) < 0.001);
        QCOMPARE(instance.travelTime(0, 2), 1.5 * instance.distance(0, 2));
        QVERIFY(lacksCapacity(instance));
        VERIFY_CONTAINS(Tables{clean}.notices(), "only carried to the exports: 'address'");
    }

    void asPeopleSaveIt_data() {
        QTest::addColumn<QByteArray>("text");
        const auto add = [](const char* name, const std::string& text) {
            QTest::newRow(name) << QByteArray::fromStdString(text);
        };
        const auto encoded = [](QStringEncoder::Encoding encoding) {
            return QByteArray(QStringEncoder(encoding, QStringEncoder::Flag::WriteBom)(
                                  QString::fromStdString(clean)))
                .toStdString();
        };
        const auto parted = [](const char* separator) {
            return replaced(replaced(replaced(clean, ", ", "~"), ",", separator), "~", ", ");
        };
        add("mark", encoded(QStringEncoder::Utf8));
        add("UTF-16", encoded(QStringEncoder::Utf16LE));
        add("code page", encoded(QStringEncoder::Latin1));
        add("stray byte", replaced(clean, "Mühle", "M\xFChle"));
        add("old line ends", replaced(clean, "\n", "\r"));
        add("tabs", parted("\t"));
        add("separator line", "sep=|\r\n" + parted("|"));
        add("decimal commas",
            replaced(replaced(replaced(parted(";"), ".", ","), "1200", "1.200"), "\"", ""));
        add("thousands", replaced(clean, "1200", "\"1,200\""));
        add("title rows", "Name: Monday, week 2\n\nExported,today\n" + clean);
        add("blank rows", replaced(clean, "\n8,", "\n,,,,\n  \n8,"));
        add("totals", clean + "Total,,,,,1212.5,15,,,\n");
        add("totals of all", clean + "TOTAL,,,157.525,-2.2625,1212.5,15,,,\n");
        add("synonyms", "Stop No.,CUSTOMER,Kind,Latitude,LNG,Qty,Service Time "
                        "(min),Time_Window_Start,Latest,address" +
                            clean.substr(clean.find('\n')));
        add("units row", replaced(clean, "address\n", "address\n,,,deg,deg,,(min),,,\n"));
        add("clock", replaced(replaced(clean, "8:30", "8.30 a.m."), "13:30", "1:30 PM"));
        add("minutes", replaced(replaced(clean, "8:30", "510"), ",5,", ",0:05:00,"));
        add("guarded zeros", replaced(clean, "007", "=\"007\""));
        add("lookalikes",
            replaced(replaced(clean, "-0.7,", "\u22120.7,"), "1200", "\u00A01\u00A0\uFF1200"));
        add("pandas index",
            "," + replaced(replaced(replaced(clean, "\nD", "\n0,D"), "\n007", "\n1,007"), "\n8",
                           "\n2,8"));
        add("depot last", replaced(clean, "D,Yard,depot,52.5,-0.75,,,6:00,18:00,\n", "") +
                              "D,Yard,DEPOT,52.5,-0.75,0,0,6:00,18:00,\n");
    }

    void asPeopleSaveIt() {
        QFETCH(QByteArray, text);
        QCOMPARE(Tables{text.toStdString()}.faults(), "");
        QVERIFY(Tables{text.toStdString()}.instance() == Tables{clean}.instance());
    }

    void spellings() {
        for (const char* time : {"20:30", "20:30:00", "8:30pm", "8.30 P.M.", "20h30", "20.30 Uhr",
                                 "1230", "2027-01-05T20:30:00"}) {
            QCOMPARE(stopWith("opens", time).window.opens, 1230);
        }
        QCOMPARE(stopWith("opens", "12:15 AM").window.opens, 15);
        QCOMPARE(stopWith("opens", "0830").window.opens, 510);
        QCOMPARE(stopWith("opens (h)", "8.5").window.opens, 510);
        QCOMPARE(stopWith("closes", "0:00").window.closes, 1440);
        QCOMPARE(stopWith("time window", "9 am – 5 pm").window, (TimeWindow{540, 1020}));
        QCOMPARE(stopWith("window", "1:00-3:00 PM").window, (TimeWindow{780, 900}));
        QCOMPARE(stopWith("window", "11-1pm").window, (TimeWindow{660, 780}));
        QCOMPARE(stopWith("window", "before 12:00").window, (TimeWindow{0, 720}));
        QCOMPARE(stopWith("window", "after 2 pm").window, (TimeWindow{840, unlimited}));
        QCOMPARE(stopWith("opens (hh.mm)", "8.3").window.opens, 510);
        QCOMPARE(Tables{"Lat °S,Longitude (W)\n1,2\n3,4\n"}.instance().nodes.at(1).position,
                 (Point{-4, -3, 0}));
        for (const char* duration :
             {"90", "90m", "1:30", "1.5 h", "1h30", "5400 s", "0 days 01:30:00"}) {
            QCOMPARE(stopWith("service", duration).service, 90);
        }
        QCOMPARE(stopWith("service_s", "90").service, 1.5);
        QCOMPARE(stopWith("Weight [kg]", "1.5 t").demand, 1500);
        QCOMPARE(degreesOf("48°7'30\" S", "ns"), -48.125);
        QVERIFY(!degreesOf("48.1 E", "ns"));
        QCOMPARE(Tables{"id;lat, lon\nD;1,5\nA;48.1, -11.5\n"}.instance().nodes.at(1).position,
                 (Point{-11.5, 48.1, 0}));
    }

    void faultsAreNamedWithTheirPlace_data() {
        QTest::addColumn<QByteArray>("text");
        const auto add = [](const char* from, const char* to, const char* message) {
            QTest::newRow(message) << QByteArray::fromStdString(replaced(clean, from, to));
        };
        add("1200", "lots", "stops.csv, row 4, column F 'demand': expected a number, not 'lots'");
        add("1200", "-3", "expected a number from 0 up");
        add("1200", "NaN", "not 'NaN'");
        add("1200", "12 or so", "not '12 or so'");
        add("12.5", "12,5", "row 3, column K: the row has 11 cells, and the header 10");
        add("52.4", "152.4", "are latitude and longitude swapped?");
        add("52.4", "", "column D 'lat': expected a latitude from -90 to 90, not an empty cell");
        add("8:30", "8.30", "'8.30' could be minutes or a time of day");
        QTest::newRow("'8.30' could be decimal hours, or hours and minutes")
            << QByteArray("x,y,opens (h)\n0,0,\n1,1,8.30\n");
        QTest::newRow("'To' (read as closes): expected a local time")
            << QByteArray("x,y,To\n0,0,9:00\n1,1,Anna\n");
        add("8:30", "8:75", "column H 'opens': expected a local time");
        add("13:30", "1:30", "'1:30' is before the start at '8:30'");
        add("depot", "stop", "no row is a depot");
        add("address", "Demand", "could be 'demand'; choose one");
        add("lat,", "north,", "row 1: there is a column 'lon' for lon, but none for lat");
        add("Mill Lane", "\"Mill Lane", "row 4, column J: a quote is never closed");
    }

    void faultsAreNamedWithTheirPlace() {
        QFETCH(QByteArray, text);
        VERIFY_CONTAINS(Tables{text.toStdString()}.faults(), QTest::currentDataTag());
    }

    void allFaultsComeAtOnce() {
        const std::string faults = Tables{replaced(replaced(clean, "1200", "x"), "8:30", "y"),
                                          "name,capacity,depot\nVan,z,007\n"}
                                       .faults();
        for (const char* part :
             {"4 errors", "row 3, column H", "row 4, column F", "fleet.csv, row 2, column B",
              "expected a depot ('D'), not '007'"}) {
            VERIFY_CONTAINS(faults, part);
        }
    }

    void aDoubtfulNumberNeedsItsMark() {
        Tables tables{"id;x;y;demand\nD;0;0;\nA;3;4;1.200\n"};
        VERIFY_CONTAINS(tables.faults(),
                        "'1.200' is 1.2 with a decimal point, and 1200 with a decimal comma");
        tables.options.decimalMark = DecimalMark::Comma;
        QCOMPARE(tables.instance().totalDemand(), 1200);
        QCOMPARE(tables.instance().distance(0, 1), 5);
        QCOMPARE(Tables{replaced(tables.stops, ";", ",")}.instance().totalDemand(), 1.2);
    }

    void whatIsAssumedIsSaid() {
        VERIFY_CONTAINS(Tables{"x,y\n0,0\n3,4\n"}.notices(), "the first is taken");
        VERIFY_CONTAINS(Tables{replaced(clean, "1200", "")}.notices(),
                        "an empty demand counts as 0, in row 4");
        VERIFY_CONTAINS(Tables{replaced(clean, "52.4,-0.7", "-0.7,52.4")}.warnings(),
                        "are its latitude and longitude swapped?");
        VERIFY_CONTAINS(Tables{replaced(clean, "lat,lon", "y,x")}.warnings(),
                        "x and y look like degrees");
        VERIFY_CONTAINS(Tables{replaced(clean, "ü", "\xFC")}.notices(),
                        "does not name its encoding");
        VERIFY_CONTAINS(Tables{replaced(clean, "depot", "Hub")}.notices(),
                        "these types count as depots: 'Hub'");
        VERIFY_CONTAINS(
            (Tables{"id\nD\nA\n", "name,max_duration\nVan,8:00\n", ",D,A\nD,0,1\nA,1,0\n"}
                 .notices()),
            "distances have no unit");
        QCOMPARE(Tables{replaced(clean, "Mühle", "Total")}.instance().stopCount(), 2);
    }

    void theDemandGoesWithTheCapacity() {
        const char* const stops = "x,y,Weight,Pallets,Qty\n0,0,,,\n3,4,500,2,40\n";
        QCOMPARE((Tables{stops, "name,Capacity (pallets)\nVan,8\n"}.instance().totalDemand()), 2);
        QCOMPARE((Tables{stops, "name,Max weight\nVan,900\n"}.instance().totalDemand()), 500);
        VERIFY_CONTAINS(
            (Tables{"x,y,Pallets\n0,0,\n3,4,2\n", "name,Max weight\nVan,900\n"}.warnings()),
            "the demand 'Pallets' is held against the capacity 'Max weight'");
    }

    void anEncodingCanBeNamed() {
        TableRequest request;
        request.encoding = "CP1250";
        QCOMPARE(readInput("s",
                           "name,x,y\n\xA3\xF3"
                           "d\x9F,0,0\nB,1,1",
                           request)
                     .project.instance->nodes.at(0)
                     .name,
                 "Łódź");
    }

    void thePlannerHasTheLastWord() {
        Tables tables{"Kenn,Nord,Ost,Last\nA,48,11,3\nB,48.1,11,0\n"};
        VERIFY_CONTAINS(tables.faults(), "there are no columns lat and lon");
        tables.options.stopColumns = {
            {Field::Id, "kenn"}, {Field::Lat, "Nord"}, {Field::Lon, "C"}, {Field::Demand, "Last"}};
        VERIFY_CONTAINS(tables.faults(), "the first cannot be it, since it has a demand");
        tables.options.setDepot("b");
        QCOMPARE(tables.instance().nodes.at(0).id, "B");
        tables.options.setDepot("48.2, 11.5");
        QCOMPARE(tables.instance().nodes.at(0).position, (Point{11.5, 48.2, 0}));
        QCOMPARE(tables.instance().stopCount(), 2);
    }

    void aMixedFleet() {
        const std::string stops =
            replaced(clean, "demand", "demand (kg)") + "01,South,depot,52,-1,,,,,\n";
        const Instance instance =
            Tables{stops, "Name;Count;Depot;End depot;Capacity (t);Max "
                          "duration;Start;End;Open;Fixed cost;Cost per km;Plate\n"
                          "Van;2;D;1;1,5;8:00;7:00;17:00;no;€40;0,5;AB 1\n"
                          "Van;unlimited;South;;;;;;YES;;;\n"}
                .instance();
        QCOMPARE(instance.fleet.at(0),
                 (VehicleType{"Van", 2, 0, 1, false, 1500, 480, {420, 1020}, 40, 0.5, {"AB 1"}}));
        QCOMPARE(
            instance.fleet.at(1),
            (VehicleType{"Van 2", unlimitedCount, 1, 1, true, unlimited, unlimited, {}, 0, 1}));
        VERIFY_CONTAINS((Tables{stops, "name,capacity\nVan,3\n"}.faults()),
                        "there are several depots");
        VERIFY_CONTAINS((Tables{stops, "depot,capacity (pallets)\nD,3\n"}.faults()),
                        "this is in 'pallets', but other loads are in 'kg'");
        VERIFY_CONTAINS((Tables{clean, "name,max_duration\nVan,8\n"}.faults()),
                        "could be minutes or hours");
    }

    void matricesInEveryShape() {
        const Matrix expected(3, {0, 15, 12, 16, 0, 27, 13, 28, 0});
        for (const char* text :
             {",D,007,8\nD,0,15,12\n007,16,0,27\n8,13,28,0\n",
              "to \\ from,D,007,8\nD,0,16,13\n007,15,0,28\n8,12,27,0\n",
              "D,007,8,id\n0,15,12,D\n16,0,27,007\n13,28,0,8\n",
              "Roads\nm;8;other;d;7\n7;27000;1;16000;\n8;;1;13000;28000\nYard;12000;1;-;15000\n",
              "To,From,km\n007,D,15\n8,D,12\nD,007,16\n8,007,27\nD,8,13\n007,8,28\n"}) {
            const Instance instance = Tables{clean, "", text}.instance();
            QVERIFY2(*instance.travel.distances == expected, text);
            QCOMPARE(instance.travelTime(0, 2), 18);
        }
        const Tables triangle{clean, "", "", ",D,007,8\nD,,0:20,1:00\n007,,,30\n8,,,\n"};
        QCOMPARE(triangle.instance().travelTime(2, 0), 60);
        VERIFY_CONTAINS(triangle.notices(), "for 3 pairs only one direction is given");
        QCOMPARE((Tables{"id,demand\n1,0\n2,4\n", "", "1,1,2\n1,0,7\n2,9,0\n"}.instance().distance(
                     1, 0)),
                 9);
    }

    void brokenMatrices() {
        const auto faultsOf = [](const char* text) { return Tables{clean, "", text}.faults(); };
        VERIFY_CONTAINS(faultsOf(",D,007\nD,0,1\n007,1,0\n"),
                        "distances.csv, row 1: there is no column for '8'");
        VERIFY_CONTAINS(faultsOf(",D,007,8\nD,0,1,\n007,1,0,x\n8,,1,0\n"),
                        "row 2, column D '8': there is no value from 'D' to '8'");
        VERIFY_CONTAINS(faultsOf(",D,007,8\nD,0,1,\n007,1,0,x\n8,,1,0\n"),
                        "row 3, column D '8': expected a distance, not 'x'");
        VERIFY_CONTAINS(faultsOf("Time (min),D,007,8\nD,0,1,1\n007,1,0,1\n8,1,1,0\n"),
                        "the values are in 'min', but this is the table of distances");
        VERIFY_CONTAINS(faultsOf("from,to,value\nD,8,1\nD,007,1\n8,007,1\nD,8,2\n"),
                        "row 5, column C 'value': an earlier cell has another value");
        VERIFY_CONTAINS(
            (Tables{clean, "", "from,to,value\nD,8,15000\nD,007,18000\n8,007,30000\n"}.notices()),
            "times the straight lines");
    }

    void aGapIsNotFilledWhereDirectionsDiffer() {
        VERIFY_CONTAINS((Tables{clean, "", ",D,007,8\nD,0,15,12\n007,16,0,27\n8,,28,0\n"}.faults()),
                        "row 4, column B 'D': there is no value from '8' to 'D'");
    }

    void anOsrmReplyFollowsTheRows() {
        const std::string stops = "id,type,lat,lon\nA,stop,52.1,1\nD,depot,52,1\n";
        const std::string reply =
            R"({"code":"Ok","durations":[[0,600],[900,0]],"distances":[[0,12000],[13000,0]],
            "sources":[{"location":[1,52.1],"distance":4},{"location":[1,52]}]})";
        const Instance instance = Tables{stops, "", reply}.instance();
        QCOMPARE(instance.distance(0, 1), 13);
        QCOMPARE(instance.travelTime(1, 0), 10);
        VERIFY_CONTAINS((Tables{stops, "", replaced(reply, "600", "null")}.faults()),
                        "at durations[0][1]: OSRM found no way from A to D");
        VERIFY_CONTAINS((Tables{stops, "", replaced(reply, "[1,52.1]", "[1,52]")}.faults()),
                        "at sources[0]: this lies 11.1 km from A");
        VERIFY_CONTAINS((Tables{stops + "B,stop,52,2\n", "", reply}.faults()),
                        "there are 2 entries, for 3 stops and depots");
        VERIFY_CONTAINS((Tables{stops, "", R"({"code":"TooBig"})"}.faults()),
                        "OSRM answered with the error 'TooBig'");
    }

    void aMatrixTakesNoMemoryThatItsFileDoesNotFill() {
        Tables tables{"id,demand\n", "", "from,to,value\n"};
        for (int id = 0; id < 40'000; ++id) {
            tables.stops += fmt::format("{},0\n", id);
            tables.distances += fmt::format("0,{},1\n", id);
        }
        VERIFY_CONTAINS(tables.faults(), "40000 values are too few");
    }
};

QTEST_APPLESS_MAIN(TablesTest)
#include "tables_test.moc"
