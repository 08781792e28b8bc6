#include "solver/io/sheets/csv.h"

#include "solver/model/errors.h"
#include "solver/text/numbers.h"
#include "solver/text/quantities.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <ranges>

namespace paretour {
namespace {

constexpr std::size_t sampledRows = 60;
constexpr std::string_view separatorHint = "SEP=";
constexpr std::string_view candidates = ",\t;|";

/// Text that starts with an apostrophe is guarded too, so that removing the guard is unambiguous.
bool needsGuard(std::string_view text) {
    return !text.empty() &&
           std::string_view("=+-@\t\r'").find(text.front()) != std::string_view::npos;
}

/// Counts each possible separator in the line. `quoted` is kept from line to line, since a quoted
/// cell may span several. A quote inside an unquoted cell, as for inches, does not start a
/// quotation.
std::array<int, candidates.size()> countOutsideQuotes(std::string_view line, bool& quoted) {
    std::array<int, candidates.size()> counts{};
    bool mayOpen = true;
    for (const char letter : line) {
        const std::size_t index = quoted ? std::string_view::npos : candidates.find(letter);
        if (index != std::string_view::npos) {
            ++counts[index];
            mayOpen = true;
        } else if (letter == '"' && (quoted || mayOpen)) {
            quoted = !quoted;
            mayOpen = true;
        } else if (letter != ' ') {
            mayOpen = false;
        }
    }
    return counts;
}

/// Commas also occur in numbers, names and titles, so another separator is preferred if most lines
/// have it.
char guessSeparator(const Text& text) {
    std::array<std::int64_t, candidates.size()> totals{};
    std::array<int, candidates.size()> linesWith{};
    bool quoted = false;
    for (const Line& line : text.lines() | std::views::take(sampledRows)) {
        const auto counts = countOutsideQuotes(line.text, quoted);
        for (std::size_t index = 0; index < candidates.size(); ++index) {
            totals[index] += counts[index];
            linesWith[index] += counts[index] > 0 ? 1 : 0;
        }
    }
    std::size_t best = 0;
    std::int64_t toBeat = totals[0] * 2 / 5;
    for (std::size_t index = 1; index < candidates.size(); ++index) {
        if (2 * linesWith[index] > linesWith[0] && totals[index] > toBeat) {
            best = index;
            toBeat = totals[index];
        }
    }
    return candidates[best];
}

class CsvScanner {
public:
    CsvScanner(const Text& text, Sheet& sheet) : rest_(text.content()), sheet_(&sheet) {
        sheet.file = text.file();
        sheet.separator = guessSeparator(text);
        const std::size_t length = separatorHint.size();
        if (rest_.size() > length && upperCase(rest_.substr(0, length)) == separatorHint) {
            sheet.separator = rest_[length];
            if (static_cast<unsigned char>(sheet.separator) >= 0x80) {
                text.lines().front().fail(
                    "this separator is not supported; use a comma, a semicolon or a tab");
            }
            rest_.remove_prefix(length + 1);
            skipLineEnd();
        }
    }

    void readRows(std::size_t most) {
        for (int number = 1; !rest_.empty() && sheet_->rows.size() < most; ++number) {
            row_ = {number, {}};
            do {
                if (++cells_ > maxCells) {
                    fail(fmt::format("the file has more than the limit of {} cells", maxCells));
                }
                row_.cells.push_back({cell()});
            } while (skip({&sheet_->separator, 1}));
            if (!skipLineEnd() && !trimmed(rest_).empty()) {
                row_.cells.pop_back();
                fail("there is text after a closing quote");
            }
            if (row_.filledCount() > 0) {
                sheet_->rows.push_back(std::move(row_));
            }
        }
    }

private:
    [[noreturn]] void fail(const std::string& cause) const {
        throw FileError(sheet_->place(row_, row_.width()), cause);
    }

    bool skip(std::string_view text) {
        const bool found = rest_.starts_with(text);
        rest_.remove_prefix(found ? text.size() : 0);
        return found;
    }

    bool skipLineEnd() { return skip("\r\n") || skip("\n") || skip("\r"); }

    void skipSpaces() { rest_.remove_prefix(std::min(rest_.find_first_not_of(' '), rest_.size())); }

    std::string cell() {
        skipSpaces();
        std::string text = skip("\"") ? quotedCell() : plainCell();
        // Exports write ="007" so that a spreadsheet keeps the zeros.
        const bool isWrapped =
            text.size() > 2 && text.starts_with("=\"") && text.find('"', 2) == text.size() - 1;
        return isWrapped ? text.substr(2, text.size() - 3) : text;
    }

    std::string plainCell() {
        const auto isEnd = [&](char letter) {
            return letter == sheet_->separator || letter == '\n' || letter == '\r';
        };
        const std::string_view text(rest_.begin(), std::ranges::find_if(rest_, isEnd));
        rest_.remove_prefix(text.size());
        return std::string(trimmed(text));
    }

    std::string quotedCell() {
        std::string text;
        while (true) {
            const std::size_t quote = rest_.find('"');
            if (quote == std::string_view::npos) {
                fail("a quote is never closed");
            }
            text += rest_.substr(0, quote);
            rest_.remove_prefix(quote + 1);
            if (!skip("\"")) {
                break;
            }
            text += '"';
        }
        skipSpaces();
        return text;
    }

    std::string_view rest_;
    Sheet* sheet_;
    Row row_;
    std::size_t cells_ = 0;
};

std::string quoted(std::string_view text) {
    std::string cell = needsGuard(text) ? "'" : "";
    for (const char letter : text) {
        cell.append(letter == '"' ? 2 : 1, letter);
    }
    const bool plain =
        cell.find_first_of("\",;|\t\r\n") == std::string::npos && trimmed(cell) == cell;
    return plain ? cell : '"' + cell + '"';
}

std::string textOf(const OutputCell& cell) {
    constexpr int decimals = 7;
    if (const auto* text = std::get_if<std::string>(&cell)) {
        return quoted(std::string_view(*text));
    }
    const auto* minutes = std::get_if<Minutes>(&cell);
    return minutes != nullptr ? formatClock(minutes->value)
                              : formatNumber(std::get<double>(cell), decimals);
}

} // namespace

Sheet readCsv(const Text& text) {
    Sheet sheet;
    CsvScanner(text, sheet).readRows(maxCells);
    return sheet;
}

Sheet peekAtCsv(const Text& text) {
    Sheet sheet;
    try {
        CsvScanner(text, sheet).readRows(sampledRows);
    } catch (const FileError&) { // NOLINT(bugprone-empty-catch): the rows before the fault will do
    }
    return sheet;
}

std::string writeCsv(const OutputSheet& sheet) {
    std::string text;
    for (const std::vector<OutputCell>& row : sheet.rows) {
        for (std::size_t column = 0; column < sheet.rows.front().size(); ++column) {
            text.append(column > 0 ? "," : "")
                .append(column < row.size() ? textOf(row[column]) : "");
        }
        text += "\r\n";
    }
    // Excel needs the mark to read UTF-8; scripts are better off without it.
    const bool ascii = std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; });
    return ascii ? text : "\xEF\xBB\xBF" + text;
}

std::string_view withoutFormulaGuard(std::string_view cell) {
    return cell.starts_with('\'') && needsGuard(cell.substr(1)) ? cell.substr(1) : cell;
}

} // namespace paretour
