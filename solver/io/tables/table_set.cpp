#include "solver/io/tables/table_set.h"

#include "solver/io/tables/address_columns.h"
#include "solver/io/tables/column_guess.h"
#include "solver/io/tables/days.h"
#include "solver/io/tables/load_columns.h"
#include "solver/io/tables/position_columns.h"
#include "solver/io/tables/row_filters.h"
#include "solver/io/tables/row_position.h"
#include "solver/io/tables/sheet_choice.h"
#include "solver/io/tables/stated_fleet.h"
#include "solver/io/tables/time_reader.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace paretour {
namespace {

void applyUnits(Table& table, const TableOptions& options) {
    for (Column& column : table.columns) {
        if (const auto unit =
                column.field ? options.units.find(unitFieldOf(*column.field)) : options.units.end();
            unit != options.units.end()) {
            column.title.setUnit(unit->second);
        }
    }
}

void appendFindings(Findings& all, const Findings& more) {
    std::ranges::copy(more.notices, std::back_inserter(all.notices));
    std::ranges::copy(more.warnings, std::back_inserter(all.warnings));
    for (const std::string& fault : more.faults()) {
        all.addFault(FileError(fault));
    }
}

class TableFinder {
public:
    /// With `byAddress`, an address stands for the position in each table that has no coordinates.
    TableFinder(const TableFiles& files, const TableOptions& options, bool byAddress,
                TableSet& tables, Findings& findings)
        : files_(&files),
          options_(&options),
          byAddress_(byAddress),
          tables_(&tables),
          findings_(&findings) {}

    void run() {
        sheets_ = chooseSheets(*files_, *options_, *tables_, *findings_);
        if (sheets_.vehicles != nullptr) {
            tables_->vehicles = tableWithChosenColumns(*sheets_.vehicles, vehicleFields(),
                                                       options_->vehicleColumns, *findings_);
        }
        findStops();
        if (sheets_.depots != nullptr) {
            Table& depots = tables_->depots.emplace(tableWithChosenColumns(
                *sheets_.depots, stopFields(), options_->depotColumns, *findings_));
            guessNodeColumns(depots, options_->depotColumns, "--depots-column", *findings_);
            if (!byAddress_ && !hasCoordinateColumns(depots) &&
                hasLatitudes(tables_->positions())) {
                findAddresses(depots, options_->depotColumns, "--depots-column");
            }
            dropTotalsAndRemarks(depots, related(), *findings_);
            dropSwitchedOff(depots, *findings_);
        }
        if (!options_->stopColumns.contains(Field::Demand) &&
            tables_->stopsTableWith(Field::Demand) == nullptr) {
            findUntitledDemand(*tables_->stops, *options_, *findings_);
        }
        if (!tables_->vehicles) {
            findStatedFleet(*files_->main, *options_, *tables_, *findings_);
        }
        if (tables_->vehicles) {
            finishVehicles(*tables_->vehicles);
        }
        Table& stops = *tables_->stops;
        dropTotalsAndRemarks(stops, related(), *findings_);
        dropSwitchedOff(stops, *findings_);
        keepChosenDay(stops, *options_, tables_->days, *findings_);
        for (Join& join : tables_->joins) {
            dropTotalsAndRemarks(join.table, {}, *findings_);
            // Customers that are switched off stay in the table, so that their orders are left out
            // instead of being reported as unknown.
            Table kept = join.table;
            Findings ignored;
            const std::vector<const Row*> off = dropSwitchedOff(kept, ignored);
            join.switchedOff = {off.begin(), off.end()};
        }
        findAddressesForGaps();
    }

private:
    void findAddresses(Table& table, const ColumnChoices& choices, std::string_view option) const {
        guessAddressColumns(table, choices, options_->option(option), *findings_);
    }

    /// Finds the addresses in the tables that have latitudes and longitudes for only some rows.
    void findAddressesForGaps() const {
        // In what `locate` wrote, a house number must not turn into the id.
        const bool wasLocated =
            hasCoordinateColumns(*tables_->stops) && hasLatitudes(*tables_->stops) &&
            std::ranges::count(tables_->stops->columns, "match", &Column::name) > 0;
        if (hasPositionGaps(*tables_->stops) || wasLocated) {
            findAddresses(*tables_->stops, options_->stopColumns, "--column");
        }
        if (tables_->depots && hasPositionGaps(*tables_->depots)) {
            findAddresses(*tables_->depots, options_->depotColumns, "--depots-column");
        }
        for (Join& join : tables_->joins) {
            if (join.holdsPlaces && hasPositionGaps(join.table)) {
                findAddresses(join.table, options_->placeColumns, "--places-column");
            }
        }
    }

    /// Returns the sheets that refer to the stops by their labels.
    [[nodiscard]] std::vector<const Sheet*> related() const {
        std::vector<const Sheet*> sheets{tables_->distances.sheet, tables_->times.sheet};
        for (const Join& join : tables_->joins) {
            sheets.push_back(join.table.sheet);
        }
        std::erase(sheets, nullptr);
        return sheets;
    }

    void guessNodeColumns(Table& table, ColumnChoices choices, std::string_view option,
                          Findings& findings) const {
        findDepotColumns(table, choices, findings);
        choices.try_emplace(Field::DepotLat);
        choices.try_emplace(Field::DepotLon);
        guessColumns(table, stopFields(), choices, options_->option(option), findings);
        resolvePositionColumns(table, choices, options_->option(option), findings);
        if (tables_->hasMatrix()) {
            dropNeedlessPositions(table);
        }
        if (byAddress_ && !hasCoordinateColumns(table)) {
            guessAddressColumns(table, choices, options_->option(option), findings);
        }
        resolveWindowColumns(table,
                             !choices.contains(Field::Opens) && !choices.contains(Field::Closes));
        takeUnitBeside(table, Field::Demand);
        applyUnits(table, *options_);
    }

    [[nodiscard]] Table joinableTable(const Sheet& sheet, const ColumnChoices& choices,
                                      Findings& findings) const {
        Table table = tableWithChosenColumns(sheet, stopFields(), choices, findings);
        guessNodeColumns(table, choices, "--places-column", findings);
        return table;
    }

    /// Returns a sheet of orders that refers to `customers`, which had seemed to hold the stops, or
    /// null.
    [[nodiscard]] const Sheet* ordersFor(const Sheet& customers) const {
        if (sheets_.orders.empty()) {
            return nullptr;
        }
        Findings ignored;
        const Table places = joinableTable(customers, options_->placeColumns, ignored);
        for (const Sheet* sheet : sheets_.orders) {
            Findings own;
            const Table orders = joinableTable(*sheet, options_->stopColumns, own);
            const auto isTheirs = [&](const std::string& choice) {
                return std::ranges::count(places.columns, choice, &Column::name) > 0 &&
                       std::ranges::count(orders.columns, choice, &Column::name) == 0;
            };
            // Stops with their own loads are complete, and a side sheet must not replace them.
            const Phrase name(sheet->name);
            if (places.has(Field::Demand) &&
                !(name.mentions(Term::Order | Term::Delivery) &&
                  name.hasOnly(Term::Order | Term::Delivery | Term::Filler | Term::Numeral) &&
                  Phrase(customers.name).mentions(Term::Customer | Term::Place | Term::Address))) {
                continue;
            }
            if (!hasPositions(orders) && findJoinKey(orders, places) &&
                std::ranges::none_of(options_->stopColumns | std::views::values, isTheirs)) {
                return sheet;
            }
        }
        return nullptr;
    }

    void findStops() {
        if (const Sheet* const orders =
                sheets_.places == nullptr ? ordersFor(*sheets_.stops) : nullptr) {
            sheets_.places = std::exchange(sheets_.stops, orders);
            tables_->used.insert(orders);
        }
        Table& stops = tables_->stops.emplace(tableWithChosenColumns(
            *sheets_.stops, stopFields(), options_->stopColumns, *findings_));
        if (tables_->vehicles) {
            pairLoadColumns(stops, *tables_->vehicles, *options_, *findings_);
        }
        guessNodeColumns(stops, options_->stopColumns, "--column", *findings_);
        if (sheets_.places != nullptr && !join(*sheets_.places, true)) {
            throw FileError(
                stops.sheet->place(*stops.header),
                fmt::format("no column refers to the rows of {}; choose the one that does{}",
                            sheets_.places->place(), options_->hint("--column place=TITLE")));
        }
        for (const Sheet* sheet : sheets_.details) {
            if (!tables_->used.contains(sheet)) {
                join(*sheet, false);
            }
        }
    }

    /// Whether it says something about the stops that their tables so far do not.
    [[nodiscard]] bool addsSomething(const Table& table) const {
        using enum Field;
        const auto isNew = [&](std::initializer_list<Field> fields) {
            return std::ranges::any_of(fields, [&](Field field) { return table.has(field); }) &&
                   std::ranges::none_of(fields, [&](Field field) {
                       return tables_->stopsTableWith(field) != nullptr;
                   });
        };
        return (hasPositions(table) && !hasPositions(tables_->positions())) ||
               (!hasCoordinateColumns(table) &&
                (isNew({Demand}) || isNew({Service}) || isNew({Opens, Closes, Window})));
    }

    bool join(const Sheet& sheet, bool isNamed) {
        const bool mayHoldPlaces =
            tables_->places() == nullptr && !hasPositions(tables_->positions());
        Findings own;
        Table table = joinableTable(
            sheet, isNamed || mayHoldPlaces ? options_->placeColumns : ColumnChoices(), own);
        if (!isNamed && !addsSomething(table)) {
            return false;
        }
        for (std::size_t owner = 0; owner <= tables_->joins.size(); ++owner) {
            Table& referring = owner == 0 ? *tables_->stops : tables_->joins[owner - 1].table;
            const std::optional<JoinKey> key = findJoinKey(referring, table);
            if (!key) {
                continue;
            }
            Column& reference = referring.columns[key->reference];
            findings_->notices.push_back(fmt::format(
                "{} refers to {}", referring.place(key->reference), table.place(key->key)));
            if (const std::optional<int> competing = competingReferenceOf(*key, referring, table)) {
                findings_->warnings.push_back(fmt::format(
                    "{} is taken as the place to go to, though {} refers to {} too; choose the "
                    "column to confirm that{}",
                    referring.place(key->reference), excerpt(referring.columns[*competing].name),
                    sheet.place(), options_->hint("--column place=TITLE")));
            }
            if (!reference.field || (reference.field == Field::Name && table.has(Field::Name))) {
                reference.field = Field::Place;
                reference.isAlsoExtra = true;
            }
            table.columns[key->key].field = table.columns[key->key].field.value_or(Field::Place);
            const bool holdsPlaces =
                isNamed || (hasPositions(table) && !hasPositions(tables_->positions()));
            tables_->joins.push_back({std::move(table), *key, owner, holdsPlaces});
            tables_->used.insert(&sheet);
            appendFindings(*findings_, own);
            return true;
        }
        return false;
    }

    void finishVehicles(Table& vehicles) const {
        guessColumns(vehicles, vehicleFields(), options_->vehicleColumns,
                     options_->option("--fleet-column"), *findings_);
        if (const Table* const demands = tables_->stopsTableWith(Field::Demand);
            demands != nullptr && !options_->vehicleColumns.contains(Field::Capacity)) {
            findCapacityTitledLike(demands->column(Field::Demand), vehicles);
        }
        resolveWindowColumns(vehicles, false);
        takeUnitBeside(vehicles, Field::Capacity);
        applyUnits(vehicles, *options_);
        if (std::ranges::none_of(vehicles.columns,
                                 [](const Column& column) { return column.field.has_value(); })) {
            findings_->addFault(vehicles.sheet->place(*vehicles.header),
                                "no column has a known title of vehicles: " +
                                    listNames(vehicleFields()));
        }
        dropTotalsAndRemarks(vehicles, {}, *findings_);
        dropSwitchedOff(vehicles, *findings_);
        if (const Table* const demands = tables_->stopsTableWith(Field::Demand)) {
            warnOfUnlikeLoads(*demands, vehicles, *findings_);
        }
    }

    const TableFiles* files_;
    const TableOptions* options_;
    bool byAddress_;
    TableSet* tables_;
    Findings* findings_;
    ChosenSheets sheets_;
};

} // namespace

std::vector<SharedTableFile> TableFiles::all() const {
    std::vector files{main, fleet, distances, times, depots, places};
    std::erase(files, nullptr);
    return files;
}

std::string TableFiles::withoutFolder(std::string message) const {
    for (const SharedTableFile& tableFile : all()) {
        const std::string name = std::filesystem::path(tableFile->file).filename().string();
        for (std::size_t at = message.find(tableFile->file);
             at != std::string::npos && name != tableFile->file;
             at = message.find(tableFile->file, at + name.size() + 1)) {
            message.replace(at, tableFile->file.size(), name);
        }
    }
    return message;
}

const Table* TableSet::places() const {
    const auto found = std::ranges::find_if(joins, &Join::holdsPlaces);
    return found == joins.end() ? nullptr : &found->table;
}

std::vector<const Table*> TableSet::all() const {
    std::vector<const Table*> tables{stops ? &*stops : nullptr};
    for (const Join& join : joins) {
        tables.push_back(&join.table);
    }
    tables.push_back(depots ? &*depots : nullptr);
    tables.push_back(vehicles ? &*vehicles : nullptr);
    std::erase(tables, nullptr);
    return tables;
}

const Table* TableSet::stopsTableWith(Field field) const {
    const auto found =
        std::ranges::find_if(joins, [&](const Join& join) { return join.table.has(field); });
    if (stops->has(field)) {
        return &*stops;
    }
    return found == joins.end() ? nullptr : &found->table;
}

const Table& TableSet::positions() const {
    const auto found =
        std::ranges::find_if(joins, [](const Join& join) { return hasPositions(join.table); });
    return hasPositions(*stops) || found == joins.end() ? *stops : found->table;
}

void findTables(const TableFiles& files, const TableOptions& options, bool hasMap, TableSet& tables,
                Findings& findings) {
    // Coordinates in any of the tables come before addresses, so it takes a first pass to tell.
    const Findings before = findings;
    TableFinder(files, options, false, tables, findings).run();
    if (hasCoordinateColumns(tables.positions())) {
        return;
    }
    // One coordinate without the other more likely means that a title was not recognised.
    const bool hasHalf = std::ranges::any_of(std::array{Field::Lat, Field::Lon, Field::X, Field::Y},
                                             [&](Field field) { return tables.stops->has(field); });
    if (hasHalf && !hasMap && !tables.hasMatrix()) {
        return;
    }
    if (hasMap || !tables.hasMatrix()) {
        tables = {};
        findings = before;
        TableFinder(files, options, true, tables, findings).run();
        return;
    }
    for (Column& column : tables.stops->columns) {
        if (column.field && isAddressField(*column.field)) {
            column.field.reset();
        }
    }
}

} // namespace paretour
