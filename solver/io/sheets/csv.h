#pragma once

#include "solver/io/sheets/output_sheet.h"
#include "solver/io/sheets/sheet.h"
#include "solver/io/text.h"

namespace paretour {

/// RFC 4180, with commas, semicolons, tabs or bars.
[[nodiscard]] Sheet readCsv(const Text& text);

/// The first rows, as far as they can be read, to recognise a file by.
[[nodiscard]] Sheet peekAtCsv(const Text& text);

/// With an apostrophe before text that a spreadsheet would run as a formula.
[[nodiscard]] std::string writeCsv(const OutputSheet& sheet);

/// The text of a cell that writeCsv() wrote.
[[nodiscard]] std::string_view withoutFormulaGuard(std::string_view cell);

} // namespace paretour
