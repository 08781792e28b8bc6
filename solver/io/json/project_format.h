#pragma once

#include <string_view>

namespace paretour {

/// The values of "format" and "version" in a project file.
inline constexpr std::string_view projectFormat = "paretour";
inline constexpr int projectVersion = 1;

} // namespace paretour
