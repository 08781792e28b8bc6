#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace paretour {

/// Writes a count with its noun in the singular or the plural: "1 stop", "2 stops".
[[nodiscard]] std::string counted(std::int64_t count, std::string_view noun);

/// Lists at most `most` of the items, and counts the rest: "a, b, c and 4 more".
[[nodiscard]] std::string someOf(std::span<const std::string> items, std::size_t most = 6);

} // namespace paretour
