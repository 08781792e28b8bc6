#include "solver/io/tables/table.h"

#include "solver/io/tables/spelling.h"
#include "solver/model/errors.h"
#include "solver/model/wording.h"

#include <fmt/format.h>

#include <algorithm>
#include <ranges>

namespace paretour {
namespace {

std::set<Field> fieldsNamedBy(const Row& row, Fields fields) {
    std::set<Field> named;
    for (const Cell& cell : row.cells | std::views::take(maxTableColumns)) {
        const Title title(cell.text);
        for (const FieldInfo& field : fields) {
            if (title.rankFor(field)) {
                named.insert(field.value);
            }
        }
    }
    return named;
}

/// The row that names the most fields; where titles are unknown, the first full one.
const Row& headerOf(const Sheet& sheet, Fields fields, const ColumnChoices& choices) {
    const std::span<const Row> top = topOf(sheet);
    const Row& best = *std::ranges::max_element(top, {}, [&](const Row& row) {
        const auto isInRow = [&](const std::string& chosen) {
            return !chosen.empty() && std::ranges::count(row.cells, chosen, &Cell::content) > 0;
        };
        return std::ssize(fieldsNamedBy(row, fields)) +
               std::ranges::count_if(choices | std::views::values, isInRow);
    });
    if (fieldsNamedBy(best, fields).size() > 1) {
        return best;
    }
    const int fullest = std::ranges::max(top | std::views::transform(&Row::filledCount));
    return *std::ranges::find_if(top,
                                 [&](const Row& row) { return 2 * row.filledCount() > fullest; });
}

std::string unitIn(const Cell& cell) {
    std::string text = folded(cell.text);
    std::erase_if(text, [](char letter) {
        return std::string_view("()[]").find(letter) != std::string_view::npos;
    });
    return text;
}

bool holdsUnits(const Row& row) {
    return std::ranges::all_of(
        row.cells, [](const Cell& cell) { return meansNoLimit(cell) || isUnit(unitIn(cell)); });
}

bool isRemark(const Row& row) {
    return row.filledCount() == 1 &&
           (row[0].text.starts_with("# ") || row[0].text.starts_with("```"));
}

void findRows(Table& table, Findings& findings) {
    const Sheet& sheet = *table.sheet;
    const Row& header = *table.header;
    std::vector<std::string> shortRows;
    for (const Row& row : std::span(&header + 1, std::to_address(sheet.rows.end()))) {
        if (isRemark(row) ||
            std::ranges::equal(row.cells, header.cells, {}, &Cell::text, &Cell::text) ||
            (&row == &header + 1 && holdsUnits(row))) {
            continue;
        }
        const auto beyond = row.cells | std::views::drop(header.width());
        if (sheet.separator != 0 && !std::ranges::all_of(beyond, &Cell::empty)) {
            findings.addFault(sheet.place(row, header.width()),
                              fmt::format("the row has {} cells, and the header {}; is there a "
                                          "'{}' in a text or a number without quotes?",
                                          row.width(), header.width(), sheet.separator));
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
    if (sheet.hiddenRows > 0) {
        findings.notices.push_back(
            fmt::format("{}: {} hidden or filtered out, and read all the same", sheet.place(),
                        counted(sheet.hiddenRows, "row")));
    }
}

bool countsTheRows(const Table& table) {
    return std::ranges::all_of(
        std::views::iota(std::size_t{0}, table.rows.size()),
        [&](std::size_t index) { return (*table.rows[index])[0].text == std::to_string(index); });
}

void nameColumns(Table& table) {
    const Row& header = *table.header;
    std::vector<bool> hasData(header.cells.size());
    for (const Row* row : table.rows) {
        hasData.resize(std::max(hasData.size(), row->cells.size()));
        for (int column = 0; column < row->width(); ++column) {
            hasData[column] = hasData[column] || !(*row)[column].empty();
        }
    }
    const Row* const below = &header + 1;
    const bool hasUnits = below != std::to_address(table.sheet->rows.end()) && holdsUnits(*below);
    std::map<std::string, int> uses;
    for (int index = 0; index < std::ssize(hasData); ++index) {
        const std::string typed(header[index].content());
        const bool isBlank =
            typed.empty() && (!hasData[index] || (index == 0 && countsTheRows(table)));
        if (index >= maxTableColumns && !isBlank) {
            throw FileError(table.sheet->place(header, index),
                            fmt::format("a table may have {} columns", maxTableColumns));
        }
        std::string name = typed.empty() ? "Column " + columnLetters(index) : typed;
        name += ++uses[name] > 1 ? fmt::format(" ({})", columnLetters(index)) : "";
        Column column{name, Title(typed), {}, isBlank};
        if (hasUnits && column.title.unit.empty() && isUnit(unitIn((*below)[index]))) {
            column.title.unit = column.title.unitAsTyped = unitIn((*below)[index]);
        }
        if (index < maxTableColumns) {
            table.columns.push_back(std::move(column));
        }
    }
}

void applyChoice(Table& table, Field field, const std::string& choice, Findings& findings) {
    auto column = std::ranges::find(table.columns, choice, &Column::name);
    if (column == table.columns.end()) {
        column = std::ranges::find(table.columns, folded(choice),
                                   [](const Column& one) { return folded(one.name); });
    }
    for (int index = 0; index < std::ssize(table.columns) && column == table.columns.end();
         ++index) {
        column = columnLetters(index) == choice ? table.columns.begin() + index : column;
    }
    if (column == table.columns.end() || column->field) {
        findings.addFault(table.sheet->place(*table.header),
                          fmt::format(fmt::runtime(column == table.columns.end()
                                                       ? "there is no column {}"
                                                       : "the column {} is chosen twice"),
                                      excerpt(choice)));
    } else {
        column->field = field;
    }
}

void guessColumn(Table& table, const FieldInfo& field, std::string_view option,
                 Findings& findings) {
    std::vector<std::pair<std::size_t, Column*>> fitting;
    for (Column& column : table.columns) {
        if (const std::optional<std::size_t> rank = column.title.rankFor(field);
            rank && !column.field) {
            fitting.emplace_back(*rank, &column);
        }
    }
    std::ranges::sort(fitting);
    if (fitting.empty()) {
        return;
    }
    fitting[0].second->field = field.value;
    if (!fitting[0].second->title.wholeKey.starts_with(keyOf(field.name))) {
        fitting[0].second->guessedAs = field.name;
    }
    if (fitting.size() == 1 || field.value == Field::Id || field.value == Field::Name) {
        return;
    }
    const std::string both =
        fmt::format("both {} and {} could be '{}'", excerpt(fitting[0].second->name),
                    excerpt(fitting[1].second->name), field.name);
    const std::string hint =
        option.empty() ? "" : fmt::format(" ({} {}=TITLE)", option, field.name);
    if (fitting[0].first == fitting[1].first) {
        findings.addFault(
            table.place(*table.header, static_cast<int>(fitting[1].second - table.columns.data())),
            both + "; choose one" + hint);
    } else if (fitting[0].first > 0) {
        findings.notices.push_back(
            fmt::format("{}: {}; the first is taken{}", table.sheet->place(), both, hint));
    }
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
    const Cell& title = (*header)[column];
    const std::string_view guess = column < std::ssize(columns) ? columns[column].guessedAs : "";
    return sheet->place(row, column) + (title.empty() ? "" : ' ' + excerpt(title.content())) +
           (guess.empty() ? "" : fmt::format(" (read as {})", guess));
}

std::vector<std::string> Table::extraNames() const {
    std::vector<std::string> names;
    for (const Column& column : columns) {
        if (!column.field && !column.isBlank) {
            names.push_back(column.name);
        }
    }
    return names;
}

std::vector<std::string> Table::extrasOf(const Row& row) const {
    std::vector<std::string> extras;
    for (int index = 0; index < std::ssize(columns); ++index) {
        if (!columns[index].field && !columns[index].isBlank) {
            extras.emplace_back(row[index].content());
        }
    }
    return std::ranges::all_of(extras, &std::string::empty) ? std::vector<std::string>() : extras;
}

std::span<const Row> topOf(const Sheet& sheet) {
    constexpr std::size_t mostRows = 50;
    return std::span(sheet.rows).first(std::min(sheet.rows.size(), mostRows));
}

std::set<Field> fieldsIn(const Sheet& sheet, Fields fields) {
    return sheet.rows.empty() ? std::set<Field>()
                              : fieldsNamedBy(headerOf(sheet, fields, {}), fields);
}

Table tableAsChosen(const Sheet& sheet, Fields fields, const ColumnChoices& choices,
                    Findings& findings) {
    Table table{&sheet, &headerOf(sheet, fields, choices)};
    findRows(table, findings);
    nameColumns(table);
    for (const auto& [field, choice] : choices) {
        if (!choice.empty()) {
            applyChoice(table, field, choice, findings);
        }
    }
    return table;
}

void guessColumns(Table& table, Fields fields, const ColumnChoices& choices,
                  std::string_view option, Findings& findings) {
    for (const FieldInfo& field : fields) {
        if (!choices.contains(field.value) && !table.has(field.value)) {
            guessColumn(table, field, option, findings);
        }
    }
}

Table tableIn(const Sheet& sheet, Fields fields, const ColumnChoices& choices,
              std::string_view option, Findings& findings) {
    Table table = tableAsChosen(sheet, fields, choices, findings);
    guessColumns(table, fields, choices, option, findings);
    return table;
}

bool mentionsTotal(const Row& row) {
    constexpr std::size_t longest = 24;
    return std::ranges::any_of(row.cells, [](const Cell& cell) {
        return cell.text.size() < longest &&
               placeIn("total totals grandtotal subtotal sum summe gesamt gesamtsumme totaal "
                       "totale totaux somme suma",
                       keyOf(cell.text));
    });
}

} // namespace paretour
