#pragma once

#include "solver/roads/addresses/lexicon.h"
#include "solver/roads/addresses/words.h"

/// The forms in which the names of streets and towns are compared.
namespace paretour::addresses {

/// Joins the words, so that "Mill Lane" equals "Milllane", and writes ä, ae and a alike.
[[nodiscard]] std::string spelledKey(Words name);

/// Returns the name's words in their short forms, without particles, and with compounds split.
[[nodiscard]] std::vector<Term> termsOf(Words name);

/// Joins the terms as spelledKey() joins words, so that "Haupt-Straße" equals "Hauptstr.".
[[nodiscard]] std::string shortKey(std::span<const Term> terms);

/// A name taken apart into the type of street and the rest.
struct NameParts {
    explicit NameParts(std::span<const Term> terms);

    std::string type; ///< Empty if the name has none.
    bool typeLeads = false;
    std::vector<std::string> stem; ///< Without titles.
    std::string digits;
};

/// How one text differs from another.
enum class Typo : std::uint8_t {
    None,
    Slip,         ///< Two letters are swapped, or a letter is doubled or no longer doubled.
    Omission,     ///< One text lacks a letter of the other.
    Substitution, ///< One letter is another.
    Two,          ///< It takes two of those.
    More
};

[[nodiscard]] Typo typoBetween(std::string_view one, std::string_view other);

} // namespace paretour::addresses
