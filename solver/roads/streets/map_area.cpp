#include "solver/roads/streets/map_area.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace paretour {
namespace {

constexpr double leastSpread = 1.0 / 16;
constexpr double widestInFullDetail = 0.25;

std::pair<int, int> nearCellOf(const Point& position) {
    constexpr double cellsPerDegree = 20;
    return {static_cast<int>(std::floor(position.x * cellsPerDegree)),
            static_cast<int>(std::floor(position.y * cellsPerDegree))};
}

double roundedToStep(double value, double step) {
    return std::round(value / step) * step;
}

} // namespace

GeoBox overlapOf(const GeoBox& first, const GeoBox& second) {
    const GeoBox both{std::max(first.west, second.west), std::max(first.south, second.south),
                      std::min(first.east, second.east), std::min(first.north, second.north)};
    return both.west < both.east && both.south < both.north ? both : GeoBox();
}

MapArea::MapArea(std::span<const Point> places, const std::optional<GeoBox>& extract) {
    const GeoBox tight = GeoBox::around(places);
    const double latitude = (tight.south + tight.north) / 2;
    const double stretch =
        1 / std::cos(std::min(85.0, std::abs(roundedToStep(latitude, 5))) * radiansPerDegree);
    spread_ = std::exp2(std::ceil(std::log2(
        std::max({leastSpread, tight.north - tight.south, (tight.east - tight.west) / stretch}))));
    const double x = roundedToStep((tight.west + tight.east) / 2, stretch * spread_ / 2);
    const double y = roundedToStep(latitude, spread_ / 2);
    const double reach = 1.25 * spread_;
    box_ = overlapOf({x - stretch * reach, y - reach, x + stretch * reach, y + reach},
                     extract.value_or(GeoBox{-180, -90, 180, 90}));
    if (spread_ <= widestInFullDetail) {
        return;
    }
    for (const Point& place : places) {
        const GeoBox near = GeoBox::around({&place, 1}).widened(1);
        const auto [left, bottom] = nearCellOf({near.west, near.south, 0});
        const auto [right, top] = nearCellOf({near.east, near.north, 0});
        for (int column = left; column <= right; ++column) {
            for (int row = bottom; row <= top; ++row) {
                nearCells_.emplace(column, row);
            }
        }
    }
}

bool MapArea::hasEverywhere(FeatureKind kind) const {
    switch (kind) {
    case FeatureKind::Stream:
    case FeatureKind::Path:
    case FeatureKind::Lane:
    case FeatureKind::Street: return spread_ <= widestInFullDetail;
    case FeatureKind::Railway:
    case FeatureKind::Tertiary:
    case FeatureKind::Secondary: return !isVast();
    default: return true;
    }
}

bool MapArea::isNearPlaces(const Point& position) const {
    return nearCells_.contains(nearCellOf(position));
}

std::string MapArea::key() const {
    return fmt::format("{} {} {} {} {} {}", box_.west, box_.south, box_.east, box_.north, isVast(),
                       nearCells_);
}

} // namespace paretour
