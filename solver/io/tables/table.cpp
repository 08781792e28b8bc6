#include "solver/io/tables/table.h"

#include "solver/io/tables/address_columns.h"
#include "solver/io/tables/cell_parsing.h"
#include "solver/io/words/tokens.h"
#include "solver/model/errors.h"
#include "solver/text/lists.h"

#include <fmt/format.h>

#include <algorithm>
#include <ranges>
#include <unordered_set>

namespace paretour {
namespace {

std::string unitIn(const Cell& cell) {
    std::string text = folded(cell.text);
    std::erase_if(text, [](char letter) {
        return std::string_view("()[]").find(letter) != std::string_view::npos;
    });
    return text;
}

bool holdsUnits(const Row& row) {
    // A lone letter is more likely an id than grams or tonnes.
    return (row.filledCount() > 1 || row[0].empty()) &&
           std::ranges::all_of(row.cells, [](const Cell& cell) {
               return meansNoLimit(cell) || isUnit(unitIn(cell));
           });
}

bool isRemark(const Row& row) {
    return row.filledCount() == 1 &&
           (row[0].text.starts_with("# ") || row[0].text.starts_with("```"));
}

void findRows(Table& table, const Header& titles, Findings& findings) {
    const Sheet& sheet = *table.sheet;
    const Row& header = *table.header;
    const int width = static_cast<int>(titles.titles.size());
    std::vector<std::string> shortRows;
    for (const Row& row : titles.below) {
        if (isRemark(row) ||
            std::ranges::equal(row.cells, header.cells, {}, &Cell::text, &Cell::text) ||
            (&row == titles.below.data() && holdsUnits(row))) {
            continue;
        }
        const auto beyond = row.cells | std::views::drop(width);
        if (sheet.separator != 0 && !std::ranges::all_of(beyond, &Cell::empty)) {
            findings.addFault(sheet.place(row, width),
                              fmt::format("the row has {} cells, and the header {}; is there a "
                                          "'{}' in a text or a number without quotes?",
                                          row.width(), width, sheet.separator));
            continue;
        }
        if (sheet.separator != 0 && !header[row.width()].empty() && !mentionsTotal(row)) {
            shortRows.push_back(std::to_string(row.number));
        }
        table.rows.push_back(&row);
    }
    if (!shortRows.empty()) {
        findings.notices.push_back(fmt::format(
            "{}: fewer cells than the header has, so the last count as empty, in row {}",
            sheet.place(), someOf(shortRows)));
    }
    if (sheet.mergedCells > 0) {
        findings.notices.push_back(
            sheet.place() + ": a cell that is merged over several rows counts for each of them");
    }
    if (!sheet.struckRows.empty()) {
        std::vector<std::string> numbers;
        std::ranges::transform(sheet.struckRows, std::back_inserter(numbers),
                               [](int number) { return std::to_string(number); });
        findings.warnings.push_back(fmt::format("{}: struck through, and read all the same: row {}",
                                                sheet.place(), someOf(numbers)));
    }
    if (sheet.hiddenRows > 0) {
        findings.warnings.push_back(
            fmt::format("{}: {} hidden or filtered out, and read all the same", sheet.place(),
                        counted(sheet.hiddenRows, "row")));
    }
}

bool countsTheRows(const Table& table) {
    return std::ranges::all_of(
        std::views::iota(std::size_t{0}, table.rows.size()),
        [&](std::size_t index) { return (*table.rows[index])[0].text == std::to_string(index); });
}

void nameColumns(Table& table, const Header& titles) {
    const Row& header = *table.header;
    std::vector<bool> hasData(titles.titles.size());
    for (const Row* row : table.rows) {
        hasData.resize(std::max(hasData.size(), row->cells.size()));
        for (int column = 0; column < row->width(); ++column) {
            hasData[column] = hasData[column] || !(*row)[column].empty();
        }
    }
    const Row* const below = titles.below.data();
    const bool hasUnits = !titles.below.empty() && holdsUnits(*below);
    std::map<std::string, int> uses;
    for (int index = 0; index < std::ssize(hasData); ++index) {
        const std::string typed = index < std::ssize(titles.titles) ? titles.titles[index] : "";
        const bool isBlank =
            typed.empty() &&
            (!hasData[index] || (index == 0 && header.width() > 0 && countsTheRows(table)));
        if (index >= maxTableColumns && !isBlank) {
            throw FileError(table.sheet->place(header, index),
                            fmt::format("a table may have {} columns", maxTableColumns));
        }
        std::string name = typed.empty() ? "Column " + columnLetters(index) : typed;
        name += ++uses[name] > 1 ? fmt::format(" ({})", columnLetters(index)) : "";
        Column column{name, Title(typed), {}, isBlank};
        if (hasUnits && column.title.unit.empty() && isUnit(unitIn((*below)[index]))) {
            column.title.setUnit(unitIn((*below)[index]));
        }
        if (index < maxTableColumns) {
            table.columns.push_back(std::move(column));
        }
    }
}

int columnTitled(const Table& table, const std::string& title) {
    auto column = std::ranges::find(table.columns, title, &Column::name);
    if (column == table.columns.end()) {
        column = std::ranges::find(table.columns, caseFolded(folded(title)),
                                   [](const Column& one) { return caseFolded(folded(one.name)); });
    }
    return column == table.columns.end() ? Table::noColumn
                                         : static_cast<int>(column - table.columns.begin());
}

int columnLettered(const Table& table, std::string_view letters) {
    for (int index = 0; index < std::ssize(table.columns); ++index) {
        if (columnLetters(index) == letters) {
            return index;
        }
    }
    return Table::noColumn;
}

int columnChosen(const Table& table, const std::string& choice, Findings& findings) {
    const int titled = columnTitled(table, choice);
    const int lettered = columnLettered(table, choice);
    if (titled == Table::noColumn && choice.starts_with(byTitle)) {
        return columnTitled(table, choice.substr(byTitle.size()));
    }
    if (titled == Table::noColumn && choice.starts_with(byLetters)) {
        return columnLettered(table, choice.substr(byLetters.size()));
    }
    if (titled != Table::noColumn && lettered != Table::noColumn && titled != lettered) {
        findings.warnings.push_back(fmt::format(
            "{0}: '{1}' is taken as this column's title, though it is also the letter of the "
            "column {2}; choose {3}{1} or {4}{1} to say which",
            table.place(titled), choice, excerpt(table.columns[lettered].name), byTitle,
            byLetters));
    }
    return titled != Table::noColumn ? titled : lettered;
}

void applyChoice(Table& table, Field field, const std::string& choice, Findings& findings) {
    const int index = columnChosen(table, choice, findings);
    if (index == Table::noColumn || table.columns[index].field) {
        findings.addFault(
            table.sheet->place(*table.header),
            fmt::format(fmt::runtime(index == Table::noColumn ? "there is no column {}"
                                                              : "the column {} is chosen twice"),
                        excerpt(choice)));
    } else {
        Column& column = table.columns[index];
        column.field = field;
        column.isChosen = true;
        column.isBlank = false;
        column.isAlsoExtra = isAlwaysExtra(field);
    }
}

bool isExtra(const Column& column) {
    return column.isAlsoExtra || (!column.field && !column.isBlank);
}

} // namespace

int Table::columnOf(Field field) const {
    const auto found = std::ranges::find(columns, std::optional(field), &Column::field);
    return found == columns.end() ? noColumn : static_cast<int>(found - columns.begin());
}

std::string Table::place(const Row& row, int column) const {
    if (column == noColumn) {
        return sheet->place(row);
    }
    const bool isKnown = column < std::ssize(columns);
    const std::string_view title = isKnown && !columns[column].title.text.empty()
                                       ? columns[column].title.text
                                       : (*header)[column].content();
    const std::string_view guess = isKnown ? columns[column].guessedAs : "";
    return sheet->place(row, column) + (title.empty() ? "" : ' ' + excerpt(title)) +
           (guess.empty() ? "" : fmt::format(" (read as {})", guess));
}

std::string Table::place(int column) const {
    const std::string& title = columns[column].title.text;
    return fmt::format("{}, column {}{}", sheet->place(), columnLetters(column),
                       title.empty() ? "" : ' ' + excerpt(title));
}

std::vector<const Cell*> Table::sampleOf(int column) const {
    constexpr std::size_t most = 200;
    std::vector<const Cell*> filled;
    for (const Row* row : rows) {
        if (!(*row)[column].empty()) {
            filled.push_back(&(*row)[column]);
        }
    }
    for (std::size_t index = 0; index < most && filled.size() > most; ++index) {
        filled[index] = filled[index * filled.size() / most];
    }
    filled.resize(std::min(filled.size(), most));
    return filled;
}

bool Table::isUnique(int column) const {
    std::unordered_set<std::string_view> seen;
    return std::ranges::all_of(rows, [&](const Row* row) {
        return (*row)[column].empty() || seen.insert((*row)[column].content()).second;
    });
}

std::vector<std::string> Table::extraNames() const {
    std::vector<std::string> names;
    for (const Column& column : columns) {
        if (isExtra(column)) {
            names.push_back(column.name);
        }
    }
    return names;
}

std::vector<std::string> Table::extrasOf(const Row& row) const {
    std::vector<std::string> extras;
    for (int index = 0; index < std::ssize(columns); ++index) {
        if (isExtra(columns[index])) {
            extras.emplace_back(row[index].content());
        }
    }
    return std::ranges::all_of(extras, &std::string::empty) ? std::vector<std::string>() : extras;
}

Table tableWithChosenColumns(const Sheet& sheet, Fields fields, const ColumnChoices& choices,
                             Findings& findings) {
    const Header header = headerOf(sheet, fields, choices);
    Table table{&sheet, header.row};
    findRows(table, header, findings);
    nameColumns(table, header);
    for (const auto& [field, choice] : choices) {
        if (!choice.empty()) {
            applyChoice(table, field, choice, findings);
        }
    }
    return table;
}

bool isAlwaysExtra(Field field) {
    // The first release only carried the newer rules' columns, and its exports keep their columns.
    return field == Field::Day || field == Field::Active || field == Field::Place ||
           field == Field::MaxStops || field == Field::Profile || isAddressField(field);
}

bool saysTotal(const Cell& cell) {
    using enum Term;
    constexpr std::size_t longest = 40;
    if (cell.kind != Cell::Kind::Text || cell.text.size() > longest) {
        return false;
    }
    const Phrase phrase(cell.text);
    return phrase.mentions(Total | Average) &&
           phrase.hasOnly(Total | Average | Filler | Demand | Quantity | Weight | Volume |
                          Capacity | Order | Vehicle | Day | loadUnits);
}

bool mentionsTotal(const Row& row) {
    return std::ranges::any_of(row.cells, saysTotal);
}

} // namespace paretour
