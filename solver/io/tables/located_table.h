#pragma once

#include "solver/io/sheets/output_sheet.h"
#include "solver/io/tables/address_lookup.h"
#include "solver/io/tables/table_set.h"

namespace paretour {

/// A planner's table with a position for each address that was found.
struct LocatedTable {
    /// The table's own columns, followed by "lat", "lon" and "match" unless it has those already.
    OutputSheet sheet;
    std::map<AddressMatch, int> rowCounts;
    Notices notices; ///< What was assumed, and why each row that is not exact is not.
};

/// Locates the rows of the table that has the stops' addresses. It needs no depot, and keeps the
/// rows of all days and those that are switched off. A row with a position keeps it. Throws
/// FileError if the table has no addresses or cannot be read.
[[nodiscard]] LocatedTable locateTable(const TableFiles& files, const TableOptions& options,
                                       const AddressLookup& lookup);

} // namespace paretour
