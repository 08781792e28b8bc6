#pragma once

#include "tests/support/scratch.h"
#include "ui/charts/front_chart.h"
#include "ui/maps/route_map.h"
#include "ui/widgets/banner.h"
#include "ui/window/main_window.h"

#include <QAbstractButton>
#include <QApplication>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QSettings>
#include <QSignalSpy>
#include <QTabWidget>
#include <QTest>
#include <QTimer>

namespace paretour::test {

/// Works the real window as a planner would: by its menus, buttons and dialogs.
class WindowDriver {
public:
    static constexpr int patience = 120'000;

    /// Before the application exists.
    static void prepare() {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
        QCoreApplication::setOrganizationName("ParetourTest");
    }

    WindowDriver() {
        QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, path("settings"));
        qputenv("XDG_DATA_HOME", QFile::encodeName(path("data")));
        start();
    }

    void start() {
        window = std::make_unique<ui::MainWindow>();
        window->setWindowState(Qt::WindowNoState);
        window->resize(1366, 768);
        window->show();
        QVERIFY(QTest::qWaitForWindowActive(window.get()));
    }

    [[nodiscard]] QString path(const std::string& name) const {
        return QString::fromStdString(scratch.path(name));
    }
    [[nodiscard]] ui::Document& document() const { return window->document(); }
    [[nodiscard]] const std::vector<ProjectPlan>& plans() const {
        return document().project().plans;
    }

    template <typename Widget>
    [[nodiscard]] Widget* find(const QString& name = {}) const {
        auto* found = window->findChild<Widget*>(name);
        if (found == nullptr) {
            qFatal("The window has no %s", qPrintable(name));
        }
        return found;
    }

    [[nodiscard]] QList<ui::RouteMap*> maps() const {
        QList<ui::RouteMap*> all = window->findChildren<ui::RouteMap*>();
        all.removeIf([](const QWidget* map) { return !map->isVisible(); });
        return all;
    }

    [[nodiscard]] std::string bannerText() const {
        const auto* banner = find<ui::Banner>();
        return banner->isVisible() ? banner->text().toStdString() : "";
    }

    /// Triggers the menu entry whose text starts so.
    void choose(const QString& entry) const {
        for (QAction* action : window->findChildren<QAction*>()) {
            if (action->text().remove('&').startsWith(entry)) {
                QVERIFY2(action->isEnabled(), qPrintable(entry));
                action->trigger();
                return;
            }
        }
        QFAIL(qPrintable(entry));
    }

    /// Brings the page with this title to the front of its pane.
    void showTab(const QString& title) const {
        for (QTabWidget* tabs : window->findChildren<QTabWidget*>()) {
            for (int index = 0; index < tabs->count(); ++index) {
                if (tabs->tabText(index).startsWith(title) && tabs->isTabVisible(index)) {
                    tabs->setCurrentIndex(index);
                    QCoreApplication::processEvents();
                    return;
                }
            }
        }
        QFAIL(qPrintable(title));
    }

    void click(const QString& name) const {
        QTest::mouseClick(find<QAbstractButton>(name), Qt::LeftButton);
    }

    void clickPoint(const SharedPlan& plan) const {
        auto* chart = find<ui::FrontChart>();
        QTest::mouseClick(chart->viewport(), Qt::LeftButton, {}, chart->positionOf(plan).toPoint());
    }

    /// Types the name into the next file dialog.
    void willName(const std::string& name) const {
        whenShown<QFileDialog>([file = path(name)](QFileDialog& dialog) {
            auto* field = dialog.findChild<QLineEdit*>("fileNameEdit");
            field->setText(file);
            QTest::keyClick(field, Qt::Key_Return);
        });
    }

    void willAnswer(QMessageBox::StandardButton button) const {
        whenShown<QMessageBox>([button](QMessageBox& box) { box.button(button)->click(); });
    }

    /// What the command writes to a new file of this name.
    [[nodiscard]] std::string written(const std::string& name, const QString& command) const {
        willName(name);
        choose(command);
        return QTest::qWaitFor([&] { return scratch.has(name); }, patience)
                   ? readFile(scratch.path(name))
                   : "";
    }

    /// Does `act`, and waits for the file that it opens.
    template <typename Act>
    void openBy(Act act) const {
        QSignalSpy opened(&document(), &ui::Document::opened);
        act();
        QVERIFY(!opened.isEmpty() || opened.wait(patience));
    }

    void open(std::string_view content) const {
        std::ignore = scratch.write("input", content);
        openBy([&] { window->open(path("input")); });
    }

    void startSolving(double seconds) const {
        find<QDoubleSpinBox>("seconds")->setValue(seconds);
        click("solveButton");
    }

    /// Stops as soon as the front has so many plans.
    void solveFor(std::size_t planCount) const {
        startSolving(5);
        QTRY_VERIFY_WITH_TIMEOUT(plans().size() >= planCount, patience);
        if (document().isRunning()) {
            click("solveButton");
        }
        QTRY_VERIFY_WITH_TIMEOUT(!document().isRunning(), patience);
    }

    Scratch scratch;
    std::unique_ptr<ui::MainWindow> window;

private:
    template <typename Dialog, typename Act>
    void whenShown(const Act& act) const {
        auto* timer = new QTimer(window.get());
        QObject::connect(timer, &QTimer::timeout, timer, [timer, act] {
            if (auto* dialog = qobject_cast<Dialog*>(QApplication::activeModalWidget())) {
                timer->stop();
                act(*dialog);
            }
        });
        timer->start(5);
    }
};

} // namespace paretour::test
