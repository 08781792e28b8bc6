#pragma once

#include "solver/io/sheets/sheet.h"
#include "solver/io/tables/title.h"

#include <optional>

/// Recognises addresses and their titles, in a table or in a plain list.
namespace paretour {

/// Returns how well the title names a part of an address, where less is better, or nothing if it
/// does not. `part` is Term::Address, Term::House, Term::Postcode, Term::Town or Term::Country.
[[nodiscard]] std::optional<int> addressRankOf(const Title& title, Term part);
/// Titles of this rank or worse may well mean another address than the one to drive to.
inline constexpr int doubtfulAddressRank = 3;

/// Whether the text could be a street with a house number, perhaps with a town.
[[nodiscard]] bool looksLikeAddress(std::string_view text);

/// Whether the rows begin with an address where a header would have its title.
[[nodiscard]] bool beginsWithAddress(std::span<const Row> rows);

/// Whether a text file has an address on each line and nothing else, with or without a title. The
/// commas in its lines then separate no columns.
[[nodiscard]] bool isAddressList(const Sheet& sheet);

/// Returns the sheet with one cell for each line if it is such a list, and otherwise as it is.
[[nodiscard]] Sheet withAddressesWhole(Sheet sheet);

} // namespace paretour
