#include "solver/roads/addresses/house_number.h"

#include "solver/roads/addresses/lexicon.h"

#include <algorithm>
#include <fmt/format.h>

namespace paretour::addresses {
namespace {

/// A wider pair, such as 12-301, is a house and a flat.
constexpr int widestRange = 40;

std::optional<int> valueOf(const Word& word) {
    const bool fits =
        word.text.size() <= 6 && word.text.find_first_not_of("0123456789") == std::string::npos;
    return fits ? std::optional(std::stoi(word.text)) : std::nullopt;
}

bool isLetter(const Word& word) {
    const auto beginsCharacter = [](char byte) { return (byte & 0xC0) != 0x80; };
    return !word.isNumber() && std::ranges::count_if(word.text, beginsCharacter) == 1;
}

/// The words begin with the one behind the digits.
bool beginsWithSuffix(Words words) {
    if (words.empty() || words[0].gap == Gap::Comma || words[0].isNumber()) {
        return false;
    }
    if (words[0].gap == Gap::None) {
        return words[0].text.size() <= 2 || isA(WordClass::NumberSuffix, words[0].text);
    }
    // "12 D-52062" has a country, and the Polish "12 m. 3" a flat.
    const bool leadsNumber = words.size() > 1 && words[1].isNumber() &&
                             ((words[1].isJoined() && words[1].text.size() > 3) ||
                              (words[0].text == "m" && words[1].gap != Gap::Comma));
    return (isLetter(words[0]) && !leadsNumber) || isA(WordClass::NumberSuffix, words[0].text);
}

} // namespace

std::string HouseNumber::text() const {
    return first == last ? fmt::format("{}{}", first, suffix)
                         : fmt::format("{}-{}{}", first, last, suffix);
}

bool HouseNumber::covers(int number) const {
    return number >= first && number <= last &&
           ((last - first) % 2 == 1 || (number - first) % 2 == 0);
}

std::optional<NumberInText> leadingNumber(Words words) {
    const std::optional<int> first = words.empty() ? std::nullopt : valueOf(words[0]);
    if (!first) {
        return std::nullopt;
    }
    NumberInText read{{*first, *first, {}}, 1};
    const auto readSuffix = [&] {
        if (beginsWithSuffix(words.subspan(read.length))) {
            read.number.suffix += words[read.length++].text;
        }
    };
    readSuffix();
    if (read.length == words.size() || !words[read.length].isJoined()) {
        return read;
    }
    const Word& next = words[read.length];
    const std::optional<int> second = valueOf(next);
    if (!second || (next.text.size() > 3 && *second > *first + widestRange)) {
        return read;
    }
    ++read.length;
    const int width = *second - *first;
    if (read.number.suffix.empty() &&
        (next.gap == Gap::Hyphen ? width > 0 && width <= widestRange : width == 2 && *first > 9)) {
        read.number.last = *second;
    } else {
        read.number.suffix += fmt::format("/{}", *second);
    }
    readSuffix();
    return read;
}

std::vector<HouseNumber> numbersInTag(std::string_view tag) {
    std::vector<HouseNumber> numbers;
    for (const std::string& part : partsBetween(tag, ";,+&")) {
        const std::vector<Word> words = wordsOf(part);
        const std::optional<NumberInText> read = leadingNumber(words);
        if (!read) {
            continue;
        }
        const Words rest = Words(words).subspan(read->length);
        if (!rest.empty() && isA(WordClass::Floor, rest[0].text)) {
            break;
        }
        HouseNumber number = read->number;
        if (rest.size() == 1 && rest[0].isJoined() && rest[0].text.size() == 1 &&
            number.suffix.size() == 1 && number.suffix[0] >= 'a' && rest[0].text[0] >= 'a') {
            for (; number.suffix[0] < rest[0].text[0]; ++number.suffix[0]) {
                numbers.push_back(number);
            }
        } else if (!rest.empty()) {
            number.suffix += ' ' + rest[0].text; // "12 rear" is not number 12 itself.
        }
        numbers.push_back(std::move(number));
    }
    return numbers;
}

NumberFit numberFit(const HouseNumber& asked, const HouseNumber& house) {
    if (!house.covers(asked.first) && !asked.covers(house.first)) {
        return NumberFit::Other;
    }
    if (asked.suffix == house.suffix) {
        return asked == house ? NumberFit::Same : NumberFit::InRange;
    }
    return asked.suffix.starts_with(house.suffix + '/') ? NumberFit::Building : NumberFit::Sibling;
}

} // namespace paretour::addresses
