#include "solver/io/tables/located_table.h"

#include "solver/io/tables/address_columns.h"
#include "solver/io/tables/column_guess.h"
#include "solver/io/tables/position_columns.h"
#include "solver/io/tables/row_filters.h"
#include "solver/io/tables/row_position.h"

#include <fmt/format.h>

#include <algorithm>

namespace paretour {
namespace {

/// Returns the table with the stops' positions or addresses, with all its rows. Doubts about its
/// other columns are not reported, since those are only copied.
Table tableToLocate(const TableFiles& files, const TableOptions& options, Findings& findings) {
    TableSet tables;
    Findings ignored;
    findTables(files, options, true, tables, ignored);
    const Table& found = tables.positions();
    if (tables.labelsAsStops) {
        throw FileError(files.main->file, "this is a matrix, not a table of addresses");
    }
    const ColumnChoices& choices =
        &found == &*tables.stops ? options.stopColumns : options.placeColumns;
    const std::string_view option = options.option("--column");
    Table table = tableWithChosenColumns(*found.sheet, stopFields(), choices, findings);
    findDepotColumns(table, choices, ignored);
    guessColumns(table, stopFields(), choices, option, ignored);
    resolvePositionColumns(table, choices, option, findings);
    if (!hasCoordinateColumns(table) || hasPositionGaps(table)) {
        guessAddressColumns(table, choices, option, findings);
    }
    if (!hasLatitudes(table)) {
        throw FileError(table.sheet->place(*table.header),
                        hasPositions(table)
                            ? "the table has positions in x and y, which no map of roads has"
                            : "no column is known to hold the addresses; choose the one that does" +
                                  options.hint("--column address=TITLE"));
    }
    dropTotalsAndRemarks(table, {}, findings);
    findings.throwFaults();
    return table;
}

class TableLocator {
public:
    TableLocator(const Table& table, const TableOptions& options, const AddressLookup& lookup,
                 Findings& findings)
        : table_(&table), cells_(table, options, findings), locator_(lookup, options, findings) {}

    LocatedTable run() {
        writeTitles();
        for (const Row* row : table_->rows) {
            writeRow(*row);
        }
        return std::move(result_);
    }

private:
    void writeTitles() {
        std::vector<OutputCell>& titles = result_.sheet.rows.emplace_back();
        for (const Column& column : table_->columns) {
            // A unit from a row below the header moves into the title.
            const bool lostUnit = !column.title.unit.empty() && Title(column.name).unit.empty();
            titles.emplace_back(column.title.text.empty() && column.field
                                    ? std::string(infoOf(stopFields(), *column.field).name)
                                : lostUnit
                                    ? fmt::format("{} ({})", column.name, column.title.unitAsTyped)
                                : column.isBlank ? ""
                                                 : column.name);
        }
        const auto columnFor = [&](const std::string& name, const auto& isReusable) {
            for (int index = 0; index < std::ssize(table_->columns); ++index) {
                if (folded(std::get<std::string>(titles[index])) == name && isReusable(index)) {
                    titles[index] = name;
                    return index;
                }
            }
            titles.emplace_back(name);
            return static_cast<int>(titles.size()) - 1;
        };
        const auto holdsMatches = [&](int column) {
            return std::ranges::all_of(table_->sampleOf(column), [](const Cell* cell) {
                return valueIn(addressMatchNames, cell->content()).has_value();
            });
        };
        lat_ = columnFor("lat", [](int) { return true; });
        lon_ = columnFor("lon", [](int) { return true; });
        match_ = columnFor("match", holdsMatches);
    }

    /// Amounts are written as numbers, since the output's decimal mark is a point. A negative
    /// number or a dash would get an apostrophe if it were written as text.
    OutputCell copyOf(const Row& row, int column) {
        const std::optional<Field> field = table_->columns[column].field;
        const std::string text(row[column].content());
        const ParsedNumber parsed = parseCell(row[column]);
        if (!parsed.exists() || !parsed.unit.empty()) {
            return text == "-" ? "" : text;
        }
        if ((field == Field::Demand || field == Field::Service) && parsed.isAmbiguous()) {
            return cells_.number(CellReader::at(row, column)).value_or(0);
        }
        const bool isAmount = field == Field::Demand || field == Field::Service;
        return isAmount || (text.starts_with('-') && !parsed.isAmbiguous())
                   ? OutputCell(parsed.likeliest())
                   : OutputCell(text);
    }

    std::pair<AddressMatch, std::optional<Point>> locate(const Row& row) {
        if (hasCoordinatesIn(*table_, row)) {
            // An earlier run may have found only the street.
            const bool isStreet =
                row[match_].content() == nameIn(addressMatchNames, AddressMatch::Street);
            return {isStreet ? AddressMatch::Street : AddressMatch::Exact,
                    coordinatesIn(cells_, row)};
        }
        const std::string address = addressIn(*table_, row);
        if (address.empty()) {
            result_.notices.push_back(table_->sheet->place(row) + ": the row has no address");
            return {AddressMatch::None, std::nullopt};
        }
        const LocatedAddress& located = locator_.find(address);
        const AddressMatch match = located.picked ? AddressMatch::Exact : located.result.match;
        if (match != AddressMatch::Exact) {
            result_.notices.push_back(
                fmt::format("{}: {}", table_->sheet->place(row), located.doubt()));
        }
        return {match, located.position()};
    }

    void writeRow(const Row& row) {
        std::vector<OutputCell> cells(result_.sheet.rows.front().size());
        for (int column = 0; column < std::ssize(table_->columns); ++column) {
            cells[column] = copyOf(row, column);
        }
        const auto [match, position] = locate(row);
        if (position) {
            // The table's own columns for a position are filled too, so that both pairs agree.
            for (const auto& [column, degrees] :
                 {std::pair(table_->columnOf(Field::Lat), position->y),
                  {table_->columnOf(Field::Lon), position->x},
                  {lat_, position->y},
                  {lon_, position->x}}) {
                if (column != Table::noColumn) {
                    cells[column] = degrees;
                }
            }
        }
        cells[match_] = std::string(nameIn(addressMatchNames, match));
        ++result_.rowCounts[match];
        result_.sheet.rows.push_back(std::move(cells));
    }

    const Table* table_;
    CellReader cells_;
    AddressLocator locator_;
    LocatedTable result_;
    int lat_ = 0; ///< These three are columns of the output.
    int lon_ = 0;
    int match_ = 0;
};

} // namespace

LocatedTable locateTable(const TableFiles& files, const TableOptions& options,
                         const AddressLookup& lookup) {
    Findings findings;
    findings.notices = files.main->notices;
    const Table table = tableToLocate(files, options, findings);
    LocatedTable located = TableLocator(table, options, lookup, findings).run();
    findings.throwFaults();
    for (const std::string& warning : findings.warnings) {
        findings.notices.push_back("warning: " + warning);
    }
    located.notices.insert(located.notices.begin(), findings.notices.begin(),
                           findings.notices.end());
    return located;
}

} // namespace paretour
