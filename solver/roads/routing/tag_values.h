#pragma once

#include <optional>
#include <string_view>
#include <vector>

/// Reads the values of OpenStreetMap's tags. A function that returns a number returns a positive
/// one, or nothing for a value that states none, such as "none" or "signals".
namespace paretour::routing {

/// Returns the parts of a value such as "psv; bicycle".
[[nodiscard]] std::vector<std::string_view> listedValues(std::string_view value);

/// Reads "50", "30 mph", "walk", "DE:urban" or "DE:zone30". Of several limits, the lowest counts.
[[nodiscard]] std::optional<double> kilometresPerHourIn(std::string_view value);
/// Reads "3.5", "3,5 m", "12 ft" or 12'6".
[[nodiscard]] std::optional<double> metresIn(std::string_view value);
/// Reads "7.5", "7.5 t", "3500 kg", "10 st" or "8000 lbs".
[[nodiscard]] std::optional<double> tonnesIn(std::string_view value);
/// Reads "25" (minutes), "1:30", "01:30:00" or "PT1H30M".
[[nodiscard]] std::optional<double> secondsIn(std::string_view value);

} // namespace paretour::routing
