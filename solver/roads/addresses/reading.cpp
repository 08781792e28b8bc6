#include "solver/roads/addresses/reading.h"

#include "solver/roads/addresses/lexicon.h"
#include "solver/roads/addresses/postcode.h"

namespace paretour::addresses {
namespace {

constexpr int mostWordsInPlace = 6;

/// Gives each word its role, the surest roles first.
class AddressReader {
public:
    AddressReader(Words all, Words street, const PlaceNames& places)
        : words_(all),
          size_(static_cast<int>(all.size())),
          begin_(static_cast<int>(street.begin() - all.begin())),
          end_(begin_ + static_cast<int>(street.size())),
          places_(&places),
          roles_(all.size()) {

        reading_.street = street;
        assign(begin_, end_ - begin_, Role::Street);
    }

    Reading read() {
        findFlats();
        findNumber();
        findPostcodes();
        findCompanies();
        findPlaces();
        findTouchingWords();
        findUnknown();
        return std::move(reading_);
    }

private:
    enum class Role : std::uint8_t { Open, Street, Number, Postcode, Town, Company, Other };
    /// A house number that the words from `at` would give.
    struct NumberAt {
        int at = 0;
        NumberInText read;
        bool acrossComma = false;
        bool isLikePostcode = false;
    };

    void assign(int at, std::size_t count, Role role) {
        std::fill_n(roles_.begin() + at, count, role);
    }
    [[nodiscard]] bool has(int at, Role role) const {
        return at >= 0 && at < size_ && roles_[at] == role;
    }
    [[nodiscard]] bool isOpen(int at) const { return has(at, Role::Open); }
    [[nodiscard]] bool isOpenText(int at) const { return isOpen(at) && !words_[at].isNumber(); }
    [[nodiscard]] bool is(int at, WordClass wordClass) const {
        return at >= 0 && at < size_ && isA(wordClass, words_[at].text);
    }
    /// Returns whether no comma parts the word from the one before it.
    [[nodiscard]] bool continues(int at) const {
        return at > 0 && at < size_ && words_[at].gap != Gap::Comma;
    }
    /// Returns the words without a role from there to the next comma.
    [[nodiscard]] Words openFrom(int at) const {
        int end = at;
        while (isOpen(end) && (end == at || continues(end))) {
            ++end;
        }
        return words_.subspan(std::min(at, size_), end - at);
    }

    void findFlats();
    [[nodiscard]] std::optional<NumberAt> numberAt(int at, bool acrossComma) const;
    [[nodiscard]] std::optional<NumberAt> numberBefore() const;
    void findNumber();
    void findPostcodes();
    void findCompanies();
    void findPlaces();
    void findTouchingWords();
    void findUnknown();

    Words words_;
    int size_;
    int begin_;
    int end_;
    const PlaceNames* places_;
    std::vector<Role> roles_;
    Reading reading_;
};

void AddressReader::findFlats() {
    for (int at = 0; at < size_; ++at) {
        const bool isFloor = is(at, WordClass::Floor);
        if (!isOpen(at) || !(isFloor || (is(at, WordClass::Unit) && words_[at].gap != Gap::None))) {
            continue;
        }
        if (isFloor && continues(at) && isOpen(at - 1)) {
            const int ordinal = is(at - 1, WordClass::Ordinal) && isOpen(at - 2) ? 2 : 1;
            if (words_[at - ordinal].isNumber() && (ordinal == 2 || words_[at - 1].dotted)) {
                assign(at - ordinal, ordinal + 1, Role::Other);
                continue;
            }
        }
        const int sign = is(at + 1, WordClass::NumberSign) && isOpen(at + 1) ? 1 : 0;
        const Words rest = continues(at + 1) ? openFrom(at + 1 + sign) : Words();
        const std::optional<NumberInText> number = leadingNumber(rest);
        // Flats have four digits too, but "FL-9490" is a postcode.
        if (number && rest[0].text.size() <= (isFloor ? 2U : 4U) &&
            !places_->hasPostcode(rest[0].text)) {
            assign(at, 1 + sign + number->length, Role::Other);
        } else if (!rest.empty() && rest[0].text.size() == 1) {
            assign(at, 2, Role::Other);
        }
    }
}

std::optional<AddressReader::NumberAt> AddressReader::numberAt(int at, bool acrossComma) const {
    const Words rest = openFrom(at);
    const std::optional<NumberInText> read = leadingNumber(rest);
    const std::size_t asPostcode = postcodeLength(rest);
    if (!read || (asPostcode > 0 && places_->hasPostcode(postcodeKey(rest.first(asPostcode))))) {
        return std::nullopt;
    }
    if (asPostcode > 0 &&
        (acrossComma || (asPostcode > 1 && read->number.suffix.starts_with('/')))) {
        return std::nullopt;
    }
    return NumberAt{at, *read, acrossComma, asPostcode > 0};
}

std::optional<AddressReader::NumberAt> AddressReader::numberBefore() const {
    for (int at = std::max(0, begin_ - 4); at < begin_; ++at) {
        const std::optional<NumberAt> number = numberAt(at, !continues(begin_));
        if (!number || at + static_cast<int>(number->read.length) != begin_ ||
            (words_[at].isJoined() && words_[at - 1].isNumber())) {
            continue;
        }
        // The number may belong to the words in front of it, which name a street that the map
        // lacks.
        if (continues(at) && isOpenText(at - 1) && !is(at - 1, WordClass::NumberSign)) {
            const std::string& text = words_[at - 1].text;
            if (number->acrossComma || typeEndingOf(text) > 0 ||
                termOf(text).kind >= TermKind::LeadingType) {
                continue;
            }
        }
        return number;
    }
    return std::nullopt;
}

void AddressReader::findNumber() {
    const int sign = isOpen(end_) && is(end_, WordClass::NumberSign) ? 1 : 0;
    const std::optional<NumberAt> after = numberAt(end_ + sign, sign == 0 && !continues(end_));
    const std::optional<NumberAt> before = numberBefore();
    const auto rank = [&](const NumberAt& number) {
        if (number.at > begin_) {
            return number.isLikePostcode ? 5 : number.acrossComma ? 4 : 1;
        }
        return number.acrossComma ? 6 : number.isLikePostcode ? 3 : continues(number.at) ? 2 : 0;
    };
    const auto& chosen = before && (!after || rank(*before) < rank(*after)) ? before : after;
    if (!chosen) {
        return;
    }
    assign(chosen->at, chosen->read.length, Role::Number);
    if (isOpen(chosen->at - 1) && is(chosen->at - 1, WordClass::NumberSign)) {
        roles_[chosen->at - 1] = Role::Other;
    }
    reading_.number = chosen->read.number;
    reading_.numberLeads = chosen->at < begin_;
    reading_.numberIsApart = chosen->acrossComma;
    const int next = chosen->at + static_cast<int>(chosen->read.length);
    reading_.letterMayBeStaircase = isOpen(next) && continues(next) && words_[next].isNumber() &&
                                    postcodeLength(openFrom(next)) == 0;
}

void AddressReader::findPostcodes() {
    for (int at = 0; at < size_; ++at) {
        const Words rest = openFrom(at);
        std::size_t length = postcodeLength(rest);
        if (length == 0) {
            // A map may know shapes beyond the usual ones, such as Iceland's three digits.
            length = std::min<std::size_t>(rest.size(), 2);
            while (length > 0 && !places_->hasPostcode(postcodeKey(rest.first(length)))) {
                --length;
            }
        } else if (!rest[0].isNumber() && !places_->townsNamed(rest.first(1)).empty()) {
            length = 0;
        } else if (length == 2 && rest[0].isNumber() && !rest[1].isNumber()) {
            // "9000 St Gallen" only looks like the Dutch "9000 ST".
            for (std::size_t count = 1; count < rest.size(); ++count) {
                if (!places_->townsNamed(rest.subspan(1, count)).empty() &&
                    !places_->hasPostcode(postcodeKey(rest.first(2)))) {
                    length = 1;
                }
            }
        }
        if (length > 0) {
            reading_.postcodes.push_back(rest.first(length));
            assign(at, length, Role::Postcode);
        }
    }
}

void AddressReader::findCompanies() {
    for (int at = 0; at < size_; ++at) {
        const Words part = continues(at) ? Words() : openFrom(at);
        if (std::ranges::any_of(
                part, [](const Word& word) { return isA(WordClass::Company, word.text); }) &&
            (at < begin_ || places_->townsNamed(part.first(1)).empty())) {
            assign(at, part.size(), Role::Company);
        }
    }
}

void AddressReader::findPlaces() {
    for (int at = 0; at < size_; ++at) {
        const Words rest = openFrom(at);
        std::size_t count = std::min<std::size_t>(rest.size(), mostWordsInPlace);
        for (; count > 0; --count) {
            const Words name = rest.first(count);
            const int end = at + static_cast<int>(count);
            if (const std::span<const int> towns = places_->townsNamed(name); !towns.empty()) {
                // "Bad Neustadt" and "Neustadt an der Aisch" are not the map's Neustadt.
                const bool isLonger =
                    (continues(at) && isOpen(at - 1) && is(at - 1, WordClass::Qualifier)) ||
                    (continues(end) && isOpen(end) && is(end, WordClass::TownLink));
                if (!isLonger) {
                    reading_.towns.push_back({name, towns, false, places_->isRegion(name)});
                    assign(at, count, Role::Town);
                }
                break;
            }
            if (!name[0].isNumber() && name[0].text.size() > 1 &&
                (places_->isRegion(name) || isCountry(name))) {
                if (!places_->isOwnCountry(name)) {
                    reading_.unknown.push_back({name, continues(at) && has(at - 1, Role::Postcode),
                                                at >= end_, false, true});
                }
                assign(at, count, Role::Other);
                break;
            }
        }
    }
}

void AddressReader::findTouchingWords() {
    int first = begin_;
    while (continues(first) && isOpenText(first - 1)) {
        --first;
    }
    if (continues(begin_) && has(begin_ - 1, Role::Company) &&
        is(begin_ - 1, WordClass::Qualifier)) {
        --first;
    }
    reading_.before = words_.subspan(first, begin_ - first);
    int last = end_;
    while (continues(last) && isOpenText(last)) {
        ++last;
    }
    reading_.after = words_.subspan(end_, last - end_);
}

void AddressReader::findUnknown() {
    for (int at = 0; at < size_; ++at) {
        if (!isOpen(at)) {
            continue;
        }
        const Word& word = words_[at];
        // Codes of countries and provinces are written in capitals, unlike the town of Au.
        const bool isCode =
            word.text.size() == 1 || (word.text.size() == 2 && word.written.back() < 'a');
        const bool isDistrict = continues(at) && has(at - 1, Role::Town);
        reading_.hasStrayNumber = reading_.hasStrayNumber || (word.isNumber() && !isDistrict);
        if (word.isNumber() || isCode || word.gap == Gap::None || is(at, WordClass::Remark) ||
            is(at, WordClass::Floor) || is(at, WordClass::NumberSign)) {
            roles_[at] = Role::Other;
        }
    }
    for (int at = 0; at < size_; ++at) {
        if (const Words words = openFrom(at); !words.empty()) {
            const bool precedesTown =
                at >= end_ &&
                std::find(roles_.begin() + at, roles_.end(), Role::Town) != roles_.end() &&
                std::find(roles_.begin(), roles_.begin() + at, Role::Town) == roles_.begin() + at;
            reading_.unknown.push_back({words, continues(at) && has(at - 1, Role::Postcode),
                                        at >= end_, precedesTown, false});
            at += static_cast<int>(words.size()) - 1;
        }
    }
    for (Reading::NamedTown& town : reading_.towns) {
        const int at = static_cast<int>(town.words.begin() - words_.begin());
        const int end = at + static_cast<int>(town.words.size());
        town.isEmbedded =
            at < begin_ && ((continues(at) && isOpen(at - 1)) || (continues(end) && isOpen(end)));
    }
}

} // namespace

Reading readingOf(Words all, Words street, const PlaceNames& places) {
    return AddressReader(all, street, places).read();
}

} // namespace paretour::addresses
