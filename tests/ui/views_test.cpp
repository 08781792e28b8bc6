#include "solver/project/project_json.h"
#include "tests/support/instances.h"
#include "tests/ui/window_driver.h"
#include "ui/charts/axis_scale.h"
#include "ui/maps/map_scene.h"
#include "ui/models/distance_model.h"
#include "ui/models/plan_table_model.h"
#include "ui/style/drawing.h"
#include "ui/widgets/objective_combo.h"

#include <QAbstractItemModelTester>
#include <QLabel>
#include <QPainter>
#include <QTableView>
#include <QToolTip>

using namespace paretour;
using namespace paretour::test;

namespace {

/// Three plans for four stops on open routes, with the first plan on the shortlist.
Project threePlans() {
    Instance instance = onALine({10, 20, -15, -40});
    instance.fleet[0].open = true;
    instance.nodes[2].name = "<b>Mill</b> & Sons";
    instance.nodes[4].position.y = 30;
    SearchResult result;
    for (const Plan& plan :
         {planOf({{1, 2}, {3, 4}}), planOf({{1, 2}, {3}, {4}}), planOf({{4, 3, 1, 2}})}) {
        result.front.push_back(evaluated(instance, plan));
    }
    Project project = projectOf(std::make_shared<Instance>(instance), {}, result);
    project.shortlist = {"P1"};
    return project;
}

} // namespace

class ViewsTest : public QObject {
    Q_OBJECT

public:
    static void initMain() { WindowDriver::prepare(); }

private:
    [[nodiscard]] std::vector<std::string> selectedIds() const {
        return driver_->document().projectToSave().selection;
    }

    std::unique_ptr<WindowDriver> driver_;

private slots:
    void badgesStepAsideForEachOther() {
        const QRectF room(0, 0, 200, 200);
        const QPolygonF places =
            ui::spreadBadges({QList<QPointF>{{195, 5}, {195, 6}, {194, 5}, {20, 90}}}, room);
        QCOMPARE(places.first(), QPointF(195, 5));
        QCOMPARE(places.last(), QPointF(20, 90));
        for (int index = 0; index < 3; ++index) {
            QVERIFY(room.contains(places[index]));
            QVERIFY(QLineF(places[index], places[(index + 1) % 3]).length() > ui::badgeSize - 2);
        }
    }

    void init() {
        driver_ = std::make_unique<WindowDriver>();
        driver_->open(writeProjectJson(threePlans()));
        QCoreApplication::processEvents();
    }

    void cleanup() { driver_.reset(); }

    void allViewsFitASmallScreen() {
        QVERIFY(driver_->window->minimumSizeHint().width() <= 1366);
        QVERIFY(driver_->window->minimumSizeHint().height() <= 700);
    }

    void rowsSelectPlansHoweverTheyAreSorted() {
        auto* table = driver_->find<QTableView>("planTable");
        table->sortByColumn(1, Qt::DescendingOrder);
        const auto clickRow = [&](int row) {
            QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                              table->visualRect(table->model()->index(row, 1)).center());
        };
        clickRow(0);
        QCOMPARE(selectedIds(), (std::vector<std::string>{"P1", "P3"}));
        clickRow(2);
        QCOMPARE(driver_->document().letterIndexOf(driver_->plans()[2].shared), 1); // It stays B.
        clickRow(1);
        QCOMPARE(selectedIds(), (std::vector<std::string>{"P2", "P3"}));
    }

    void mapsPanAndZoomTogether() {
        driver_->document().toggle(driver_->plans()[1].shared);
        ui::RouteMap* first = driver_->maps().at(0);
        const ui::RouteMap* second = driver_->maps().at(1);
        const QPointF home = second->positionOf(1);
        const double span = QLineF(home, second->positionOf(2)).length();

        QWheelEvent wheel(home, {}, {}, {0, 240}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(first, &wheel);
        QVERIFY(QLineF(home, second->positionOf(1)).length() < 0.01);
        QVERIFY(QLineF(home, second->positionOf(2)).length() > 1.5 * span);

        QTest::mousePress(first, Qt::LeftButton, {}, {100, 100});
        QTest::mouseMove(first, {112, 100});
        QTest::mouseRelease(first, Qt::LeftButton, {}, {112, 100});
        QVERIFY(QLineF(home + QPointF(12, 0), second->positionOf(1)).length() < 0.01);

        QTest::keyClick(first, Qt::Key_0);
        QCOMPARE(second->positionOf(1), home);
    }

    void aStopsTooltipKeepsItsNameAsText() {
        ui::RouteMap* map = driver_->maps().at(0);
        const QPointF at = map->positionOf(2);
        QMouseEvent move(QEvent::MouseMove, at, map->mapToGlobal(at), Qt::NoButton, {}, {});
        QApplication::sendEvent(map, &move);
        const std::string text = QToolTip::text().toStdString();
        VERIFY_CONTAINS(text, "Stop &lt;b&gt;Mill&lt;/b&gt; &amp; Sons (2)");
        VERIFY_CONTAINS(text, "Route 1: 2 stops, length 20");
    }

    void aMatrixAloneIsDrawnAsASchematic() {
        const auto* note = driver_->find<QLabel>("mapNote");
        QVERIFY(!note->text().contains("Schematic"));
        driver_->open("TYPE: TSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: "
                      "UPPER_ROW\nEDGE_WEIGHT_SECTION\n3 4 5");
        QVERIFY(note->text().contains("Schematic"));
    }

    void anObjectiveCannotBeChosenTwice() {
        driver_->find<ui::ObjectiveCombo>("objective2")->setObjective(Objective::Cost);
        QCOMPARE(driver_->find<ui::ObjectiveCombo>("objective1")->objective(), Objective::Longest);
        driver_->click("removeObjective1");
        QCOMPARE(driver_->find<ui::ObjectiveCombo>("objective1")->objective(), Objective::Cost);
        QVERIFY(!driver_->find<QWidget>("objective2")->isVisible());
    }

    void modelsKeepQtsRulesThroughARun() {
        ui::Document document;
        ui::PlanTableModel table(document);
        ui::DistanceModel distances(document);
        const QAbstractItemModelTester tableTester(&table);
        const QAbstractItemModelTester distanceTester(&distances);
        Project project = threePlans();
        document.open(project, layoutOf(*project.instance), {});
        document.beginRun({project.instance, project.runs, {}, {}});
        document.updateRun(project);
        document.select({project.plans[2].shared, project.plans[0].shared});
        QTRY_VERIFY(distances.index(0, 1).data().toDouble() > 0);
        project.plans.resize(1);
        document.updateRun(project);
        QCOMPARE(table.rowCount(), 2);
        QCOMPARE(table.index(1, 0).data(), "P2 ○");
    }

    void aMapWithNoRoomDrawsNothing() {
        const Project project = threePlans();
        const ui::MapScene scene(project.instance, layoutOf(*project.instance),
                                 project.plans[0].shared, {0, 1});
        QImage image(100, 100, QImage::Format_RGB32);
        image.fill(Qt::gray);
        const QImage blank = image.copy();
        QPainter painter(&image);
        scene.draw(painter, QTransform::fromTranslate(50, 50), QRectF(0, 60, 100, -20), {}, {});
        painter.end();
        QCOMPARE(image, blank);
    }

    void axesHaveRoundTicks() {
        const ui::AxisScale wide = ui::scaleFor(std::vector{784.0, 1013.5}, 6);
        QCOMPARE(wide.step, 50);
        QVERIFY(wide.least < 784 && wide.most > 1013.5);
        QCOMPARE(ui::scaleFor(std::vector{5.0, 6.0}, 6).step, 1);
        QCOMPARE(ui::scaleFor(std::vector{0.01, 0.05}, 6).decimals, 2);
        QVERIFY(ui::scaleFor(std::vector{0.0}, 6).most > 0);
    }
};

QTEST_MAIN(ViewsTest)
#include "views_test.moc"
