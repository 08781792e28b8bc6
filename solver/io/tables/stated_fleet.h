#pragma once

#include "solver/io/tables/table_set.h"

namespace paretour {

/// For files without a table of vehicles. Sets `tables.vehicles` if the vehicles' capacity, and
/// perhaps their number, stands in a sheet of settings or is repeated beside every stop.
void findStatedFleet(const TableFile& tableFile, const TableOptions& options, TableSet& tables,
                     Findings& findings);

} // namespace paretour
