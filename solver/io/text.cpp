#include "solver/io/text.h"

#include "solver/io/encoding.h"
#include "solver/model/errors.h"
#include "solver/model/instance.h"
#include "solver/text/numbers.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

namespace paretour {
namespace {

/// The end-of-file mark that DOS editors append counts as blank too.
bool isBlank(char letter) {
    return letter == ' ' || (letter >= '\t' && letter <= '\r') || letter == '\x1A';
}

} // namespace

std::string_view trimmed(std::string_view text) {
    while (!text.empty() && isBlank(text.front())) {
        text.remove_prefix(1);
    }
    while (!text.empty() && isBlank(text.back())) {
        text.remove_suffix(1);
    }
    return text;
}

std::string upperCase(std::string_view text) {
    std::string upper(text);
    for (char& letter : upper) {
        letter = letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
    }
    return upper;
}

std::vector<std::string_view> wordsOf(std::string_view text) {
    std::vector<std::string_view> words;
    for (text = trimmed(text); !text.empty(); text = trimmed(text.substr(words.back().size()))) {
        words.emplace_back(text.begin(), std::ranges::find_if(text, isBlank));
    }
    return words;
}

std::string excerpt(std::string_view text) {
    std::size_t length = std::min<std::size_t>(text.size(), 40);
    const auto continuesLetter = [](unsigned char byte) { return (byte & 0xC0U) == 0x80U; };
    while (length < text.size() && continuesLetter(text[length])) {
        ++length;
    }
    return fmt::format("'{}{}'", text.substr(0, length), length < text.size() ? "..." : "");
}

int numberAtEnd(std::string_view text) {
    return parseNumber<int>(text.substr(text.find_last_not_of("0123456789") + 1)).value_or(0);
}

std::string fileStem(const std::string& file) {
    return decodeText(std::filesystem::path(file).stem().string(), file);
}

void Line::fail(const std::string& cause) const {
    // A non-breaking space looks like any other, so the message points it out.
    const bool hasHardSpace = text.find("\xC2\xA0") != std::string_view::npos;
    throw FileError(*file, number,
                    cause + (hasHardSpace ? " (the line has a non-breaking space)" : ""));
}

double Line::real(std::string_view word, std::string_view what) const {
    const std::optional<double> value = parseNumber(word);
    if (!value) {
        const bool hasComma = word.find(',') != std::string_view::npos;
        fail(fmt::format("{} must be a number, not {}{}", what, excerpt(word),
                         hasComma ? "; write numbers with a decimal point and no commas" : ""));
    }
    if (std::abs(*value) > maxMagnitude) {
        fail(fmt::format("{} is {}, beyond the limit of {:g}", what, excerpt(word), maxMagnitude));
    }
    return *value;
}

int Line::integer(std::string_view word, std::string_view what, int least, int most) const {
    const double value = real(word, what);
    if (value != std::floor(value) || value < least || value > most) {
        fail(fmt::format("{} must be a whole number from {} to {}, not {}", what, least, most,
                         excerpt(word)));
    }
    return static_cast<int>(value);
}

std::vector<std::string_view> Line::wordsAs(std::string_view layout) const {
    std::vector<std::string_view> words = wordsOf(text);
    if (const std::size_t wanted = wordsOf(layout).size(); words.size() != wanted) {
        fail(fmt::format("expected {} ({}), found {}: {}",
                         wanted == 1 ? "1 value" : fmt::format("{} values", wanted), layout,
                         words.size(), excerpt(text)));
    }
    return words;
}

bool Line::startsWithNumber() const {
    return std::string_view("0123456789+-.").find(text.front()) != std::string_view::npos;
}

Text::Text(std::string file, std::string content)
    : file_(std::move(file)), content_(std::move(content)) {
    std::string_view rest = content_;
    for (int number = 1; !rest.empty(); ++number) {
        const auto isEnd = [](char letter) { return letter == '\n' || letter == '\r'; };
        const std::string_view line(rest.begin(), std::ranges::find_if(rest, isEnd));
        rest.remove_prefix(line.size());
        rest.remove_prefix(rest.starts_with("\r\n") ? 2 : std::min<std::size_t>(1, rest.size()));
        if (static_cast<std::size_t>(number) > maxLines) {
            fail(fmt::format("the file has more than the limit of {} lines", maxLines));
        }
        if (!trimmed(line).empty()) {
            lines_.push_back({&file_, number, trimmed(line)});
        }
    }
}

void Text::fail(const std::string& cause) const {
    throw FileError(file_, cause);
}

} // namespace paretour
