#pragma once

#include "solver/io/tables/table.h"

/// A demand and a capacity must measure the same thing, and often only their titles tell.
namespace paretour {

/// Takes as the demand the one column whose title has the capacity's measure, if there is one.
void chooseDemandColumn(Table& stops, const Table& vehicles);

/// Gives a notice where the titles set a weight against something that is counted.
void noteUnlikeLoads(const Table& stops, const Table& vehicles, Findings& findings);

} // namespace paretour
