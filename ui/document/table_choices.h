#pragma once

#include "solver/io/setup.h"

#include <QString>

/// What the planner has said about a file's tables, and the memory of it for the next such file.
namespace paretour::ui {

struct TableChoices {
    TableFiles files;
    TableOptions options = {};
    Overrides overrides = {};
    bool isRemembered = false;
    std::string fault = {}; ///< Why a set-up, or a file that it names, could not be taken.

    [[nodiscard]] Setup setup() const;
};

/// Reads the files that the set-up names. If one cannot be read, that is the fault, and none is
/// taken.
[[nodiscard]] TableChoices choicesFromSetup(const SharedBook& book, const Setup& setup);

/// Those that were last made for a book with the same titles, if any were.
[[nodiscard]] TableChoices recalledChoices(const SharedBook& book);
/// Throws FileError.
void rememberChoices(const TableChoices& choices);

/// Whether choices from another day leave nothing to ask about this import.
[[nodiscard]] bool canSkipImportDialog(const TableChoices& choices, const Import& import);

} // namespace paretour::ui
