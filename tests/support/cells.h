#pragma once

#include "solver/io/sheets/workbook.h"
#include "solver/model/errors.h"
#include "solver/text/lists.h"

#include <fmt/format.h>

namespace paretour::test {

/// A line for each sheet and row of a workbook, with '=' before a number and '!' before a broken
/// cell; or else the message with which it is refused.
[[nodiscard]] inline std::string cellsOf(std::string_view bytes) try {
    const auto counted = [](int count, const char* what) {
        return count == 0 ? "" : fmt::format(", {} {}", count, what);
    };
    std::string lines;
    for (const Sheet& sheet : readWorkbook("book", bytes)) {
        lines +=
            fmt::format("[{}{}{}{}]\n", sheet.name, sheet.hidden ? ", hidden" : "",
                        counted(sheet.hiddenRows, "hidden"), counted(sheet.mergedCells, "merged"));
        for (const Row& row : sheet.rows) {
            lines += std::to_string(row.number);
            for (const Cell& cell : row.cells) {
                lines += cell.kind == Cell::Kind::Number   ? "|="
                         : cell.kind == Cell::Kind::Broken ? "|!"
                                                           : "|";
                lines += cell.text;
            }
            lines += '\n';
        }
    }
    return lines;
} catch (const FileError& error) {
    return error.what();
}

} // namespace paretour::test
