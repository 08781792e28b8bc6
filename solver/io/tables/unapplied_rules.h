#pragma once

#include "solver/io/tables/table.h"

/// Warns of anything that looks like a rule and is not applied, so that no rule is ignored
/// silently.
namespace paretour {

enum class TableKind : std::uint8_t { Stops, Depots, Vehicles };

/// Adds a warning for each unused column and each row above the header that looks like a rule. The
/// other unused columns are listed in one notice.
void warnOfRulesIn(const Table& table, TableKind tableKind, Findings& findings);

/// Whether a row outside a table sets a figure for a rule: "Van capacity: 800".
[[nodiscard]] bool statesRule(const Row& row);
void warnOfRuleInRow(const Sheet& sheet, const Row& row, Findings& findings);

/// Whether the name or the titles of an unused sheet suggest that it holds rules.
[[nodiscard]] bool looksLikeRules(const Sheet& sheet);

} // namespace paretour
