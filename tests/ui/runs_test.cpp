#include "solver/methods/method.h"
#include "tests/ui/window_driver.h"
#include "ui/charts/progress_chart.h"
#include "ui/widgets/objective_combo.h"

#include <QAbstractItemModelTester>
#include <QLabel>
#include <QTableView>
#include <QXYSeries>

#include <QBitmap>

using namespace paretour;
using namespace paretour::test;

namespace {

void chooseMethod(const WindowDriver& driver, std::string_view name) {
    driver.find<QComboBox>("algorithm")->setCurrentText(ui::qt(methodNamed(name).label));
}

bool isEnabled(const QComboBox& combo, int index) {
    return combo.model()->index(index, 0).flags().testFlag(Qt::ItemIsEnabled);
}

} // namespace

class RunsTest : public QObject {
    Q_OBJECT

public:
    static void initMain() { WindowDriver::prepare(); }

private slots:
    void theOfferOfAPapersObjectivesFollowsTheTheme() {
        const WindowDriver driver;
        driver.open(smallVrplib);
        chooseMethod(driver, "moils");
        auto* offer = driver.find<QLabel>("paperObjectives");
        const auto showsLinkColour = [&] {
            QCoreApplication::processEvents();
            const QColor link = QApplication::palette().link().color();
            return offer->grab().createMaskFromColor(link).toImage() !=
                   offer->grab().createMaskFromColor(Qt::magenta).toImage();
        };
        QVERIFY(showsLinkColour());
        driver.choose("Dark theme");
        const bool inTheDark = showsLinkColour();
        driver.choose("Dark theme");
        QVERIFY(inTheDark);
    }

    void aTabuThresholdBecomesTheLimitAndFillsTheMatrix() {
        const WindowDriver driver;
        driver.open(smallVrplib);
        chooseMethod(driver, "tabu");
        driver.find<QDoubleSpinBox>("parameter-threshold")->setValue(900);
        driver.startSolving(2);
        QTRY_VERIFY_WITH_TIMEOUT(!driver.document().isRunning(), WindowDriver::patience);
        const Project& project = driver.document().project();
        QCOMPARE(project.goodEnough.maxImbalance, 900);
        QVERIFY(!project.goodEnough.keepsNearFront());
        VERIFY_CONTAINS(driver.bannerText(), "threshold of 900 %");
        for (const ProjectPlan& plan : project.plans) {
            QVERIFY(!plan.isUnderThreshold || driver.document().letterIndexOf(plan.shared));
        }
    }

    void runsAccumulateAndAreCompared() {
        const WindowDriver driver;
        driver.open(smallVrplib);
        driver.showTab("Runs");
        auto* table = driver.find<QTableView>("runTable");
        const QAbstractItemModelTester tester(table->model());
        driver.solveFor(2);
        const std::size_t firstPlans = driver.plans().size();
        chooseMethod(driver, "gvns");
        driver.find<QDoubleSpinBox>("parameter-n-max")->setValue(0.25);
        driver.solveFor(firstPlans + 1);

        const Project& project = driver.document().project();
        QCOMPARE(project.runs.size(), 2U);
        QCOMPARE(project.runs[1].settings.parameters.at("n-max"), "0.25");
        QTRY_COMPARE(table->model()->index(1, 0).data(), "R2 GVNS");
        QVERIFY(table->model()->index(1, 2).data().toInt() > 0);
        QCOMPARE(driver.find<ui::ProgressChart>()->chart()->series().size(), 2);
        qsizetype drawn = 0;
        for (const auto* series :
             driver.find<ui::FrontChart>()->chart()->findChildren<QXYSeries*>()) {
            drawn += series->count();
        }
        QCOMPARE(drawn, std::ssize(project.plans));

        QTRY_COMPARE(qobject_cast<ui::RunTableModel*>(table->model())->runAt(1), project.runs[1]);
        table->selectRow(1);
        driver.click("removeRun");
        QCOMPARE(driver.plans().size(), firstPlans);
        QTRY_COMPARE(table->model()->rowCount(), 1);
        driver.choose("Undo removing a run");
        QCOMPARE(project.runs.size(), 2U);
    }

    void aMethodOffersItsPapersObjectivesAndGreysOutOthers() {
        const WindowDriver driver;
        driver.open(smallVrplib);
        auto* offer = driver.find<QLabel>("paperObjectives");
        const auto* second = driver.find<ui::ObjectiveCombo>("objective2");
        QVERIFY(!offer->isVisible());
        chooseMethod(driver, "moils");
        QVERIFY(offer->isVisible());
        QCOMPARE(second->objective(), Objective::Longest);
        emit offer->linkActivated({});
        QCOMPARE(second->objective(), Objective::Stdev);
        QVERIFY(!offer->isVisible());

        chooseMethod(driver, "moead");
        QCOMPARE(second->objective(), Objective::Waiting);
        QVERIFY(offer->isVisible() && offer->text().contains("Standard deviation is set aside"));
        const auto range = static_cast<int>(Objective::Range);
        QVERIFY(!isEnabled(*second, range));
        QVERIFY(second->itemData(range, Qt::ToolTipRole).toString().contains("cannot minimise"));
        chooseMethod(driver, "auto");
        QVERIFY(isEnabled(*second, range));
        QCOMPARE(second->objective(), Objective::Stdev);
        QVERIFY(!offer->isVisible());
    }

    void aMethodThatCannotTakeTheInstanceIsGreyedOut() {
        const WindowDriver driver;
        chooseMethod(driver, "blsa");
        std::string text =
            "TYPE: TSP\nDIMENSION: 1100\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n";
        for (int node = 1; node <= 1100; ++node) {
            text += std::to_string(node) + " 0 " + std::to_string(node) + '\n';
        }
        driver.open(text);
        const auto* combo = driver.find<QComboBox>("algorithm");
        QCOMPARE(combo->currentIndex(), 0);
        QVERIFY(!isEnabled(*combo, combo->findText("BLSA")));
        QVERIFY(isEnabled(*combo, combo->findText("GVNS")));
    }

    void theWheelDoesNotChangeSettings() {
        const WindowDriver driver;
        driver.open(smallVrplib);
        auto* combo = driver.find<QComboBox>("algorithm");
        QWheelEvent wheel({5, 5}, {}, {}, {0, -120}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(combo, &wheel);
        QCOMPARE(combo->currentIndex(), 0);
    }
};

QTEST_MAIN(RunsTest)
#include "runs_test.moc"
