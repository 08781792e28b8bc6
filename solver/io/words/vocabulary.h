#pragma once

#include "solver/io/words/term.h"

#include <span>
#include <string>
#include <vector>

/// What the words of titles, sheet names and cells mean, in all known languages at once.
namespace paretour {

/// A word, or several that the vocabulary lists together: "distribution centre".
struct Word {
    std::string text; ///< As tokensOf() spells it.
    Terms terms;      ///< Empty for an unknown word.
};

/// A text as its words. Compounds such as "Kundennummer" are taken apart.
struct Phrase {
    /// A longer text is taken for a sentence, in which single words mean little. It becomes one
    /// unknown word.
    static constexpr std::size_t mostBytes = 160;

    explicit Phrase(std::string_view text);

    std::vector<Word> words;

    /// Whether some word has one of the terms.
    [[nodiscard]] bool mentions(Terms terms) const;
    /// Whether each word has one of the terms.
    [[nodiscard]] bool hasOnly(Terms terms) const;
    /// Whether it mentions one of the terms, and has nothing else but fillers.
    [[nodiscard]] bool means(Terms terms) const {
        return mentions(terms) && hasOnly(terms | Term::Filler);
    }
    [[nodiscard]] bool isKnown() const;
};

struct VocabularyFile {
    std::string_view name;
    std::string_view text;
};

/// The files of resources/vocabulary, which the build puts into the program.
[[nodiscard]] std::span<const VocabularyFile> vocabularyFiles();

/// Returns a message for each line of the file that does not start with a term. Loading the
/// vocabulary skips such lines.
[[nodiscard]] std::vector<std::string> faultsIn(const VocabularyFile& file);

} // namespace paretour
