#include "solver/roads/routing/leg_paths.h"

#include "solver/roads/routing/leg_tracer.h"
#include "solver/roads/routing/used_roads.h"

#include <map>
#include <mutex>

namespace paretour {
namespace routing {
namespace {

constexpr int legPathsVersion = 1;
constexpr std::size_t mostRememberedPoints = 2'000'000;

/// A place to seven decimals, as it is stored.
using PlaceKey = std::pair<long long, long long>;

PlaceKey placeKeyOf(const Point& place) {
    return {std::llround(place.x * 1e7), std::llround(place.y * 1e7)};
}

} // namespace
} // namespace routing

struct LegPaths::Data {
    explicit Data(routing::UsedRoads roads) : used(std::move(roads)) {
        for (int place = 0; place < std::ssize(used.places); ++place) {
            placeNumbers.emplace(routing::placeKeyOf(used.places[place]), place);
        }
    }

    [[nodiscard]] std::optional<int> numberOf(const Point& place) const {
        if (!routing::wholeWorld.contains(place)) {
            return std::nullopt;
        }
        const auto found = placeNumbers.find(routing::placeKeyOf(place));
        return found == placeNumbers.end() ? std::nullopt : std::optional(found->second);
    }

    [[nodiscard]] std::vector<Point> leg(int from, int to) const {
        const std::scoped_lock lock(mutex_);
        if (const auto found = remembered_.find({from, to}); found != remembered_.end()) {
            return found->second;
        }
        if (!tracer_) {
            tracer_ = std::make_unique<routing::LegTracer>(used.roads);
        }
        std::vector<Point> line = tracer_->trace(used.anchors[from], used.anchors[to]);
        if (line.size() == 1) {
            line.push_back(line.front());
        }
        if (rememberedPoints_ > routing::mostRememberedPoints) {
            remembered_.clear();
            rememberedPoints_ = 0;
        }
        rememberedPoints_ += line.size();
        remembered_[{from, to}] = line;
        return line;
    }

    routing::UsedRoads used;
    std::map<routing::PlaceKey, int> placeNumbers;

private:
    mutable std::mutex mutex_; ///< Guards the members below.
    mutable std::unique_ptr<routing::LegTracer> tracer_;
    mutable std::map<std::pair<int, int>, std::vector<Point>> remembered_;
    mutable std::size_t rememberedPoints_ = 0;
};

LegPaths routing::legPathsIn(UsedRoads used) {
    return LegPaths(std::make_shared<const LegPaths::Data>(std::move(used)));
}

std::vector<Point> LegPaths::between(const Point& from, const Point& to) const {
    const std::optional<int> start = data_->numberOf(from);
    const std::optional<int> end = data_->numberOf(to);
    return start && end ? data_->leg(*start, *end) : std::vector<Point>();
}

std::span<const Point> LegPaths::places() const {
    return data_->used.places;
}

std::string LegPaths::serialised() const {
    const routing::UsedRoads& used = data_->used;
    ByteWriter writer;
    writer.number(routing::legPathsVersion);
    used.roads.write(writer);
    writer.number(std::ssize(used.places));
    for (std::size_t place = 0; place < used.places.size(); ++place) {
        writer.position(used.places[place]);
        writer.number(std::ssize(used.anchors[place]));
        for (const routing::EdgePosition& position : used.anchors[place]) {
            writer.number(position.edge);
            writer.number(position.along);
        }
    }
    return writer.bytes();
}

LegPaths LegPaths::parse(std::string_view bytes) {
    ByteReader reader(bytes);
    reader.number(routing::legPathsVersion, routing::legPathsVersion);
    routing::UsedRoads used{routing::PreparedRoads::read(reader), {}, {}};
    for (std::size_t left = reader.count(); left > 0; --left) {
        used.places.push_back(reader.position());
        for (routing::EdgePosition& position : used.anchors.emplace_back(reader.count())) {
            position.edge = reader.index(used.roads.graph.edgeCosts.size());
            position.along = static_cast<int>(reader.number(0, routing::EdgePosition::end));
        }
    }
    if (!reader.atEnd()) {
        throw DamagedData();
    }
    return routing::legPathsIn(std::move(used));
}

} // namespace paretour
