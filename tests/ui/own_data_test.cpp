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
        const std::string tooltip = driver.maps().at(0)->scene()->tooltipFor({2, {}}).toStdString();
        VERIFY_CONTAINS(tooltip, "&lt;b&gt;x");
        VERIFY_CONTAINS(tooltip, "Not served: it needs 1200");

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
            *driver.document().entryOf(driver.document().viewpoint().current());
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
        driver.choose("No backdrop");
        QTRY_VERIFY(!driver.document().layout().backdrop);
        const QImage bare = driver.maps().at(0)->grab().toImage();
        std::ignore = driver.scratch.write(
            "river.geojson", R"({"type":"LineString","coordinates":[[-1,52.6],[-0.6,52.7]]})");
        driver.willName("river.geojson");
        driver.choose("Map backdrop");
        QTRY_VERIFY(driver.document().projectToSave().backdrop);
        QVERIFY(driver.maps().at(0)->grab().toImage() != bare);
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
        QVERIFY(ui::Recovery::leftovers().isEmpty());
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
