#pragma once

#include "solver/io/sheets/workbook_file.h"

#include <set>
#include <span>

namespace paretour {

/// The shared strings of an .xls workbook, rewritten so that FreeXL can read them. FreeXL gives up
/// on an empty string, and loses its place after a string that spans three records.
struct XlsStrings {
    /// The records, without formatting, and with a space in place of each such string.
    std::string records;
    std::size_t count = 0;
    std::set<std::size_t> tooLong;
};

/// `bodies` are those of the SST record and its Continue records. Throws FileError if they are
/// damaged or hold too many strings.
[[nodiscard]] XlsStrings mendedXlsStrings(WorkbookFile& file,
                                          std::span<const std::string_view> bodies);

} // namespace paretour
