#pragma once

#include "solver/text/units.h"

#include <utility>

/// Times, distances and loads as both programs show them. None of this depends on the locale.
namespace paretour {

/// Writes minutes as hours and minutes, such as "8:05", rounded to the nearest minute.
[[nodiscard]] std::string formatClock(double minutes);

/// Writes a time like formatClock() if the units have clock times, and otherwise as a number.
[[nodiscard]] std::string formatTime(const Units& units, double time);

/// Writes two times that differ. Where they would read the same, both get seconds or more decimals.
[[nodiscard]] std::pair<std::string, std::string> formatTimesApart(const Units& units, double first,
                                                                   double second);

/// These two write the number and its unit, such as "33.42 km" or "40 kg".
[[nodiscard]] std::string formatDistance(const Units& units, double distance);
[[nodiscard]] std::string formatLoad(const Units& units, double load);

} // namespace paretour
