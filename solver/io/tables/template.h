#pragma once

#include <string>

namespace paretour {

/// Returns an .xlsx workbook with a few stops and vehicles to type over, and a sheet that explains
/// its columns.
[[nodiscard]] std::string templateWorkbook();

} // namespace paretour
