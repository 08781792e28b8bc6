#pragma once

#include "solver/io/tables/table.h"

/// Which column holds which field, where the planner has not said.
namespace paretour {

struct ColumnCandidate {
    TitleRank rank;
    int column;

    auto operator<=>(const ColumnCandidate&) const = default;
};

/// The free columns whose title proposes the field and whose cells confirm it; the likeliest first.
[[nodiscard]] std::vector<ColumnCandidate> candidatesFor(const Table& table,
                                                         const FieldInfo& field);

/// Gives the column its field. `option` is what chooses a column on the command line, if any does.
void assignField(Table& table, const ColumnCandidate& candidate, const FieldInfo& field,
                 std::string_view option, Findings& findings);

/// Finds a column for each field that has none, and of which the choices say nothing. Two columns
/// that fit equally well are a fault, which asks the planner to choose.
void guessColumns(Table& table, Fields fields, const ColumnChoices& choices,
                  std::string_view option, Findings& findings);

/// " (--column demand=TITLE)", or nothing where there is no option.
[[nodiscard]] std::string choiceHint(std::string_view option, std::string_view field);

} // namespace paretour
