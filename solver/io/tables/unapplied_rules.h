#pragma once

#include "solver/io/tables/table.h"

/// Warnings of what looks like a rule and is not applied. A plan must never ignore one in silence.
namespace paretour {

enum class TableKind : std::uint8_t { Stops, Depots, Vehicles };

/// One warning for each such column, and for each such row above the header. The other columns that
/// have no field share a notice.
void warnOfRulesIn(const Table& table, TableKind tableKind, Findings& findings);

/// Whether a row outside a table sets a figure for a rule: "Van capacity: 800".
[[nodiscard]] bool statesRule(const Row& row);
void warnOfRuleInRow(const Sheet& sheet, const Row& row, Findings& findings);

/// For a sheet that is not used: whether its name or its titles speak of rules.
[[nodiscard]] bool looksLikeRules(const Sheet& sheet);

} // namespace paretour
