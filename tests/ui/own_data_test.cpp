#include "solver/io/plan_formats.h"
#include "tests/support/tables.h"
#include "tests/ui/window_driver.h"
#include "ui/document/samples.h"
#include "ui/import/import_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QStandardPaths>
#include <QTableWidget>
#include <QXmlStreamReader>

using namespace paretour;
using namespace paretour::test;

namespace {

void awaitReading(const WindowDriver& driver) {
    QTRY_VERIFY(driver.window->findChild<ui::ImportDialog*>() != nullptr &&
                !driver.find<ui::ImportDialog>()->isReading());
}

void startImport(const WindowDriver& driver, std::string_view text) {
    driver.window->open(QString::fromStdString(driver.scratch.write("stops.csv", text)));
    awaitReading(driver);
}

std::string textOf(const WindowDriver& driver, const char* label) {
    return driver.find<QLabel>(label)->text().toStdString();
}

void readColumnAs(const WindowDriver& driver, int column, const QString& label) {
    auto* choice =
        qobject_cast<QComboBox*>(driver.find<QTableWidget>("stopColumns")->cellWidget(0, column));
    QTest::keyClicks(choice, label);
    awaitReading(driver);
}

void solveTheTown(const WindowDriver& driver) {
    driver.openBy([&] { driver.click(ui::samples().front().path); });
    driver.solveFor(3);
}

} // namespace

class OwnDataTest : public QObject {
    Q_OBJECT

public:
    static void initMain() { WindowDriver::prepare(); }

private slots:
    void theDialogAsksForWhatIsMissing() {
        const WindowDriver driver;
        startImport(driver, "Shop,North,East,kg\nMill,48.1,11.5,30\nInn,48.2,11.6,20\n");
        VERIFY_CONTAINS(driver.find<QPlainTextEdit>("importFindings")->toPlainText().toStdString(),
                        "Error: stops.csv, row 1: there are no columns lat and lon");
        readColumnAs(driver, 0, "N");
        readColumnAs(driver, 1, "La");
        readColumnAs(driver, 2, "Lo");
        VERIFY_CONTAINS(driver.find<QPlainTextEdit>("importFindings")->toPlainText().toStdString(),
                        "choose the depot");
        driver.find<QLineEdit>("importDepot")->setText("48, 11.4");
        awaitReading(driver);
        VERIFY_CONTAINS(textOf(driver, "importVerdict"),
                        "Enter how much a vehicle holds. The stops need 50 kg");
        QVERIFY(!driver.find<QPushButton>("importOpen")->isEnabled());
        driver.find<QDoubleSpinBox>("importCapacity")->setValue(40);
        driver.find<QDoubleSpinBox>("importSpeed")->setValue(30);
        driver.openBy([&] { driver.click("importOpen"); });

        const Instance& instance = driver.document().instance();
        QCOMPARE(instance.nodes.at(1), (Node{"1", "Mill", {11.5, 48.1, 0}, 30, 0, {}}));
        QCOMPARE(instance.largestCapacity(), 40);
        VERIFY_CONTAINS(textOf(driver, "problemSummary"),
                        "estimated from straight lines × 1.3, at 30 km/h");
    }

    void swappedCoordinatesShowAndAFleetCanBeAdded() {
        const WindowDriver driver;
        startImport(driver, replaced(cleanStops, "lat,lon", "lon,lat"));
        VERIFY_CONTAINS(textOf(driver, "importPlace"), "0.8° S, 52.5° E");
        driver.click("swapLatLon");
        awaitReading(driver);
        VERIFY_CONTAINS(textOf(driver, "importPlace"), "52.5° N, 0.8° W");
        std::ignore = driver.scratch.write("fleet.csv", "name,count,capacity\nVan,2,1500\n");
        driver.willName("fleet.csv");
        driver.click("fleetFile");
        QTRY_VERIFY(driver.find<QPushButton>("importOpen")->isEnabled());
        driver.openBy([&] { driver.click("importOpen"); });
        QCOMPARE(driver.document().instance().fleet.at(0).name, "Van");
    }

    void theSecondDayTakesNoClicks() {
        const WindowDriver driver;
        startImport(driver, "Shop,North,East,kg\nMill,48.1,11.5,30\nInn,48.2,11.6,20\n");
        readColumnAs(driver, 1, "La");
        readColumnAs(driver, 2, "Lo");
        driver.find<QLineEdit>("importDepot")->setText("48, 11.4");
        std::ignore = driver.scratch.write("fleet.csv", "name,count,capacity\nVan,2,40\n");
        driver.willName("fleet.csv");
        driver.click("fleetFile");
        QTRY_VERIFY(driver.find<QPushButton>("importOpen")->isEnabled());
        driver.willName("vans.json");
        driver.click("saveSetup");
        QTRY_VERIFY(driver.scratch.has("vans.json"));
        driver.openBy([&] { driver.click("importOpen"); });

        const std::string tomorrow =
            "kg,Shop,North,East\n5,Spa,48.3,11.4\n6,Inn,48.2,11.6\n7,Zoo,48.1,11.3\n";
        driver.open(tomorrow);
        const Instance& instance = driver.document().instance();
        QCOMPARE(instance.totalDemand(), 18);
        QCOMPARE(instance.nodes.at(0).position, (Point{11.4, 48, 0}));
        QCOMPARE(instance.fleet.at(0).name, "Van");
        VERIFY_CONTAINS(
            driver.bannerText(),
            "Read like the last table with these titles: 3 stops from the depot at 48, 11.4");
        const Setup saved = loadSetup(driver.scratch.path("vans.json"));
        QCOMPARE(
            readInput("input", tomorrow, saved.tables, saved.overrides).project.instance->nodes,
            instance.nodes);

        QTRY_VERIFY(driver.window->findChild<ui::ImportDialog*>() == nullptr);
        driver.choose("Read the tables again");
        awaitReading(driver);
        QCOMPARE(driver.find<QLineEdit>("importDepot")->text(), "48, 11.4");
        driver.click("forgetChoices");
        awaitReading(driver);
        VERIFY_CONTAINS(textOf(driver, "importVerdict"), "1 error");
    }

    void whatNoLongerFitsIsAskedAgain() {
        const WindowDriver driver;
        const std::string stops = "id,type,lat,lon\nA,stop,48.1,11.5\n";
        startImport(driver, stops);
        driver.find<QLineEdit>("importDepot")->setText("48, 11.4");
        awaitReading(driver);
        driver.openBy([&] { driver.click("importOpen"); });
        QTRY_VERIFY(driver.window->findChild<ui::ImportDialog*>() == nullptr);
        startImport(driver, stops + "D,depot,48.2,11.6\n");
        VERIFY_CONTAINS(textOf(driver, "importVerdict"), "2 depots");
    }

    void oneDayOfAWeekIsChosen() {
        const WindowDriver driver;
        startImport(driver,
                    "id,x,y,Date\nD,0,0,\nA,1,0,2027-02-15\nB,2,0,2027-02-16\nC,3,0,2027-02-16\n");
        VERIFY_CONTAINS(textOf(driver, "importVerdict"), "3 stops, 1 depot. Read the warning");
        QTest::keyClicks(driver.find<QComboBox>("importDay"), "Tu");
        awaitReading(driver);
        driver.openBy([&] { driver.click("importOpen"); });
        QCOMPARE(idsOf(driver.document().instance()), "D B C");
    }

    void aUnitIsAskedFor() {
        const WindowDriver driver;
        startImport(driver, "x,y,Service (ticks)\n0,0,\n1,0,120\n");
        QVERIFY(!driver.find<QPushButton>("importOpen")->isEnabled());
        driver.choose("Seconds");
        awaitReading(driver);
        driver.openBy([&] { driver.click("importOpen"); });
        QCOMPARE(driver.document().instance().nodes.at(1).service, 2);
    }

    void aWarningStaysUntilItIsDismissed() {
        const WindowDriver driver;
        startImport(driver, "x,y,Skills\n0,0,\n1,0,crane\n2,2,\n");
        VERIFY_CONTAINS(driver.find<QPlainTextEdit>("importFindings")->toPlainText().toStdString(),
                        "Warning: stops.csv, column C 'Skills' looks like a skill");
        driver.openBy([&] { driver.click("importOpen"); });
        driver.solveFor(1);
        auto* banner = driver.find<ui::Banner>("warnings");
        QVERIFY(banner->isVisible() && banner->text().contains("'Skills'"));
        const std::string saved = driver.written("day.paretour", "Save project");
        QTRY_VERIFY(!driver.window->isWindowModified());
        driver.open(saved);
        QVERIFY(banner->isVisible());
        driver.solveFor(1);
        const std::string warned = driver.written("warned.pdf", "Route sheets for plan A");

        banner->findChildren<QPushButton*>().back()->click();
        QVERIFY(driver.written("clean.pdf", "Route sheets for plan A").size() + 200 <
                warned.size());
        driver.choose("Undo");
        QVERIFY(!banner->isVisible() &&
                driver.document().projectToSave().importReport.warnings.empty());
    }

    void anOldWorkbookOpens() {
        const WindowDriver driver;
        driver.window->open(PARETOUR_SOURCE_DIR "/tests/fixtures/cells.xls");
        awaitReading(driver);
        QVERIFY(driver.find<QTableWidget>("stopColumns")->rowCount() > 1);
    }

    void theTemplateOpensWithoutAQuestion() {
        const WindowDriver driver;
        QVERIFY(!driver.written("own.xlsx", "Save a template").empty());
        driver.window->open(driver.path("own.xlsx"));
        awaitReading(driver);
        QCOMPARE(textOf(driver, "importVerdict"), "Ready: 6 stops, 1 depot.");
    }

    void stopsThatCannotBeServedAreNamedAndMarked() {
        const WindowDriver driver;
        startImport(driver, replaced(cleanStops, "Mühle", "<b>x") +
                                "9,Inn,stop,52.6,-0.7,95,,,,\n10,Spa,stop,52.6,-0.8,20,,,,\n");
        driver.find<QDoubleSpinBox>("importCapacity")->setValue(100);
        driver.find<QSpinBox>("importCount")->setValue(1);
        driver.openBy([&] { driver.click("importOpen"); });
        VERIFY_CONTAINS(driver.bannerText(),
                        "stop <b>x (8): it needs 1200, and the largest vehicle holds 100");
        const auto tooltip = [&] {
            return driver.maps().at(0)->scene()->tooltipFor({2, {}}).toStdString();
        };
        VERIFY_CONTAINS(tooltip(), "&lt;b&gt;x");
        QTRY_VERIFY_WITH_TIMEOUT(contains(tooltip(), "Not served: it needs 1200"),
                                 WindowDriver::patience);

        driver.startSolving(0.2);
        QTRY_VERIFY_WITH_TIMEOUT(!driver.document().isRunning(), WindowDriver::patience);
        VERIFY_CONTAINS(driver.bannerText(),
                        "The plans serve 2 of 4 stops; one more vehicle serves all");
        driver.showTab("Not served (2)");
        const QAbstractItemModel* list = driver.find<QTableView>("unservedTable")->model();
        QCOMPARE(list->index(1, 0).data().toString(), "Inn (9)");
        VERIFY_CONTAINS(list->index(1, 1).data().toString().toStdString(), "no route has room");
    }

    void everyExportOfTheWindow() {
        const WindowDriver driver;
        solveTheTown(driver);
        const ProjectPlan& current =
            *driver.document().entryOf(driver.document().viewState().currentPlan());
        const QByteArray pdf =
            QByteArray::fromStdString(driver.written("sheets.pdf", "Route sheets for plan A"));
        QVERIFY(pdf.startsWith("%PDF") &&
                pdf.count("/Type /Page\n") >= 2 + current.plan().vehiclesUsed());
        const std::string matrix = driver.written("matrix.csv", "Export the matrix");
        VERIFY_CONTAINS(matrix, "\r\n" + current.id + ",0,0.");

        driver.choose("Add to shortlist");
        QVERIFY(!driver.written("list.xlsx", "Export the shortlist").empty());
        Notices notices;
        QCOMPARE(readPlans(driver.scratch.path("list.xlsx"), driver.document().instance(), notices)
                     .size(),
                 driver.document().project().shortlist.size());

        emit driver.maps().at(0)->customContextMenuRequested({});
        driver.maps().at(0)->findChild<QMenu*>()->hide();
        QXmlStreamReader svg(
            QByteArray::fromStdString(driver.written("map.svg", "Save as a picture")));
        QString words;
        while (!svg.atEnd()) {
            words += svg.readNext() == QXmlStreamReader::Characters ? svg.text().toString() : "";
        }
        QVERIFY(!svg.hasError() && words.contains(" km"));

        for (QMenu* menu : driver.window->findChildren<QMenu*>()) {
            emit menu->aboutToShow();
        }
        const QImage front =
            QImage::fromData(QByteArray::fromStdString(driver.written("front.png", "Trade-off")));
        QVERIFY(front.width() > 1600 && !front.allGray());
    }

    void aBackdropComesAndGoes() {
        const WindowDriver driver;
        solveTheTown(driver);
        const QImage bare = driver.maps().at(0)->grab().toImage();
        std::ignore = driver.scratch.write(
            "river.geojson", R"({"type":"LineString","coordinates":[[-1,52.6],[-0.6,52.7]]})");
        driver.willName("river.geojson");
        driver.choose("Map backdrop");
        QTRY_VERIFY(driver.document().projectToSave().backdrop);
        QVERIFY(driver.maps().at(0)->grab().toImage() != bare);
        driver.choose("No backdrop");
        QTRY_VERIFY(!driver.document().layout().backdrop);
    }

    void workSurvivesACrash() {
        WindowDriver driver;
        const auto copies = [&] {
            return QDir(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                        "/recovery")
                .entryInfoList({"*.paretour"});
        };
        solveTheTown(driver);
        const Plan best = driver.plans().front().plan();
        QTRY_COMPARE(copies().size(), 1);
        QVERIFY(ui::Recovery::orphanedCopies().isEmpty());
        // What a crash leaves is a copy without a living owner.
        QVERIFY(
            QFile::copy(copies().at(0).filePath(), copies().at(0).path() + "/crashed.paretour"));
        driver.window.reset();
        QCOMPARE(copies().size(), 1);

        driver.start();
        driver.willAnswer(QMessageBox::Open);
        driver.openBy([&] { QVERIFY(driver.window->offerRecovery()); });
        QCOMPARE(driver.plans().front().plan(), best);
        QVERIFY(driver.window->isWindowModified());
        QVERIFY(!driver.written("safe.paretour", "Save project").empty());
        QTRY_VERIFY(copies().isEmpty());
    }
};

QTEST_MAIN(OwnDataTest)
#include "own_data_test.moc"
