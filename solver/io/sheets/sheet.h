#pragma once

#include <cstdint>
#include <string>
#include <vector>

/// The cells of a CSV file or a workbook, before they are interpreted.
namespace paretour {

/// The limit on the cells of one file. Empty cells count if a filled one follows in their row.
inline constexpr std::size_t maxCells = 10'000'000;

struct Cell {
    enum class Kind : std::uint8_t {
        Text,   ///< As typed or shown. A workbook's times and dates are given as text too.
        Number, ///< A workbook's number, with a decimal point, and any unit that its format shows.
        Broken  ///< An error value, or a formula without a result; the text says which.
    };

    std::string text;
    Kind kind = Kind::Text;

    /// Returns the text without the spaces around it.
    [[nodiscard]] std::string_view content() const;
    [[nodiscard]] bool empty() const { return content().empty(); }
};

struct Row {
    int number = 0; ///< The row's number in the file, from 1.
    std::vector<Cell> cells;

    [[nodiscard]] int width() const { return static_cast<int>(cells.size()); }
    /// Returns an empty cell for a column that the row does not have.
    [[nodiscard]] const Cell& operator[](int column) const;
    [[nodiscard]] int filledCount() const;
};

struct Sheet {
    std::string file;
    std::string name;   ///< Empty for a text file.
    char separator = 0; ///< 0 for a workbook.
    bool hidden = false;
    int hiddenRows = 0;
    /// The number of cells that were filled from a merged cell above them.
    int mergedCells = 0;
    std::vector<Row> rows = {}; ///< Blank rows are left out.
    /// The numbers of the rows with a cell that is struck through.
    std::vector<int> struckRows = {};

    /// These return a place for a message, such as "stops.xlsx, sheet 'Monday', row 4, column C".
    [[nodiscard]] std::string place() const;
    [[nodiscard]] std::string place(const Row& row) const;
    [[nodiscard]] std::string place(const Row& row, int column) const;
};

/// Returns "A" for column 0, and after "Z" goes on with "AA".
[[nodiscard]] std::string columnLetters(int column);

} // namespace paretour
