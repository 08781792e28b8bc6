#include "solver/io/words/vocabulary.h"

#include "solver/io/text.h"
#include "solver/io/words/tokens.h"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>

namespace paretour {
namespace {

std::vector<std::string_view> partsOf(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find(separator), text.size());
        parts.push_back(trimmed(text.substr(0, end)));
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return parts;
}

/// Returns the term of a line "term: word, word".
std::optional<Term> termOfLine(std::string_view line) {
    const std::size_t colon = line.find(':');
    return colon == std::string_view::npos ? std::nullopt
                                           : valueIn(termNames, trimmed(line.substr(0, colon)));
}

/// Spells umlauts as ae, oe and ue, as people do on keyboards without them.
std::string withoutUmlauts(std::string_view word) {
    std::string text(word);
    for (const auto& [umlaut, plain] : {std::pair("ä", "ae"), {"ö", "oe"}, {"ü", "ue"}}) {
        for (std::size_t at = text.find(umlaut); at != std::string::npos; at = text.find(umlaut)) {
            text.replace(at, 2, plain);
        }
    }
    return text;
}

std::string joinedTokens(std::span<const std::string> tokens) {
    return fmt::format("{}", fmt::join(tokens, " "));
}

class Vocabulary {
public:
    Vocabulary() {
        for (const VocabularyFile& file : vocabularyFiles()) {
            for (const std::string_view line : partsOf(file.text, '\n')) {
                if (const std::optional<Term> term = termOfLine(line)) {
                    for (const std::string_view entry :
                         partsOf(line.substr(line.find(':') + 1), ',')) {
                        add(entry, *term);
                        add(withoutUmlauts(entry), *term);
                    }
                }
            }
        }
    }

    /// Appends the words that the tokens start with, and returns how many tokens they take.
    std::size_t take(std::span<const std::string> tokens, std::vector<Word>& words) const {
        for (std::size_t count = std::min(tokens.size(), mostTokens_); count > 0; --count) {
            std::string text = joinedTokens(tokens.first(count));
            if (const Terms terms = listed(text); !terms.empty()) {
                words.push_back({std::move(text), terms});
                return count;
            }
        }
        const std::string& token = tokens.front();
        if (token.find_first_not_of("0123456789") == std::string::npos) {
            words.push_back({token, Term::Numeral});
        } else if (const std::vector<Word> parts = compound(token); !parts.empty()) {
            words.insert(words.end(), parts.begin(), parts.end());
        } else {
            words.push_back({token, byStem(token)});
        }
        return 1;
    }

private:
    void add(std::string_view entry, Term term) {
        if (const std::vector<std::string> tokens = tokensOf(entry); !tokens.empty()) {
            const std::string key = joinedTokens(tokens);
            words_[key] = words_[key] | term;
            if (entry.ends_with('*')) {
                stems_[key] = stems_[key] | term;
            }
            mostTokens_ = std::max(mostTokens_, tokens.size());
        }
    }

    /// Looks the word up as it stands, and as a plural in -s or -es.
    [[nodiscard]] Terms listed(const std::string& text) const {
        for (const std::string_view ending : {"", "s", "es"}) {
            if (text.ends_with(ending) && (ending.empty() || text.size() > ending.size() + 2)) {
                const auto found = words_.find(text.substr(0, text.size() - ending.size()));
                if (found != words_.end()) {
                    return found->second;
                }
            }
        }
        return {};
    }

    [[nodiscard]] Terms byStem(const std::string& token) const {
        constexpr std::size_t longestEnding = 5;
        for (std::size_t size = token.size();
             size > 0 && letterCount(token.substr(size)) <= longestEnding; --size) {
            if (const auto found = stems_.find(token.substr(0, size)); found != stems_.end()) {
                return found->second;
            }
        }
        return {};
    }

    /// Returns the terms of a part of a compound. Short words occur in long ones by chance, so only
    /// a few of them count.
    [[nodiscard]] Terms asPart(const std::string& text) const {
        using enum Term;
        const Terms terms = listed(text).without(Filler);
        const bool isUsual = terms.hasAny(Id | Number | Window | Kilograms | Kilometres | X | Y);
        return letterCount(text) > 2 || isUsual ? terms : Terms();
    }

    /// The fewest known words that make up the whole token, or none.
    [[nodiscard]] std::vector<Word> compound(const std::string& token) const {
        constexpr std::size_t longest = 40;
        constexpr std::size_t mostParts = 4;
        if (token.size() < 4 || token.size() > longest) {
            return {};
        }
        std::vector<std::vector<Word>> upTo(token.size() + 1);
        for (std::size_t start = 0; start < token.size(); ++start) {
            const bool isReached = start == 0 || !upTo[start].empty();
            for (std::size_t end = start + 1;
                 isReached && upTo[start].size() < mostParts && end <= token.size(); ++end) {
                const std::string part = token.substr(start, end - start);
                if (const Terms terms = asPart(part);
                    !terms.empty() &&
                    (upTo[end].empty() || upTo[start].size() + 1 < upTo[end].size())) {
                    upTo[end] = upTo[start];
                    upTo[end].push_back({part, terms});
                }
            }
        }
        const std::vector<Word>& parts = upTo.back();
        const auto has = [&](Terms terms) {
            return std::ranges::any_of(parts,
                                       [&](const Word& one) { return one.terms.hasAny(terms); });
        };
        // "xcoord" is a compound, but "weighty" is none.
        return has(Term::X | Term::Y) && !has(Term::Coordinates | Term::Place) ? std::vector<Word>()
                                                                               : parts;
    }

    std::unordered_map<std::string, Terms> words_;
    std::unordered_map<std::string, Terms> stems_;
    std::size_t mostTokens_ = 1;
};

} // namespace

Phrase::Phrase(std::string_view text) {
    static const Vocabulary vocabulary;
    if (text.size() > mostBytes) {
        words.emplace_back();
        return;
    }
    const std::vector<std::string> tokens = tokensOf(text);
    for (std::span<const std::string> rest = tokens; !rest.empty();) {
        rest = rest.subspan(vocabulary.take(rest, words));
    }
}

bool Phrase::mentions(Terms terms) const {
    return std::ranges::any_of(words, [&](const Word& word) { return word.terms.hasAny(terms); });
}

bool Phrase::hasOnly(Terms terms) const {
    return std::ranges::all_of(words, [&](const Word& word) { return word.terms.hasAny(terms); });
}

bool Phrase::isKnown() const {
    return std::ranges::none_of(words, [](const Word& word) { return word.terms.empty(); });
}

std::vector<std::string> faultsIn(const VocabularyFile& file) {
    std::vector<std::string> faults;
    int number = 0;
    for (const std::string_view line : partsOf(file.text, '\n')) {
        ++number;
        if (!line.empty() && !line.starts_with('#') && !termOfLine(line)) {
            faults.push_back(fmt::format("{}, line {}: expected a term and a colon, not {}",
                                         file.name, number, excerpt(line)));
        }
    }
    return faults;
}

} // namespace paretour
