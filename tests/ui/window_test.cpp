#include "solver/io/plan_formats.h"
#include "solver/project/input.h"
#include "solver/similarity/plan_distance.h"
#include "tests/ui/window_driver.h"
#include "ui/document/plan_text.h"
#include "ui/document/samples.h"
#include "ui/widgets/objective_combo.h"

#include <QCheckBox>
#include <QLabel>
#include <QMenuBar>
#include <QMimeData>
#include <QSlider>
#include <QTableView>

using namespace paretour;
using namespace paretour::test;

class WindowTest : public QObject {
    Q_OBJECT

public:
    static void initMain() { WindowDriver::prepare(); }

private slots:
    void fromAFileToAnExportedPlan() {
        const WindowDriver driver;
        std::ignore = driver.scratch.write("in.vrp", smallVrplib);
        driver.willName("in.vrp");
        driver.openBy([&] { driver.choose("Open…"); });
        VERIFY_CONTAINS(driver.find<QLabel>("problemSummary")->text().toStdString(), "10 stops");

        driver.find<ui::ObjectiveCombo>("objective2")->setObjective(Objective::Range);
        driver.solveFor(4);
        QVERIFY(driver.document().selection().size() >= 2);

        driver.choose("Clear selection");
        const ProjectPlan cheapest = driver.plans().front();
        const ProjectPlan fairest =
            std::ranges::min(driver.plans(), {}, [](const ProjectPlan& plan) {
                return plan.evaluation()[Objective::Range];
            });
        driver.clickPoint(fairest.shared);
        driver.clickPoint(cheapest.shared);
        QCOMPARE(driver.maps().size(), 2);
        QVERIFY(driver.maps()[0]->caption().title.startsWith(QString::fromStdString(fairest.id)));
        QCOMPARE(driver.find<QTableView>("planTable")->selectionModel()->selectedRows().size(), 2);
        const double distance = PlanDistance(driver.document().instance())
                                    .between(cheapest.plan(), fairest.plan())
                                    .weighted();
        QTRY_COMPARE(
            driver.find<QTableView>("distanceMatrix")->model()->index(0, 1).data().toString(),
            QString::number(distance, 'f', 2));

        driver.clickPoint(cheapest.shared);
        for (const std::string name : {"out.sol", "out.csv", "out.json"}) {
            driver.willName(name);
            driver.choose("Export selected");
            QTRY_VERIFY(driver.scratch.has(name));
            Notices notices;
            const auto exported =
                readPlans(driver.scratch.path(name), driver.document().instance(), notices);
            QCOMPARE(exported.size(), 1U);
            QCOMPARE(exported[0].plan, fairest.plan());
        }
    }

    void aSavedProjectOpensAsItWas() {
        const WindowDriver driver;
        driver.open(smallVrplib);
        driver.find<QCheckBox>("openRoutes")->click();
        driver.find<QComboBox>("fleet")->setCurrentIndex(1);
        driver.find<QSpinBox>("vehicleCount")->setValue(5);
        driver.click("addObjective");
        driver.find<QCheckBox>("weighted")->click();
        driver.find<QSlider>("weight1")->setValue(100);
        driver.find<QDoubleSpinBox>("parameter-removed")->setValue(6);
        driver.solveFor(2);
        QVERIFY(driver.window->isWindowModified());
        driver.willName("saved");
        driver.choose("Save project");
        QTRY_VERIFY(!driver.window->isWindowModified());

        const WindowDriver later;
        later.openBy([&] { later.window->open(driver.path("saved.paretour")); });
        const Project& project = later.document().project();
        QVERIFY(project.instance->hasOpenRoutes());
        QCOMPARE(project.instance->vehicleLimit(), 5);
        QCOMPARE(project.runs.at(0).settings.weights, (std::vector{1.0, 0.5, 0.5}));
        QCOMPARE(project.runs[0].settings.parameters.at("removed"), "6");
        QVERIFY(project.find(project.runs[0].bestForWeights) != nullptr);
        QCOMPARE(project.plans.size(), driver.plans().size());
        QCOMPARE(later.document().projectToSave().selection,
                 driver.document().projectToSave().selection);
        QCOMPARE(later.find<ui::ObjectiveCombo>("objective3")->objective(), Objective::Vehicles);
    }

    void aFileCanBeDropped() {
        const WindowDriver driver;
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(
            QString::fromStdString(driver.scratch.write("in.vrp", smallVrplib)))});
        QDragEnterEvent enter({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
        driver.openBy([&] {
            QApplication::sendEvent(driver.window.get(), &enter);
            QApplication::sendEvent(driver.window.get(), &drop);
        });
        QCOMPARE(driver.document().instance().name, "small");
    }

    void everySampleOpensAndSolves() {
        QCOMPARE(ui::samples().size(), 6U);
        for (const ui::Sample& sample : ui::samples()) {
            const WindowDriver driver;
            driver.openBy([&] { driver.click(sample.path); });
            QCOMPARE(driver.document().instance().name, sample.name.toStdString());
            driver.solveFor(1);
            QVERIFY(driver.document().path().isEmpty());
        }
    }

    void darkMenusHaveAnOutline() {
        const WindowDriver driver;
        driver.choose("Dark theme");
        QCoreApplication::processEvents();
        QMenu* menu = driver.window->menuBar()->actions().front()->menu();
        menu->popup({});
        const QImage image = menu->grab().toImage();
        menu->close();
        QVERIFY(image.pixelColor(0, 9).lightness() >
                driver.window->palette().window().color().lightness() + 30);
        driver.choose("Dark theme");
    }

    void aBrokenFileLeavesTheOpenOneAlone() {
        const WindowDriver driver;
        driver.open(smallVrplib);
        driver.window->open(
            QString::fromStdString(driver.scratch.write("<b>bad", "DIMENSION: many")));
        QTRY_VERIFY(!driver.bannerText().empty());
        VERIFY_CONTAINS(driver.bannerText(), "<b>bad, line 1: DIMENSION must be a number");
        QCOMPARE(driver.document().instance().name, "small");
    }

    void earlierPlansSurviveAFailedRunAndComeBackByUndo() {
        const WindowDriver driver;
        driver.open(smallVrplib);
        driver.solveFor(1);
        const SharedPlan first = driver.plans().front().shared;
        driver.find<QDoubleSpinBox>("capacity")->setValue(5);
        driver.startSolving(1);
        QTRY_VERIFY(!driver.document().isRunning());
        VERIFY_CONTAINS(driver.bannerText(),
                        "No feasible plan: stop 2 cannot be served: it needs 10");
        QCOMPARE(driver.plans().at(0).shared, first);

        driver.find<QDoubleSpinBox>("capacity")->setValue(20);
        driver.solveFor(1);
        QCOMPARE(driver.document().instance().largestCapacity(), 20);
        driver.choose("Undo");
        QCOMPARE(driver.plans().at(0).shared, first);
        QCOMPARE(driver.document().instance().largestCapacity(), 40);
        driver.choose("Redo");
        QCOMPARE(driver.document().instance().largestCapacity(), 20);
    }

    void aPlanSelectedInMidRunIsKept() {
        const WindowDriver driver;
        driver.openBy([&] { driver.click(ui::samples().front().path); });
        SharedPlan early;
        connect(&driver.document(), &ui::Document::plansChanged, driver.window.get(), [&] {
            if (!early && !driver.plans().empty()) {
                early = driver.plans().front().shared;
                driver.document().toggle(early);
            }
        });
        driver.startSolving(9999);
        QTRY_VERIFY_WITH_TIMEOUT(early && !driver.document().entryOf(early)->onFront,
                                 WindowDriver::patience);
        driver.choose("Stop");
        QTRY_VERIFY(!driver.document().isRunning());
        QVERIFY(driver.document().project().runs.at(0).stopped);
        QCOMPARE(driver.document().selection(), (std::vector<ui::SelectedPlan>{{early, 0}}));
        QVERIFY(ui::remarksOn(driver.document(), *driver.document().entryOf(early))
                    .contains("not on the front"));
    }

    void openingAnotherFileDropsTheRun() {
        const WindowDriver driver;
        driver.openBy([&] { driver.click(ui::samples().front().path); });
        driver.startSolving(9999);
        QTRY_VERIFY(!driver.plans().empty());
        driver.willAnswer(QMessageBox::Discard);
        driver.open(smallVrplib);
        QVERIFY(!driver.document().isRunning() && driver.plans().empty());
        driver.solveFor(1);
        QVERIFY(evaluate(driver.document().instance(), driver.plans().front().plan()).feasible());
    }

    void closingInMidRunAsksAndIsClean() {
        WindowDriver driver;
        driver.open(smallVrplib);
        driver.startSolving(9999);
        QTRY_VERIFY(!driver.plans().empty());
        driver.willAnswer(QMessageBox::Cancel);
        driver.window->close();
        QVERIFY(driver.window->isVisible() && driver.document().isRunning());

        driver.willAnswer(QMessageBox::Save);
        driver.willName("last.paretour");
        driver.window->close();
        QTRY_VERIFY(!driver.window->isVisible());
        driver.window.reset();
        QVERIFY(!readInput(driver.scratch.path("last.paretour")).project.plans.empty());
    }
};

QTEST_MAIN(WindowTest)
#include "window_test.moc"
