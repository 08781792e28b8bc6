#pragma once

#include "solver/io/text.h"

namespace paretour {

struct CsvRow {
    Line line; ///< Where the row starts.
    std::vector<std::string> cells;
};

/// RFC 4180, with the comma, semicolon or tab that the first line has most of. Blank rows are
/// left out, and cells are trimmed unless they are quoted.
[[nodiscard]] std::vector<CsvRow> readCsv(const Text& text);

/// A cell that a spreadsheet shows as this text and never runs as a formula.
[[nodiscard]] std::string csvText(std::string_view text);

/// The text that csvText() was given, from a cell of readCsv().
[[nodiscard]] std::string_view fromCsvText(std::string_view cell);

} // namespace paretour
