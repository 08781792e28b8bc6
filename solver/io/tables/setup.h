#pragma once

#include "solver/io/tables/table_request.h"
#include "solver/model/overrides.h"

/// A set-up holds the planner's answers about a kind of table, so that tomorrow's file needs none.
namespace paretour {

inline constexpr std::string_view setupFormat = "paretour-setup";
inline constexpr int setupVersion = 1;

struct Setup {
    /// The chosen day is not saved, since it changes from file to file.
    TableRequest tables;
    /// Only the capacity, the vehicles, the detour factor and the speed are saved.
    Overrides overrides;
};

/// Returns the set-up as JSON. Paths are written relative to `folder`, so that the set-up and its
/// files can be moved together.
[[nodiscard]] std::string writeSetup(const Setup& setup, const std::filesystem::path& folder);
/// readSetup() and loadSetup() throw FileError if the file is not a valid set-up.
[[nodiscard]] Setup readSetup(const Text& text, const std::filesystem::path& folder);
[[nodiscard]] Setup loadSetup(const std::filesystem::path& path);
void saveSetup(const Setup& setup, const std::filesystem::path& path);

/// Returns `own`, with each option that it leaves unset taken from `saved`.
[[nodiscard]] Setup withDefaultsFrom(Setup own, const Setup& saved);

/// Returns a key that is equal for two files whose sheets have the same column titles, whatever
/// their rows and sheet names. The key is empty if no sheet has a header.
[[nodiscard]] std::string headerSignatureOf(const TableFile& tableFile);

} // namespace paretour
