#pragma once

#include "solver/io/sheets/sheet.h"

#include <array>
#include <optional>

/// Cells that hold two values.
namespace paretour {

/// "48.1, 11.5", "(48,1; 11,5)" or "POINT (11.5 48.1)", in the order in which they stand.
[[nodiscard]] std::array<Cell, 2> splitPair(const Cell& cell);

struct WindowCells {
    Cell opens; ///< Either may be empty, as in "before 12:00", or both, as in "24h".
    Cell closes;
    bool hasMore = false; ///< Another window follows in the cell.
};

/// "8:00-12:00", "de 8h à 12h", "[480, 720]", "after 2 pm". Nothing for a single time.
[[nodiscard]] std::optional<WindowCells> windowCellsOf(const Cell& cell);

} // namespace paretour
