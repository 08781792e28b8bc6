#include "solver/roads/addresses/address_index.h"
#include "solver/roads/road_legs.h"
#include "solver/roads/streets/street_map.h"
#include "tests/support/scratch.h"
#include "tests/town/town.h"

#include <QTest>
#include <fmt/format.h>
#include <fmt/ranges.h>

using namespace paretour;

namespace {

constexpr const char* sampleMap =
    PARETOUR_SOURCE_DIR "/resources/samples/town/market-averley.osm.pbf";
constexpr const char* sampleStops = PARETOUR_SOURCE_DIR "/resources/samples/town/stops.csv";

/// The bytes of a map depend on the versions of zlib and libosmium, but its content does not.
struct MapContent {
    std::string objects;
    std::vector<Point> positions;

    explicit MapContent(const std::string& map) {
        const GeoBox bounds = statedBoundsOf(map).value();
        positions = {{bounds.west, bounds.south, 0}, {bounds.east, bounds.north, 0}};
        readOsm(map,
                {.node =
                     [&](const OsmNode& node) {
                         positions.push_back(node.position);
                         add(node.tags);
                     },
                 .way =
                     [&](const OsmWay& way) {
                         objects += fmt::format("{}", fmt::join(way.nodes, " "));
                         add(way.tags);
                     }},
                {}, "");
    }

    void add(const OsmTags& tags) {
        for (const auto& [key, value] : tags.all()) {
            objects.append(key).append(value);
        }
        objects += '\n';
    }
};

bool isSamePlace(const Point& one, const Point& other) {
    return measure(Metric::GreatCircle, one, other) < 0.001;
}

} // namespace

class SampleTownTest : public QObject {
    Q_OBJECT

private slots:
    /// If this fails, run paretour-town on resources/samples/town.
    void theFilesAreWhatTheGeneratorWrites() const {
        const test::Scratch scratch;
        town_.map.write(scratch.path("town.osm.pbf"));
        const MapContent generated(scratch.path("town.osm.pbf"));
        const MapContent committed(sampleMap);
        QVERIFY(generated.objects == committed.objects);
        QVERIFY(std::ranges::equal(generated.positions, committed.positions, isSamePlace));
        QCOMPARE(readFile(sampleStops), town::stopsTable(town_.customers));
        QVERIFY(std::filesystem::file_size(sampleMap) < 150'000);
    }

    void everyAddressIsFoundExactly() {
        const AddressIndex index = AddressIndex::open(sampleMap);
        QCOMPARE(town_.customers.size(), 53U);
        for (const town::House& house : town_.customers) {
            const AddressResult found = index.locate(house.address());
            QVERIFY2(found.match == AddressMatch::Exact &&
                         isSamePlace(found.candidates.front().position, house.position),
                     house.address().c_str());
        }
    }

    void everyStopIsReachedAndTrucksAvoidTheLowBridge() {
        std::vector<Point> places(town_.customers.size());
        std::ranges::transform(town_.customers, places.begin(), &town::House::position);
        const int south = static_cast<int>(places.size());
        const int north = south + 1;
        places.insert(places.end(), {town_.map.at(560, 450), town_.map.at(850, 850)});
        const auto legsBy = [&](Profile profile) {
            return legsInExtract({.map = sampleMap, .server = {}, .profile = profile}, places, {});
        };
        const RoadLegs car = legsBy(Profile::Car);
        const RoadLegs truck = legsBy(Profile::Truck);
        const auto isAtTheDoor = [](const RoadAccess& access) {
            return access.kind == RoadAccess::Kind::OnRoads && access.metres < 20;
        };
        QVERIFY(std::ranges::all_of(car.access, isAtTheDoor));
        QVERIFY(std::ranges::all_of(truck.access, isAtTheDoor));
        QVERIFY(!car.distances.isSymmetric());
        QVERIFY(car.distances(south, north) < 0.6 && truck.distances(south, north) > 2);
    }

    void theMapDoesNotClaimToBeOpenStreetMaps() {
        Roads roads;
        QVERIFY(needsMapCredit(&roads));
        roads.streets = std::make_shared<const StreetMap>(
            streetMapAround(sampleMap, std::array{town_.customers.front().position}));
        QVERIFY(!roads.streets->features.empty() && !needsMapCredit(&roads));
    }

private:
    town::Town town_ = town::inventTown();
};

QTEST_APPLESS_MAIN(SampleTownTest)
#include "sample_town_test.moc"
