#pragma once

#include "solver/io/tables/table_options.h"

/// Finds the columns for demand and capacity. Both must measure the same thing, and often only
/// their titles say what that is.
namespace paretour {

/// Returns what the title measures: "weight", "volume", "pallets", or another word or unit. The
/// result is empty if the title does not say.
[[nodiscard]] std::string measureOf(const Title& title);

/// Assigns a demand and a capacity that measure the same thing, for tables with several measures of
/// load. It assigns neither if there is no such pair.
void pairLoadColumns(Table& stops, Table& vehicles, const TableOptions& options,
                     Findings& findings);

/// Guesses the demand, with a warning, if no title names a load. It takes the only column of
/// amounts in a table without a header, or a column "Order" that has 0 in the first row and an
/// amount in all others.
void findUntitledDemand(Table& stops, const TableOptions& options, Findings& findings);

/// If the vehicles have no capacity yet, takes their column with the same title as the stops'
/// demand.
void findCapacityTitledLike(const Column& demand, Table& vehicles);

/// If the load's title has no unit and the next column has the same unit in every row, the load
/// gets that unit.
void takeUnitBeside(Table& table, Field load);

/// Warns if the titles of the demand and the capacity name different measures, or set pounds
/// against tons.
void warnOfUnlikeLoads(const Table& stops, const Table& vehicles, Findings& findings);

} // namespace paretour
