#pragma once

#include <string>

/// The length in UTF-8 of U+FFFE and U+FFFF, which are valid there but forbidden in XML.
namespace paretour {

inline constexpr std::size_t noncharacterLength = 3;

/// Whether the text starts with U+FFFE or U+FFFF.
[[nodiscard]] bool startsWithNoncharacter(std::string_view text);

/// Replaces U+FFFE and U+FFFF with U+FFFD, and each control character but the line feed with a
/// space.
[[nodiscard]] std::string fitForXml(std::string text);

} // namespace paretour
