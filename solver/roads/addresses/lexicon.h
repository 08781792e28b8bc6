#pragma once

#include <cstdint>
#include <string>
#include <string_view>

/// The words of addresses in the usual European languages. A `word` is a Word's `text`.
namespace paretour::addresses {

enum class TermKind : std::uint8_t {
    Name,
    Title,        ///< Such as "Doctor", which people often leave out.
    LeadingType,  ///< Such as "Rue", which stands before the name.
    TrailingType, ///< Such as "Road", which stands after it.
};

/// A word in the one short form that all its spellings share.
struct Term {
    std::string text;
    TermKind kind = TermKind::Name;
};

/// Returns the word itself, as a name, if it has no abbreviation.
[[nodiscard]] Term termOf(std::string_view word);

/// Returns the length of the street type that a compound ends in, as "Hauptstr" does, or else 0.
[[nodiscard]] std::size_t typeEndingOf(std::string_view word);

enum class WordClass : std::uint8_t {
    Particle,     ///< "de", "the": a name is the same without it.
    OmittedType,  ///< "ulica": maps leave it out of the name.
    Qualifier,    ///< "old", "upper": a name with it is another name.
    TownLink,     ///< "upon", "am": what follows it tells towns of one name apart.
    Ordinal,      ///< "th", "er", behind digits.
    NumberSign,   ///< "No", "Nr".
    NumberSuffix, ///< "bis", "ter".
    Unit,         ///< "Flat", "Suite": a number or a letter follows it.
    Floor,        ///< "Floor", "OG": its number may stand on either side.
    Remark,       ///< "left", "rear", "cedex".
    Company       ///< "Ltd", "GmbH", "Hotel".
};

[[nodiscard]] bool isA(WordClass wordClass, std::string_view word);

/// Returns the code, such as "de", of the country whose name has this spelledKey(), or else
/// nothing.
[[nodiscard]] std::string_view countryCodeOf(const std::string& key);

} // namespace paretour::addresses
