#pragma once

#include "solver/io/tables/import.h"
#include "solver/io/tables/setup.h"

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
[[nodiscard]] TableChoices choicesBy(const SharedTableFile& book, const Setup& setup);

/// Those that were last made for a book with the same titles, if any were.
[[nodiscard]] TableChoices recalledChoices(const SharedTableFile& book);
/// Throws FileError.
void rememberChoices(const TableChoices& choices);

/// Whether choices from another day leave nothing to ask about this import.
[[nodiscard]] bool leavesNoQuestion(const TableChoices& choices, const TableImport& import);

} // namespace paretour::ui
