#include "solver/project/input.h"
#include "solver/project/project_json.h"
#include "tests/support/instances.h"
#include "tests/ui/window_driver.h"
#include "ui/charts/parallel_axes.h"
#include "ui/charts/similarity_map.h"
#include "ui/charts/timeline.h"
#include "ui/document/plan_text.h"
#include "ui/models/distance_model.h"
#include "ui/models/route_table_model.h"
#include "ui/models/shortlist_model.h"
#include "ui/widgets/objective_combo.h"

#include <QAbstractItemModelTester>
#include <QCheckBox>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QSlider>
#include <QSplitter>
#include <QTableView>
#include <QToolTip>

using namespace paretour;
using namespace paretour::test;

namespace {

std::string solvedProject(const std::vector<Objective>& objectives) {
    Random random(4);
    Instance instance = randomInstance(30, Windows, random);
    instance.workload = Workload::Length;
    const SearchSettings settings{objectives, {}, "auto", {}, 1, 20'000, 1};
    return writeProjectJson(
        projectOf(std::make_shared<Instance>(instance), settings, solve(instance, settings)));
}

void hover(QWidget* widget, QPointF at) {
    QMouseEvent move(QEvent::MouseMove, at, widget->mapToGlobal(at), Qt::NoButton, {}, {});
    QApplication::sendEvent(widget, &move);
}

void drag(QWidget* widget, QPointF from, QPointF to) {
    QTest::mousePress(widget, Qt::LeftButton, {}, from.toPoint());
    QMouseEvent move(QEvent::MouseMove, to, widget->mapToGlobal(to), Qt::NoButton, Qt::LeftButton,
                     {});
    QApplication::sendEvent(widget, &move);
    QTest::mouseRelease(widget, Qt::LeftButton, {}, to.toPoint());
}

void clickCell(QTableView* table, int row, int column) {
    QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                      table->visualRect(table->model()->index(row, column)).center());
}

} // namespace

class ChoosingTest : public QObject {
    Q_OBJECT

public:
    static void initMain() { WindowDriver::prepare(); }

private:
    [[nodiscard]] ui::Document& document() const { return driver_->document(); }
    [[nodiscard]] ui::ViewState& viewState() const { return document().viewState(); }
    [[nodiscard]] SharedPlan plan(int index) const { return driver_->plans().at(index).shared; }
    [[nodiscard]] double costOf(int index) const {
        return plan(index)->evaluation[Objective::Cost];
    }

    void pick(const QString& entry) const {
        emit driver_->find<QMenu>("pickMenu")->aboutToShow();
        driver_->choose(entry);
    }

    /// Around the first three plans, which must stand apart from the fourth.
    void dragABox() const {
        auto* chart = driver_->find<ui::FrontChart>();
        drag(chart->viewport(), chart->positionOf(plan(0)) - QPointF(16, 16),
             chart->positionOf(plan(2)) + QPointF(1.5, 1.5));
    }

    std::unique_ptr<WindowDriver> driver_;

private slots:
    void init() {
        static const std::string project = solvedProject({Objective::Cost, Objective::Range});
        driver_ = std::make_unique<WindowDriver>();
        driver_->open(project);
        QCoreApplication::processEvents();
    }

    void cleanup() { driver_.reset(); }

    void limitsAreCountedAndSaved() {
        driver_->click("goodEnough");
        driver_->find<QDoubleSpinBox>("within")->setValue(4);
        const auto within =
            std::ranges::count_if(document().project().valuesOf(Objective::Cost),
                                  [&](double cost) { return cost <= costOf(0) * 1.04; });
        QVERIFY(within < std::ssize(driver_->plans()));
        QVERIFY(driver_->find<QAbstractButton>("goodEnough")
                    ->text()
                    .contains(QString(": %1 of").arg(within)));
        driver_->find<QCheckBox>("dominatedCount")->click();
        driver_->find<QDoubleSpinBox>("bound-range")
            ->setValue(plan(1)->evaluation[Objective::Range] + 0.01);
        QCOMPARE(viewState().goodEnoughPlans().at(0), plan(1));
        QVERIFY(ui::planTooltip(document(), driver_->plans()[0]).contains("Not good enough"));
        QVERIFY(driver_->window->isWindowModified());
        const Project saved =
            readInput("p", writeProjectJson(document().projectToSave()), {}).project;
        QCOMPARE(saved.goodEnough, document().project().goodEnough);
        QVERIFY(!saved.goodEnough.dominated);
    }

    void suggestionsAreShortlistedSelectedAndUndone() {
        const std::size_t before = driver_->plans().size();
        driver_->find<QSpinBox>("alternativeCount")->setValue(4);
        driver_->find<QDoubleSpinBox>("alternativeSeconds")->setValue(0);
        driver_->choose("Suggest 4 alternatives");
        QTRY_COMPARE(document().project().shortlist.size(), 4U);
        QCOMPARE(document().selection().at(0).plan, plan(0));
        QCOMPARE(driver_->maps().size(), 4);
        driver_->choose("Undo suggesting");
        QVERIFY(document().project().shortlist.empty());

        driver_->find<QDoubleSpinBox>("alternativeSeconds")->setValue(3000);
        driver_->click("suggest");
        QVERIFY(document().isRunning());
        driver_->click("solveButton");
        QTRY_VERIFY(!document().isRunning());
        QVERIFY(driver_->plans().size() >= before);

        document().setGoodEnough({0, {}, {}, false});
        driver_->find<QDoubleSpinBox>("alternativeSeconds")->setValue(0);
        QTest::keyClick(driver_->window.get(), Qt::Key_F6);
        QTRY_VERIFY(contains(driver_->bannerText(), "Only 1 plan"));
    }

    void eachSuggestionSaysWhatItOffers() {
        driver_->find<QDoubleSpinBox>("alternativeSeconds")->setValue(0);
        driver_->find<QSpinBox>("alternativeCount")->setValue(2);
        driver_->click("suggest");
        QTRY_COMPARE(document().project().shortlist.size(), 2U);
        driver_->showTab("Shortlist");
        auto* lines = driver_->find<QListWidget>("shortlistContrasts");
        QTRY_COMPARE(lines->count(), 1);
        QVERIFY(lines->item(0)->text().contains(" % in cost"));
        QVERIFY(lines->item(0)->text().contains("On the ground: "));
    }

    void aBandWithFewPlansCanBeWidened() {
        document().setGoodEnough({0, {}, {}, true, 0});
        driver_->find<QDoubleSpinBox>("alternativeSeconds")->setValue(0);
        driver_->click("suggest");
        QTRY_VERIFY(contains(driver_->bannerText(), "within 0 % of the front"));
        driver_->click("bannerOffer");
        QTRY_VERIFY(!document().isRunning());
        QCOMPARE(document().project().goodEnough, (GoodEnough{1, {}, {}, true, 1}));
    }

    void aNewProjectStartsNearTheFrontAndASavedOneAsItWas() {
        QVERIFY(!document().project().goodEnough.nearFront);
        const WindowDriver fresh;
        fresh.open(smallVrplib);
        QCOMPARE(fresh.document().project().goodEnough.nearFront, 2);
        fresh.solveFor(1);
        fresh.click("goodEnough");
        fresh.find<QCheckBox>("nearFront-active")->click();
        QVERIFY(!fresh.document().viewState().suggestionLimits().rule.keepsNearFront());
    }

    void quickPicksJoinTheSelection() {
        document().select({});
        pick("Best in cost");
        QCOMPARE(viewState().currentPlan(), plan(0));
        pick("Most different from A");
        QTRY_COMPARE(document().selection().size(), 2U);
        QVERIFY(driver_->find<QLabel>("differenceSentence")->isVisible());
        for (const QString entry : {"Knee", "Compromise", "The two most different"}) {
            document().select({});
            pick(entry);
            QTRY_COMPARE(document().selection().size(), entry.contains("two") ? 2U : 1U);
        }
    }

    void theWeightsMoveTheMarkLive() {
        QVERIFY(!viewState().weightedBest());
        driver_->find<QCheckBox>("weighted")->click();
        driver_->find<QSlider>("weight2")->setValue(0);
        QCOMPARE(viewState().weightedBest(), plan(0));
        driver_->find<QSlider>("weight2")->setValue(100);
        QVERIFY(viewState().weightedBest()->evaluation[Objective::Cost] > costOf(0));
        pick("Best for your weights");
        QVERIFY(document().letterIndexOf(viewState().weightedBest()));
    }

    void aBoxSelectsAndZooms() {
        auto* chart = driver_->find<ui::FrontChart>();
        dragABox();
        driver_->click("selectBox");
        QVERIFY(document().letterIndexOf(plan(1)) &&
                document().selection().size() < driver_->plans().size() / 2);

        const auto span = [&] {
            return QLineF(chart->positionOf(plan(0)), chart->positionOf(plan(2))).length();
        };
        const double before = span();
        dragABox();
        driver_->click("zoomBox");
        QVERIFY(span() > 1.5 * before);
        driver_->click("showAllPlans");
        QVERIFY(!chart->isZoomed());
        QTest::keyClick(chart, Qt::Key_Plus);
        QVERIFY(chart->isZoomed());
    }

    void aBoxIsSearchedFromThePlansSoFar() {
        const std::size_t before = driver_->plans().size();
        driver_->find<QDoubleSpinBox>("seconds")->setValue(9999);
        dragABox();
        driver_->click("searchBox");
        QTRY_VERIFY_WITH_TIMEOUT(driver_->plans().size() > before, WindowDriver::patience);
        driver_->choose("Stop");
        QTRY_VERIFY(!document().isRunning());
        const Span region = document().project().runs.at(1).settings.region.at(0);
        QVERIFY(region.least < costOf(0) && region.most > costOf(2));
    }

    void arrowKeysWalkALetterAlongTheFront() {
        auto* chart = driver_->find<ui::FrontChart>();
        document().selectAfresh({plan(0)});
        QTest::keyClick(chart, Qt::Key_Right);
        QTest::keyClick(chart, Qt::Key_Right);
        QCOMPARE(document().selection(),
                 (std::vector<ui::SelectedPlan>{{plan(0), 0}, {plan(2), 1}}));
        QCOMPARE(driver_->maps().at(1)->scene()->plan(), plan(2));
        QTest::keyClick(chart, Qt::Key_Space);
        QTest::keyClick(chart, Qt::Key_Left);
        QCOMPARE(document().letterIndexOf(plan(1)), 2);
        QTest::keyClick(chart, Qt::Key_Delete);
        QCOMPARE(document().selection().size(), 2U);
    }

    void aPointTellsOfItsPlanAndAThirdObjectiveColoursIt() {
        auto* chart = driver_->find<ui::FrontChart>();
        hover(chart->viewport(), chart->positionOf(plan(0)));
        VERIFY_CONTAINS(QToolTip::text().toStdString(), "Plan P1<");
        const qsizetype looks = chart->chart()->series().size();
        driver_->find<QComboBox>("colourAxis")->setCurrentText("Colour: waiting");
        QVERIFY(chart->chart()->series().size() > looks);
    }

    void theMatrixFollowsItsSlidersAndOpensADifference() {
        const SharedPlan far = document().selection().back().plan;
        document().selectAfresh({plan(0), far, plan(1)});
        auto* table = driver_->find<QTableView>("distanceMatrix");
        const auto* model = qobject_cast<ui::DistanceModel*>(table->model());
        QTRY_VERIFY(model->index(0, 1).data().toDouble() > 0);
        QVERIFY(model->planAt(1) != far);
        driver_->find<QSlider>("stopsWeight")->setValue(0);
        driver_->find<QSlider>("arcsWeight")->setValue(0);
        for (const Matching matching : {Matching::AsWritten, Matching::Best}) {
            driver_->find<QComboBox>("matching")->setCurrentIndex(static_cast<int>(matching));
            const auto tours = [&] {
                return PlanDistance(document().instance())
                    .between(model->planAt(0)->plan, model->planAt(2)->plan, matching)
                    .tours;
            };
            QTRY_COMPARE(model->index(0, 2).data(), QString::number(tours(), 'f', 2));
        }
        QVERIFY(model->index(0, 2).data(Qt::ToolTipRole).toString().contains("The legs driven"));

        clickCell(table, 0, 2);
        QCOMPARE(viewState().comparedPair(),
                 (ui::ViewState::PlanPair{model->planAt(0), model->planAt(2)}));
        const auto* list = driver_->find<QListWidget>("transfers");
        const int moved = list->count();
        for (int row = 0; row < moved; ++row) {
            const QStringList vehicles = list->item(row)->text().section(": ", 1).split(" → ");
            QVERIFY(vehicles.size() == 2 && vehicles[0] != vehicles[1]);
        }
        QCOMPARE(QString::number(moved / 30.0, 'f', 2), model->index(0, 2).data());
        const auto* sentence = driver_->find<QLabel>("differenceSentence");
        QVERIFY(sentence->isVisible());
        QVERIFY(sentence->text().contains(" % cost, ") &&
                sentence->text().endsWith(QString("%1 stops change vehicle").arg(moved)));
        QVERIFY(!driver_->window->grab().isNull());
    }

    void pointingAtARouteLightsItEverywhere() {
        driver_->showTab("Routes");
        auto* table = driver_->find<QTableView>("routeTable");
        const QAbstractItemModelTester tester(table->model());
        QCOMPARE(table->model()->rowCount(), plan(0)->plan.routeCount());
        table->setFocus();
        QVERIFY(!viewState().highlightedLabel());
        QTest::keyClick(table, Qt::Key_Down);
        QCOMPARE(viewState().highlightedLabel(), 1);
        table->clearFocus();
        QVERIFY(!viewState().highlightedLabel());
        const int stop = plan(0)->plan.routes[1].stops.front();
        hover(driver_->maps().at(0), driver_->maps().at(0)->positionOf(stop));
        QCOMPARE(viewState().highlightedLabel(), 1);
        QVERIFY(table->model()->index(1, 0).data(Qt::BackgroundRole).isValid());

        const QImage before = driver_->maps().at(1)->grab().toImage();
        hover(table->viewport(), table->visualRect(table->model()->index(0, 2)).center());
        QCOMPARE(viewState().highlightedLabel(), 0);
        QVERIFY(driver_->maps().at(1)->grab().toImage() != before);

        driver_->showTab("Timeline");
        auto* timeline = driver_->find<ui::Timeline>();
        hover(timeline->viewport(),
              timeline->positionOf(
                  1, scheduleOf(document().instance(), plan(0)->plan.routes[1]).visits[0].start));
        QCOMPARE(viewState().highlightedLabel(), 1);
        VERIFY_CONTAINS(QToolTip::text().toStdString(),
                        "Stop " + document().instance().nodes[stop].id + "<");

        emit driver_->find<QComboBox>("timelinePlan")->activated(1);
        QCOMPARE(driver_->find<QComboBox>("routesPlan")->currentIndex(), 1);
    }

    void theSimilarityMapSharesTheSelection() {
        document().select({});
        driver_->showTab("Similarity");
        auto* map = driver_->find<ui::SimilarityMap>();
        QTRY_COMPARE(map->plans().size(), driver_->plans().size());
        QTest::mouseClick(map, Qt::LeftButton, {}, map->positionOf(0).toPoint());
        QCOMPARE(document().selection().size(), 1U);
        document().setGoodEnough({1, {}, {}, true});
        QTRY_VERIFY(map->plans().size() < driver_->plans().size());
    }

    void parallelAxesAreBrushedForThreeObjectives() {
        driver_->open(solvedProject({Objective::Cost, Objective::Range, Objective::Waiting}));
        driver_->showTab("All objectives");
        auto* axes = driver_->find<ui::ParallelAxes>();
        const double limit = (costOf(10) + costOf(0)) / 2;
        drag(axes, axes->positionOf(0, limit) - QPointF(0, 8),
             axes->positionOf(0, costOf(0)) + QPointF(0, 5));
        const std::vector<SharedPlan> brushed = axes->brushed();
        QVERIFY(std::ranges::count(brushed, plan(0)) == 1 &&
                brushed.size() < driver_->plans().size() / 2);
        driver_->click("selectBrushed");
        QCOMPARE(document().selection().size(), brushed.size());
        driver_->click("limitToBrushes");
        QCOMPARE(viewState().goodEnoughPlans(), brushed);
        QVERIFY(axes->brushes().empty());
    }

    void theShortlistTakesNamesNotesAndPins() {
        document().selectAfresh({plan(0), plan(3)});
        driver_->choose("Add to shortlist");
        driver_->showTab("Shortlist (2)");
        auto* table = driver_->find<QTableView>("shortlistTable");
        QAbstractItemModel* model = table->model();
        const QAbstractItemModelTester tester(model);
        using Model = ui::ShortlistModel;
        clickCell(table, Model::Name, 1);
        table->edit(model->index(Model::Name, 1));
        QTest::keyClicks(table->findChild<QLineEdit*>(), "<b>North\r");
        QTRY_COMPARE(driver_->plans()[3].name, "<b>North");
        model->setData(model->index(Model::Note, 1), "Ask first");
        model->setData(model->index(Model::Pinned, 1), Qt::Checked, Qt::CheckStateRole);
        QVERIFY(ui::planTooltip(document(), driver_->plans()[3]).contains("&lt;b&gt;North"));
        QVERIFY(model->index(Model::FirstFigure, 1).data().toString().contains("\n+"));
        emit driver_->find<QComboBox>("shortlistReference")->activated(1);
        QVERIFY(model->index(Model::FirstFigure, 0).data().toString().contains("\n-"));

        const ProjectPlan saved =
            readInput("p", writeProjectJson(document().projectToSave()), {}).project.plans[3];
        QVERIFY(saved.name == "<b>North" && saved.note == "Ask first" && saved.pinned);
        driver_->click("removeShortlisted");
        QCOMPARE(document().project().shortlist, std::vector<std::string>{"P1"});
        driver_->choose("Undo editing");
        QVERIFY(model->columnCount() == 2 && driver_->plans()[3].pinned);
    }

    void theLayoutAndSettingsAreRemembered() {
        auto* splitter = driver_->find<QSplitter>("right");
        splitter->setSizes({300, 400});
        emit splitter->splitterMoved(0, 1);
        driver_->find<QSlider>("arcsWeight")->setValue(10);
        driver_->find<QSpinBox>("alternativeCount")->setValue(7);
        driver_->window->close();
        driver_->window = std::make_unique<ui::MainWindow>();
        driver_->window->show();
        driver_->open(smallVrplib);
        QCoreApplication::processEvents();
        const QList<int> sizes = driver_->find<QSplitter>("right")->sizes();
        QVERIFY(sizes[0] < sizes[1]);
        QVERIFY(viewState().distanceRule().weights.arcs < viewState().distanceRule().weights.stops);
        QCOMPARE(driver_->find<QSpinBox>("alternativeCount")->value(), 7);
    }
};

QTEST_MAIN(ChoosingTest)
#include "choosing_test.moc"
