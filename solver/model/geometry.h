#pragma once

#include "solver/model/names.h"

#include <array>
#include <cstdint>
#include <vector>

namespace paretour {

/// For Metric::GreatCircle, x is the longitude and y the latitude. Metric::TsplibGeo keeps
/// TSPLIB's order and notation: x is the latitude, both in degrees.minutes.
struct Point {
    double x = 0;
    double y = 0;
    double z = 0;

    bool operator==(const Point&) const = default;
};

/// Lines to draw behind the routes, such as roads, rivers or borders.
using Polylines = std::vector<std::vector<Point>>;

enum class Metric : std::uint8_t {
    Euclidean,
    Manhattan,
    Maximum,
    TsplibAtt,
    TsplibGeo,
    TsplibXray1,
    TsplibXray2,
    GreatCircle
};

inline constexpr auto metricNames = std::to_array<Named<Metric>>({
    {Metric::Euclidean, "euclidean"},
    {Metric::Manhattan, "manhattan"},
    {Metric::Maximum, "maximum"},
    {Metric::TsplibAtt, "att"},
    {Metric::TsplibGeo, "geo"},
    {Metric::TsplibXray1, "xray1"},
    {Metric::TsplibXray2, "xray2"},
    {Metric::GreatCircle, "great-circle"},
});

enum class Rounding : std::uint8_t { Nearest, Truncate1, Exact, Up, Down };

inline constexpr auto roundingNames = std::to_array<Named<Rounding>>({
    {Rounding::Nearest, "nearest"},
    {Rounding::Truncate1, "truncate1"},
    {Rounding::Exact, "exact"},
    {Rounding::Up, "up"},
    {Rounding::Down, "down"},
});

/// Returns the unrounded distance between the positions of two different nodes.
[[nodiscard]] double measure(Metric metric, const Point& from, const Point& to);

/// Rounds a distance, which must not be negative. Searches round every leg, so this is inline and
/// avoids std::floor, which is a library call on plain x86-64.
[[nodiscard]] inline double rounded(Rounding rounding, double distance) {
    const auto cut = [](double value) {
        return value < 0x1p52 ? static_cast<double>(static_cast<std::int64_t>(value)) : value;
    };
    switch (rounding) {
    case Rounding::Nearest: return cut(distance + 0.5);
    // The nudge keeps 0.3, which is stored as 0.29999..., from being cut to 0.2.
    case Rounding::Truncate1: return cut(distance * 10 + 1e-9) / 10;
    case Rounding::Exact: return distance;
    case Rounding::Up: return cut(distance) + (cut(distance) < distance ? 1 : 0);
    case Rounding::Down: return cut(distance);
    }
    return distance;
}

/// Converts a coordinate from TSPLIB's degrees.minutes notation to decimal degrees.
[[nodiscard]] double tsplibDegrees(double coordinate);

/// Whether Euclidean distances between embedded() points rank pairs as the metric itself does.
[[nodiscard]] constexpr bool embedsInOrder(Metric metric) {
    return metric == Metric::Euclidean || metric == Metric::TsplibAtt ||
           metric == Metric::TsplibGeo || metric == Metric::GreatCircle;
}

/// Maps a point into Euclidean space: onto the unit sphere for a geographic metric, else as it is.
[[nodiscard]] Point embedded(Metric metric, const Point& point);

} // namespace paretour
