#pragma once

#include "solver/io/sheets/number_format.h"
#include "solver/io/sheets/workbook_builder.h"

#include <optional>
#include <set>

/// FreeXL decodes the numbers and the text of an .xls workbook, but it skips formulas, reads 30:00
/// as 06:00 and an error as 1, and does not report formats or what is hidden or merged. So one pass
/// over the records notes those things in an outline, and rewrites the workbook with plain values
/// only for FreeXL to read.
namespace paretour {

struct XlsCellNote {
    int row = 0; ///< From 0.
    int column = 0;
    std::size_t style = 0;
    /// The cell's value if FreeXL is not needed for it, as for a boolean or an error.
    std::optional<Cell> known = {};
};

struct XlsSheetOutline {
    bool hidden = false;
    std::vector<XlsCellNote> cells;
    std::set<int> hiddenRows; ///< From 0.
    std::vector<MergedRows> merges;
};

struct XlsOutline {
    std::string plainStream; ///< The records for FreeXL.
    std::vector<XlsSheetOutline> sheets;
    std::vector<NumberFormat> formats; ///< By style.
    bool daysFrom1904 = false;
};

/// Throws FileError if the stream is damaged, protected by a password, or too large.
[[nodiscard]] XlsOutline outlineOfXls(WorkbookFile& file, std::string_view stream);

} // namespace paretour
