#include "app/cli/console.h"

#include <fmt/format.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <iostream>

namespace paretour::cli {
namespace {

constexpr std::string_view wipeLine = "\r\x1b[K";

/// Replaces control characters, so that a name from a file cannot send commands to the terminal.
std::string printable(std::string_view text) {
    std::string safe(text);
    std::ranges::replace_if(
        safe, [](unsigned char byte) { return byte < ' ' && byte != '\n'; }, ' ');
    return safe;
}

std::size_t lettersIn(std::string_view text) {
    return std::ranges::count_if(text, [](unsigned char byte) { return (byte & 0xC0U) != 0x80U; });
}

} // namespace

void print(std::string_view line) {
    std::cout << printable(line) << '\n';
}

void warn(std::string_view message) {
    std::cerr << "paretour-cli: " << printable(message) << '\n';
}

void printTable(const std::vector<TableRow>& rows, std::size_t textColumns) {
    std::vector<std::size_t> widths;
    for (const TableRow& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t column = 0; column < row.size(); ++column) {
            widths[column] = std::max(widths[column], lettersIn(row[column]));
        }
    }
    for (const TableRow& row : rows) {
        std::string line;
        for (std::size_t column = 0; column < row.size(); ++column) {
            const std::string gap(widths[column] - lettersIn(row[column]), ' ');
            line += column == 0 ? "" : "  ";
            line += column < textColumns ? row[column] + gap : gap + row[column];
        }
        print(line.erase(line.find_last_not_of(' ') + 1));
    }
}

ProgressLine::ProgressLine() : visible_(isatty(STDERR_FILENO) != 0) {}

ProgressLine::~ProgressLine() {
    if (visible_) {
        std::cerr << wipeLine;
    }
}

void ProgressLine::show(double progress, std::string_view text) const {
    if (!visible_) {
        return;
    }
    constexpr std::size_t barWidth = 20;
    const std::string bar(static_cast<std::size_t>(progress * barWidth), '#');
    std::string line = fmt::format("[{:<{}}] {:3.0f} %  {}", bar, barWidth, 100 * progress, text);
    // A line that wraps could not be written over.
    if (winsize size{}; ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0) {
        line.resize(std::min<std::size_t>(line.size(), size.ws_col - 1));
    }
    std::cerr << wipeLine << line;
}

} // namespace paretour::cli
