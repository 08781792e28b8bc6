#include "solver/roads/streets/thinning.h"

#include "solver/roads/streets/map_lines.h"

#include <limits>
#include <nanoflann.hpp>

namespace paretour {
namespace {

/// Measures how far a position is from the nearest of some places.
class PlaceDistances {
public:
    explicit PlaceDistances(std::span<const Point> places)
        : cloud_{places, std::cos(places.front().y * radiansPerDegree)}, tree_(2, cloud_) {}

    [[nodiscard]] double kilometresTo(const Point& position) const {
        const std::array query{position.x * cloud_.shrink, position.y};
        std::uint32_t nearest = 0;
        double squared = 0;
        tree_.knnSearch(query.data(), 1, &nearest, &squared);
        return std::sqrt(squared) * kilometresPerDegreeNorth;
    }

private:
    // NOLINTBEGIN(readability-identifier-naming): nanoflann calls these by name.
    struct Cloud {
        std::span<const Point> places;
        double shrink;

        [[nodiscard]] std::size_t kdtree_get_point_count() const { return places.size(); }
        [[nodiscard]] double kdtree_get_pt(std::size_t index, std::size_t axis) const {
            return axis == 0 ? places[index].x * shrink : places[index].y;
        }
        template <typename Box>
        bool kdtree_get_bbox(Box& /*box*/) const {
            return false;
        }
    };
    // NOLINTEND(readability-identifier-naming)

    Cloud cloud_;
    nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<double, Cloud>, Cloud, 2>
        tree_;
};

/// How far from the places a feature is kept, as a multiple of that distance for a street.
double relativeReachOf(const MapFeature& feature) {
    constexpr std::array<double, featureKindCount> byKind{1e6, 2,   100, 1,  100, 0.2, 20,
                                                          0.4, 1.0, 10,  40, 200, 1000};
    const GeoBox box = GeoBox::around(feature.lines.front());
    const double kilometres = (box.north - box.south) * kilometresPerDegreeNorth;
    return byKind[static_cast<std::size_t>(feature.kind)] *
           (feature.kind == FeatureKind::Lake ? 1 + 50 * kilometres : 1);
}

double relativeReachOf(const PlaceName& place) {
    constexpr std::array byRank{1e6, 1000.0, 30.0, 10.0, 2.0};
    return byRank[static_cast<std::size_t>(place.rank)];
}

template <typename Item>
std::vector<Item> itemsNearerThan(double limit, const std::vector<Item>& items,
                                  const std::vector<double>& remoteness) {
    std::vector<Item> kept;
    for (std::size_t index = 0; index < items.size(); ++index) {
        if (remoteness[index] < limit) {
            kept.push_back(items[index]);
        }
    }
    return kept;
}

} // namespace

StreetMap thinnedTo(std::size_t mostBytes, StreetMap map, std::span<const Point> places) {
    if (map.serialised().size() <= mostBytes) {
        return map;
    }
    const PlaceDistances distances(places);
    const auto metresAt = [&](const Point& point) { return 2 + 3 * distances.kilometresTo(point); };
    for (MapFeature& feature : map.features) {
        feature.lines = simplifiedLines(feature.lines, metresAt);
    }
    std::erase_if(map.features, [](const MapFeature& feature) { return feature.lines.empty(); });

    // The added 50 m let the kind decide among the features right at a place.
    const auto kilometresTo = [&](const Point& point) {
        return distances.kilometresTo(point) + 0.05;
    };
    std::vector<double> ofFeatures(map.features.size());
    std::ranges::transform(map.features, ofFeatures.begin(), [&](const MapFeature& feature) {
        double least = std::numeric_limits<double>::infinity();
        for (const Point& point : feature.lines.front()) {
            least = std::min(least, kilometresTo(point));
        }
        return least / relativeReachOf(feature);
    });
    std::vector<double> ofPlaces(map.places.size());
    std::ranges::transform(map.places, ofPlaces.begin(), [&](const PlaceName& place) {
        return kilometresTo(place.position) / relativeReachOf(place);
    });

    std::vector<double> limits = ofFeatures;
    limits.insert(limits.end(), ofPlaces.begin(), ofPlaces.end());
    limits.push_back(std::numeric_limits<double>::infinity());
    std::ranges::sort(limits);
    for (std::size_t count = limits.size() - 1;;) {
        StreetMap thinned{itemsNearerThan(limits[count], map.features, ofFeatures),
                          itemsNearerThan(limits[count], map.places, ofPlaces)};
        const std::size_t bytes = thinned.serialised().size();
        if (bytes <= mostBytes || count == 0) {
            return thinned;
        }
        count = std::min(count * mostBytes / bytes, count * 97 / 100);
    }
}

} // namespace paretour
