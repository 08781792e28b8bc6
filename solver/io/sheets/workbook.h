#pragma once

#include "solver/io/sheets/sheet.h"

/// Reads a workbook of any kind, which is recognised by its content.
namespace paretour {

/// Also returns true for a web page, which many programs export as ".xls", so that readWorkbook()
/// can say what it is.
[[nodiscard]] bool looksLikeWorkbook(std::string_view bytes);

/// Throws FileError if the workbook is damaged, protected, too large or of an unsupported kind.
[[nodiscard]] std::vector<Sheet> readWorkbook(const std::string& file, std::string_view bytes);

} // namespace paretour
