#pragma once

#include "solver/io/tables/table_set.h"

namespace paretour {

/// Where there is no table of vehicles, their capacity and number often stand in a sheet of
/// settings, or are repeated beside every stop. This makes `tables.vehicles` of them.
void findStatedFleet(const TableFile& tableFile, const TableOptions& options, TableSet& tables,
                     Findings& findings);

} // namespace paretour
