#pragma once

#include <charconv>
#include <cmath>
#include <optional>
#include <string>
#include <string_view>

namespace paretour {

/// Writes a number with at most `decimals` decimals and no trailing zeros, such as "784" or
/// "576.87". The decimal mark is a point in every locale.
[[nodiscard]] std::string formatNumber(double value, int decimals = 2);

/// Reads the whole text as a finite number, with a point as the decimal mark in every locale.
/// Returns nothing for any other text.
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
