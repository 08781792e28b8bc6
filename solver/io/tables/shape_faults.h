#pragma once

#include "solver/io/tables/table_set.h"

namespace paretour {

/// Throws FileError if the tables cannot give a problem at all. The message names the likely cause,
/// such as a wrong sheet, a file that was not split into columns, or addresses without positions.
void checkShape(const TableFiles& files, const TableSet& tables, const TableOptions& options);

} // namespace paretour
