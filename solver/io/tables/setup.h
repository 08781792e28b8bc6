#pragma once

#include "solver/io/tables/table_request.h"
#include "solver/model/overrides.h"

/// A set-up holds the planner's answers about a kind of table, so that tomorrow's file needs none.
namespace paretour {

inline constexpr std::string_view setupFormat = "paretour-setup";
inline constexpr int setupVersion = 1;

struct Setup {
    TableRequest tables; ///< The day is no part of a set-up, since it is another one tomorrow.
    Overrides overrides; ///< Only the capacity, the vehicles, the detour factor and the speed.
};

/// Files are named relative to the set-up's folder, so that they can be moved together.
[[nodiscard]] std::string writeSetup(const Setup& setup, const std::filesystem::path& folder);
/// Both throw FileError.
[[nodiscard]] Setup readSetup(const Text& text, const std::filesystem::path& folder);
[[nodiscard]] Setup loadSetup(const std::filesystem::path& path);
void saveSetup(const Setup& setup, const std::filesystem::path& path);

/// `own`, with what `saved` says wherever it says nothing itself.
[[nodiscard]] Setup withDefaultsFrom(Setup own, const Setup& saved);

/// The same for two books whose sheets have the same titles, whatever their rows and names. Empty
/// for a book without a header, of which nothing can be told.
[[nodiscard]] std::string headerSignatureOf(const TableFile& tableFile);

} // namespace paretour
