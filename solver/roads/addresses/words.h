#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace paretour::addresses {

/// What stands between a word and the one before it. Each kind outranks those above it.
enum class Gap : std::uint8_t { None, Space, Hyphen, Slash, Comma };

/// A run of letters or a run of digits, so "12a" is two words with no gap.
struct Word {
    std::string text;     ///< In lower case and without accents.
    std::string written;  ///< As it was typed, in valid UTF-8.
    Gap gap = Gap::Comma; ///< The first word counts as following a comma.
    bool dotted = false;  ///< A full stop or a degree sign follows it.

    [[nodiscard]] bool isNumber() const { return text.front() >= '0' && text.front() <= '9'; }
    /// Returns whether no space or comma parts it from the word before it.
    [[nodiscard]] bool isJoined() const { return gap != Gap::Space && gap != Gap::Comma; }
};

using Words = std::span<const Word>;

/// Splits any bytes into words. Semicolons, brackets, line ends and "#" count as commas.
[[nodiscard]] std::vector<Word> wordsOf(std::string_view text);

/// Returns the words as they were typed, for a message.
[[nodiscard]] std::string asTyped(Words words);

/// Returns the text without spaces at its ends, and with what is not UTF-8 replaced.
[[nodiscard]] std::string cleaned(std::string_view text);

/// Returns the parts between the separators, cleaned, and without the empty ones.
[[nodiscard]] std::vector<std::string> partsBetween(std::string_view text,
                                                    std::string_view separators);

} // namespace paretour::addresses
