#pragma once

#include "solver/io/sheets/output_sheet.h"
#include "solver/io/sheets/sheet.h"
#include "solver/io/text.h"

namespace paretour {

/// Reads CSV (RFC 4180) that is separated by commas, semicolons, tabs or vertical bars. Throws
/// FileError if it is malformed.
[[nodiscard]] Sheet readCsv(const Text& text);

/// Returns the first rows, up to any fault, so that the kind of file can be recognised.
[[nodiscard]] Sheet peekAtCsv(const Text& text);

/// Puts an apostrophe before any text that a spreadsheet would run as a formula.
[[nodiscard]] std::string writeCsv(const OutputSheet& sheet);

/// Removes the apostrophe that writeCsv() put before a cell.
[[nodiscard]] std::string_view withoutFormulaGuard(std::string_view cell);

} // namespace paretour
