#pragma once

#include "solver/io/sheets/iso_time.h"
#include "solver/io/sheets/workbook_file.h"

#include <pugixml.hpp>

namespace paretour {

/// One cell element of an OpenDocument spreadsheet, with the attributes that matter.
struct OdsCell {
    explicit OdsCell(const pugi::xml_node& written);

    /// Returns nothing if the value does not fit its type. Throws FileError if the text is damaged
    /// or too large.
    [[nodiscard]] std::optional<Cell> read(WorkbookFile& file, const NumberFormat& format,
                                           DayZero dayZero) const;

    /// Whether the cell is a number, date or time without a formula, so that its text depends only
    /// on its value and format.
    [[nodiscard]] bool isPlainValue() const { return !holdsText() && !hasFormula && !isError; }
    [[nodiscard]] bool holdsText() const {
        return type.empty() || type == "string" || type == "void";
    }

    pugi::xml_node element;
    std::string_view style;
    std::string_view type;
    std::string_view value; ///< The stored number, date, time or boolean.
    std::string_view stringValue;
    bool hasFormula = false;
    bool isError = false;
    int repeats = 1;
    int rowsSpanned = 1;
};

} // namespace paretour
