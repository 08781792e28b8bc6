#pragma once

#include "solver/io/sheets/sheet.h"

#include <functional>

/// The shape of a matrix in a sheet, before its labels are matched to stops.
namespace paretour {

/// Whether it has a row for each pair, under titles such as "from" and "to".
[[nodiscard]] bool isLegList(const Sheet& sheet);
/// Whether it is about as wide as long, with figures throughout and none on its diagonal.
[[nodiscard]] bool isSquareOfNumbers(const Sheet& sheet);

/// The labels of a square or a triangle. An edge that has none takes those of the other.
struct MatrixEdges {
    struct Line {
        std::string label;
        const Row* row; ///< The row itself, or for a column the one with its label.
        int column;     ///< The column itself, or for a row the one with its label.
    };

    const Row* header = nullptr; ///< The first row that belongs to the matrix.
    int labelColumn = -1;        ///< Of the rows' labels, if they have a column.
    std::vector<Line> rows;
    std::vector<Line> columns;
    bool hasLabels = true; ///< Otherwise they are made up, and mean nothing but an order.
};

using IsLabel = std::function<bool(std::string_view)>;

/// `isLabel` tells what could name a stop, which helps to find the header below title rows.
[[nodiscard]] MatrixEdges edgesOf(const Sheet& sheet, const IsLabel& isLabel);

} // namespace paretour
