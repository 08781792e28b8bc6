#pragma once

#include <string>
#include <vector>

namespace paretour {

/// Splits a text at spaces, punctuation, capitals within a word, and between letters and digits.
/// Tokens are in lower case and have no accents: "LieferMenge_2" gives "liefer", "menge" and "2". A
/// symbol such as "€" is a token, and so is each Chinese character.
[[nodiscard]] std::vector<std::string> tokensOf(std::string_view text);

/// Returns the number of code points in a UTF-8 text.
[[nodiscard]] std::size_t letterCount(std::string_view text);

/// Folds the case of a text in any script, and keeps the accents.
[[nodiscard]] std::string caseFolded(std::string_view text);

} // namespace paretour
