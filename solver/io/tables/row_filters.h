#pragma once

#include "solver/io/tables/table.h"

/// Removes the rows that are neither stops nor vehicles, and reports each in the findings.
namespace paretour {

/// Removes rows of totals, and remarks below the table. A row whose label occurs in one of the
/// `related` sheets, such as a matrix, is a place and stays, even if it is called "Total".
void dropTotalsAndRemarks(Table& table, std::span<const Sheet* const> related, Findings& findings);

/// Leaves out the rows that the column for Field::Active switches off, and returns them.
std::vector<const Row*> dropSwitchedOff(Table& table, Findings& findings);

} // namespace paretour
