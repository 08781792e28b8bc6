#pragma once

#include "solver/io/sheets/sheet.h"

#include <array>
#include <optional>

/// Cells that hold two values.
namespace paretour {

/// Splits a cell such as "48.1, 11.5", "(48,1; 11,5)" or "POINT (11.5 48.1)" into its two values,
/// in their written order.
[[nodiscard]] std::array<Cell, 2> splitPair(const Cell& cell);

struct WindowCells {
    Cell opens; ///< One end may be empty, as in "before 12:00", or both, as in "24h".
    Cell closes;
    bool hasMore = false; ///< Another window follows in the cell.
};

/// Splits a window such as "8:00-12:00", "de 8h à 12h", "[480, 720]" or "after 2 pm" into its ends.
/// Returns nothing for any other text, such as a single time.
[[nodiscard]] std::optional<WindowCells> windowCellsOf(const Cell& cell);

} // namespace paretour
