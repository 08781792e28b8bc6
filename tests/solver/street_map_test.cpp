#include "solver/model/errors.h"
#include "solver/roads/bytes.h"
#include "solver/roads/streets/map_area.h"
#include "solver/roads/streets/sea.h"
#include "solver/roads/streets/thinning.h"
#include "tests/support/osm_builder.h"
#include "tests/support/scratch.h"

#include <QTest>

using namespace paretour;
using namespace paretour::test;

namespace {

/// Adds a node for each pair of metres east and north.
std::vector<OsmId> nodesAt(OsmBuilder& osm, const std::vector<std::pair<double, double>>& metres) {
    std::vector<OsmId> ids(metres.size());
    std::ranges::transform(metres, ids.begin(),
                           [&](const auto& at) { return osm.node(at.first, at.second); });
    return ids;
}

/// Returns an extract that reaches so many metres in each direction.
OsmBuilder extractReaching(double metres) {
    OsmBuilder osm;
    nodesAt(osm, {{-metres, -metres}, {metres, metres}});
    return osm;
}

bool encloses(const Polylines& rings, const Point& point) {
    bool isInside = false;
    for (const std::vector<Point>& ring : rings) {
        for (std::size_t next = 1; next < ring.size(); ++next) {
            const Point& a = ring[next - 1];
            const Point& b = ring[next];
            isInside ^= (a.y > point.y) != (b.y > point.y) &&
                        point.x < std::lerp(a.x, b.x, (point.y - a.y) / (b.y - a.y));
        }
    }
    return isInside;
}

bool isWet(const StreetMap& map, const Point& point) {
    return std::ranges::any_of(map.features, [&](const MapFeature& feature) {
        return isArea(feature.kind) && encloses(feature.lines, point);
    });
}

std::ptrdiff_t countNamed(const StreetMap& map, const std::string& name) {
    return std::ranges::count(map.features, name, &MapFeature::name);
}

} // namespace

class StreetMapTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    int extracts_ = 0;

    std::string written(const OsmBuilder& osm) {
        std::string path = scratch_.path(std::to_string(++extracts_) + ".osm.pbf");
        osm.write(path);
        return path;
    }
    StreetMap mapOf(const OsmBuilder& osm) {
        return streetMapAround(written(osm), std::array{osm.at(0, 0)});
    }

private slots:
    void initTestCase() { qputenv("XDG_CACHE_HOME", scratch_.path("cache").c_str()); }

    void streetsAreClassedNamedAndJoined() {
        OsmBuilder osm = extractReaching(50'000);
        const std::vector<OsmId> n = nodesAt(osm, {{0, 0}, {100, 0}, {200, 0}, {200, 100}});
        const Tags lane{{"highway", "residential"}, {"name", "Mühlgasse"}};
        osm.way({n[0], n[1]}, lane);
        osm.way({n[3], n[2], n[1]}, lane);
        osm.way({n[0], n[3]},
                {{"highway", "motorway"}, {"name", "Coast Way"}, {"ref", "A 4;E 40"}});
        osm.way({n[1], n[3]}, {{"railway", "rail"}});
        osm.way({n[0], n[2]}, {{"railway", "rail"}, {"tunnel", "yes"}});
        osm.way({n[0], n[2]}, {{"highway", "proposed"}});
        osm.way(nodesAt(osm, {{40'000, 0}, {40'100, 0}}), {{"highway", "primary"}});
        osm.node(50, 50, {{"place", "hamlet"}, {"name", "Nether End"}});
        osm.node(90, 50, {{"place", "town"}, {"name", "Averley"}});
        osm.node(90, 90, {{"place", "town"}, {"name", "Not \xFF text"}});
        const StreetMap map = mapOf(osm);
        QCOMPARE(map.features.size(), 3U);
        QCOMPARE(map.features[0].kind, FeatureKind::Railway);
        QCOMPARE(map.features[1].name, "Mühlgasse");
        QCOMPARE(map.features[1].lines.at(0).size(), 3U);
        QVERIFY(measure(Metric::GreatCircle, map.features[1].lines[0][1], osm.at(200, 0)) < 0.001);
        QCOMPARE(map.features[2].name, "A 4");
        QCOMPARE(map.places.size(), 2U);
        QCOMPARE(map.places[0].name, "Averley");
        QVERIFY(StreetMap::parse(map.serialised()) == map);
    }

    void aStreetBreaksWhereItsNodesAreMissing() {
        OsmBuilder osm = extractReaching(1000);
        const std::vector<OsmId> n = nodesAt(osm, {{0, 0}, {100, 0}, {300, 0}, {400, 0}});
        osm.way({n[0], n[1], 999, n[2], n[3]}, {{"highway", "primary"}, {"name", "Cut Road"}});
        QCOMPARE(countNamed(mapOf(osm), "Cut Road"), 2);
    }

    void aLakeOfSeveralWaysKeepsItsIsland() {
        OsmBuilder osm = extractReaching(50'000);
        const std::vector<OsmId> n = nodesAt(osm, {{0, 0}, {40'000, 0}, {40'000, 900}, {0, 900}});
        std::vector<OsmId> island = nodesAt(osm, {{300, 300}, {600, 300}, {450, 600}});
        island.push_back(island.front());
        constexpr auto way = OsmMember::Kind::Way;
        const OsmId near = osm.way({n[1], n[0], n[3], n[2]}, {});
        const Tags lake{{"type", "multipolygon"}, {"natural", "water"}};
        OsmBuilder incomplete = osm;
        incomplete.relation({{way, near, "outer"}, {way, 999, "outer"}}, lake);
        osm.relation({{way, near, "outer"},
                      {way, osm.way({n[1], n[2]}, {}), "outer"},
                      {way, osm.way(island, {}), "inner"}},
                     lake);
        const StreetMap map = mapOf(osm);
        QVERIFY(isWet(map, osm.at(100, 100)) && isWet(map, osm.at(3000, 800)));
        QVERIFY(!isWet(map, osm.at(450, 400)) && !isWet(map, osm.at(-100, 100)));
        QVERIFY(!isWet(map, osm.at(30'000, 400)));
        QCOMPARE(mapOf(incomplete).features.at(0).kind, FeatureKind::Shore);
    }

    void theSeaLiesToTheRightOfTheCoast() {
        OsmBuilder osm = extractReaching(50'000);
        const std::vector<OsmId> n = nodesAt(osm, {{0, -40'000}, {0, 0}, {500, 0}, {500, 40'000}});
        const Tags coast{{"natural", "coastline"}};
        osm.way({n[1], n[2], n[3]}, coast);
        const StreetMap unfinished = mapOf(osm);
        QCOMPARE(unfinished.features.at(0).kind, FeatureKind::Shore);
        osm.way({n[0], n[1]}, coast);
        const StreetMap map = mapOf(osm);
        QVERIFY(isWet(map, osm.at(200, -200)) && isWet(map, osm.at(3000, 3000)));
        QVERIFY(!isWet(map, osm.at(200, 200)) && !isWet(map, osm.at(-3000, -3000)));
    }

    void straitsAndIslandsAreFilled() {
        const GeoBox box{0, 0, 10, 10};
        const Polylines strait = *seaWithin(box, {{{4, 0}, {4, 10}}, {{6, 10}, {6, 0}}});
        QVERIFY(encloses(strait, {5, 5}) && !encloses(strait, {1, 5}) && !encloses(strait, {9, 5}));
        const Polylines neck = *seaWithin(box, {{{4, 10}, {4, 0}}, {{6, 0}, {6, 10}}});
        QVERIFY(!encloses(neck, {5, 5}) && encloses(neck, {1, 5}) && encloses(neck, {9, 5}));
        const Polylines island = *seaWithin(box, {{{4, 4}, {6, 4}, {5, 6}, {4, 4}}});
        QVERIFY(!encloses(island, {5, 5}) && encloses(island, {1, 1}));
        QVERIFY(!seaWithin(box, {{{4, 0}, {4, 10}}, {{6, 0}, {6, 10}}}));
    }

    void aWideAreaHasSmallStreetsOnlyNearTheStops() {
        OsmBuilder osm = extractReaching(400'000);
        for (const auto& [east, name] : {std::pair(0.0, "Near"), std::pair(40'000.0, "Between")}) {
            const std::vector<OsmId> n = nodesAt(osm, {{east, 0}, {east, 300}});
            osm.way(n, {{"highway", "residential"}, {"name", std::string(name) + " Lane"}});
            osm.way(n, {{"highway", "primary"}, {"name", std::string(name) + " Road"}});
        }
        const std::string file = written(osm);
        for (const double farthest : {80'000, 300'000}) {
            const StreetMap map =
                streetMapAround(file, std::array{osm.at(0, 0), osm.at(farthest, 0)});
            QCOMPARE(map.features.size(), 3U);
            QCOMPARE(countNamed(map, "Between Lane"), 0);
        }
    }

    void theAreaHasAMarginAnywhere() {
        for (int trial = 0; trial < 500; ++trial) {
            const Point first{-150 + 0.6037 * trial, -70 + 0.2801 * trial};
            const Point second{first.x + 0.011 * (trial % 97), first.y + 0.013 * (trial % 31)};
            const GeoBox box = MapArea(std::array{first, second}, std::nullopt).box();
            const double across = std::max(0.03, (second.x - first.x) / 2);
            const double up = std::max(0.03, (second.y - first.y) / 2);
            QVERIFY(box.contains({first.x - across, first.y - up}));
            QVERIFY(box.contains({second.x + across, second.y + up}));
        }
    }

    void otherStopsInTheDistrictComeFromTheCache() {
        OsmBuilder osm = extractReaching(50'000);
        osm.way(nodesAt(osm, {{0, 0}, {123, 45}}), {{"highway", "primary"}});
        const std::string file = written(osm);
        std::stop_source cancelled;
        cancelled.request_stop();
        const std::array today{osm.at(0, 0), osm.at(900, 400)};
        QVERIFY_THROWS_EXCEPTION(
            Cancelled, std::ignore = streetMapAround(file, today, {cancelled.get_token()}));
        const StreetMap map = streetMapAround(file, today);
        QCOMPARE(map.features.size(), 1U);
        QVERIFY(streetMapAround(file, std::array{osm.at(-300, 0), osm.at(1000, 700)},
                                {cancelled.get_token()}) == map);
        QVERIFY_THROWS_EXCEPTION(
            FileError, std::ignore = streetMapAround(scratch_.write("text.osm.pbf", "no"), today));
    }

    void thinningKeepsMainRoadsAndTheStreetsAtTheStops() {
        const OsmBuilder osm;
        StreetMap map;
        for (int street = 0; street < 2000; ++street) {
            map.features.push_back({FeatureKind::Street,
                                    std::to_string(street),
                                    {{osm.at(20 * street, 0), osm.at(20 * street, 500)}}});
        }
        map.features.push_back(
            {FeatureKind::Motorway, "M 1", {{osm.at(40'000, 0), osm.at(40'000, 500)}}});
        const std::array stops{osm.at(0, 0), osm.at(20'000, 0)};
        QVERIFY(thinnedTo(1'000'000, map, stops) == map);
        const StreetMap thin = thinnedTo(5000, map, stops);
        QVERIFY(thin.serialised().size() <= 5000 && thin.serialised().size() > 4000);
        QCOMPARE(countNamed(thin, "3") + countNamed(thin, "1003") + countNamed(thin, "M 1"), 3);
        QCOMPARE(countNamed(thin, "500"), 0);
    }

    void damagedBytesAreRefused() {
        const Polylines line{{{1, 2}, {3, 4}}};
        const auto isRefused = [](const std::string& bytes) {
            try {
                std::ignore = StreetMap::parse(bytes);
            } catch (const DamagedData&) {
                return true;
            }
            return false;
        };
        const std::string bytes =
            StreetMap{{{FeatureKind::Street, "Lane", line}}, {{PlaceRank::Town, "Averley", {}}}}
                .serialised();
        QVERIFY(!isRefused(bytes) && isRefused(bytes + '\0'));
        for (std::size_t size = 0; size < bytes.size(); ++size) {
            QVERIFY(isRefused(bytes.substr(0, size)));
        }
        for (const MapFeature& bad : {MapFeature{FeatureKind::Lake, "", line},
                                      {FeatureKind::Street, "two\nlines", line},
                                      {FeatureKind::Street, "", {}},
                                      {FeatureKind::Street, "", {{{1, 2}}}},
                                      {FeatureKind::Street, "", {{{1, 2}, {3, 91}}}}}) {
            QVERIFY(isRefused(StreetMap{{bad}, {}}.serialised()));
        }
    }
};

QTEST_APPLESS_MAIN(StreetMapTest)
#include "street_map_test.moc"
