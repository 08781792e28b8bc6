#pragma once

#include <string>

namespace paretour {

/// Converts UTF-16 to UTF-8. Drops NUL, which no cell may hold, and replaces half a surrogate pair
/// with U+FFFD.
[[nodiscard]] std::string utf8Of(std::u16string_view units);

} // namespace paretour
