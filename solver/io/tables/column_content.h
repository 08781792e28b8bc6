#pragma once

#include "solver/io/tables/table.h"

/// A title proposes a field, and the column's cells confirm it or not.
namespace paretour {

/// Whether the cell could be a value of the field.
[[nodiscard]] bool cellFits(const Cell& cell, Field field);

/// The share of the column's filled cells that could be values of the field; 1 if it has none.
[[nodiscard]] double shareThatFits(const Table& table, int column, Field field);

/// Whether the column holds figures or codes with digits, other than dates.
[[nodiscard]] bool holdsDigits(const Table& table, int column);

/// Whether nearly all its numbers have the size and the many decimals of degrees.
[[nodiscard]] bool holdsDegrees(const Table& table, int column);

/// Whether the column counts up by one from row to row.
[[nodiscard]] bool numbersTheRows(const Table& table, int column);

/// Whether a cell says that its row is on or off: "yes", "0", "cancelled". Nothing for other words.
[[nodiscard]] std::optional<bool> activeFlagOf(const Cell& cell);

/// Whether it is a word for a depot, or a name with one and little else: "Depot 2".
[[nodiscard]] bool namesDepot(std::string_view text);

} // namespace paretour
