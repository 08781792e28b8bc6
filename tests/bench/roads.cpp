#include "tests/bench/roads.h"

#include "solver/roads/cache.h"
#include "solver/roads/routing/for_each_index.h"
#include "solver/roads/routing/leg_table.h"
#include "solver/roads/routing/snapping.h"
#include "solver/roads/routing/used_roads.h"
#include "tests/bench/process.h"

#include <chrono>
#include <fmt/format.h>
#include <random>

namespace paretour::bench {
namespace {

using routing::Anchor;
using routing::PreparedRoads;
using routing::RoadNetwork;

template <typename Work>
double secondsTakenBy(const Work& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

void printFigure(std::string_view name, double value, std::string_view unit) {
    fmt::print("{:<44}{:>10.3f} {}\n", name, value, unit);
    std::fflush(stdout);
}

void appendTile(const RoadNetwork& tile, const Point& shift, RoadNetwork& all) {
    const int firstJunction = static_cast<int>(all.junctions.size());
    const int firstEdge = 2 * all.shapes.size();
    all.junctions.insert(all.junctions.end(), tile.junctions.begin(), tile.junctions.end());
    for (int index = 0; index < tile.shapes.size(); ++index) {
        for (int& junction : all.segments.emplace_back(tile.segments[index]).junctions) {
            junction += firstJunction;
        }
        for (const Point& point : tile.shapes[index]) {
            all.shapes.add({point.x + shift.x, point.y + shift.y, 0});
            all.bounds.extend(all.shapes.items().back());
        }
        all.shapes.endRow();
    }
    for (const routing::TurnRestriction& restriction : tile.restrictions) {
        for (int& edge : all.restrictions.emplace_back(restriction).edges) {
            edge += firstEdge;
        }
    }
}

/// Returns the segment of a secondary or greater road that starts nearest to the point.
int mainRoadNear(const RoadNetwork& network, const Point& point) {
    constexpr int secondary = 4;
    std::pair<double, int> best{HUGE_VAL, 0};
    for (int index = 0; index < network.shapes.size(); ++index) {
        const routing::WayRules& rules = network.segments[index].rules;
        if (rules.importance >= secondary &&
            std::ranges::max(rules.access) == routing::Access::Public) {
            best = std::min(best,
                            {routing::metresBetween(point, network.shapes[index].front()), index});
        }
    }
    return best.second;
}

void joinStarts(int first, int second, RoadNetwork& all) {
    const std::array ends{all.shapes[first].front(), all.shapes[second].front()};
    routing::NetworkSegment road = all.segments[first];
    road.junctions[1] = all.segments[second].junctions[0];
    road.metres = routing::metresBetween(ends[0], ends[1]);
    road.seconds.fill(3.6 * road.metres / road.rules.kilometresPerHour[0]);
    all.segments.push_back(road);
    all.shapes.addRow(ends);
}

/// Lays copies of the network out in rows, and joins neighbours by twelve main roads.
RoadNetwork tiled(const RoadNetwork& tile, int count) {
    constexpr int crossings = 12;
    const int columns = static_cast<int>(std::ceil(std::sqrt(count)));
    const GeoBox box = tile.bounds;
    RoadNetwork all;
    all.delays = tile.delays;
    for (int index = 0; index < count; ++index) {
        const auto [row, column] = std::div(index, columns);
        appendTile(tile, {column * (box.east - box.west), row * (box.north - box.south), 0}, all);
    }
    const int size = tile.shapes.size();
    for (int crossing = 0; crossing < crossings; ++crossing) {
        const double x = std::lerp(box.west, box.east, (crossing + 0.5) / crossings);
        const double y = std::lerp(box.south, box.north, (crossing + 0.5) / crossings);
        const int west = mainRoadNear(tile, {box.west, y, 0});
        const int east = mainRoadNear(tile, {box.east, y, 0});
        const int south = mainRoadNear(tile, {x, box.south, 0});
        const int north = mainRoadNear(tile, {x, box.north, 0});
        for (int index = 0; index < count; ++index) {
            if (index % columns > 0) {
                joinStarts((index - 1) * size + east, index * size + west, all);
            }
            if (index >= columns) {
                joinStarts((index - columns) * size + north, index * size + south, all);
            }
        }
    }
    return all;
}

/// Returns the middles of random pieces of road in the largest component.
std::vector<Point> placesOnRoads(const PreparedRoads& roads, int count) {
    std::vector<Point> middles;
    for (int index = 0; index < roads.shapes.size(); ++index) {
        if (roads.segments[index].component == 0 &&
            roads.segments[index].stopping == routing::Stopping::Usual) {
            const std::span<const Point> shape = roads.shapes[index];
            const Point middle{(shape[0].x + shape[1].x) / 2, (shape[0].y + shape[1].y) / 2, 0};
            middles.push_back(middle);
        }
    }
    if (std::ssize(middles) < count) {
        throw UsageError("the map has fewer roads than places were asked for");
    }
    std::ranges::shuffle(middles, std::mt19937(1));
    middles.resize(count);
    return middles;
}

/// Returns the seconds for the whole matrix on all cores, extrapolated from its first rows.
double dijkstraSeconds(const PreparedRoads& roads, std::span<const Anchor> anchors,
                       const routing::LegTable& table, int sources) {
    const int count = static_cast<int>(anchors.size());
    const auto checkRow = [&](int, int from) {
        const auto costs = routing::costsByDijkstra(roads.graph, anchors[from], anchors);
        for (int to = 0; to < count; ++to) {
            if (costs[to].metres() / 1000 != table.kilometres(from, to) ||
                costs[to].seconds() / 60 != table.minutes(from, to)) {
                throw std::logic_error(fmt::format("Dijkstra differs from {} to {}", from, to));
            }
        }
    };
    return secondsTakenBy([&] {
               routing::forEachIndex(sources, routing::coreCount(), checkRow, [](double) {});
           }) *
           count / sources;
}

void measureLegs(const PreparedRoads& roads, const RoadsSettings& settings) {
    const std::vector<Point> places = placesOnRoads(roads, settings.places);
    std::vector<Anchor> anchors;
    printFigure("Snapping the places",
                secondsTakenBy([&] { anchors = routing::snap(roads, places).anchors; }), "s");
    routing::LegTable table;
    const double matrix = secondsTakenBy(
        [&] { table = routing::legTableOf(roads, anchors, routing::coreCount(), {}); });
    printFigure(fmt::format("Matrix of {0} x {0}", settings.places), matrix, "s");
    const int sources = std::min(settings.dijkstraSources, settings.places);
    const double dijkstra = dijkstraSeconds(roads, anchors, table, sources);
    printFigure(fmt::format("Plain Dijkstra, from {} sources' time", sources), dijkstra, "s");
    printFigure("Dijkstra over the hierarchy", dijkstra / matrix, "times");

    std::optional<LegPaths> paths;
    printFigure("Keeping the legs' roads", secondsTakenBy([&] {
                    paths = routing::legPathsIn(
                        routing::usedPartOf(roads, places, anchors, table.usedArcs));
                }),
                "s");
    printFigure("Their size", static_cast<double>(paths->serialised().size()) / 1e6, "MB");
    const double tracing = secondsTakenBy([&] {
        for (const Point& place : places) {
            if (paths->between(places.front(), place).empty()) {
                throw std::logic_error("a leg has no path");
            }
        }
    });
    printFigure("Tracing a leg for the first time", 1000 * tracing / settings.places, "ms");
}

} // namespace

void runRoads(const RoadsSettings& settings) {
    const std::optional<Profile> profile = valueIn(profileNames, settings.profile);
    if (!profile) {
        throw UsageError("there is no profile " + settings.profile);
    }
    const RoadSource source{.map = settings.map, .server = {}, .profile = *profile};
    const CacheEntry entry(source.map, "roads benchmark");
    RoadNetwork network;
    const double reading = secondsTakenBy(
        [&] { network = routing::readRoadNetwork(source, routing::wholeWorld, {}); });
    if (settings.tiles > 1) {
        network = tiled(network, settings.tiles);
    }
    fmt::print("{} segments, {} turn restrictions, {} threads\n", network.segments.size(),
               network.restrictions.size(), routing::coreCount());
    printFigure("Reading the extract", reading, "s");
    printFigure(
        "Preparing, with reading and storing",
        reading + secondsTakenBy([&] {
            entry.store(
                PreparedRoads::from(std::move(network), routing::coreCount(), {}).serialised());
        }),
        "s");
    PreparedRoads roads;
    printFigure("Opening from the cache", secondsTakenBy([&] {
                    roads = entry.loadOr<PreparedRoads>(
                        []() -> PreparedRoads { throw UsageError("the cache cannot be written"); });
                }),
                "s");
    entry.store({});
    printFigure("Arcs of the hierarchy",
                static_cast<double>(roads.hierarchy.arcs.items().size()) / 1e6, "million");
    measureLegs(roads, settings);
    printFigure("Peak memory", peakMegabytes(), "MB");
}

} // namespace paretour::bench
