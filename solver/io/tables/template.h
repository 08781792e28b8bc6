#pragma once

#include <string>

namespace paretour {

/// A workbook with a few stops and vehicles to type over, and a sheet that explains its columns.
[[nodiscard]] std::string templateWorkbook();

} // namespace paretour
