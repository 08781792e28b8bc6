#include "solver/roads/addresses/postcode.h"

#include <algorithm>
#include <array>

namespace paretour::addresses {
namespace {

// A 9 is a digit, an "a" is a letter, and a space may be left out. Longer shapes come first.
constexpr auto postcodeShapes = std::to_array<std::string_view>({
    "99999-9999", "99999-999", "9999-999", "999-9999", "99-999",               // US, BR, PT, JP, PL
    "aa9a 9aa",   "aa99 9aa",  "aa9 9aa",  "a9a 9aa",  "a99 9aa",  "a9 9aa",   // GB
    "a9a 9a9",    "a99 a9a9",  "a99 aa99", "a99 a999", "a99 a9aa", "a99 aaa9", // CA, IE
    "9999 aa",    "aaa 9999",  "aa-99999", "aa-9999",  "a-99999",  "a-9999",   // NL, MT, prefixes
    "aa-999 99",  "9999999",   "999999",   "999 99",   "9999",     "aa9a",     "aa99", "aa9",
});

/// Returns the number of words that make up the shape, or else 0.
std::size_t wordsInShape(Words words, std::string_view shape) {
    std::size_t count = 0;
    for (; !shape.empty(); ++count) {
        if (count == words.size()) {
            return 0;
        }
        const Word& word = words[count];
        if (shape.front() == ' ' || shape.front() == '-') {
            if (shape.front() == '-' ? word.gap != Gap::Hyphen : word.gap > Gap::Space) {
                return 0;
            }
            shape.remove_prefix(1);
        } else if (count > 0 && word.gap != Gap::None) {
            return 0;
        }
        for (const char letter : word.text) {
            if (shape.starts_with(' ')) {
                shape.remove_prefix(1);
            }
            if (!shape.starts_with(word.isNumber() ? '9' : 'a') || (letter & 0x80) != 0) {
                return 0;
            }
            shape.remove_prefix(1);
        }
    }
    const bool goesOn =
        count < words.size() && words[count].gap == Gap::None && words[count].text.size() < 3;
    return goesOn ? 0 : count;
}

} // namespace

std::size_t postcodeLength(Words words) {
    for (const std::string_view shape : postcodeShapes) {
        if (const std::size_t length = wordsInShape(words, shape); length > 0) {
            return length;
        }
    }
    return 0;
}

std::string postcodeKey(Words words) {
    if (words.size() > 1 && !words[0].isNumber() && words[1].gap == Gap::Hyphen) {
        words = words.subspan(1);
    }
    std::string key;
    for (const Word& word : words) {
        key += word.text;
    }
    return key;
}

std::string_view postalDistrict(std::string_view key) {
    const std::size_t digits = std::min(key.find_first_not_of("0123456789"), key.size());
    if (digits == key.size()) {
        return key.substr(0, digits == 7 ? 4 : digits > 7 ? 5 : digits);
    }
    if (digits > 0) {
        return key.substr(0, digits);
    }
    return key.substr(0, key.size() < 5 ? key.size() : key.back() <= '9' ? 3 : key.size() - 3);
}

} // namespace paretour::addresses
