// What happens while something else is open or under way.

#include "solver/project/project_json.h"
#include "tests/support/instances.h"
#include "tests/ui/window_driver.h"

#include <QComboBox>
#include <QMenu>

using namespace paretour;
using namespace paretour::test;

class OverlapTest : public QObject {
    Q_OBJECT

    /// It arrives once the event loop turns.
    void startOpeningASmallerProblem() const {
        const Project smaller{std::make_shared<const Instance>(onALine({1, 2})), {}, {}, {}};
        std::ignore = driver_->scratch.write("smaller", writeProjectJson(smaller));
        driver_->window->open(driver_->path("smaller"));
    }

    std::unique_ptr<WindowDriver> driver_;

public:
    static void initMain() { WindowDriver::prepare(); }

private slots:
    void init() {
        const auto instance = std::make_shared<const Instance>(onALine({3, 4, 5, -3, -4, -5}));
        SearchResult result;
        result.front = {evaluated(*instance, planOf({{1, 2, 3}, {4, 5, 6}}))};
        driver_ = std::make_unique<WindowDriver>();
        driver_->open(writeProjectJson(projectOf(instance, {}, result)));
    }

    void cleanup() { driver_.reset(); }

    void plansAreNotExportedWithAnotherProblem() {
        connect(&driver_->document(), &ui::Document::opened, this,
                [this] { driver_->willName("late.csv"); });
        startOpeningASmallerProblem();
        driver_->choose("Export selected");
        VERIFY_CONTAINS(driver_->bannerText(), "Nothing was written");
        driver_->window.reset();
        QVERIFY(!driver_->scratch.has("late.csv"));
    }

    void menusCloseWhenAnotherProblemArrives() {
        driver_->click("pick");
        QVERIFY(driver_->find<QMenu>("pickMenu")->isVisible());
        driver_->openBy([&] { startOpeningASmallerProblem(); });
        QVERIFY(!driver_->find<QMenu>("pickMenu")->isVisible());
    }

    void noViewMeasuresANewProblemsPlansByTheOldOne() {
        const ui::Document& document = driver_->document();
        const Instance* const old = document.viewState().planDistance()->instance();
        const Instance* measured = old;
        connect(&document, &ui::Document::opened, this,
                [&] { measured = document.viewState().planDistance()->instance(); });
        driver_->openBy([&] { startOpeningASmallerProblem(); });
        QVERIFY(measured != old);
        QCOMPARE(measured, &document.instance());
    }

    void undoDoesNotHideAnUnsavedLimit() {
        driver_->choose("Add to shortlist");
        GoodEnough rule;
        rule.within = 3;
        driver_->document().setGoodEnough(rule);
        driver_->choose("Undo");
        QVERIFY(driver_->window->isWindowModified());
    }

    void aPlanSelectedInMidRunIsShownUnderItsLatestId() {
        ui::Document& document = driver_->document();
        const Project before = document.project();
        const SharedPlan early = evaluated(document.instance(), planOf({{1, 4}, {2, 3, 5, 6}}));
        const SharedPlan late = evaluated(document.instance(), planOf({{1, 2}, {3, 4, 5, 6}}));
        const auto having = [&](std::vector<SharedPlan> front) {
            SearchResult result;
            result.front = std::move(front);
            Project project = before;
            project.addRun({}, result);
            return project;
        };
        document.beginRun(having({}));
        document.updateRun(having({early}));
        document.selectAfresh({early});
        document.updateRun(having({late, early}));
        document.endRun();
        QCOMPARE(driver_->find<QComboBox>("routesPlan")->currentText(), "P3");
    }

    void aReplanCanBeStoppedWhileItsBaselineIsMeasured() {
        driver_->choose("Re-plan from");
        QVERIFY(driver_->document().isRunning() && !driver_->document().project().baseline);
        driver_->choose("Stop");
        QTRY_VERIFY_WITH_TIMEOUT(!driver_->document().isRunning(), WindowDriver::patience);
        QVERIFY(!driver_->document().isModified());
    }
};

QTEST_MAIN(OverlapTest)
#include "overlap_test.moc"
