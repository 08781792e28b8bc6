#include "solver/roads/addresses/words.h"

#include <algorithm>
#include <stdexcept>
#include <unicode/normalizer2.h>
#include <unicode/uchar.h>
#include <unicode/unistr.h>

namespace paretour::addresses {
namespace {

icu::UnicodeString decoded(std::string_view text) {
    return icu::UnicodeString::fromUTF8({text.data(), static_cast<std::int32_t>(text.size())});
}

void appendCharacter(std::string& text, UChar32 character) {
    if (character < 0x80) {
        text += static_cast<char>(character);
    } else {
        icu::UnicodeString(character).toUTF8String(text);
    }
}

/// Unicode does not decompose these letters, but a keyboard without them has a usual spelling.
std::string_view plainSpelling(UChar32 letter) {
    switch (letter) {
    case U'æ': return "ae";
    case U'œ': return "oe";
    case U'ø': return "o";
    case U'ł': return "l";
    case U'ħ': return "h";
    case U'ı': return "i";
    case U'þ': return "th";
    case U'đ':
    case U'ð': return "d";
    default: return {};
    }
}

/// Returns nothing for a character that is neither a letter nor a digit.
std::string foldedCharacter(UChar32 character) {
    std::string folded;
    if (character < 0x80) {
        if (u_isalnum(character) != 0) {
            folded += static_cast<char>(u_tolower(character));
        }
        return folded;
    }
    UErrorCode status = U_ZERO_ERROR;
    const icu::Normalizer2* const folder = icu::Normalizer2::getNFKCCasefoldInstance(status);
    const icu::Normalizer2* const splitter = icu::Normalizer2::getNFDInstance(status);
    if (U_FAILURE(status) != 0) {
        throw std::runtime_error("ICU cannot load its data");
    }
    const icu::UnicodeString parts =
        splitter->normalize(folder->normalize(icu::UnicodeString(character), status), status);
    for (std::int32_t at = 0; at < parts.length(); at = parts.moveIndex32(at, 1)) {
        const UChar32 part = parts.char32At(at);
        if (u_isdigit(part) != 0) {
            folded += static_cast<char>('0' + u_charDigitValue(part));
        } else if (!plainSpelling(part).empty()) {
            folded += plainSpelling(part);
        } else if (u_isalpha(part) != 0) {
            appendCharacter(folded, part);
        }
    }
    return folded;
}

Gap gapOf(UChar32 character) {
    if (std::u32string_view(U",;#()[]|\n\r\t，、،").find(static_cast<char32_t>(character)) !=
        std::u32string_view::npos) {
        return Gap::Comma;
    }
    if (character == '/' || character == '\\') {
        return Gap::Slash;
    }
    return u_charType(character) == U_DASH_PUNCTUATION ? Gap::Hyphen : Gap::Space;
}

bool isApostrophe(UChar32 character) {
    return character == '\'' || character == U'’' || character == U'´' || character == '`';
}

} // namespace

std::vector<Word> wordsOf(std::string_view text) {
    const icu::UnicodeString characters = decoded(text);
    std::vector<Word> words;
    Gap gap = Gap::Comma;
    int spaces = 0;
    for (std::int32_t at = 0; at < characters.length(); at = characters.moveIndex32(at, 1)) {
        const UChar32 character = characters.char32At(at);
        const bool isPossessive = isApostrophe(character) &&
                                  u_tolower(characters.char32At(at + 1)) == 's' &&
                                  u_isalpha(characters.char32At(at + 2)) == 0;
        if (isPossessive || (U_GET_GC_MASK(character) & (U_GC_M_MASK | U_GC_CF_MASK)) != 0) {
            if (gap == Gap::None) {
                appendCharacter(words.back().written, character);
            }
            continue;
        }
        const bool isOrdinalSign = character == U'°' || character == U'º' || character == U'ª';
        const std::string folded = isOrdinalSign ? "" : foldedCharacter(character);
        if (folded.empty()) {
            if (gap == Gap::None && (character == '.' || isOrdinalSign)) {
                words.back().dotted = true;
            }
            spaces += character == ' ' ? 1 : 0;
            gap = std::max(gap, gapOf(character));
            continue;
        }
        const bool isDigit = folded.front() >= '0' && folded.front() <= '9';
        if (gap != Gap::None || words.back().isNumber() != isDigit) {
            // A dash between spaces parts as a comma does, except in "12 - 14".
            const bool parts =
                gap == Gap::Hyphen && spaces > 1 && !(isDigit && words.back().isNumber());
            words.push_back({{}, {}, parts ? Gap::Comma : gap, false});
        }
        words.back().text += folded;
        appendCharacter(words.back().written, character);
        gap = Gap::None;
        spaces = 0;
    }
    return words;
}

std::string asTyped(Words words) {
    std::string text;
    for (const Word& word : words) {
        if (!text.empty() && word.gap != Gap::None) {
            text += word.gap == Gap::Hyphen ? '-' : word.gap == Gap::Slash ? '/' : ' ';
        }
        text += word.written;
    }
    return text;
}

std::string cleaned(std::string_view text) {
    std::string clean;
    decoded(text).trim().toUTF8String(clean);
    return clean;
}

std::vector<std::string> partsBetween(std::string_view text, std::string_view separators) {
    std::vector<std::string> parts;
    while (!text.empty()) {
        const std::string_view part = text.substr(0, text.find_first_of(separators));
        text.remove_prefix(std::min(text.size(), part.size() + 1));
        if (std::string clean = cleaned(part); !clean.empty()) {
            parts.push_back(std::move(clean));
        }
    }
    return parts;
}

} // namespace paretour::addresses
