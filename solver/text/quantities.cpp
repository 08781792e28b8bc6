#include "solver/text/quantities.h"

#include "solver/text/numbers.h"

#include <fmt/format.h>

#include <cmath>

namespace paretour {
namespace {

std::string withUnit(double value, const std::string& unit) {
    return formatNumber(value) + (unit.empty() ? "" : " " + unit);
}

} // namespace

std::string formatClock(double minutes) {
    const long long whole = std::llround(minutes);
    return fmt::format("{}:{:02}", whole / 60, whole % 60);
}

std::string formatTime(const Units& units, double time) {
    return units.clockTimes && std::isfinite(time) ? formatClock(time) : formatNumber(time);
}

std::pair<std::string, std::string> formatTimesApart(const Units& units, double first,
                                                     double second) {
    const bool readAlike = formatTime(units, first) == formatTime(units, second);
    const auto format = [&](double time, double other) {
        if (!readAlike || !std::isfinite(time)) {
            return formatTime(units, time);
        }
        if (!units.clockTimes) {
            return formatNumber(time, 6);
        }
        const long long rounded = std::llround(60 * time);
        const long long seconds =
            rounded + (time > other && rounded == std::llround(60 * other) ? 1 : 0);
        return fmt::format("{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
    };
    return {format(first, second), format(second, first)};
}

std::string formatDistance(const Units& units, double distance) {
    return withUnit(distance, units.distance);
}

std::string formatLoad(const Units& units, double load) {
    return withUnit(load, units.load);
}

} // namespace paretour
