#pragma once

#include <charconv>
#include <cmath>
#include <numbers>
#include <optional>
#include <string_view>

namespace paretour {

inline constexpr double radiansPerDegree = std::numbers::pi / 180;

/// The whole text as a finite number, whatever the locale.
template <typename Number = double>
[[nodiscard]] std::optional<Number> parseNumber(std::string_view text) {
    if (text.size() > 1 && text[0] == '+' && text[1] != '-') {
        text.remove_prefix(1);
    }
    Number value{};
    const char* const first = std::to_address(text.begin());
    const char* const last = std::to_address(text.end());
    const auto [end, error] = std::from_chars(first, last, value);
    if (error != std::errc() || end != last || !std::isfinite(static_cast<double>(value))) {
        return std::nullopt;
    }
    return value + Number{}; // Turns -0 into 0.
}

} // namespace paretour
