#include "solver/io/encoding.h"

#include "solver/model/errors.h"

#include <iconv.h>
#include <uchardet.h>

#include <algorithm>
#include <array>
#include <bit>
#include <memory>
#include <optional>

namespace paretour {
namespace {

using namespace std::string_view_literals;

bool isAscii(unsigned char byte) {
    return byte < 0x80;
}

std::optional<std::string> converted(std::string bytes, const std::string& encoding) {
    // The text goes through UTF-16, because from UTF-8 to UTF-8 iconv lets code points beyond
    // Unicode pass.
    const auto convert = [](std::string& from, const char* source,
                            const char* target) -> std::optional<std::string> {
        iconv_t converter = iconv_open(target, source);
        if (reinterpret_cast<std::intptr_t>(converter) == -1) {
            return std::nullopt;
        }
        std::string to(2 * from.size(), '\0');
        char* in = from.data();
        char* out = to.data();
        std::size_t inLeft = from.size();
        std::size_t outLeft = to.size();
        iconv(converter, &in, &inLeft, &out, &outLeft);
        // The converters for Hebrew and Vietnamese hold the last letter back, in case an accent
        // follows.
        const bool flushed = iconv(converter, nullptr, nullptr, &out, &outLeft) != std::size_t(-1);
        iconv_close(converter);
        to.resize(to.size() - outLeft);
        return inLeft == 0 && flushed ? std::optional(std::move(to)) : std::nullopt;
    };
    std::optional<std::string> wide = convert(bytes, encoding.c_str(), "UTF-16LE");
    return wide ? convert(*wide, "UTF-16LE", "UTF-8") : std::nullopt;
}

std::optional<std::string> markedEncoding(std::string_view bytes) {
    constexpr std::array marks{
        std::pair{"\xFF\xFE\0\0"sv, "UTF-32LE"}, std::pair{"\0\0\xFE\xFF"sv, "UTF-32BE"},
        std::pair{"\xFF\xFE"sv, "UTF-16LE"}, std::pair{"\xFE\xFF"sv, "UTF-16BE"},
        std::pair{"\xEF\xBB\xBF"sv, "UTF-8"}};
    for (const auto& [mark, encoding] : marks) {
        if (bytes.starts_with(mark)) {
            return encoding;
        }
    }
    // Every format begins with plain letters or digits, which UTF-16 pairs with zero bytes.
    if (bytes.size() >= 4 && (bytes[0] == 0) != (bytes[1] == 0) &&
        (bytes[0] == 0) == (bytes[2] == 0)) {
        return bytes[0] == 0 ? "UTF-16BE" : "UTF-16LE";
    }
    return std::nullopt;
}

std::string guessedEncoding(std::string_view bytes) {
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(),
                                                                         uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.data(), bytes.size());
    uchardet_data_end(detector.get());
    const std::string guess = uchardet_get_charset(detector.get());
    return guess.empty() ? "WINDOWS-1252" : guess;
}

/// Repairs UTF-8 into which a few lines of a Windows file were pasted. Returns nothing if the text
/// is not mostly UTF-8.
std::optional<std::string> withStrayBytesMended(std::string_view bytes) {
    std::string text;
    std::int64_t surplus = 0;
    for (auto at = bytes.begin(); at != bytes.end();) {
        const auto start = std::find_if_not(at, bytes.end(), isAscii);
        const auto end = std::find_if(start, bytes.end(), isAscii);
        const std::string run(start, end);
        const bool isValid = isUtf8(run);
        surplus += run.empty() ? 0 : isValid ? 1 : -1;
        if (surplus < -8) {
            return std::nullopt;
        }
        text.append(at, start).append(isValid ? run : converted(run, "WINDOWS-1252").value_or("?"));
        at = end;
    }
    return surplus >= 0 ? std::optional(text) : std::nullopt;
}

/// Returns the bytes as UTF-8. If the encoding had to be guessed, its name is stored in `guess`.
std::optional<std::string> asUtf8(std::string bytes, std::string& guess) {
    const std::optional<std::string> marked = markedEncoding(bytes);
    if (marked && *marked != "UTF-8") {
        return converted(std::move(bytes), *marked);
    }
    if (isUtf8(bytes)) {
        return bytes;
    }
    if (auto text = withStrayBytesMended(bytes)) {
        guess = "UTF-8 with some WINDOWS-1252";
        return text;
    }
    guess = guessedEncoding(bytes);
    if (auto text = converted(bytes, guess)) {
        return text;
    }
    guess = "WINDOWS-1252";
    return converted(std::move(bytes), guess);
}

} // namespace

std::string decodeAs(std::string bytes, const std::string& encoding, const std::string& file) {
    std::optional<std::string> text = converted(std::move(bytes), encoding);
    if (!text) {
        throw FileError(file,
                        "this is not text in " + encoding + ", or iconv knows no such encoding");
    }
    return std::move(*text);
}

bool isUtf8(std::string_view bytes) {
    // The text is checked in pieces that end between characters, since converting takes seven times
    // its memory.
    constexpr std::size_t pieceSize = 1U << 20U;
    while (!bytes.empty()) {
        const std::string_view rest = bytes.substr(std::min(pieceSize, bytes.size()));
        const std::string_view piece(bytes.begin(), std::ranges::find_if(rest, isAscii));
        if (!std::ranges::all_of(piece, isAscii) && !converted(std::string(piece), "UTF-8")) {
            return false;
        }
        bytes.remove_prefix(piece.size());
    }
    return true;
}

std::string withoutBrokenLetters(std::string_view bytes) {
    std::string text;
    while (!bytes.empty()) {
        const int length = std::max(1, std::countl_one(static_cast<unsigned char>(bytes.front())));
        const std::string_view letter = bytes.substr(0, length);
        const bool isWhole = isUtf8(letter);
        text += isWhole ? letter : "?";
        bytes.remove_prefix(isWhole ? letter.size() : 1);
    }
    return text;
}

std::string decodeText(std::string bytes, const std::string& file, Notices* notices) {
    if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\x1F\x8B")) {
        throw FileError(file, "this is a compressed file or a workbook, not text");
    }
    std::string guess;
    std::optional<std::string> text = asUtf8(std::move(bytes), guess);
    if (!text) {
        throw FileError(file, "this is not a text file, or its encoding is damaged");
    }
    if (const auto zero = std::ranges::find(*text, '\0'); zero != text->end()) {
        throw FileError(file, 1 + static_cast<int>(std::count(text->begin(), zero, '\n')),
                        "this is not a text file: it has a NUL byte");
    }
    constexpr std::string_view mark = "\xEF\xBB\xBF";
    std::size_t marks = 0;
    while (std::string_view(*text).substr(marks).starts_with(mark)) {
        marks += mark.size();
    }
    text->erase(0, marks);
    if (notices != nullptr && !guess.empty()) {
        notices->push_back(file + ": the file does not name its encoding, and is read as " + guess +
                           "; if names look wrong, save it as UTF-8");
    }
    return std::move(*text);
}

} // namespace paretour
