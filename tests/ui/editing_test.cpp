#include "solver/model/problem_edits.h"
#include "solver/project/input.h"
#include "solver/project/project_json.h"
#include "tests/support/instances.h"
#include "tests/support/river_town.h"
#include "tests/ui/window_driver.h"
#include "ui/editing/move_preview_label.h"
#include "ui/editing/problem_model.h"
#include "ui/editing/route_list.h"
#include "ui/import/roads_dialog.h"
#include "ui/import/roads_rows.h"

#include <QAbstractItemModelTester>
#include <QListWidget>
#include <QMenu>
#include <QSignalSpy>

using namespace paretour;
using namespace paretour::test;
using namespace paretour::ui;

namespace {

/// Two routes of three stops, east and west of the depot, in vans that hold four.
std::string twoRoutes() {
    Instance instance = onALine({30, 40, 30, -30, -40, -30});
    for (const int stop : {1, 4}) {
        instance.nodes[stop].position.y = 20;
        instance.nodes[stop + 2].position.y = -20;
    }
    instance.nodes[2].name = "<b>Mill";
    instance.fleet[0].capacity = 4;
    instance.fleet[0].count = 3;
    SearchResult result;
    result.front = {evaluated(instance, planOf({{1, 2, 3}, {4, 5, 6}}))};
    return writeProjectJson(projectOf(std::make_shared<const Instance>(instance), {}, result));
}

void pressAndDrag(QWidget* widget, QPoint from, QPoint to) {
    QTest::mousePress(widget, Qt::LeftButton, {}, from);
    QTest::mouseMove(widget, (from + to) / 2);
    QTest::mouseMove(widget, to);
}

void drag(QWidget* widget, QPoint from, QPoint to) {
    pressAndDrag(widget, from, to);
    QTest::mouseRelease(widget, Qt::LeftButton, {}, to);
}

void tidyAndWait(Editor& editor, const SharedPlan& plan, int route) {
    QSignalSpy done(&editor, &Editor::statusMessage);
    editor.tidyRoute(plan, route);
    QVERIFY(done.wait(WindowDriver::patience));
}

void setDemand(Editor& editor, int stop, double demand) {
    const Instance instance = editor.document().instance();
    Node node = instance.nodes[stop];
    node.demand = demand;
    editor.changeProblem({}, {}, [&] { return withNode(instance, stop, node); });
}

void editAtRandom(Editor& editor, Random& random) {
    Document& document = editor.document();
    const Instance instance = document.instance();
    const int stop = random.between(instance.depotCount, instance.nodeCount() - 1);
    const SharedPlan plan =
        document.project().plans.empty() ? nullptr : random.pick(document.project().plans).shared;
    const std::optional<int> route =
        plan ? routeServing(plan->plan,
                            random.between(instance.depotCount, instance.nodeCount() - 1))
             : std::nullopt;
    if (plan && random.chance(0.5)) {
        document.toggle(plan);
    }
    switch (random.below(route ? 14 : 7)) {
    case 0: editor.addStop(Point{random.uniform(-50, 50), random.uniform(-50, 50), 0}); break;
    case 1: editor.removeStops({stop}); break;
    case 2: editor.moveNode(stop, {random.uniform(-50, 50), 3, 0}); break;
    case 3: editor.addPlan(namedPlanOf(instance, randomPlan(instance, random), "today")); break;
    case 4: editor.unlockStop(stop); break;
    case 5:
        editor.changeProblem("", "", [&] {
            VehicleType type = instance.fleet.front();
            type.name = std::to_string(random.next());
            return random.chance(0.5)
                       ? withoutVehicleType(instance, 0)
                       : withVehicleType(instance, random.between(0, instance.typeCount()), type);
        });
        break;
    case 6:
        if (!document.project().earlier.empty()) {
            editor.carryOver(random.pick(document.project().earlier).routes->id);
        }
        break;
    case 7: editor.moveStop(plan, stop, bestPlaceIn(instance, plan->plan, *route, stop)); break;
    case 8: editor.moveStop(plan, stop, {}); break;
    case 9: editor.reverseRoute(plan, *route); break;
    case 10: tidyAndWait(editor, plan, *route); break;
    case 11: editor.loseVehicle(plan, *route); break;
    default: editor.lock(plan, stop, static_cast<LockKind>(random.below(3)));
    }
}

} // namespace

class EditingTest : public QObject {
    Q_OBJECT

    [[nodiscard]] Plan current() const {
        return driver_->document().viewState().currentPlan()->plan;
    }
    [[nodiscard]] QPoint pixelOf(int node, int map = 0) const {
        return driver_->maps().at(map)->positionOf(node).toPoint();
    }

    /// From the context menu at a stop of the first map.
    void chooseAt(int node, const QString& entry) const {
        emit driver_->maps().at(0)->customContextMenuRequested(pixelOf(node));
        driver_->choose(entry);
        qDeleteAll(driver_->maps().at(0)->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    }

    void replan() const {
        driver_->find<QDoubleSpinBox>("seconds")->setValue(0.3);
        driver_->click("replanButton");
        QTRY_VERIFY_WITH_TIMEOUT(!driver_->document().isRunning(), WindowDriver::patience);
    }

    std::unique_ptr<WindowDriver> driver_;

public:
    static void initMain() { WindowDriver::prepare(); }

private slots:
    void aProblemIsPutOnRoadsAndItsEditsGetTrueLegs() {
        const WindowDriver driver;
        const OsmBuilder town = riverTown();
        town.write(driver.scratch.path("town.osm.pbf"));
        driver.open(writeProjectJson(readInput("stops.csv", riverTownStops(), {}).project));
        const Document& document = driver.document();
        QVERIFY(driver.find<QWidget>("useRoadsButton")->isVisible());
        driver.click("useRoadsButton");
        auto* dialog = driver.find<RoadsDialog>();
        dialog->findChild<RoadsRows*>()->setMap(driver.path("town.osm.pbf"));
        dialog->accept();
        QTRY_VERIFY_WITH_TIMEOUT(document.instance().travel.roads != nullptr,
                                 WindowDriver::patience);
        QVERIFY(!driver.find<QWidget>("useRoadsButton")->isVisible());

        Editor editor(driver.document());
        QSignalSpy failed(&editor, &Editor::failed);
        const auto add = [&](const Point& place) {
            editor.addStop(place);
            QTRY_VERIFY_WITH_TIMEOUT(editor.isReady(), WindowDriver::patience);
        };
        add(town.at(1100, 200));
        QVERIFY(std::abs(document.instance().distance(0, 3) - 3) < 0.02);
        QVERIFY(!document.instance().travel.partlyEstimated);

        add(town.at(30'000, 0));
        QCOMPARE(document.instance().nodeCount(), 4);
        VERIFY_CONTAINS(failed.at(0).at(0).toString().toStdString(), "cannot be reached");

        std::filesystem::remove(driver.scratch.path("town.osm.pbf"));
        add(town.at(600, 200));
        QVERIFY(document.instance().travel.partlyEstimated);
        QVERIFY(driver.find<QWidget>("useRoadsButton")->isVisible());

        driver.document().undoStack().setIndex(0);
        QVERIFY(!document.instance().travel.roads && document.instance().nodeCount() == 3);
    }

    void init() {
        driver_ = std::make_unique<WindowDriver>();
        driver_->open(twoRoutes());
    }

    void cleanup() { driver_.reset(); }

    void aStopIsDraggedOnTheMap() {
        drag(driver_->maps().at(0), pixelOf(2), pixelOf(4));
        QCOMPARE(driver_->plans().size(), 1U);
        QTest::keyClick(driver_->maps().at(0), Qt::Key_0);
        driver_->click("routesTool");
        const QPoint leg = (pixelOf(4) + pixelOf(5)) / 2;
        pressAndDrag(driver_->maps().at(0), pixelOf(2), leg);
        auto* note = driver_->find<MovePreviewLabel>();
        QVERIFY(note->isVisible());
        for (const char* part :
             {"&lt;b&gt;Mill (2) → van 2", "Longest route", "Keeps every limit"}) {
            VERIFY_CONTAINS(note->text().toStdString(), part);
        }
        QTest::mouseRelease(driver_->maps().at(0), Qt::LeftButton, {}, leg);
        QVERIFY(!note->isVisible());
        QCOMPARE(current(), planOf({{1, 3}, {4, 2, 5, 6}}));
        QCOMPARE(driver_->plans().at(0).plan(), planOf({{1, 2, 3}, {4, 5, 6}}));
        QCOMPARE(driver_->find<QTableView>("distanceMatrix")->model()->rowCount(), 2);

        pressAndDrag(driver_->maps().at(1), pixelOf(1, 1), pixelOf(6, 1));
        VERIFY_CONTAINS(note->text().toStdString(), "Route 2 carries 5, above the capacity of 4");
        QTest::mouseRelease(driver_->maps().at(1), Qt::LeftButton, {}, pixelOf(6, 1));
        QCOMPARE(driver_->plans().size(), 2U);
        VERIFY_CONTAINS(driver_->maps().at(1)->caption().title.toStdString(), "not feasible");
        drag(driver_->maps().at(1), pixelOf(1, 1), pixelOf(0, 1));
        QCOMPARE(current(), planOf({{3}, {4, 2, 5, 6}, {1}}));
    }

    void escapeEndsADrag() {
        driver_->click("routesTool");
        pressAndDrag(driver_->maps().at(0), pixelOf(2), pixelOf(4));
        QTest::keyClick(driver_->maps().at(0), Qt::Key_Escape);
        QVERIFY(!driver_->find<MovePreviewLabel>()->isVisible());
        QTest::mouseRelease(driver_->maps().at(0), Qt::LeftButton, {}, pixelOf(4));
        QVERIFY(!driver_->document().isModified());
    }

    void aStopIsDraggedInTheList() {
        driver_->showTab("Edit routes");
        auto* list = driver_->find<RouteList>();
        const QAbstractItemModelTester tester(list->model());
        const auto cell = [&](int row, int column) {
            return list->visualRect(list->model()->index(row, column));
        };
        drag(list->viewport(), cell(0, 0).center(), cell(1, 2).center() - QPoint(6, 0));
        QCOMPARE(current(), planOf({{2, 3}, {4, 5, 1, 6}}));
        QTest::keyClick(list, Qt::Key_Left, Qt::ControlModifier);
        QCOMPARE(current(), planOf({{2, 3}, {4, 1, 5, 6}}));
        QTest::keyClick(list, Qt::Key_Up, Qt::ControlModifier);
        QCOMPARE(current(), planOf({{1, 2, 3}, {4, 5, 6}}));
        drag(list->viewport(), cell(1, 0).center(), cell(3, 0).center());
        QCOMPARE(driver_->document().viewState().currentPlan()->evaluation.unserved, 1);
        driver_->choose("Undo");
        QCOMPARE(current(), planOf({{1, 2, 3}, {4, 5, 6}}));
    }

    void aNewStopIsTypedInAndReplanned() {
        chooseAt(4, "Lock the whole route");
        driver_->click("placesTool");
        QTest::mouseDClick(driver_->maps().at(0), Qt::LeftButton, {},
                           (pixelOf(0) + pixelOf(5)) / 2);
        QCOMPARE(driver_->document().instance().nodes.back().id, "7");
        QVERIFY(std::abs(driver_->document().instance().nodes.back().position.x + 20) < 1);
        auto* table = driver_->find<QTableView>("stopTable");
        QVERIFY(table->isVisible());
        const QAbstractItemModelTester tester(table->model());
        QVERIFY(!table->model()->setData(table->currentIndex(), "lots"));
        QCOMPARE(driver_->bannerText(),
                 "Demand of 7 is not changed: expected a number, not 'lots'.");
        QVERIFY(table->model()->setData(table->currentIndex(), "1"));
        QCOMPARE(driver_->document().instance().totalDemand(), 7);
        VERIFY_CONTAINS(driver_->maps().at(0)->caption().title.toStdString(), "1 not served");

        replan();
        QCOMPARE(current().routes.at(1).stops, (std::vector{4, 5, 6}));
        auto* changes = driver_->find<QListWidget>("changes");
        QVERIFY(changes->isVisible());
        QCOMPARE(changes->findItems("Stop 7 is new on van", Qt::MatchStartsWith).size(), 1);
    }

    void aPlaceIsMoved() {
        driver_->click("placesTool");
        drag(driver_->maps().at(0), pixelOf(2), (pixelOf(2) + pixelOf(0)) / 2);
        QVERIFY(std::abs(driver_->document().instance().nodes[2].position.x - 20) < 1);
        QCOMPARE(driver_->plans().at(0).shared->origin, Origin::EarlierProblem);
        driver_->showTab("Earlier (1)");
        driver_->choose("Undo");
        QCOMPARE(driver_->document().layout().points[2].x, 40);
        QVERIFY(!driver_->document().isModified());
    }

    void onlyTheLatestEditsImpossibleStopsAreReported() {
        Editor editor(driver_->document());
        QSignalSpy notices(&editor, &Editor::noticeMessage);
        QSignalSpy statuses(&editor, &Editor::statusMessage);
        setDemand(editor, 1, 9);
        QVERIFY(notices.isEmpty());
        driver_->choose("Undo");
        QCoreApplication::processEvents();
        setDemand(editor, 2, 8);
        QVERIFY(notices.wait(WindowDriver::patience));
        QCOMPARE(notices.size(), 1);
        const std::string notice = notices.at(0).at(0).toString().toStdString();
        QVERIFY(notice.starts_with("The problem has changed."));
        QVERIFY(
            notice.ends_with("\n1 stop cannot be served by any vehicle, and will be left out:\n"
                             "  stop <b>Mill (2): it needs 8, and the largest vehicle holds 4"));
        QVERIFY(statuses.isEmpty());
    }

    void theMapCrossesOutTheImpossibleStopsOfItsOwnProblem() {
        Editor editor(driver_->document());
        const auto isCrossedOut = [&](int stop) {
            return driver_->maps().at(0)->scene()->tooltipFor({stop, {}}).contains("Not served");
        };
        driver_->document().select({});
        setDemand(editor, 1, 9);
        QVERIFY(!isCrossedOut(1));
        driver_->choose("Undo");
        setDemand(editor, 2, 8);
        QTRY_VERIFY_WITH_TIMEOUT(isCrossedOut(2), WindowDriver::patience);
        QVERIFY(!isCrossedOut(1));
    }

    void aRouteIsTidiedUnlessThePlansChangeFirst() {
        Document& document = driver_->document();
        Editor editor(document);
        editor.moveStop(driver_->plans().at(0).shared, 2, {0, 0, 1});
        const SharedPlan crossed = document.viewState().currentPlan();
        editor.tidyRoute(crossed, 0);
        QCOMPARE(current(), planOf({{2, 1, 3}, {4, 5, 6}}));
        driver_->choose("Undo");
        driver_->choose("Redo");
        // Jobs end in order, so the first would have arrived before this one.
        tidyAndWait(editor, crossed, 1);
        QCOMPARE(current(), crossed->plan);
        tidyAndWait(editor, crossed, 0);
        QCOMPARE(current().routes.at(0).stops.at(1), 2);
    }

    void aVehicleBreaksDown() {
        chooseAt(1, "Take the vehicle out");
        replan();
        QCOMPARE(driver_->find<QListWidget>("changes")->item(0)->text(), "Van 1 is out of service");
        QVERIFY(current().routes.at(0).stops.empty() && current().vehiclesUsed() == 2);
    }

    void todaysPlanIsBroughtAndBeaten() {
        std::ignore = driver_->scratch.write("today.sol", "Route #1: 1 5 3\nRoute #2: 4 2 6\n");
        driver_->willName("today.sol");
        driver_->choose("Bring a plan");
        QTRY_COMPARE_WITH_TIMEOUT(driver_->plans().size(), 2U, WindowDriver::patience);
        VERIFY_CONTAINS(driver_->bannerText(), "Against P2 today: P1 has -46");
        driver_->choose("Solve, starting from plan B");
        QTRY_VERIFY_WITH_TIMEOUT(!driver_->document().isRunning(), WindowDriver::patience);
        VERIFY_CONTAINS(driver_->bannerText(), "longest route, and no worse in cost");
    }

    void undoingAnySequenceOfEditsRestoresTheProject() {
        Document& document = driver_->document();
        QUndoStack& history = document.undoStack();
        Editor editor(document);
        const std::array tabs{"Stops",    "Vehicles",    "Plans",  "Maps",       "Differences",
                              "Timeline", "Edit routes", "Routes", "Similarity", "Trade-off"};
        for (int seed = 1; seed <= 12; ++seed) {
            Random random(seed);
            if (seed == 7) {
                replan();
            }
            const int start = history.index();
            std::vector<std::string> states{writeProjectJson(document.project())};
            for (int step = 0; step < 20; ++step) {
                driver_->showTab(random.pick(tabs));
                editAtRandom(editor, random);
                const std::string saved = writeProjectJson(document.project());
                states.resize(history.index() - start + 1, saved);
                QCOMPARE(saved, states.back());
                QCOMPARE(writeProjectJson(readInput("p", saved, {}).project), saved);
            }
            const auto visit = [&](int index) {
                history.setIndex(start + index);
                QCoreApplication::processEvents();
                return writeProjectJson(document.project()) == states[index];
            };
            const auto all = std::views::iota(0, static_cast<int>(states.size()));
            QVERIFY(std::ranges::all_of(all | std::views::reverse, visit) &&
                    std::ranges::all_of(all, visit) && visit(0));
            document.selectAfresh({document.project().plans.front().shared});
        }
    }
};

QTEST_MAIN(EditingTest)
#include "editing_test.moc"
