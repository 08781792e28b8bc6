#pragma once

#include "solver/io/tables/table.h"

/// Guesses which column holds which field, where the planner has not chosen one.
namespace paretour {

struct ColumnCandidate {
    TitleRank rank;
    int column;

    auto operator<=>(const ColumnCandidate&) const = default;
};

/// Returns the columns without a field whose title and cells both fit this one, the likeliest
/// first.
[[nodiscard]] std::vector<ColumnCandidate> candidatesFor(const Table& table,
                                                         const FieldInfo& field);

/// Gives the column its field, and warns if the guess is doubtful. `option` is the command-line
/// option that the warning suggests, or empty.
void assignField(Table& table, const ColumnCandidate& candidate, const FieldInfo& field,
                 std::string_view option, Findings& findings);

/// Guesses a column for each field that has none and is not in `choices`. If two columns fit
/// equally well, it adds a fault that asks the planner to choose.
void guessColumns(Table& table, Fields fields, const ColumnChoices& choices,
                  std::string_view option, Findings& findings);

/// Returns a hint such as " (--column demand=TITLE)", or an empty text if `option` is empty.
[[nodiscard]] std::string choiceHint(std::string_view option, std::string_view field);

} // namespace paretour
