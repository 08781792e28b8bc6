#include "tests/bench/scattered.h"
#include "ui/charts/front_chart.h"
#include "ui/maps/route_map.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>
#include <fmt/format.h>

#include <iostream>

namespace {

using namespace paretour;

/// Runs with one seed after another, until there are so many plans.
Project projectWith(int stops, std::size_t plans, std::vector<Objective> objectives,
                    std::int64_t iterations) {
    Project project{std::make_shared<const Instance>(bench::scattered(stops)), {}, {}, {}};
    SearchSettings settings;
    settings.objectives = std::move(objectives);
    settings.iterations = iterations;
    for (; project.plans.size() < plans; ++settings.seed) {
        project.addRun(settings, solve(*project.instance, settings));
    }
    project.plans.resize(plans);
    return project;
}

/// Each frame is the act and all the painting that follows from it.
template <typename Act>
void timeFrames(std::string_view what, Act act) {
    std::array<double, 41> times{};
    for (int frame = 0; frame < std::ssize(times); ++frame) {
        const Clock::time_point start = Clock::now();
        act(frame);
        QApplication::processEvents();
        QApplication::processEvents();
        times[frame] = 1000 * secondsSince(start);
    }
    std::ranges::sort(times);
    std::cout << fmt::format("{}\tmedian {:.1f} ms\tworst {:.1f} ms\n", what,
                             times[times.size() / 2], times.back());
}

void timeWindow(const Project& project) {
    ui::MainWindow window;
    window.setWindowState(Qt::WindowNoState);
    window.resize(1366, 768);
    window.show();
    ui::Document& document = window.document();
    document.open(project, layoutOf(*project.instance), {});
    const auto plan = [&](std::size_t index) {
        return project.plans[index % project.plans.size()].shared;
    };
    document.selectAfresh({plan(0), plan(1)});
    timeFrames("warming up", [&](int) { window.update(); });
    const std::string size =
        fmt::format("{} plans of {} stops: ", project.plans.size(), project.instance->stopCount());
    timeFrames(size + "selecting a third plan",
               [&](int frame) { document.select({plan(0), plan(1), plan(2 + frame % 3)}); });
    const auto press = [](QWidget* widget, Qt::Key key) {
        QKeyEvent event(QEvent::KeyPress, key, {});
        QApplication::sendEvent(widget, &event);
    };
    const QList<ui::RouteMap*> maps = window.findChildren<ui::RouteMap*>();
    ui::RouteMap* map = *std::ranges::find_if(maps, &QWidget::isVisible);
    timeFrames(size + "panning the maps",
               [&](int frame) { press(map, frame % 2 == 0 ? Qt::Key_Left : Qt::Key_Right); });
    auto* chart = window.findChild<ui::FrontChart*>();
    timeFrames(size + "zooming the chart",
               [&](int frame) { press(chart, frame % 2 == 0 ? Qt::Key_Plus : Qt::Key_0); });
}

void timeMatrix(const Project& project) {
    std::vector<SharedPlan> plans;
    for (std::size_t index = 0; index < project.plans.size(); index += project.plans.size() / 100) {
        plans.push_back(project.plans[index].shared);
    }
    const Clock::time_point start = Clock::now();
    const Matrix distances = distancesBetween(PlanDistance(*project.instance), plans, {});
    std::cout << fmt::format("the matrix of {} plans of {} stops\t{:.3f} s\n", distances.size(),
                             project.instance->stopCount(), secondsSince(start));
}

} // namespace

int main(int argc, char** argv) try {
    const QApplication application(argc, argv);
    const QTemporaryDir settings;
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, settings.path());
    const Project many =
        projectWith(200, 2000, {Objective::Cost, Objective::Range, Objective::Longest}, 400'000);
    timeMatrix(many);
    timeWindow(many);
    timeWindow(projectWith(10'000, 5, {Objective::Cost, Objective::Range}, 400'000));
    return 0;
} catch (const std::exception& error) {
    std::cerr << "paretour-view-bench: " << error.what() << '\n';
    return 1;
}
