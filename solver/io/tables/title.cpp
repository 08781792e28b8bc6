#include "solver/io/tables/title.h"

#include "solver/io/tables/cell_parsing.h"
#include "solver/io/text.h"

#include <algorithm>

namespace paretour {
namespace {

/// Splits a title into the text in its first brackets, and the text before and after them.
struct BracketedTitle {
    explicit BracketedTitle(std::string_view text) : before(text) {
        for (const auto& [opening, closing] :
             {std::pair<std::string_view, std::string_view>("(", ")"),
              {"[", "]"},
              {"（", "）"},
              {"【", "】"}}) {
            if (const std::size_t start = text.find(opening); start < before.size()) {
                before = text.substr(0, start);
                const std::string_view rest = text.substr(start + opening.size());
                const std::size_t end = std::min(rest.find(closing), rest.size());
                inside = rest.substr(0, end);
                after = rest.substr(std::min(end + closing.size(), rest.size()));
            }
        }
    }

    std::string_view before;
    std::string_view inside;
    std::string_view after;
};

/// "min" is minutes at the end of a title, and a minimum elsewhere. Returns the unit's word.
std::string resolveUnitWord(std::vector<Word>& words) {
    std::string unit;
    for (Word& word : words) {
        const bool isLast = &word == &words.back();
        const bool isOnlyUnit = word.terms.without(allUnits).empty() && word.text.size() > 1;
        if (!word.terms.hasAny(allUnits)) {
            continue;
        }
        if (isOnlyUnit || (isLast && (words.size() > 1 || word.terms.hasAny(Term::Minutes)))) {
            unit = word.terms.hasAny(Term::Pieces) && !isOnlyUnit ? unit : word.text;
        } else if (!word.terms.without(allUnits).empty()) {
            word.terms = word.terms.without(allUnits);
        }
    }
    std::erase(unit, ' ');
    return unit;
}

} // namespace

Title::Title(std::string_view typed) : text(trimmed(typed)), phrase("") {
    const BracketedTitle parts(typed);
    phrase = Phrase(std::string(parts.before) + ' ' + std::string(parts.after));
    const std::string words = folded(parts.before);
    key = wholeKey = keyOf(words);
    const std::string unitWord = resolveUnitWord(phrase.words);
    const std::size_t gap = words.find_last_of(" _/");
    if (!trimmed(parts.inside).empty() && !isRemarkInBrackets(parts.inside)) {
        setUnit(parts.inside);
    } else if (const std::string last = words.substr(gap + 1);
               isUnit(last) && (Phrase(last).words.size() != 1 || !unitWord.empty())) {
        const std::size_t typedAt = upperCase(typed).rfind(upperCase(last));
        setUnit(typedAt == std::string::npos ? last : typed.substr(typedAt, last.size()));
        const std::string rest = words.substr(0, gap == std::string::npos ? 0 : gap);
        key = keyOf(rest.ends_with(" in") || rest.ends_with("_in") ? rest.substr(0, rest.size() - 3)
                                                                   : rest);
    } else {
        setUnit(unitWord);
    }
    for (Word& word : Phrase(parts.inside).words) {
        const bool isUnitWord = word.terms.hasAny(allUnits);
        if (!word.terms.without(Term::Numeral).empty() &&
            (isUnitWord || !word.terms.hasAny(Term::South | Term::West))) {
            word.terms = isUnitWord ? word.terms & allUnits : word.terms;
            phrase.words.push_back(std::move(word));
        }
    }
}

void Title::setUnit(std::string_view typed) {
    unitAsTyped = trimmed(typed);
    unit = folded(typed);
}

} // namespace paretour
