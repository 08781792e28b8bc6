#pragma once

#include "solver/io/tables/table.h"

/// Which columns of a table hold a row's address.
namespace paretour {

/// Whether the field is an address or a part of one.
[[nodiscard]] bool isAddressField(Field field);

/// Guesses the columns for the address and for those of its parts that are not in `choices`. A
/// column that was guessed to be the id or the name may be taken, as "No" after "Street" is. The
/// parts get columns only if the address has one.
void guessAddressColumns(Table& table, const ColumnChoices& choices, std::string_view option,
                         Findings& findings);

/// Returns the row's street and house number, as far as they have their own columns, or else its
/// address up to the first comma.
[[nodiscard]] std::string streetAddressIn(const Table& table, const Row& row);

/// Returns the row's address with all its parts, as in "Mill Lane 12, 52062 Averley". It is empty
/// without a street, since a town alone is no place to drive to.
[[nodiscard]] std::string addressIn(const Table& table, const Row& row);

} // namespace paretour
