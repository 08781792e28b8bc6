#pragma once

#include "solver/io/tables/table.h"

/// Tests of a column's cells, which confirm or reject the field that its title suggests.
namespace paretour {

/// Whether the cell could be a value of the field.
[[nodiscard]] bool cellFits(const Cell& cell, Field field);

/// Returns the share of the column's filled cells that could be values of the field, or 1 if none
/// is filled.
[[nodiscard]] double shareThatFits(const Table& table, int column, Field field);

/// Whether the column holds figures or codes with digits, other than dates.
[[nodiscard]] bool holdsDigits(const Table& table, int column);

/// Whether nearly all its numbers have the size and the many decimals of degrees.
[[nodiscard]] bool holdsDegrees(const Table& table, int column);

/// Whether the column counts up by one from row to row.
[[nodiscard]] bool numbersTheRows(const Table& table, int column);

/// Returns whether the cell switches its row on ("yes") or off ("0", "cancelled"), or nothing for
/// any other text.
[[nodiscard]] std::optional<bool> activeFlagOf(const Cell& cell);

/// Whether the text is a word for a depot, perhaps with a number or a letter, as in "Depot 2".
[[nodiscard]] bool namesDepot(std::string_view text);

} // namespace paretour
