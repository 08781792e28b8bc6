#pragma once

#include "solver/io/sheets/output_sheet.h"
#include "solver/io/sheets/sheet.h"

#include <span>

/// Workbooks. Both directions throw FileError.
namespace paretour {

/// Also for older and other kinds of spreadsheet, which readXlsx() refuses by name.
[[nodiscard]] bool looksLikeWorkbook(std::string_view bytes);
[[nodiscard]] std::vector<Sheet> readXlsx(const std::string& file, std::string_view bytes);

[[nodiscard]] std::string writeXlsx(std::span<const OutputSheet> sheets);

} // namespace paretour
