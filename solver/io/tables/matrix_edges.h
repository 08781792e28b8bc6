#pragma once

#include "solver/io/sheets/sheet.h"

#include <functional>

/// The shape of a matrix in a sheet, before its labels are matched to stops.
namespace paretour {

/// Whether the sheet has a row for each pair of places, under titles such as "from" and "to".
[[nodiscard]] bool isLegList(const Sheet& sheet);
/// Whether the sheet looks like a square matrix: its diagonal is zero or empty, or its rows and
/// columns have the same labels.
[[nodiscard]] bool isSquareOfNumbers(const Sheet& sheet);

/// The labels along the left and top edges of a square or triangular matrix. An edge without labels
/// takes those of the other.
struct MatrixEdges {
    struct Line {
        std::string label;
        const Row* row; ///< For a row, that row. For a column, the row with its label.
        int column;     ///< For a column, that column. For a row, the column with its label.
    };

    const Row* header = nullptr; ///< The first row that belongs to the matrix.
    int labelColumn = -1;        ///< The column with the rows' labels, or -1.
    std::vector<Line> rows;
    std::vector<Line> columns;
    bool hasLabels = true; ///< If false, the labels are made up, and only give an order.
};

using IsLabel = std::function<bool(std::string_view)>;

/// `isLabel` says whether a text could name a stop, which helps to find the header below any title
/// rows.
[[nodiscard]] MatrixEdges edgesOf(const Sheet& sheet, const IsLabel& isLabel);

} // namespace paretour
