#include "solver/roads/addresses/name_keys.h"

#include <algorithm>

namespace paretour::addresses {
namespace {

void appendSqueezed(std::string& key, std::string_view text) {
    for (const char letter : text) {
        const char last = key.empty() ? ' ' : key.back();
        const bool spellsAccent = (letter == 'e' && (last == 'a' || last == 'o' || last == 'u')) ||
                                  (letter == 'a' && last == 'a');
        if (!spellsAccent) {
            key += letter;
        }
    }
}

std::size_t commonStart(std::string_view one, std::string_view other) {
    return std::ranges::mismatch(one, other).in1 - one.begin();
}

/// Returns More for anything beyond one error.
Typo singleTypo(std::string_view one, std::string_view other) {
    if (one.size() < other.size()) {
        std::swap(one, other);
    }
    const std::size_t at = commonStart(one, other);
    if (at == one.size()) {
        return Typo::None;
    }
    if (one.size() != other.size()) {
        if (one.substr(at + 1) != other.substr(at)) {
            return Typo::More;
        }
        return at > 0 && one[at - 1] == one[at] ? Typo::Slip : Typo::Omission;
    }
    if (one.substr(at + 1) == other.substr(at + 1)) {
        return Typo::Substitution;
    }
    const bool swapped = one[at] == other[at + 1] && one[at + 1] == other[at] &&
                         one.substr(at + 2) == other.substr(at + 2);
    return swapped ? Typo::Slip : Typo::More;
}

} // namespace

std::string spelledKey(Words name) {
    std::string key;
    for (const Word& word : name) {
        appendSqueezed(key, word.text);
    }
    return key;
}

std::vector<Term> termsOf(Words name) {
    std::vector<Term> terms;
    bool afterNumber = false;
    for (const Word& word : name) {
        const std::string_view text = word.text;
        const bool isOrdinal =
            afterNumber && word.gap == Gap::None && isA(WordClass::Ordinal, text);
        afterNumber = word.isNumber();
        if (isOrdinal || isA(WordClass::Particle, text) || isA(WordClass::OmittedType, text)) {
            continue;
        }
        Term term = termOf(text);
        const std::size_t ending = term.kind == TermKind::Name ? typeEndingOf(text) : 0;
        if (ending > 0) {
            terms.push_back({termOf(text.substr(0, text.size() - ending)).text, TermKind::Name});
            term = {termOf(text.substr(text.size() - ending)).text, TermKind::TrailingType};
        }
        terms.push_back(std::move(term));
    }
    // The Maltese say both "Triq Manwel Dimech" and "Manwel Dimech Street".
    if (!name.empty() && name.front().text == "triq") {
        std::ranges::rotate(terms, terms.begin() + 1);
    }
    // The first "St" of "Strada Mare" is a type, but that of "St John's Road" is not.
    if (terms.size() > 1 && name.front().text.starts_with("str") && terms.front().text == "st") {
        terms.front().kind = TermKind::LeadingType;
    }
    return terms;
}

std::string shortKey(std::span<const Term> terms) {
    std::string key;
    for (const Term& term : terms) {
        appendSqueezed(key, term.text);
    }
    return key;
}

NameParts::NameParts(std::span<const Term> terms) {
    if (terms.size() > 1) {
        typeLeads = terms.front().kind == TermKind::LeadingType &&
                    terms.back().kind != TermKind::TrailingType;
        if (typeLeads) {
            type = terms.front().text;
            terms = terms.subspan(1);
        } else if (terms.back().kind >=
                   TermKind::LeadingType) { // "Avenue" may stand at either end.
            type = terms.back().text;
            terms = terms.first(terms.size() - 1);
        }
    }
    for (const Term& term : terms) {
        if (term.kind != TermKind::Title && term.text != "dr") {
            appendSqueezed(stem.emplace_back(), term.text);
        }
        if (term.text.front() >= '0' && term.text.front() <= '9') {
            digits += term.text;
        }
    }
}

Typo typoBetween(std::string_view one, std::string_view other) {
    if (const Typo typo = singleTypo(one, other); typo != Typo::More) {
        return typo;
    }
    const std::size_t at = commonStart(one, other);
    one.remove_prefix(at);
    other.remove_prefix(at);
    const auto restIsClose = [&](std::size_t skipped, std::size_t otherSkipped) {
        return skipped <= one.size() && otherSkipped <= other.size() &&
               singleTypo(one.substr(skipped), other.substr(otherSkipped)) != Typo::More;
    };
    const bool swapped =
        one.size() > 1 && other.size() > 1 && one[0] == other[1] && one[1] == other[0];
    return restIsClose(1, 0) || restIsClose(0, 1) || restIsClose(1, 1) ||
                   (swapped && restIsClose(2, 2))
               ? Typo::Two
               : Typo::More;
}

} // namespace paretour::addresses
