#include "solver/roads/streets/street_map.h"

#include "solver/model/roads.h"
#include "solver/roads/bytes.h"
#include "solver/roads/cache.h"
#include "solver/roads/osm_file.h"
#include "solver/roads/streets/map_area.h"
#include "solver/roads/streets/street_reader.h"
#include "solver/roads/streets/thinning.h"

#include <unicode/ustring.h>
#include <utility>

namespace paretour {
namespace {

constexpr std::int64_t streetMapVersion = 1;

/// Stores each position as its difference from the last, to five decimals. That takes little more
/// than half the room of ByteWriter::position().
class CoarsePositions {
public:
    void write(ByteWriter& writer, const Point& place) {
        const std::int64_t x = std::llround(place.x * perDegree);
        const std::int64_t y = std::llround(place.y * perDegree);
        writer.number(x - x_);
        writer.number(y - y_);
        x_ = x;
        y_ = y;
    }

    Point read(ByteReader& reader) {
        x_ += reader.number(-180 * perDegree - x_, 180 * perDegree - x_);
        y_ += reader.number(-90 * perDegree - y_, 90 * perDegree - y_);
        return {static_cast<double>(x_) / perDegree, static_cast<double>(y_) / perDegree, 0};
    }

private:
    static constexpr std::int64_t perDegree = 100'000;

    std::int64_t x_ = 0;
    std::int64_t y_ = 0;
};

std::string readMapName(ByteReader& reader) {
    std::string name = reader.text();
    if (!isMapName(name)) {
        throw DamagedData();
    }
    return name;
}

/// Reads a value that lies from `least` through `most`, which keeps a list sorted.
template <typename Enum>
Enum readEnum(ByteReader& reader, Enum least, Enum most) {
    return static_cast<Enum>(reader.number(static_cast<int>(least), static_cast<int>(most)));
}

Polylines readLines(ByteReader& reader, CoarsePositions& positions, bool areRings) {
    Polylines lines;
    for (std::size_t left = reader.count(); left > 0; --left) {
        std::vector<Point>& line = lines.emplace_back(reader.count());
        std::ranges::generate(line, [&] { return positions.read(reader); });
        if (line.size() < 2 || (areRings && line.front() != line.back())) {
            throw DamagedData();
        }
    }
    if (lines.empty()) {
        throw DamagedData();
    }
    return lines;
}

} // namespace

bool needsMapCredit(const Roads* roads) {
    return roads != nullptr && !(roads->streets && roads->streets->isInvented);
}

bool isMapName(std::string_view name) {
    constexpr std::int32_t longest = 160;
    if (std::ssize(name) > longest ||
        std::ranges::any_of(name, [](unsigned char byte) { return byte < ' '; })) {
        return false;
    }
    std::array<UChar, longest> letters{};
    UErrorCode status = U_ZERO_ERROR;
    u_strFromUTF8(letters.data(), longest, nullptr, name.data(),
                  static_cast<std::int32_t>(name.size()), &status);
    return U_SUCCESS(status) != 0;
}

std::string StreetMap::serialised() const {
    ByteWriter writer;
    CoarsePositions positions;
    writer.number(streetMapVersion);
    writer.number(std::ssize(features));
    for (const MapFeature& feature : features) {
        writer.number(static_cast<int>(feature.kind));
        writer.text(feature.name);
        writer.number(std::ssize(feature.lines));
        for (const std::vector<Point>& line : feature.lines) {
            writer.number(std::ssize(line));
            for (const Point& point : line) {
                positions.write(writer, point);
            }
        }
    }
    writer.number(std::ssize(places));
    for (const PlaceName& place : places) {
        writer.number(static_cast<int>(place.rank));
        writer.text(place.name);
        positions.write(writer, place.position);
    }
    if (isInvented) {
        writer.number(1);
    }
    return writer.bytes();
}

StreetMap StreetMap::parse(std::string_view bytes) {
    ByteReader reader(bytes);
    CoarsePositions positions;
    reader.number(streetMapVersion, streetMapVersion);
    StreetMap map;
    FeatureKind kind = FeatureKind::Sea;
    for (std::size_t left = reader.count(); left > 0; --left) {
        kind = readEnum(reader, kind, FeatureKind::Motorway);
        std::string name = readMapName(reader);
        map.features.push_back({kind, std::move(name), readLines(reader, positions, isArea(kind))});
    }
    PlaceRank rank = PlaceRank::City;
    for (std::size_t left = reader.count(); left > 0; --left) {
        rank = readEnum(reader, rank, PlaceRank::Hamlet);
        std::string name = readMapName(reader);
        map.places.push_back({rank, std::move(name), positions.read(reader)});
    }
    map.isInvented = !reader.atEnd() && reader.number(1, 1) == 1;
    if (!reader.atEnd()) {
        throw DamagedData();
    }
    return map;
}

StreetMap streetMapAround(const std::filesystem::path& map, std::span<const Point> places,
                          const Progress& progress) {
    constexpr std::size_t mostBytes = 2'000'000;
    if (places.empty()) {
        return {};
    }
    const MapArea area(places, statedBoundsOf(map));
    auto whole = CacheEntry(map, "streets 1 " + area.key()).loadOr<StreetMap>([&] {
        // Storing rounds the positions, and the first result must be the same as later ones.
        return StreetMap::parse(readStreets(map, area, progress).serialised());
    });
    return thinnedTo(mostBytes, std::move(whole), places);
}

} // namespace paretour
