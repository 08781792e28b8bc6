#include "solver/io/sheets/sheet.h"

#include "solver/io/text.h"

#include <fmt/format.h>

#include <algorithm>

namespace paretour {

std::string_view Cell::content() const {
    constexpr std::string_view hardSpace = "\xC2\xA0";
    std::string_view rest = trimmed(text);
    while (rest.starts_with(hardSpace)) {
        rest = trimmed(rest.substr(hardSpace.size()));
    }
    while (rest.ends_with(hardSpace)) {
        rest = trimmed(rest.substr(0, rest.size() - hardSpace.size()));
    }
    return rest;
}

const Cell& Row::operator[](int column) const {
    static const Cell none;
    return column >= 0 && column < width() ? cells[column] : none;
}

int Row::filledCount() const {
    return width() - static_cast<int>(std::ranges::count_if(cells, &Cell::empty));
}

std::string Sheet::place() const {
    return separator != 0 ? file : fmt::format("{}, sheet {}", file, excerpt(name));
}

std::string Sheet::place(const Row& row) const {
    return fmt::format("{}, row {}", place(), row.number);
}

std::string Sheet::place(const Row& row, int column) const {
    return fmt::format("{}, column {}", place(row), columnLetters(column));
}

std::string columnLetters(int column) {
    constexpr int alphabet = 26;
    std::string letters;
    for (int rest = column; rest >= 0; rest = rest / alphabet - 1) {
        letters.insert(letters.begin(), static_cast<char>('A' + rest % alphabet));
    }
    return letters;
}

} // namespace paretour
