#pragma once

#include "tests/support/tables.h"
#include "tests/ui/invariants.h"
#include "tests/ui/random_input.h"
#include "ui/document/samples.h"
#include "ui/editing/route_list.h"
#include "ui/import/import_dialog.h"

#include <QMenuBar>
#include <QSlider>
#include <QStatusBar>
#include <QToolButton>

#include <iostream>

namespace paretour::test {

/// Works the window at random, one action at each turn of the event loop. It prints "do" and a name
/// before each action, and "did" for what it sees come of them.
class RandomPlanner : public QObject {
public:
    struct Action {
        const char* name;
        int weight;
        void (*act)(RandomPlanner&);
    };

    [[nodiscard]] static std::span<const Action> actions();

    explicit RandomPlanner(int seed) : random_(seed) {
        for (const auto& [name, content] :
             std::initializer_list<std::pair<const char*, std::string_view>>{
                 {"small.vrp", smallVrplib},
                 {"stops.csv", cleanStops},
                 {"matrix.atsp", withoutCoordinates},
                 {"bad.vrp", "DIMENSION: many"},
                 {"fleet.csv", "name,count,capacity\nVan,2,1500\nBike,1,20\n"},
                 {"today.sol", "Route #1: 1 5 3\nRoute #2: 4 2\n"},
                 {"river.geojson", R"({"type":"LineString","coordinates":[[-1,52],[0,53]]})"}}) {
            std::ignore = driver_.scratch.write(name, content);
        }
        saveProject(readInput(driver_.scratch.path("small.vrp")).project,
                    driver_.scratch.path("out.paretour"));
        watch();
    }

    void work(int steps) {
        stepsLeft_ = steps;
        open("small.vrp");
        QTimer::singleShot(0, this, &RandomPlanner::turn);
        loop_.exec();
    }

private:
    static constexpr std::string_view withoutCoordinates =
        "NAME: matrix\nTYPE: ATSP\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\n"
        "EDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n"
        "0 3 5 9\n4 0 2 7\n5 3 0 1\n8 6 2 0\nEOF\n";

    static void say(const QString& line) { std::cout << line.toStdString() << '\n' << std::flush; }
    [[nodiscard]] ui::Document& document() const { return driver_.document(); }

    /// The popup or the dialog that stands before the window, or null.
    [[nodiscard]] static QWidget* question() {
        QWidget* popup = QApplication::activePopupWidget();
        return popup != nullptr ? popup : QApplication::activeModalWidget();
    }

    void watch() {
        const ui::Document* document = &driver_.document();
        QUndoStack* history = &driver_.document().undoStack();
        connect(history, &QUndoStack::indexChanged, this, [this, history](int index) {
            const int before = std::exchange(historyIndex_, index);
            say(index < before       ? QString(history->count() > 0 ? "did undo" : "did forget")
                : history->canRedo() ? QString("did redo")
                                     : "did " + history->undoText());
        });
        connect(document, &ui::Document::selectionChanged, this, [] { say("did select"); });
        connect(document, &ui::Document::opened, this, [this, document] {
            say(wasRunning_ ? "did open in mid-run" : "did open");
            say(document->path().isEmpty() ? "did open a problem" : "did open a project");
        });
        connect(document, &ui::Document::runningChanged, this, [this, document] {
            const std::vector<Run>& runs = document->project().runs;
            if (std::exchange(wasRunning_, document->isRunning()) && !runs.empty()) {
                say(runs.back().stopped ? "did stop" : "did finish");
                say(document->project().baseline ? "did re-plan" : "did plan");
            }
        });
        connect(document, &ui::Document::saved, this, [document] {
            say(readInput(document->path().toStdString()).isProject() ? "did save"
                                                                      : "did not save");
        });
        connect(driver_.window->statusBar(), &QStatusBar::messageChanged, this,
                [](const QString& text) {
                    if (text.startsWith("Exported") || text.startsWith("Wrote")) {
                        say("did export");
                    } else if (text == "Opened stops.csv") {
                        say("did import");
                    }
                });
    }

    /// The next turn is booked first, since an action that opens a dialog does not return until a
    /// later one has answered it.
    void turn() {
        patience_ = document().isRunning() ? std::max(0, patience_ - 1) : 0;
        QTimer::singleShot(patience_ > 0 ? 10 : 1, this, &RandomPlanner::turn);
        invariants_->check();
        QWidget* const front = question();
        if (patience_ > 0 || (front == nullptr && depth_ > 0)) {
            return;
        }
        keepSearchesShort();
        ++depth_;
        if (--stepsLeft_ < 0) {
            front != nullptr ? void(front->close()) : loop_.quit();
        } else if (front != nullptr) {
            input_.release();
            answer(*front);
        } else if (!driver_.window->isVisible()) {
            restart();
        } else if (input_.held() != nullptr) {
            goOnDragging();
        } else {
            drawAction();
        }
        --depth_;
    }

    void keepSearchesShort() const {
        driver_.find<QDoubleSpinBox>("seconds")->setValue(0.1);
        driver_.find<QDoubleSpinBox>("alternativeSeconds")->setValue(0.1);
        auto* threads = driver_.find<QSpinBox>("threads");
        threads->setValue(std::clamp(threads->value(), 1, 2));
    }

    void restart() {
        say(closingInMidRun_ ? "did close in mid-run" : "did close");
        document().undoStack().disconnect(this);
        driver_.window.reset();
        // Not by the driver, which would turn the event loop while it waits.
        driver_.window = std::make_unique<ui::MainWindow>();
        driver_.window->show();
        invariants_.emplace(driver_);
        wasRunning_ = false;
        watch();
        open(random_.chance(0.5) ? "small.vrp" : "out.paretour");
    }

    /// From a shuffled deck, so that a short session has every action too.
    void drawAction() {
        if (deck_.empty()) {
            for (const Action& action : actions()) {
                deck_.insert(deck_.end(), action.weight, &action);
            }
            random_.shuffle(deck_);
        }
        driver_.window->activateWindow();
        wanted_.clear();
        closingInMidRun_ = false;
        if (document().isRunning() && random_.chance(0.3)) {
            random_.chance(0.6) ? void(patience_ = 30) : trigger("Stop");
        } else if (document().isOpen() && document().selection().empty() && random_.chance(0.3)) {
            // Most actions need a plan.
            driver_.plans().empty() ? trigger("Solve") : select();
        } else {
            const Action& action = *deck_.back();
            deck_.pop_back();
            say(QString("do ") + action.name);
            action.act(*this);
        }
    }

    /// Any that the planner can reach and that `fits`, or null.
    template <typename Widget, typename Fits>
    Widget* any(const Fits& fits) {
        const QWidget* front = question() != nullptr ? question() : driver_.window.get();
        QList<Widget*> all = front->findChildren<Widget*>();
        all.removeIf([&](Widget* one) {
            return !one->isVisible() || !one->isEnabled() || one->window() != front || !fits(*one);
        });
        Widget* const chosen = all.isEmpty() ? nullptr : random_.pick(all);
        if (chosen != nullptr) {
            say(QString("  on %1 %2 %3")
                    .arg(chosen->metaObject()->className(), chosen->objectName(),
                         chosen->accessibleName()));
        }
        return chosen;
    }

    template <typename Widget>
    Widget* any() {
        return any<Widget>([](const Widget&) { return true; });
    }

    /// Charts, maps, tables and their headings.
    void onAnyView(void (RandomInput::*gesture)(QWidget&, QPoint)) {
        if (auto* view = any<QFrame>([](QFrame& one) {
                return one.hasMouseTracking() || one.inherits("QAbstractItemView") ||
                       !one.accessibleName().isEmpty();
            })) {
            QWidget& face = RandomInput::faceOf(*view);
            (input_.*gesture)(face, aimAt(face));
        }
    }

    /// Mostly at a stop or a plan, which chance alone would seldom hit.
    QPoint aimAt(QWidget& face) {
        const auto* map = qobject_cast<ui::RouteMap*>(&face);
        const auto* chart = qobject_cast<ui::FrontChart*>(face.parent());
        if (map != nullptr && map->scene() != nullptr && random_.chance(0.8)) {
            return map->positionOf(random_.below(map->scene()->instance().nodeCount())).toPoint();
        }
        if (chart != nullptr && !chart->isZoomed() && !driver_.plans().empty() &&
            random_.chance(0.5)) {
            return chart->positionOf(random_.pick(driver_.plans()).shared).toPoint();
        }
        return input_.pointIn(face);
    }

    void goOnDragging() {
        say("do go on dragging");
        if (random_.chance(0.15)) {
            trigger(random_.pick(std::array{"Undo", "Redo", "Solve", "Stop", "Clear selection"}));
            return;
        }
        input_.moveTo(aimAt(*input_.held()) * (random_.chance(0.1) ? 3 : 1));
        if (random_.chance(0.6)) {
            input_.release();
        }
    }

    void answer(QWidget& front) {
        say(QString("do answer ") + front.metaObject()->className());
        auto* open = front.findChild<QAbstractButton*>("importOpen");
        if (random_.chance(0.1)) {
            patience_ = 30;
        } else if (auto* menu = qobject_cast<QMenu*>(&front)) {
            chooseFrom(*menu);
        } else if (auto* box = qobject_cast<QMessageBox*>(&front)) {
            QAbstractButton* discard = box->button(QMessageBox::Discard);
            (discard != nullptr && random_.chance(0.5) ? discard : random_.pick(box->buttons()))
                ->click();
        } else if (random_.chance(open != nullptr || front.isModal() ? 0.08 : 0.25)) {
            front.close();
        } else if (auto* files = qobject_cast<QFileDialog*>(&front)) {
            nameFile(*files);
        } else if (open != nullptr && random_.chance(0.5)) {
            driver_.find<QDoubleSpinBox>("importCapacity")->setValue(1500);
            open->click();
        } else if (front.inherits("QComboBoxPrivateContainer")) {
            auto* list = front.findChild<QAbstractItemView*>();
            list->setCurrentIndex(
                list->model()->index(random_.below(list->model()->rowCount()), 0));
            QTest::keyClick(list, Qt::Key_Return);
        } else {
            random_.chance(0.4) ? clickButton() : fillField();
        }
    }

    void chooseFrom(QMenu& menu) {
        QList<QAction*> entries = menu.actions();
        entries.removeIf([](QAction* one) { return !one->isEnabled() || one->isSeparator(); });
        if (entries.isEmpty() || random_.chance(0.1)) {
            menu.close();
            return;
        }
        random_.shuffle(entries);
        std::ranges::stable_partition(entries, [&](const QAction* one) {
            return one->text().remove('&').startsWith(wanted_);
        });
        say("  " + entries.front()->text());
        menu.setActiveAction(entries.front());
        QTest::keyClick(&menu, Qt::Key_Return);
    }

    /// Only ever in the scratch folder, so nothing else is done to these dialogs.
    void nameFile(QFileDialog& dialog) {
        QString name = random_.pick(QDir(driver_.path("")).entryList(QDir::Files));
        if (dialog.acceptMode() == QFileDialog::AcceptSave) {
            dialog.selectNameFilter(random_.pick(dialog.nameFilters()));
            name = random_.chance(0.9) ? "out" : "small.vrp/out";
        } else if (dialog.windowTitle().startsWith("Bring") && random_.chance(0.6)) {
            name = "today.sol";
        }
        say("  " + name + ' ' + dialog.selectedNameFilter());
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(driver_.path(name.toStdString()));
        static_cast<QDialog&>(dialog).accept();
    }

    /// As its shortcut would: not if it is disabled.
    void trigger(const QString& entry) const {
        for (QAction* action : driver_.window->findChildren<QAction*>()) {
            if (!action->shortcut().isEmpty() && action->text().remove('&').startsWith(entry)) {
                say("  " + action->text());
                action->isEnabled() ? action->trigger() : void();
                return;
            }
        }
    }

    void open(const std::string& name) const { driver_.window->open(driver_.path(name)); }

    void solveAtLength() const {
        driver_.find<QDoubleSpinBox>("seconds")->setValue(9999);
        trigger("Solve");
    }

    void select() {
        if (!driver_.plans().empty()) {
            document().toggle(random_.pick(driver_.plans()).shared);
        }
    }

    void bringUp(QWidget& view) const {
        for (QTabWidget* tabs : driver_.window->findChildren<QTabWidget*>()) {
            for (int index = 0; index < tabs->count(); ++index) {
                if (tabs->widget(index)->isAncestorOf(&view)) {
                    tabs->setCurrentIndex(index);
                }
            }
        }
    }

    void openMenu() { random_.pick(driver_.window->menuBar()->actions())->menu()->popup({}); }

    void resize() {
        const int width = random_.between(300, 1500);
        driver_.window->resize(width, random_.between(200, 900));
    }

    void switchTab() {
        if (auto* tabs = any<QTabWidget>()) {
            const int index = random_.below(tabs->count());
            say("  " + tabs->tabText(index));
            tabs->setCurrentIndex(tabs->isTabVisible(index) ? index : 0);
        }
    }

    void clickButton() {
        if (auto* button = any<QAbstractButton>()) {
            say("  " + button->text());
            button->click();
        }
    }

    void fillField() {
        auto* field = any<QWidget>([](QWidget& one) {
            return one.inherits("QComboBox") || one.inherits("QSlider") ||
                   one.inherits("QLineEdit");
        });
        if (auto* combo = qobject_cast<QComboBox*>(field)) {
            combo->showPopup();
        } else if (auto* slider = qobject_cast<QSlider*>(field)) {
            slider->setValue(random_.pick(std::array{0, 0, 30, 100}));
        } else if (auto* line = qobject_cast<QLineEdit*>(field)) {
            type(*line);
        }
    }

    /// Sometimes the field is left as it is, for the next action to meet.
    void type(QLineEdit& line) {
        const QString text = input_.text();
        say("  " + text);
        line.setFocus();
        line.selectAll();
        line.insert(text);
        if (random_.chance(0.8)) {
            QTest::keyClick(&line, Qt::Key_Return);
        }
    }

    void editCell(const char* name) {
        auto* table = driver_.find<QTableView>(name);
        bringUp(*table);
        const QAbstractItemModel& model = *table->model();
        const int row = random_.below(model.rowCount());
        const int column = random_.below(model.columnCount());
        say(QString("  row %1, column %2").arg(row).arg(column));
        table->setFocus();
        table->setCurrentIndex(model.index(row, column));
        QTest::keyClick(table, Qt::Key_F2);
        auto* line = qobject_cast<QLineEdit*>(table->indexWidget(table->currentIndex()));
        if (line != nullptr && line->isVisible()) {
            type(*line);
        }
    }

    void dragOnMap(const char* tool) {
        auto* button = driver_.find<QAbstractButton>(tool);
        bringUp(*button);
        button->click();
        if (auto* map = any<ui::RouteMap>()) {
            input_.press(*map, aimAt(*map));
        }
    }

    void chooseOnMap(const char* entry) {
        bringUp(*driver_.find<QWidget>("panTool"));
        wanted_ = entry;
        if (auto* map = any<ui::RouteMap>()) {
            input_.askForMenu(*map, aimAt(*map));
        }
    }

    void editInList() {
        auto* list = driver_.find<ui::RouteList>();
        bringUp(*list);
        const QModelIndex cell = list->model()->index(random_.below(list->model()->rowCount()), 0);
        if (list->isVisible() && random_.chance(0.5)) {
            input_.press(*list->viewport(), list->visualRect(cell).center());
        } else if (list->isVisible()) {
            list->setCurrentIndex(cell);
            QTest::keyClick(list, static_cast<Qt::Key>(Qt::Key_Left + random_.below(4)),
                            Qt::ControlModifier);
        }
    }

    void pressKeys() {
        QPointer<QWidget> widget = any<QWidget>([](QWidget& one) {
            return one.focusPolicy() != Qt::NoFocus && one.inherits("QFrame");
        });
        for (int left = 4;
             left > 0 && widget != nullptr && widget->isVisible() && question() == nullptr;
             --left) {
            input_.pressKey(*widget);
        }
    }

    WindowDriver driver_;
    Random random_;
    RandomInput input_{random_};
    std::optional<Invariants> invariants_{driver_};
    QEventLoop loop_;
    std::vector<const Action*> deck_;
    QString wanted_; ///< The entry to prefer in the menu that is opening.
    int stepsLeft_ = 0;
    int depth_ = 0;    ///< The actions that have not returned yet.
    int patience_ = 0; ///< The turns still to leave to a search.
    int historyIndex_ = 0;
    bool wasRunning_ = false;
    bool closingInMidRun_ = false;
};

inline std::span<const RandomPlanner::Action> RandomPlanner::actions() {
    using Me = RandomPlanner&;
    static constexpr auto all = std::to_array<Action>({
        {"solve", 3, [](Me me) { me.trigger("Solve"); }},
        {"solve at length", 1, [](Me me) { me.solveAtLength(); }},
        {"re-plan", 3, [](Me me) { me.trigger("Re-plan"); }},
        {"suggest", 2, [](Me me) { me.trigger("Suggest"); }},
        {"open a sample", 1,
         [](Me me) { me.driver_.window->open(me.random_.pick(ui::samples()).path); }},
        {"open a problem", 1,
         [](Me me) { me.open(me.random_.chance(0.7) ? "small.vrp" : "matrix.atsp"); }},
        {"open a table", 1, [](Me me) { me.open("stops.csv"); }},
        {"open a bad file", 1, [](Me me) { me.open("bad.vrp"); }},
        {"open a project in mid-run", 1,
         [](Me me) {
             me.solveAtLength();
             me.open("out.paretour");
         }},
        {"close in mid-run", 1,
         [](Me me) {
             me.solveAtLength();
             me.closingInMidRun_ = me.document().isRunning();
             me.driver_.window->close();
         }},
        {"save", 2, [](Me me) { me.trigger("Save project"); }},
        {"export", 2, [](Me me) { me.trigger("Export selected"); }},
        {"bring a plan", 1, [](Me me) { me.trigger("Bring a plan"); }},
        {"shortlist", 2, [](Me me) { me.trigger("Add to shortlist"); }},
        {"undo", 6, [](Me me) { me.trigger("Undo"); }},
        {"undo twice and redo", 2,
         [](Me me) {
             me.trigger("Undo");
             me.trigger("Undo");
             me.trigger("Redo");
         }},
        {"edit a stop", 4, [](Me me) { me.editCell("stopTable"); }},
        {"edit a vehicle", 4, [](Me me) { me.editCell("vehicleTable"); }},
        {"edit the shortlist", 2, [](Me me) { me.editCell("shortlistTable"); }},
        {"edit a route in the list", 3, [](Me me) { me.editInList(); }},
        {"edit a route on the map", 3, [](Me me) { me.dragOnMap("routesTool"); }},
        {"move a place", 2, [](Me me) { me.dragOnMap("placesTool"); }},
        {"lock", 3, [](Me me) { me.chooseOnMap("Lock"); }},
        {"use a map's menu", 5, [](Me me) { me.chooseOnMap(""); }},
        {"use the menu bar", 7, [](Me me) { me.openMenu(); }},
        {"select", 4, [](Me me) { me.select(); }},
        {"switch tabs", 14, [](Me me) { me.switchTab(); }},
        {"press a button", 14, [](Me me) { me.clickButton(); }},
        {"fill a field", 8, [](Me me) { me.fillField(); }},
        {"press keys", 8, [](Me me) { me.pressKeys(); }},
        {"click", 6, [](Me me) { me.onAnyView(&RandomInput::click); }},
        {"double-click", 3, [](Me me) { me.onAnyView(&RandomInput::doubleClick); }},
        {"drag", 5, [](Me me) { me.onAnyView(&RandomInput::press); }},
        {"point", 5, [](Me me) { me.onAnyView(&RandomInput::hover); }},
        {"turn the wheel", 4, [](Me me) { me.onAnyView(&RandomInput::turnWheel); }},
        {"right-click", 2, [](Me me) { me.onAnyView(&RandomInput::askForMenu); }},
        {"resize", 2, [](Me me) { me.resize(); }},
    });
    return all;
}

} // namespace paretour::test
