#include "solver/roads/addresses/street_names.h"

#include <algorithm>

namespace paretour::addresses {
namespace {

constexpr std::size_t longestKey = 80;

/// The low half has a bit for each letter that occurs, and the high half for each that recurs.
std::uint64_t lettersOf(std::string_view key) {
    std::uint64_t letters = 0;
    for (const char letter : key) {
        const std::uint64_t bit = std::uint64_t{1} << (letter & 31);
        letters |= bit | (letters & bit) << 32;
    }
    return letters;
}

/// This is much faster than std::popcount on plain x86-64, which has no instruction for that.
bool hasTwoBitsAtMost(std::uint64_t bits) {
    bits &= bits - 1;
    return (bits & (bits - 1)) == 0;
}

/// A short name is one letter away from many real ones, as Bergweg is from Burgweg.
std::optional<NameFit> fitOfTypo(const StreetNames::Name& name, const StreetNames::Name& typed) {
    if (name.parts.digits != typed.parts.digits) {
        return std::nullopt;
    }
    Typo typo = std::min(typoBetween(name.spelled, typed.spelled),
                         std::max(Typo::Slip, typoBetween(name.literal, typed.literal)));
    if (name.parts.type == typed.parts.type) {
        typo = std::min(typo, typoBetween(name.shortened, typed.shortened));
    }
    std::size_t length = 0;
    for (const std::string& word : name.parts.stem) {
        length += word.size();
    }
    const bool isInType = !name.parts.type.empty() && typed.parts.type.empty();
    const bool beginsAlike = name.spelled.front() == typed.spelled.front();
    const auto mistypedFrom = [&](std::size_t least) {
        return isInType || (beginsAlike && length >= least) ? NameFit::Mistyped : NameFit::Similar;
    };
    switch (typo) {
    case Typo::None: return std::nullopt;
    case Typo::Slip: return name.spelled.size() >= 5 ? NameFit::Mistyped : NameFit::Similar;
    case Typo::Omission: return mistypedFrom(5);
    case Typo::Substitution: return mistypedFrom(8);
    case Typo::Two: return length >= 5 ? std::optional(NameFit::Similar) : std::nullopt;
    case Typo::More: break;
    }
    return std::nullopt;
}

/// Both names end in the same word. `impliesType` tells that a type such as "ul." was typed.
std::optional<NameFit> fitOfShortening(const NameParts& name, const NameParts& typed,
                                       bool impliesType) {
    const bool isShorter = typed.stem.size() <= name.stem.size();
    const std::vector<std::string>& few = isShorter ? typed.stem : name.stem;
    std::size_t next = 0;
    bool skipsMeaning = false;
    for (const std::string& word : isShorter ? name.stem : typed.stem) {
        if (next < few.size() &&
            (word == few[next] ||
             (next + 1 < few.size() && few[next].size() <= 4 && word.starts_with(few[next])))) {
            ++next;
        } else {
            skipsMeaning = skipsMeaning || isA(WordClass::Qualifier, word);
        }
    }
    if (next < few.size() || name.digits != typed.digits) {
        return std::nullopt;
    }
    const std::size_t skipped = isShorter ? name.stem.size() - few.size() : 0;
    // Given names are left out only where the type leads. "Bachweg" is not "Anna-Bach-Weg".
    const bool isUsual = name.type == typed.type
                             ? skipped == 0 || (skipped <= 2 && (name.typeLeads || impliesType))
                             : typed.type.empty() && name.typeLeads && skipped == 0;
    return isShorter && isUsual && !skipsMeaning ? NameFit::Shortened : NameFit::Similar;
}

StreetNames::Name nameOf(Words words) {
    const std::vector<Term> terms = termsOf(words);
    std::string literal;
    for (const Word& word : words) {
        literal += word.text;
    }
    // ß is one key on the keyboard, but has been folded to two letters.
    const auto isDoubleS = [](char one, char other) { return one == 's' && other == 's'; };
    literal.erase(std::ranges::unique(literal, isDoubleS).begin(), literal.end());
    return {spelledKey(words), shortKey(terms), std::move(literal),
            NameParts(terms),  words.size(),    {}};
}

} // namespace

std::vector<std::vector<Word>> readingsOfName(std::string_view name) {
    std::vector<std::vector<Word>> readings(1);
    std::vector<Word> whole = wordsOf(name);
    for (const Word& word : whole) {
        if (word.gap >= Gap::Slash && !readings.back().empty()) {
            readings.emplace_back();
        }
        readings.back().push_back(word);
    }
    if (name.find('(') != std::string_view::npos) {
        readings.resize(1); // What stands in brackets is no name by itself.
    }
    std::erase_if(readings, [&](const std::vector<Word>& part) {
        return part.size() == whole.size() || isA(WordClass::Particle, part.back().text) ||
               std::ranges::all_of(part, &Word::isNumber);
    });
    if (!std::ranges::all_of(whole, &Word::isNumber)) {
        readings.push_back(std::move(whole));
    }
    return readings;
}

StreetNames::StreetNames(std::span<const Street> streets) : byLength_(longestKey + 1) {
    std::unordered_map<std::string, int> known;
    for (int street = 0; street < std::ssize(streets); ++street) {
        for (const std::string& text : streets[street].names) {
            add(text, street, known);
        }
    }
}

void StreetNames::add(const std::string& text, int street,
                      std::unordered_map<std::string, int>& byText) {
    for (const std::vector<Word>& words : readingsOfName(text)) {
        const auto [entry, isNew] =
            byText.try_emplace(asTyped(words), static_cast<int>(names_.size()));
        const int index = entry->second;
        if (isNew) {
            const Name& name = names_.emplace_back(nameOf(words));
            for (const std::string* key : {&name.spelled, &name.shortened}) {
                if (!key->empty() && key->size() <= longestKey) {
                    byKey_[*key].push_back(index);
                    byLength_[key->size()].push_back({lettersOf(*key), index});
                }
            }
            if (!name.parts.stem.empty()) {
                byLastWord_[name.parts.stem.back()].push_back(index);
            }
        }
        names_[index].streets.push_back(street);
    }
}

std::vector<StreetNames::Hit> StreetNames::same(Words words) const {
    std::vector<Hit> hits;
    const auto lookUp = [&](std::string Name::* form, const std::string& key) {
        if (const auto found = byKey_.find(key); found != byKey_.end()) {
            for (const int index : found->second) {
                const Name* const name = &names_[index];
                if (name->*form == key && std::ranges::find(hits, name, &Hit::name) == hits.end()) {
                    hits.push_back({name, NameFit::Same});
                }
            }
        }
    };
    lookUp(&Name::spelled, spelledKey(words));
    // A particle at the end belongs to what follows, and a letter in front to the house number.
    if (!isA(WordClass::Particle, words.back().text) &&
        !(words.front().text.size() == 1 && isA(WordClass::Particle, words.front().text))) {
        lookUp(&Name::shortened, shortKey(termsOf(words)));
    }
    return hits;
}

std::vector<int> StreetNames::withLettersLike(const Name& typed) const {
    std::vector<int> found;
    for (const std::string* key : {&typed.spelled, &typed.shortened}) {
        const std::uint64_t letters = lettersOf(*key);
        for (std::size_t length = std::max<std::size_t>(key->size(), 5) - 2;
             length <= std::min(key->size() + 2, longestKey); ++length) {
            for (const Fingerprint& other : byLength_[length]) {
                if (hasTwoBitsAtMost(letters & ~other.letters) &&
                    hasTwoBitsAtMost(other.letters & ~letters)) {
                    found.push_back(other.name);
                }
            }
        }
    }
    std::ranges::sort(found);
    found.erase(std::ranges::unique(found).begin(), found.end());
    return found;
}

std::vector<StreetNames::Hit> StreetNames::resembling(Words words) const {
    std::vector<Hit> hits;
    const Name typed = nameOf(words);
    if (typed.spelled.size() < 4 || typed.parts.stem.empty()) {
        return hits;
    }
    const auto offer = [&](const Name& name, std::optional<NameFit> fit) {
        if (fit && name.shortened != typed.shortened) {
            hits.push_back({&name, *fit});
        }
    };
    for (const int index : withLettersLike(typed)) {
        offer(names_[index], fitOfTypo(names_[index], typed));
    }
    const auto found = byLastWord_.find(typed.parts.stem.back());
    if (found != byLastWord_.end() && !isA(WordClass::Particle, words.back().text)) {
        const bool impliesType = isA(WordClass::OmittedType, words.front().text);
        for (const int index : found->second) {
            offer(names_[index], fitOfShortening(names_[index].parts, typed.parts, impliesType));
        }
    }
    std::ranges::sort(hits, {}, [](const Hit& hit) { return std::pair(hit.name, hit.fit); });
    hits.erase(std::ranges::unique(hits, {}, &Hit::name).begin(), hits.end());
    return hits;
}

} // namespace paretour::addresses
