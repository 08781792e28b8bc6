#pragma once

#include "solver/io/tables/import.h"
#include "solver/io/tables/setup.h"

#include <QString>

/// The planner's choices on how to read a file's tables. They can be remembered for the next file
/// with the same column titles.
namespace paretour::ui {

struct TableChoices {
    TableFiles files;
    TableOptions options = {};
    Overrides overrides = {};
    /// The choices were recalled from an earlier import.
    bool isRemembered = false;
    std::string fault = {}; ///< Why a set-up, or a file that it names, could not be taken.
    RoadSource roads = {};

    [[nodiscard]] Setup setup() const;
};

/// Returns the choices that a set-up makes for `book`, and reads the other files that it names. If
/// one of those cannot be read, none of them is used, and `fault` says why.
[[nodiscard]] TableChoices choicesFromSetup(const SharedTableFile& book, const Setup& setup);

/// Returns the choices last remembered for a book with the same column titles, or default choices.
/// Both have all the positions that the planner has picked, whatever the table was.
[[nodiscard]] TableChoices recalledChoices(const SharedTableFile& book);
/// Stores the choices for recalledChoices(). Throws FileError if they cannot be written.
void rememberChoices(const TableChoices& choices);

/// Returns whether recalled choices fit this import so well that the dialog has nothing to ask.
[[nodiscard]] bool canSkipImportDialog(const TableChoices& choices, const TableImport& import);

} // namespace paretour::ui
