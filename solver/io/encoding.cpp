#include "solver/io/encoding.h"

#include "solver/model/errors.h"

#include <iconv.h>
#include <uchardet.h>

#include <algorithm>
#include <array>
#include <memory>
#include <optional>

namespace paretour {
namespace {

using namespace std::string_view_literals;

std::optional<std::string> converted(std::string bytes, const std::string& encoding) {
    // Through UTF-16, because iconv lets code points beyond Unicode pass from UTF-8 to UTF-8.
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
        iconv_close(converter);
        to.resize(to.size() - outLeft);
        return inLeft == 0 ? std::optional(std::move(to)) : std::nullopt;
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

std::optional<std::string> asUtf8(std::string bytes) {
    if (const auto encoding = markedEncoding(bytes)) {
        return converted(std::move(bytes), *encoding);
    }
    if (std::ranges::all_of(bytes, [](unsigned char byte) { return byte < 0x80; })) {
        return bytes;
    }
    if (auto text = converted(bytes, "UTF-8")) {
        return text;
    }
    auto text = converted(bytes, guessedEncoding(bytes));
    return text ? text : converted(std::move(bytes), "WINDOWS-1252");
}

} // namespace

std::string decodeText(std::string bytes, const std::string& file) {
    if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\x1F\x8B")) {
        throw FileError(file, "this is a compressed file or a workbook, not text");
    }
    std::optional<std::string> text = asUtf8(std::move(bytes));
    if (!text || text->find('\0') != std::string::npos) {
        throw FileError(file, "this is not a text file, or its encoding is damaged");
    }
    constexpr std::string_view mark = "\xEF\xBB\xBF";
    while (text->starts_with(mark)) {
        text->erase(0, mark.size());
    }
    return std::move(*text);
}

} // namespace paretour
