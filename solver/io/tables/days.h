#pragma once

#include "solver/io/tables/table_options.h"

/// Picks the day to plan from a table that holds several.
namespace paretour {

/// Whether the cell is a date, a timestamp, one or more weekdays, or a whole number up to 31.
[[nodiscard]] bool isDay(const Cell& cell);
/// Whether the cell names weekdays, as in "Monday", "Mon, Wed" or "Mon-Fri".
[[nodiscard]] bool holdsWeekdays(const Cell& cell);
/// Whether the cell is a date, with or without a time of day.
[[nodiscard]] bool holdsDate(const Cell& cell);

/// Keeps the rows of the chosen day and the rows without a day. If no day is chosen, it keeps all
/// rows, and warns if they are for several days. A row's day comes from the column for Field::Day,
/// or else from columns titled with weekdays, or else from its window's timestamps. Throws
/// FileError if no row is for the chosen day, or if the order of day and month is needed and
/// unknown. Even then, `days` is set to the table's days, in a form that can be chosen.
void keepChosenDay(Table& table, const TableOptions& options, std::vector<std::string>& days,
                   Findings& findings);

} // namespace paretour
