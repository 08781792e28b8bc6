#include "solver/io/tables/cell_parsing.h"
#include "tests/support/tables.h"

#include <QTest>

using namespace paretour;
using namespace paretour::test;

namespace {

Tables oneStop(const std::string& titles, const std::string& cells) {
    const std::string empty(std::ranges::count(titles, ','), ',');
    return {fmt::format("lat,lon,{}\n50,6,{}\n50.1,6,{}\n", titles, empty, cells)};
}

} // namespace

class TableTimesTest : public QObject {
    Q_OBJECT

private slots:
    void fromSixToHalfPastThree_data() {
        QTest::addColumn<QByteArray>("titles");
        for (const char* cells :
             {"0.25,0.645833333", "6:0:0,15:30:0", "6,15.5", "600,1530", "21600,55800", "360,930",
              "46433.25,46433.645833333", "1802671200,1802705400",
              "15.02.2027 06:00,15.02.2027 15:30", "2/15/2027 6:00 AM,2/15/2027 3:30 PM",
              "15 Feb 2027 6:00,15 Feb 2027 15:30", "2027年2月15日 6:00,2027/02/15 15:30",
              "2027-02-15T06:00:00Z,2027-02-15T15:30:00.000Z",
              "2027-02-15 06:00-05:00,2027-02-15 15:30-05:00",
              "2027-02-15T06:00+01:00,2027-02-15T14:30Z"}) {
            QTest::newRow(cells) << QByteArray("opens,closes");
        }
        QTest::newRow("0.25,0.6458333") << QByteArray("opens (h),closes (h)");
        for (const char* cell : {"de 6h à 15h30", "06:00~15:30", "\"[360, 930]\"",
                                 "с 6:00 до 15:30", "6:00-15:30; 16:00-18:00"}) {
            QTest::newRow(cell) << QByteArray("window");
        }
    }

    void fromSixToHalfPastThree() {
        QFETCH(QByteArray, titles);
        const Tables tables = oneStop(titles.toStdString(), QTest::currentDataTag());
        QCOMPARE(tables.faults(), "");
        QCOMPARE(tables.instance().nodes.at(1).window, (TimeWindow{360, 930}));
    }

    void whatIsInDoubtIsTold() {
        VERIFY_CONTAINS(oneStop("window", "8:00-12:00 / 14:00-18:00").warnings(),
                        "a second window is not applied, in row 3");
        VERIFY_CONTAINS(
            oneStop("opens,closes", "2027-02-15T06:00+01:00,2027-02-15T14:30Z").warnings(),
            "several zones");
        VERIFY_CONTAINS(oneStop("opens,closes", "800,1300").warnings(),
                        "count as minutes after midnight");
        VERIFY_CONTAINS(oneStop("opens,closes", "8.15,12.40").faults(),
                        "could be minutes or a time of day");
        QCOMPARE(oneStop("opens,closes", "480,720").warnings(), "");
        QCOMPARE(oneStop("opens,closes", "0,0").instance().nodes.at(1).window, TimeWindow());
    }

    void inAPlaneNumbersStayAsTheyAre() {
        QCOMPARE(Tables{"x,y,opens,closes\n0,0,,\n1,1,0.25,0.5\n"}.instance().nodes.at(1).window,
                 (TimeWindow{0.25, 0.5}));
    }

    void serviceInEveryUnit() {
        for (const auto& [titles, cells] : {std::pair("Service (Sekunden)", "600"),
                                            {"service_time_sec", "600"},
                                            {"Service (in minutes)", "10"},
                                            {"Service time (optional)", "10"},
                                            {"service", "10 мин"},
                                            {"service", "PT10M"},
                                            {"service", "0.00694444444"},
                                            {"service,opens,closes", "600,28800,43200"}}) {
            QCOMPARE(std::round(oneStop(titles, cells).instance().nodes.at(1).service * 1000),
                     10'000);
        }
        VERIFY_CONTAINS(oneStop("service,opens,closes", "600,28800,43200").warnings(),
                        "counts as seconds, like the windows");
    }

    void aUnitThatIsNotUnderstoodIsAskedAbout() {
        Tables tables = oneStop("Service (ticks)", "300");
        VERIFY_CONTAINS(tables.faults(), "the unit 'ticks' is not understood");
        tables.options.units[Field::Service] = "s";
        QCOMPARE(tables.instance().nodes.at(1).service, 5);
        VERIFY_CONTAINS(oneStop("opens (10 min)", "48").faults(),
                        "the unit '10 min' is not understood");
        QCOMPARE(oneStop("opens (CET)", "8:00").instance().nodes.at(1).window.opens, 480);
        Tables legs{"id\nD\nA\n", "", "from,to,Distance (leagues)\nD,A,2\n"};
        VERIFY_CONTAINS(legs.faults(), "the unit 'leagues' is not understood");
        legs.options.units[Field::Distance] = "m";
        QCOMPARE(legs.instance().distance(0, 1), 0.002);
    }

    void dates() {
        const int day = dateOf("2027-02-15")->day(DateOrder::DayFirst);
        QCOMPARE(formatDate(day), "2027-02-15");
        QCOMPARE(weekdayOf(day), 0);
        for (const char* text : {"15.2.27", "2/15/2027", "Mon, 15th February 2027",
                                 "15 février 2027", "15 февраля 2027 г.", "20270215"}) {
            QVERIFY2(dateOf(text) && !dateOf(text)->isAmbiguous() &&
                         dateOf(text)->day(DateOrder::MonthFirst) == day,
                     text);
        }
        QVERIFY(dateOf("03/04/2027")->isAmbiguous());
        QVERIFY(!dateOf("2027-02-30") && !dateOf("48.12345") && !dateOf("Lane 1-2-27"));
        for (const char* name :
             {"Wed", "Mittwoch", "miércoles", "quarta", "Çarşamba", "среда", "Rabu", "星期三"}) {
            QCOMPARE(weekdayOf(name), 2);
        }
    }
};

QTEST_APPLESS_MAIN(TableTimesTest)
#include "table_times_test.moc"
