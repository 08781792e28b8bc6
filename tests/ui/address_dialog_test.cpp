#include "tests/support/osm_builder.h"
#include "tests/ui/window_driver.h"
#include "ui/import/import_dialog.h"
#include "ui/import/stops_preview.h"

#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPointer>
#include <QPushButton>
#include <QTreeWidget>

using namespace paretour;
using namespace paretour::test;

namespace {

/// Mill Lane runs east through two villages, and each has a Church Street with a number 1.
OsmBuilder writeVillages(const WindowDriver& driver) {
    OsmBuilder map;
    std::vector<OsmId> lane;
    for (int step = 0; step <= 6; ++step) {
        lane.push_back(map.node(500 * step, 0));
    }
    map.way(lane, {{"highway", "tertiary"}, {"name", "Mill Lane"}});
    const auto house = [&](double east, double north, const char* street, int number,
                           const char* town) {
        map.node(east, north,
                 {{"addr:street", street},
                  {"addr:housenumber", std::to_string(number)},
                  {"addr:city", town}});
    };
    for (int number = 1; number <= 4; ++number) {
        house(100 * number, 15, "Mill Lane", number, "Averley");
    }
    for (const auto& [step, town] : {std::pair(1, "Averley"), {6, "Birchby"}}) {
        map.way({lane[step], map.node(500 * step, 400)},
                {{"highway", "residential"}, {"name", "Church Street"}});
        house(500 * step + 15, 200, "Church Street", 1, town);
        map.node(500 * step, 100, {{"place", "village"}, {"name", town}});
    }
    map.write(driver.scratch.path("villages.osm.pbf"));
    return map;
}

void awaitDialog(const WindowDriver& driver) {
    QTRY_VERIFY_WITH_TIMEOUT(driver.window->findChild<ui::ImportDialog*>() != nullptr &&
                                 !driver.find<ui::ImportDialog>()->isReading(),
                             WindowDriver::patience);
}

void openInDialog(const WindowDriver& driver, std::string_view table) {
    QTRY_VERIFY(driver.window->findChild<ui::ImportDialog*>() == nullptr);
    driver.window->open(QString::fromStdString(driver.scratch.write("stops.csv", table)));
    awaitDialog(driver);
}

void chooseVillages(const WindowDriver& driver) {
    driver.willName("villages.osm.pbf");
    driver.click("roadsFile");
    QTRY_COMPARE(driver.find<QPushButton>("roadsFile")->text(), "villages.osm.pbf");
    awaitDialog(driver);
}

std::string findingsIn(const WindowDriver& driver) {
    return driver.find<QPlainTextEdit>("importFindings")->toPlainText().toStdString();
}

double metresBetween(const Point& one, const Point& other) {
    return 1000 * measure(Metric::GreatCircle, one, other);
}

} // namespace

class AddressDialogTest : public QObject {
    Q_OBJECT

public:
    static void initMain() { WindowDriver::prepare(); }

private slots:
    void doubtsAreSettledOnceAndRemembered() {
        const WindowDriver driver;
        const OsmBuilder map = writeVillages(driver);
        openInDialog(driver, "Address\nMill Lane 1, Averley\nChurch Street 1\nThe old depot 7\n"
                             "Behind the barn 5\n");
        QVERIFY(driver.find<QWidget>("mapRequest")->isVisible());
        QVERIFY(!driver.find<QPushButton>("importOpen")->isEnabled());
        chooseVillages(driver);
        QVERIFY(driver.find<QTreeWidget>("doubtfulAddresses")->isVisible());
        QCOMPARE(driver.find<QTreeWidget>("doubtfulAddresses")->topLevelItemCount(), 3);

        auto* candidates = driver.find<QListWidget>("addressCandidates");
        QCOMPARE(candidates->count(), 2);
        candidates->setCurrentItem(candidates->findItems("Birchby", Qt::MatchContains).value(0));
        driver.click("useCandidate");
        awaitDialog(driver);

        auto* text = driver.find<QLineEdit>("correctedAddress");
        QCOMPARE(text->text(), "The old depot 7");
        text->setText("Mill Lane 3, Averley");
        QTest::keyClick(text, Qt::Key_Return);
        awaitDialog(driver);

        QCOMPARE(text->text(), "Behind the barn 5");
        auto* preview = driver.find<ui::StopsPreview>();
        QTRY_VERIFY_WITH_TIMEOUT(preview->showsStreets(), WindowDriver::patience);
        QTest::mouseClick(preview, Qt::LeftButton, {}, preview->pixelOf(map.at(2000, 0)).toPoint());
        awaitDialog(driver);
        driver.openBy([&] { driver.click("importOpen"); });

        const std::vector<Node> nodes = driver.document().instance().nodes;
        QCOMPARE(nodes.size(), 4);
        QVERIFY(metresBetween(nodes[1].position, map.at(3015, 200)) < 1);
        QVERIFY(metresBetween(nodes[2].position, map.at(300, 15)) < 1);
        QVERIFY(metresBetween(nodes[3].position, map.at(2000, 0)) < 30);
        QVERIFY(std::abs(driver.document().instance().distance(0, 1) - 3.1) < 0.05);

        driver.open("Address\nMill Lane 2, Averley\nBehind the barn 5\n");
        QCOMPARE(driver.document().instance().nodes.at(1).position, nodes[3].position);
        QVERIFY(driver.document().instance().travel.roads != nullptr);

        openInDialog(driver,
                     "Shop,Street,No,Town\nYard,Mill Lane,4,Averley\nInn,Church Street,1,\n");
        QCOMPARE(driver.find<QPushButton>("roadsFile")->text(), "villages.osm.pbf");
        QVERIFY2(driver.find<QPushButton>("importOpen")->isEnabled(), findingsIn(driver).c_str());
        driver.openBy([&] { driver.click("importOpen"); });
        QCOMPARE(driver.document().instance().nodes.at(1).position, nodes[1].position);
    }

    void roadsThatFailGiveTheChoicesBack() {
        const WindowDriver driver;
        std::ignore = writeVillages(driver);
        openInDialog(driver, "name,lat,lon,kg\nYard,50,10.001,\nLighthouse,50.5,10,5\n");
        driver.find<QDoubleSpinBox>("importCapacity")->setValue(40);
        std::ignore = driver.scratch.write("notes.pbf", "This is no map at all.");
        driver.willName("notes.pbf");
        driver.click("roadsFile");
        QTRY_VERIFY(findingsIn(driver).find("notes.pbf") != std::string::npos);
        chooseVillages(driver);
        driver.find<QComboBox>("importProfile")->setCurrentText("Truck");
        driver.find<QDoubleSpinBox>("importTruckWeight")->setValue(7.5);
        const QPointer first(driver.find<ui::ImportDialog>());
        driver.click("importOpen");
        QTRY_VERIFY(first.isNull());
        awaitDialog(driver);

        VERIFY_CONTAINS(findingsIn(driver), "Lighthouse");
        QCOMPARE(driver.find<QDoubleSpinBox>("importCapacity")->value(), 40);
        QCOMPARE(driver.find<ui::ImportDialog>()->choices().roads.truckWeight, 7.5);
        driver.click("roadsFileRemove");
        awaitDialog(driver);
        QCOMPARE(driver.find<QPushButton>("roadsFileAgain")->text(), "Use villages.osm.pbf again");
        driver.openBy([&] { driver.click("importOpen"); });
        QVERIFY(driver.document().instance().travel.roads == nullptr);
    }
};

QTEST_MAIN(AddressDialogTest)
#include "address_dialog_test.moc"
