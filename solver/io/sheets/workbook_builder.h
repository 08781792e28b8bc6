#pragma once

#include "solver/io/sheets/sheet.h"
#include "solver/io/sheets/workbook_file.h"

namespace paretour {

inline constexpr int maxSheetColumns = 16'384;
inline constexpr int maxSheetRows = static_cast<int>(maxCells);

/// A cell that is merged with those below it. Rows count from 1, and columns from 0.
struct MergedRows {
    int column = 0;
    int firstRow = 0;
    int lastRow = 0;
};

/// Collects the cells that a reader finds, so that every format has the same limits and treats
/// blank, hidden and merged cells alike. Its functions throw FileError if a limit is exceeded.
class WorkbookBuilder {
public:
    explicit WorkbookBuilder(WorkbookFile& file) : file_(file) {}

    /// The calls below concern the sheet that was started last.
    void startSheet(std::string name, bool hidden);
    /// Stores the cell in the row. An empty cell is ignored, even if it lies outside the sheet.
    void put(Row& row, int column, Cell cell);
    /// Adds the row `copies` times, with consecutive numbers. A row without cells is ignored.
    void addRow(Row row, bool hidden, int copies = 1);
    void markAsStruck(const Row& row);
    /// Copies each merged cell's value to the rows below it. Call this once the sheet has all its
    /// rows.
    void fillDown(const std::vector<MergedRows>& merges);
    [[noreturn]] void failAsDamaged(const Row& row, int column, const std::string& detail) const;

    [[nodiscard]] std::vector<Sheet> take() { return std::move(sheets_); }

private:
    void countCells(std::size_t count);
    void widen(Row& row, int width);
    [[noreturn]] void failAsOutside(const Row& row) const;

    WorkbookFile& file_;
    std::vector<Sheet> sheets_;
    std::size_t cells_ = 0;
};

[[nodiscard]] Cell booleanCell(bool value);
[[nodiscard]] Cell uncalculatedCell();

/// Returns `position + count`, clamped to just beyond the largest sheet so that it cannot overflow.
[[nodiscard]] int clampedAdvance(int position, int count);

} // namespace paretour
