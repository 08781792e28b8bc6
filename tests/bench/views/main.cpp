#include "solver/project/road_travel.h"
#include "tests/bench/scattered.h"
#include "tests/support/osm_builder.h"
#include "ui/charts/front_chart.h"
#include "ui/maps/route_map.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QFile>
#include <QSettings>
#include <QTemporaryDir>
#include <QWheelEvent>
#include <fmt/format.h>

#include <iostream>

namespace {

using namespace paretour;

/// Writes a town of 10 km square, with a crooked, named street every 100 m. One in six
/// of the blocks' cross streets exists, since a full grid takes long to prepare.
void writeTown(test::OsmBuilder& osm, const std::string& file) {
    constexpr int side = 101;
    Random random(1);
    const auto nodeNear = [&](int east, int north) {
        return osm.node(east + random.between(-12, 12), north + random.between(-12, 12));
    };
    std::vector<std::vector<OsmId>> crossings(side, std::vector<OsmId>(side));
    for (int row = 0; row < side; ++row) {
        for (int column = 0; column < side; ++column) {
            crossings[row][column] = nodeNear(100 * column, 100 * row);
        }
    }
    for (int line = 0; line < side; ++line) {
        for (int block = 0; block + 1 < side; ++block) {
            const auto tags = [&](const char* word) {
                return test::Tags{{"highway", line % 20 == 0 ? "secondary" : "residential"},
                                  {"name", fmt::format("{} {}/{}", word, line, block / 8)}};
            };
            osm.way({crossings[line][block], nodeNear(100 * block + 50, 100 * line),
                     crossings[line][block + 1]},
                    tags("Street"));
            if (line % 20 == 0 || random.below(6) == 0) {
                osm.way({crossings[block][line], nodeNear(100 * line, 100 * block + 50),
                         crossings[block + 1][line]},
                        tags("Avenue"));
            }
        }
    }
    osm.write(file);
}

Instance scatteredOnRoads(int stops, const std::string& file) {
    test::OsmBuilder osm;
    writeTown(osm, file);
    Instance instance = bench::scattered(stops);
    instance.travel.metric = Metric::GreatCircle;
    instance.travel.rounding = Rounding::Exact;
    for (Node& node : instance.nodes) {
        node.position = osm.at(node.position.x, node.position.y);
    }
    return withRoadLegs(std::move(instance), {file, ""}).instance;
}

/// Runs with one seed after another, until there are so many plans.
Project projectWith(Instance instance, std::size_t plans, std::vector<Objective> objectives,
                    std::int64_t iterations) {
    Project project{std::make_shared<const Instance>(std::move(instance)), {}, {}, {}};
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
        fmt::format("{} plans of {} stops{}: ", project.plans.size(), project.instance->stopCount(),
                    project.instance->travel.roads ? " on roads" : "");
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
    if (project.instance->travel.roads) {
        document.select({plan(0), plan(1), plan(2), plan(3)});
        for (int steps = 0; steps <= 6; steps += 2) {
            press(map, Qt::Key_0);
            for (int step = 0; step < steps; ++step) {
                press(map, Qt::Key_Plus);
            }
            // It goes round a square that is small enough to keep the stops in view.
            constexpr std::array keys{Qt::Key_Left, Qt::Key_Up, Qt::Key_Right, Qt::Key_Down};
            timeFrames(size + fmt::format("panning four maps, zoomed in {} steps", steps),
                       [&](int frame) { press(map, keys[frame / (1 + steps) % keys.size()]); });
        }
        press(map, Qt::Key_0);
        timeFrames(size + "zooming four maps", [&](int frame) {
            QWheelEvent event(map->mapArea().center(), {}, {}, {0, 20 + frame}, {}, {},
                              Qt::NoScrollPhase, false);
            QApplication::sendEvent(map, &event);
        });
    }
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
    qputenv("XDG_CACHE_HOME", QFile::encodeName(settings.path()));
    timeWindow(projectWith(scatteredOnRoads(1000, settings.filePath("town.osm.pbf").toStdString()),
                           5, {Objective::Cost, Objective::Range}, 20'000));
    const Project many =
        projectWith(bench::scattered(200), 2000,
                    {Objective::Cost, Objective::Range, Objective::Longest}, 400'000);
    timeMatrix(many);
    timeWindow(many);
    timeWindow(
        projectWith(bench::scattered(10'000), 5, {Objective::Cost, Objective::Range}, 400'000));
    return 0;
} catch (const std::exception& error) {
    std::cerr << "paretour-view-bench: " << error.what() << '\n';
    return 1;
}
