#include "solver/io/csv.h"

#include <algorithm>

namespace paretour {
namespace {

/// The apostrophe is among them so that the guard can be taken off again without doubt.
bool needsGuard(std::string_view text) {
    return !text.empty() &&
           std::string_view("=+-@\t\r'").find(text.front()) != std::string_view::npos;
}

class Scanner {
public:
    explicit Scanner(const Text& text) : rest_(text.content()), place_{&text.file(), 1, {}} {
        const std::string_view first = text.lines().front().text;
        separator_ = std::ranges::max({',', ';', '\t'}, {}, [&](char separator) {
            return std::ranges::count(first, separator);
        });
    }

    [[nodiscard]] bool done() const { return rest_.empty(); }

    CsvRow row() {
        CsvRow result{place_, {cell()}};
        while (skip({&separator_, 1})) {
            result.cells.push_back(cell());
        }
        if (!skipLineEnd() && !done()) {
            place_.fail("there is text after a closing quote");
        }
        return result;
    }

private:
    bool skip(std::string_view text) {
        const bool found = rest_.starts_with(text);
        rest_.remove_prefix(found ? text.size() : 0);
        return found;
    }

    bool skipLineEnd() {
        const bool found = skip("\r\n") || skip("\n") || skip("\r");
        place_.number += found ? 1 : 0;
        return found;
    }

    void skipSpaces() { rest_.remove_prefix(std::min(rest_.find_first_not_of(' '), rest_.size())); }

    std::string cell() {
        skipSpaces();
        if (skip("\"")) {
            return quotedCell();
        }
        const auto isEnd = [&](char letter) {
            return letter == separator_ || letter == '\n' || letter == '\r';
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
                place_.fail("a quote is never closed");
            }
            text += rest_.substr(0, quote);
            rest_.remove_prefix(quote + 1);
            if (!skip("\"")) {
                break;
            }
            text += '"';
        }
        place_.number += static_cast<int>(std::ranges::count(text, '\n'));
        skipSpaces();
        return text;
    }

    std::string_view rest_;
    Line place_;
    char separator_ = ',';
};

} // namespace

std::vector<CsvRow> readCsv(const Text& text) {
    std::vector<CsvRow> rows;
    for (Scanner scanner(text); !scanner.done();) {
        if (CsvRow row = scanner.row(); !std::ranges::all_of(row.cells, &std::string::empty)) {
            rows.push_back(std::move(row));
        }
    }
    return rows;
}

std::string csvText(std::string_view text) {
    std::string cell = needsGuard(text) ? "'" : "";
    for (const char letter : text) {
        cell.append(letter == '"' ? 2 : 1, letter);
    }
    const bool plain =
        cell.find_first_of("\",;\t\r\n") == std::string::npos && trimmed(cell) == cell;
    return plain ? cell : '"' + cell + '"';
}

std::string_view fromCsvText(std::string_view cell) {
    return cell.starts_with('\'') && needsGuard(cell.substr(1)) ? cell.substr(1) : cell;
}

} // namespace paretour
