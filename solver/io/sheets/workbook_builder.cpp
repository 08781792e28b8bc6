#include "solver/io/sheets/workbook_builder.h"

#include "solver/model/errors.h"

#include <fmt/format.h>

#include <algorithm>

namespace paretour {

void WorkbookBuilder::startSheet(std::string name, bool hidden) {
    file_.checkSheetCount(sheets_.size() + 1);
    sheets_.push_back({file_.name(), file_.checkedUtf8(std::move(name)), 0, hidden});
}

void WorkbookBuilder::put(Row& row, int column, Cell cell) {
    if (cell.empty()) {
        return;
    }
    if (column < 0 || column >= maxSheetColumns) {
        failAsOutside(row);
    }
    widen(row, column + 1);
    row.cells[column] = std::move(cell);
}

void WorkbookBuilder::addRow(Row row, bool hidden, int copies) {
    if (row.cells.empty()) {
        return;
    }
    if (clampedAdvance(row.number, copies - 1) > maxSheetRows) {
        failAsOutside(row);
    }
    Sheet& sheet = sheets_.back();
    if (copies > 1) {
        std::size_t bytes = sizeof(Row);
        for (const Cell& cell : row.cells) {
            bytes += sizeof(Cell) + cell.text.size();
        }
        countCells(row.cells.size() * (copies - 1));
        file_.countUnpacked(bytes, copies - 1);
    }
    for (int copy = 1; copy < copies; ++copy, ++row.number) {
        sheet.rows.push_back(row);
    }
    sheet.rows.push_back(std::move(row));
    sheet.hiddenRows += hidden ? copies : 0;
}

void WorkbookBuilder::markAsStruck(const Row& row) {
    std::vector<int>& struck = sheets_.back().struckRows;
    if (struck.empty() || struck.back() != row.number) {
        struck.push_back(row.number);
    }
}

void WorkbookBuilder::fillDown(const std::vector<MergedRows>& merges) {
    Sheet& sheet = sheets_.back();
    if (!std::ranges::is_sorted(sheet.rows, {}, &Row::number)) {
        return;
    }
    for (const auto& [column, firstRow, lastRow] : merges) {
        const auto top = std::ranges::lower_bound(sheet.rows, firstRow, {}, &Row::number);
        if (top == sheet.rows.end() || top->number != firstRow || (*top)[column].empty()) {
            continue;
        }
        for (auto row = top + 1; row != sheet.rows.end() && row->number <= lastRow; ++row) {
            file_.countUnpacked(sizeof(Cell) + (*top)[column].text.size());
            widen(*row, column + 1);
            row->cells[column] = (*top)[column];
            ++sheet.mergedCells;
        }
    }
}

void WorkbookBuilder::failAsDamaged(const Row& row, int column, const std::string& detail) const {
    throw FileError(sheets_.back().place(row, column), "the workbook is damaged: " + detail);
}

void WorkbookBuilder::failAsOutside(const Row& row) const {
    throw FileError(sheets_.back().place(row),
                    "the workbook is damaged: a cell lies outside the sheet");
}

void WorkbookBuilder::countCells(std::size_t count) {
    cells_ += count;
    if (cells_ > maxCells) {
        file_.fail(fmt::format("the workbook has more than the limit of {} cells", maxCells));
    }
}

void WorkbookBuilder::widen(Row& row, int width) {
    if (width > row.width()) {
        countCells(width - row.width());
        row.cells.resize(width);
    }
}

Cell booleanCell(bool value) {
    return {value ? "TRUE" : "FALSE"};
}

Cell uncalculatedCell() {
    return {"a formula that was never calculated", Cell::Kind::Broken};
}

int clampedAdvance(int position, int count) {
    return static_cast<int>(
        std::clamp<std::int64_t>(std::int64_t{position} + count, 0, maxSheetRows + 1));
}

} // namespace paretour
