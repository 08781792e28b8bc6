#include "solver/roads/cache.h"
#include "solver/roads/routing/extract_legs.h"
#include "solver/roads/routing/leg_table.h"
#include "solver/roads/routing/snapping.h"
#include "solver/roads/routing/tag_values.h"
#include "solver/roads/routing/used_roads.h"
#include "tests/support/osm_builder.h"
#include "tests/support/scratch.h"

#include <QTest>
#include <fmt/format.h>
#include <random>

using namespace paretour;
using namespace paretour::routing;
using namespace paretour::test;

namespace {

using Kind = RoadAccess::Kind;

/// Reads "key=value key=value" on top of a residential street.
Tags streetWith(const std::string& words, Tags tags = {{"highway", "residential"}}) {
    for (const QString& word : QString::fromStdString(words).split(' ', Qt::SkipEmptyParts)) {
        tags[word.section('=', 0, 0).toStdString()] = word.section('=', 1).toStdString();
    }
    return tags;
}

/// An invented map whose nodes are named by their metres east and north.
class Town {
public:
    using Spot = std::pair<double, double>;

    OsmId node(Spot spot, const std::string& tags = "") {
        if (!nodes_.contains(spot)) {
            nodes_[spot] = osm.node(spot.first, spot.second, streetWith(tags, {}));
        }
        return nodes_[spot];
    }
    OsmId street(const std::vector<Spot>& spots, const std::string& tags = "") {
        std::vector<OsmId> ids(spots.size());
        std::ranges::transform(spots, ids.begin(), [&](Spot spot) { return node(spot); });
        return osm.way(ids, streetWith(tags));
    }
    void restrict(OsmId from, OsmMember::Kind viaKind, const std::vector<OsmId>& vias, OsmId to,
                  const std::string& tags) {
        std::vector<OsmBuilder::Member> members{{OsmMember::Kind::Way, from, "from"},
                                                {OsmMember::Kind::Way, to, "to"}};
        std::ranges::transform(vias, std::back_inserter(members),
                               [&](OsmId via) { return OsmBuilder::Member{viaKind, via, "via"}; });
        osm.relation(members, streetWith(tags, {{"type", "restriction"}}));
    }

    [[nodiscard]] RoadSource source(Profile profile = Profile::Car) const {
        const std::string path = scratch_.path("town.osm.pbf");
        if (!scratch_.has("town.osm.pbf")) {
            osm.write(path);
        }
        return {.map = path, .server = {}, .profile = profile};
    }
    [[nodiscard]] std::vector<Point> at(const std::vector<Spot>& spots) const {
        std::vector<Point> places(spots.size());
        std::ranges::transform(spots, places.begin(),
                               [&](Spot spot) { return osm.at(spot.first, spot.second); });
        return places;
    }
    [[nodiscard]] RoadLegs legs(const std::vector<Spot>& spots,
                                Profile profile = Profile::Car) const {
        return legsInExtract(source(profile), at(spots), {});
    }
    [[nodiscard]] std::vector<Kind> kinds(const std::vector<Spot>& spots) const {
        std::vector<Kind> found(spots.size());
        std::ranges::transform(legs(spots).access, found.begin(), &RoadAccess::kind);
        return found;
    }

    OsmBuilder osm;

private:
    Scratch scratch_;
    std::map<Spot, OsmId> nodes_;
};

/// Rounds to ten metres.
int metresOf(const RoadLegs& legs, int from = 0, int to = 1) {
    return 10 * static_cast<int>(std::lround(100 * legs.distances(from, to)));
}

double kilometresAlong(const std::vector<Point>& line) {
    double metres = 0;
    for (std::size_t index = 1; index < line.size(); ++index) {
        metres += metresBetween(line[index - 1], line[index]);
    }
    return metres / 1000;
}

/// The places lie 300 m apart, on either side of a short piece that a detour of 2,300 m avoids.
const std::vector<Town::Spot> acrossPiece{{-100, 0}, {200, 0}};

void addDetour(Town& town) {
    town.street({{-200, 0}, {0, 0}});
    town.street({{100, 0}, {300, 0}});
    town.street({{0, 0}, {0, 1000}, {100, 1000}, {100, 0}});
}

/// Returns "both", "forward", "backward" or "neither".
QString directionsTaken(const Town& town, const QString& profile) {
    const RoadLegs legs = town.legs(acrossPiece, *valueIn(profileNames, profile.toStdString()));
    const auto words = std::to_array<QString>({"neither", "forward", "backward", "both"});
    const auto taken = [&](int metres) { return metres == 300 ? 1 : metres == 2300 ? 0 : 4; };
    return words.at(taken(metresOf(legs, 0, 1)) + 2 * taken(metresOf(legs, 1, 0)));
}

/// A grid with gaps, all kinds of street, barriers, and restrictions that overlap.
void buildRandomTown(Town& town, int side, std::mt19937& random) {
    const auto kinds = std::to_array<std::string>(
        {"", "", "", "highway=primary", "highway=secondary maxspeed=30", "oneway=yes", "oneway=-1",
         "access=destination", "access=private", "highway=footway", "tunnel=yes"});
    const auto nodeKinds = std::to_array<std::string>(
        {"barrier=bollard", "barrier=gate access=private", "highway=traffic_signals"});
    // Every other town is exactly regular, and so full of ties.
    const unsigned jitter = random() % 2 == 0 ? 1 : 60;
    std::vector<Town::Spot> spots;
    spots.reserve(static_cast<std::size_t>(side) * side);
    for (int index = 0; index < side * side; ++index) {
        const auto [row, column] = std::div(index, side);
        const auto east = 100 * column + static_cast<int>(random() % jitter);
        spots.emplace_back(east, 100 * row + static_cast<int>(random() % jitter));
        town.node(spots.back(), random() % 8 == 0 ? nodeKinds[random() % nodeKinds.size()] : "");
    }
    std::vector<std::vector<std::pair<int, OsmId>>> ways(spots.size());
    for (int from = 0; from < side * side; ++from) {
        for (const int to : {from % side + 1 < side ? from + 1 : from + side * side, from + side}) {
            if (to < side * side && random() % 6 > 0) {
                const OsmId way =
                    town.street({spots[from], spots[to]}, kinds[random() % kinds.size()]);
                ways[from].emplace_back(to, way);
                ways[to].emplace_back(from, way);
            }
        }
    }
    for (int count = 0; count < side * side / 2; ++count) {
        std::vector<OsmId> walk;
        std::vector<int> passed{static_cast<int>(random() % spots.size())};
        for (auto left = 2 + random() % 3; left > 0 && !ways[passed.back()].empty(); --left) {
            const auto [next, way] = ways[passed.back()][random() % ways[passed.back()].size()];
            passed.push_back(next);
            walk.push_back(way);
        }
        const std::string tags =
            random() % 4 == 0 ? "restriction=only_left_turn" : "restriction=no_left_turn";
        if (walk.size() == 2) {
            town.restrict(walk[0], OsmMember::Kind::Node, {town.node(spots[passed[1]])}, walk[1],
                          tags);
        } else if (!walk.empty()) {
            town.restrict(walk[0], OsmMember::Kind::Way, {walk.begin() + 1, walk.end() - 1},
                          walk.back(), tags);
        }
    }
}

/// Returns how the table or the stored paths differ from plain Dijkstra, or an empty text.
std::string faultOfLegs(const PreparedRoads& roads, const std::vector<Point>& places,
                        const std::vector<Anchor>& anchors) {
    const LegTable table = legTableOf(roads, anchors, 3, {});
    const LegPaths paths = LegPaths::parse(
        legPathsIn(usedPartOf(roads, places, anchors, table.usedArcs)).serialised());
    for (int from = 0; from < std::ssize(places); ++from) {
        const std::vector<TravelCost> costs = costsByDijkstra(roads.graph, anchors[from], anchors);
        for (int to = 0; to < std::ssize(places); ++to) {
            const double drawn = kilometresAlong(paths.between(places[from], places[to]));
            if (costs[to].metres() / 1000 != table.kilometres(from, to) ||
                costs[to].seconds() / 60 != table.minutes(from, to) ||
                std::abs(drawn - table.kilometres(from, to)) > 0.002) {
                return fmt::format(
                    "from {} to {}: {} m by Dijkstra, {} km in the table, {} km drawn", from, to,
                    costs[to].metres(), table.kilometres(from, to), drawn);
            }
        }
    }
    return "";
}

/// Returns whether the work reads the extract.
template <typename Work>
bool readsExtract(const Work& work) {
    bool reads = false;
    work(Progress{.onProgress = [&](std::string_view stage, double) {
        reads = reads || stage == "Reading the roads";
    }});
    return reads;
}

/// Each case is "profile|tags|what is expected".
void addCases(std::initializer_list<const char*> cases) {
    QTest::addColumn<QStringList>("row");
    for (const char* text : cases) {
        QTest::newRow(text) << QString(text).split('|');
    }
}

} // namespace

class RoutingTest : public QObject {
    Q_OBJECT

    std::optional<Scratch> cache_;

private slots:
    void init() { qputenv("XDG_CACHE_HOME", cache_.emplace().path("cache").c_str()); }

    void valuesHaveUnits() {
        QCOMPARE(kilometresPerHourIn("30 mph").value(), 48.28032);
        QCOMPARE(kilometresPerHourIn("70; 50").value(), 50);
        QCOMPARE(kilometresPerHourIn("DE:zone:30").value(), 30);
        QCOMPARE(kilometresPerHourIn("GB:zone20").value(), 32.18688);
        QCOMPARE(kilometresPerHourIn("IT:urban").value(), 50);
        QCOMPARE(metresIn("3,5 m").value(), 3.5);
        QCOMPARE(metresIn("12'6\"").value(), 3.81);
        QCOMPARE(metresIn("12'6").value(), 3.81);
        QCOMPARE(tonnesIn("3500 kg").value(), 3.5);
        QCOMPARE(tonnesIn("10,000 lbs").value(), 4.5359237);
        QCOMPARE(tonnesIn("10 st").value(), 9.071847);
        QCOMPARE(secondsIn("25").value(), 1500);
        QCOMPARE(secondsIn("1:30").value(), 5400);
        QCOMPARE(secondsIn("00:02:30").value(), 150);
        QCOMPARE(secondsIn("P1DT1H30M").value(), 91800);
        for (const char* value : {"", "none", "signals", "0", "-3", "3 cubits", "'", ";"}) {
            QVERIFY2(!kilometresPerHourIn(value) && !metresIn(value) && !tonnesIn(value) &&
                         !secondsIn(value),
                     value);
        }
    }

    void tagsOpenAndCloseWays_data() {
        addCases({
            "car||both",
            "car|oneway=yes|forward",
            "car|oneway=-1|backward",
            "car|oneway=reversible|neither",
            "car|oneway=alternating|both",
            "car|junction=roundabout|forward",
            "car|highway=motorway|forward",
            "car|highway=motorway oneway=no|both",
            "car|motor_vehicle:forward=no|backward",
            "car|access=no|neither",
            "car|access=no motorcar=yes|both",
            "car|access=yes motor_vehicle=agricultural|neither",
            "car|access=destination|neither",
            "car|vehicle=delivery|neither",
            "car|access=private|neither",
            "car|highway=track|neither",
            "car|highway=footway access=yes|neither",
            "car|highway=construction|neither",
            "car|hgv=no maxheight=3 maxweight=7.5|both",
            "truck|hgv=no|neither",
            "truck|hgv=destination|neither",
            "truck|motor_vehicle=no hgv=yes|both",
            "truck|maxheight=11'|neither",
            "truck|maxheight=3.5 maxweight=12|both",
            "truck|maxweight=13st|neither",
            "bicycle|oneway=yes|forward",
            "bicycle|oneway=yes oneway:bicycle=no|both",
            "bicycle|oneway=yes cycleway=opposite_lane|both",
            "bicycle|oneway=yes cycleway:left=lane cycleway:left:oneway=-1|both",
            "bicycle|highway=motorway|neither",
            "bicycle|highway=cycleway|both",
            "bicycle|highway=steps|neither",
            "bicycle|vehicle=no|neither",
            "foot|oneway=yes vehicle=no|both",
            "foot|highway=steps|both",
            "foot|highway=trunk motorroad=yes|neither",
            "foot|foot=no|neither",
        });
    }
    void tagsOpenAndCloseWays() {
        QFETCH(QStringList, row);
        Town town;
        addDetour(town);
        town.street({{0, 0}, {100, 0}}, row[1].toStdString());
        QCOMPARE(directionsTaken(town, row[0]), row[2]);
    }

    void barriersCloseWays_data() {
        addCases({
            "car|barrier=bollard|neither",
            "car|barrier=bollard access=yes|neither",
            "car|barrier=bollard motor_vehicle=yes|both",
            "car|barrier=gate|both",
            "car|barrier=gate access=private|neither",
            "car|barrier=gate locked=yes|neither",
            "truck|barrier=height_restrictor maxheight=2.2|neither",
            "bicycle|barrier=bollard|both",
            "bicycle|barrier=stile|neither",
            "foot|barrier=stile|both",
        });
    }
    void barriersCloseWays() {
        QFETCH(QStringList, row);
        Town town;
        addDetour(town);
        town.node({50, 0}, row[1].toStdString());
        town.street({{0, 0}, {50, 0}, {100, 0}});
        QCOMPARE(directionsTaken(town, row[0]), row[2]);
    }

    void restrictedRoadsServeTheirOwnStopsWithoutAddedTime() {
        std::vector<double> minutes;
        for (const char* tags : {"", "access=destination", "access=private"}) {
            init();
            Town town;
            town.street({{0, 0}, {500, 0}});
            town.street({{500, 0}, {900, 0}}, tags);
            const RoadLegs legs = town.legs({{100, 0}, {800, 0}});
            QCOMPARE(metresOf(legs), 700);
            QCOMPARE(metresOf(legs, 1, 0), 700);
            minutes.push_back(legs.times(0, 1));
        }
        QCOMPARE(minutes, std::vector(3, minutes[0]));
    }

    void turnsAreRestricted_data() {
        addCases({
            "car|restriction=no_left_turn|1300",
            "car|restriction=only_straight_on|1300",
            "car|restriction=no_left_turn except=psv;motorcar|200",
            "truck|restriction=no_left_turn except=motorcar|1300",
            "car|restriction:hgv=no_left_turn|200",
            "truck|restriction:hgv=no_left_turn|1300",
            "truck|type=restriction:hgv restriction=no_left_turn|1300",
            "bicycle|restriction=no_left_turn|1300",
            "bicycle|restriction=no_left_turn except=bicycle|200",
            "foot|restriction=no_left_turn|200",
        });
    }
    void turnsAreRestricted() {
        QFETCH(QStringList, row);
        Town town;
        const OsmId from = town.street({{-200, 0}, {0, 0}}, "oneway=yes");
        const OsmId left = town.street({{0, 0}, {0, 400}});
        const OsmId ahead = town.street({{0, 0}, {250, 0}, {250, 400}, {0, 400}}, "oneway=yes");
        town.street({{0, 400}, {-2000, 400}, {-200, 0}}, "oneway=yes");
        town.restrict(from, OsmMember::Kind::Node, {town.node({0, 0})},
                      row[1].contains("only") ? ahead : left, row[1].toStdString());
        QCOMPARE(metresOf(town.legs({{-100, 0}, {0, 100}},
                                    *valueIn(profileNames, row[0].toStdString()))),
                 row[2].toInt());
    }

    void aRestrictionThroughWaysBindsOnlyThoseWhoComeItsWay() {
        for (const bool isMandatory : {false, true}) {
            init();
            Town town;
            const OsmId from = town.street({{-200, 0}, {0, 0}}, "oneway=yes");
            const OsmId first = town.street({{0, 0}, {100, 0}}, "oneway=yes");
            const OsmId second = town.street({{200, 0}, {100, 0}}, "oneway=-1");
            const OsmId left = town.street({{200, 0}, {200, 400}});
            const OsmId ahead =
                town.street({{200, 0}, {500, 0}, {500, 400}, {200, 400}}, "oneway=yes");
            town.street({{200, 400}, {0, 400}, {-200, 400}, {-200, 0}}, "oneway=yes");
            town.street({{0, 400}, {0, 0}}, "oneway=yes");
            town.restrict(from, OsmMember::Kind::Way, {second, first}, isMandatory ? ahead : left,
                          isMandatory ? "restriction=only_straight_on"
                                      : "restriction=no_left_turn");
            const RoadLegs legs = town.legs({{-100, 0}, {200, 100}, {0, 100}, {150, 0}});
            QCOMPARE(metresOf(legs, 0, 1), 1600);
            QCOMPARE(metresOf(legs, 2, 1), 400);
            QCOMPARE(metresOf(legs, 0, 3), 250);
        }
    }

    void theFasterWayIsTakenAndMeasured() {
        Town town;
        town.street({{0, 0}, {2000, 0}}, "highway=living_street");
        town.street({{0, 0}, {0, 500}, {2000, 500}, {2000, 0}}, "highway=primary maxspeed=40mph");
        const RoadLegs legs = town.legs({{0, 0}, {2000, 0}});
        QCOMPARE(metresOf(legs), 3000);
        const double speed = 3 / (legs.times(0, 1) / 60);
        QVERIFY(speed > 55 && speed < 64.4);
        QCOMPARE(metresOf(town.legs({{0, 0}, {2000, 0}}, Profile::Foot)), 2000);
    }

    void signalsAndSurfacesCostTime() {
        const auto minutesWith = [&](const std::string& nodeTags, const std::string& wayTags) {
            init();
            Town town;
            town.node({500, 0}, nodeTags);
            town.street({{0, 0}, {500, 0}, {1000, 0}}, wayTags);
            return town.legs({{0, 0}, {1000, 0}}).times(0, 1);
        };
        const double plain = minutesWith("", "");
        QVERIFY(minutesWith("highway=traffic_signals", "") > plain);
        QCOMPARE(minutesWith("highway=traffic_signals direction=backward", ""), plain);
        QVERIFY(minutesWith("", "surface=dirt") > 2 * plain);
    }

    void ferriesTakeTheirDuration() {
        const auto legsWith = [&](const std::string& tags) {
            init();
            Town town;
            town.street({{-500, 0}, {0, 0}});
            town.street({{0, 0}, {2000, 0}, {5000, 0}}, "highway= route=ferry " + tags);
            town.street({{5000, 0}, {5400, 0}});
            return town.legs({{0, 0}, {5000, 0}});
        };
        QCOMPARE(std::lround(legsWith("duration=00:45").times(0, 1)), 10 + 45);
        QCOMPARE(std::lround(legsWith("").times(1, 0)), 10 + 20);
        QCOMPARE(legsWith("foot=yes").access[1].kind, Kind::Unreachable);
    }

    void aWayIsCutWhereItsNodesAreMissing() {
        Town town;
        addDetour(town);
        town.osm.way({town.node({0, 0}), town.node({30, 0}), 999, town.node({100, 0})},
                     streetWith(""));
        QCOMPARE(directionsTaken(town, "car"), "neither");
        QCOMPARE(metresOf(town.legs({{-100, 0}, {20, 0}})), 120);
    }

    void placesShareASegment() {
        Town town;
        town.street({{0, 0}, {400, 0}, {400, 100}, {0, 100}, {0, 0}}, "oneway=yes");
        const std::vector<Town::Spot> spots{{100, -20}, {300, 10}, {100, -20}};
        const RoadLegs legs = town.legs(spots);
        QCOMPARE(metresOf(legs, 0, 1), 200);
        QCOMPARE(metresOf(legs, 1, 0), 800);
        QCOMPARE(legs.distances(0, 2) + legs.times(2, 0) + legs.times(1, 1), 0);
        QCOMPARE(std::lround(legs.access[0].metres), 20);
        const std::vector<Point> places = town.at(spots);
        const std::vector<Point> line = legs.paths->between(places[1], places[0]);
        QCOMPARE(std::lround(100 * kilometresAlong(line)), 80);
        QVERIFY(metresBetween(line.front(), town.osm.at(300, 0)) < 0.1);
        QVERIFY(metresBetween(line.back(), town.osm.at(100, 0)) < 0.1);
        QVERIFY(legs.paths->between(places[0], town.osm.at(5, 5)).empty());
    }

    void placesAvoidMotorwaysTunnelsAndIslands() {
        for (const char* tags :
             {"highway=motorway oneway=no", "highway=motorway_link", "tunnel=yes",
              "highway= route=ferry", "island=yes", "oneway=yes"}) {
            init();
            Town town;
            town.street({{0, 0}, {1000, 0}});
            town.street({{0, contains(tags, "island") ? 50 : 0}, {0, 100}, {600, 100}}, tags);
            const RoadLegs legs = town.legs({{900, 0}, {500, 100}});
            QCOMPARE(std::lround(legs.access[1].metres), 100);
            QCOMPARE(metresOf(legs), 400);
        }
    }

    void oddPlacesAreNamed() {
        Town town;
        town.street({{0, 0}, {6000, 0}});
        town.street({{0, 4000}, {500, 4000}});
        QCOMPARE(town.kinds({{0, 0}, {3000, 2000}, {90000, 0}, {100, 4000}, {10, 10}, {NAN, 0}}),
                 (std::vector{Kind::OnRoads, Kind::NoRoadNear, Kind::OutsideMap, Kind::Unreachable,
                              Kind::OnRoads, Kind::OutsideMap}));
        QCOMPARE(town.kinds({{100, 4000}, {0, 0}}),
                 (std::vector{Kind::Unreachable, Kind::OnRoads}));
        QCOMPARE(town.kinds({{0, 0}, {100, 4000}, {200, 4000}}),
                 (std::vector{Kind::Unreachable, Kind::OnRoads, Kind::OnRoads}));
        QVERIFY_THROWS_EXCEPTION(FileError,
                                 (void)town.legs(std::vector<Town::Spot>(mostPlacesOnRoads + 1)));
    }

    void aMapWithoutRoadsHasNoLegs() {
        Town town;
        town.node({0, 0});
        QCOMPARE(town.kinds({{0, 0}}), std::vector{Kind::NoRoadNear});
    }

    void anAreaIsReusedAndWidened() {
        Town town;
        town.street({{0, 0}, {2000, 0}, {2000, 28000}, {5000, 28000}, {5000, 0}, {7000, 0}});
        town.street({{7000, 0}, {300000, 0}});
        RoadLegs legs;
        const auto readsFor = [&](const std::vector<Town::Spot>& spots) {
            return readsExtract([&](const Progress& progress) {
                legs = legsInAreaAround(town.source(), town.at(spots), progress);
            });
        };
        QVERIFY(readsFor({{100, 0}, {900, 0}}));
        QVERIFY(!readsFor({{300, 0}, {1500, 0}}));
        QCOMPARE(metresOf(legs), 1200);
        QVERIFY(readsFor({{100, 0}, {6000, 0}}));
        QVERIFY(std::abs(legs.distances(0, 1) - 61.9) < 0.1);
    }

    void aDamagedCacheIsRebuilt() {
        Town town;
        addDetour(town);
        const auto find = [&](const Progress& progress) {
            QCOMPARE(metresOf(legsInExtract(town.source(), town.at(acrossPiece), progress)), 2300);
        };
        QVERIFY(readsExtract(find));
        QVERIFY(!readsExtract(find));
        for (const auto& entry : std::filesystem::directory_iterator(cacheFolder())) {
            std::filesystem::resize_file(entry.path(), entry.file_size() - 3);
        }
        QVERIFY(readsExtract(find));
    }

    void everyStageCanBeCancelled() {
        for (const std::string_view last :
             {"Reading the roads", "Preparing the roads", "Finding the legs"}) {
            Town town;
            std::mt19937 random(1);
            buildRandomTown(town, 6, random);
            std::stop_source stop;
            const Progress progress{stop.get_token(), [&](std::string_view stage, double) {
                                        if (stage == last) {
                                            stop.request_stop();
                                        }
                                    }};
            // With one place, each part of the last stage runs on the calling thread.
            QVERIFY_THROWS_EXCEPTION(
                Cancelled,
                (void)legsInExtract(town.source(Profile::Foot), town.at({{250, 250}}), progress));
        }
    }

    void theHierarchyAgreesWithDijkstra() {
        std::size_t placeCount = 0;
        std::size_t copyCount = 0;
        for (int seed = 0; seed < 40; ++seed) {
            std::mt19937 random(seed);
            Town town;
            const int side = 3 + seed % 11;
            buildRandomTown(town, side, random);
            const RoadNetwork network =
                readRoadNetwork(town.source(profileNames[seed % 4].value), wholeWorld, {});
            const std::string bytes = PreparedRoads::from(network, 1, {}).serialised();
            QVERIFY(PreparedRoads::from(network, 3, {}).serialised() == bytes);
            const PreparedRoads roads = PreparedRoads::parse(bytes);
            std::vector<Point> places(14);
            for (Point& place : places) {
                const auto [north, east] =
                    std::div(static_cast<int>(random() % 1'000'000), 4 * side);
                place = town.osm.at(25.0 * east, 25.0 * (north % (4 * side)));
            }
            std::vector<Anchor> anchors = snap(roads, places).anchors;
            std::erase_if(places, [&](const Point& place) {
                return anchors[&place - places.data()].empty();
            });
            std::erase_if(anchors, [](const Anchor& anchor) { return anchor.empty(); });
            const std::string fault = faultOfLegs(roads, places, anchors);
            QVERIFY2(fault.empty(), fmt::format("seed {}, {}", seed, fault).c_str());
            placeCount += places.size();
            copyCount += roads.graph.copiedEdges.size();
        }
        QVERIFY(placeCount > 400 && copyCount > 100);
    }

    void pathsKeepOnlyTheRoadsInUseAndRefuseDamage() {
        Town town;
        std::mt19937 random(2);
        buildRandomTown(town, 12, random);
        const std::string bytes =
            town.legs({{400, 450}, {550, 400}}, Profile::Foot).paths->serialised();
        const RoadNetwork network = readRoadNetwork(town.source(Profile::Foot), wholeWorld, {});
        QVERIFY(10 * bytes.size() < PreparedRoads::from(network, 1, {}).serialised().size());
        for (std::size_t size = 0; size < bytes.size(); ++size) {
            QVERIFY_THROWS_EXCEPTION(DamagedData, (void)LegPaths::parse(bytes.substr(0, size)));
        }
    }
};

QTEST_APPLESS_MAIN(RoutingTest)
#include "routing_test.moc"
