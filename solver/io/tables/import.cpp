#include "solver/io/tables/import.h"

#include "solver/io/tables/load_columns.h"
#include "solver/io/tables/node_checks.h"
#include "solver/io/tables/travel_tables.h"
#include "solver/io/tables/vehicles_table.h"
#include "solver/model/errors.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

namespace paretour {
namespace {

/// Columns that another takes the place of are carried through like any unknown one.
void dropSuperseded(Table& table) {
    using enum Field;
    const bool hasBoth = table.has(Lat) && table.has(Lon);
    const bool isGeographic = hasLatitudes(table);
    const bool hasEnds = table.has(Opens) || table.has(Closes);
    for (Column& column : table.columns) {
        if (((column.field == LatLon || column.field == LonLat) && hasBoth) ||
            ((column.field == X || column.field == Y) && isGeographic) ||
            (column.field == Window && hasEnds)) {
            column.field.reset();
        }
    }
}

class Importer {
public:
    Importer(Import& result, const TableOptions& options)
        : result_(&result),
          files_(&result.files),
          options_(&options),
          findings_(&result.findings),
          instance_(&result.instance) {}

    void run() {
        for (const SharedBook& book :
             {files_->main, files_->fleet, files_->distances, files_->times}) {
            if (book) {
                std::ranges::copy(book->notices, std::back_inserter(findings_->notices));
            }
        }
        findTables();
        const Table& stops = *result_->stops;
        TravelSources sources{sourceOf(files_->distances, Role::Distances),
                              sourceOf(files_->times, Role::Times)};
        checkShape(stops, sources.any());
        TimeReader times(hasLatitudes(stops));
        for (const std::optional<Table>* table : {&result_->stops, &depots_, &result_->vehicles}) {
            if (*table) {
                times.survey(**table);
            }
        }
        instance_->name = fileStem(files_->main->file);
        instance_->hasCoordinates = hasPositions(stops);
        instance_->travel.metric = hasLatitudes(stops) ? Metric::GreatCircle : Metric::Euclidean;
        instance_->units.clockTimes = hasLatitudes(stops) || times.sawClockTimes();
        const bool inKilometres =
            hasLatitudes(stops) ||
            (hasPositions(stops) &&
             kilometresPer(stops.columns[stops.columnOf(Field::X)].title.unit));
        instance_->units.distance = inKilometres ? "km" : "";
        sources.nodeAt = readNodes(times);
        readTravel(sources, *options_, *instance_, *findings_);
        if (result_->vehicles) {
            readVehicles(*result_->vehicles, times, *options_, *instance_, *findings_);
        } else {
            addDefaultFleet(*instance_);
        }
        if (const std::optional<std::string> assumed = times.assumption()) {
            findings_->notices.push_back(stops.sheet->place() + ": " + *assumed);
        }
        noteUnitlessDistances();
        noteWhatIsUnused();
        if (const std::optional<std::string> fault =
                findings_->faultCount() == 0 ? faultOf(*instance_) : std::nullopt) {
            findings_->addFault(stops.sheet->place(), *fault);
        }
        dropUnplaced();
    }

private:
    /// In a file of its own, any sheet will do.
    const Sheet* sheetFor(Role role, const SharedBook& own) {
        const Book& book = own ? *own : *files_->main;
        std::vector<const Sheet*> sheets = sheetsFor(book, role);
        std::erase_if(sheets, [&](const Sheet* sheet) { return !own && used_.contains(sheet); });
        if (sheets.empty() && own && !book.sheets.empty()) {
            sheets.push_back(&*std::ranges::max_element(book.sheets, {}, [](const Sheet& sheet) {
                return sheet.hidden ? 0 : sheet.rows.size();
            }));
        }
        if (sheets.empty() && own && role != Role::Distances && role != Role::Times) {
            throw FileError(book.file, "this is JSON, not a table");
        }
        return sheets.empty() ? nullptr : *used_.insert(sheets.front()).first;
    }

    TravelSource sourceOf(const SharedBook& own, Role role) {
        return {sheetFor(role, own), own ? own->json.get() : nullptr};
    }

    const Sheet& stopsSheet() {
        if (options_->sheet.empty()) {
            return *sheetFor(Role::Stops, files_->main);
        }
        std::vector<std::string> names;
        for (const Sheet& sheet : files_->main->sheets) {
            if (folded(sheet.name) == folded(options_->sheet)) {
                return **used_.insert(&sheet).first;
            }
            names.push_back(excerpt(sheet.name));
        }
        throw FileError(files_->main->file,
                        fmt::format("there is no sheet {} with anything in it, only {}",
                                    excerpt(options_->sheet), someOf(names, 20)));
    }

    void findTables() {
        const Sheet& sheet = stopsSheet();
        if (sheet.rows.size() > 2 * static_cast<std::size_t>(maxStops)) {
            throw FileError(sheet.place(),
                            fmt::format("{} rows are more than the limit of {} stops",
                                        sheet.rows.size(), maxStops));
        }
        if (const Sheet* depots = sheetFor(Role::Depots, nullptr)) {
            dropSuperseded(depots_.emplace(tableIn(*depots, stopFields(), {}, {}, *findings_)));
        }
        if (const Sheet* vehicles = sheetFor(Role::Vehicles, files_->fleet)) {
            result_->vehicles = tableIn(*vehicles, vehicleFields(), options_->vehicleColumns,
                                        options_->option("--fleet-column"), *findings_);
            if (std::ranges::none_of(result_->vehicles->columns, [](const Column& column) {
                    return column.field.has_value();
                })) {
                findings_->addFault(vehicles->place(*result_->vehicles->header),
                                    "no column has a known title of vehicles: " +
                                        listNames(vehicleFields()));
            }
        }
        const ColumnChoices& choices = options_->stopColumns;
        Table& stops =
            result_->stops.emplace(tableAsChosen(sheet, stopFields(), choices, *findings_));
        if (result_->vehicles && !choices.contains(Field::Demand)) {
            chooseDemandColumn(stops, *result_->vehicles);
        }
        guessColumns(stops, stopFields(), choices, options_->option("--column"), *findings_);
        dropSuperseded(stops);
        if (result_->vehicles) {
            noteUnlikeLoads(stops, *result_->vehicles, *findings_);
        }
    }

    void checkShape(const Table& stops, bool hasMatrix) const {
        const std::string header = stops.sheet->place(*stops.header);
        const bool hasHalf = stops.has(Field::Lat) || stops.has(Field::Lon) ||
                             stops.has(Field::X) || stops.has(Field::Y);
        if (!hasPositions(stops) && (hasHalf || !hasMatrix)) {
            const bool hasNumbers = std::ranges::any_of(
                stops.header->cells, [](const Cell& cell) { return figureOf(cell).exists(); });
            throw FileError(
                header, hasNumbers
                            ? "the table needs a header with its columns' titles, such as id, lat, "
                              "lon, demand"
                            : "there are no columns lat and lon, or x and y; choose them" +
                                  options_->hint("--column lat=TITLE") +
                                  ", or add a matrix of distances. Addresses are not looked up.");
        }
        if (stops.rows.empty()) {
            throw FileError(header, "there are no stops below the header");
        }
        if (depots_ && (hasLatitudes(*depots_) != hasLatitudes(stops) ||
                        hasPositions(*depots_) != hasPositions(stops))) {
            throw FileError(depots_->sheet->place(*depots_->header),
                            "the depots need the same kind of position as the stops");
        }
    }

    /// Returns the node of each row.
    std::vector<int> readNodes(const TimeReader& times) {
        std::vector<NodeRow> rows;
        if (depots_) {
            readNodeRows(*depots_, times, *options_, *instance_, rows, *findings_);
            std::ranges::for_each(rows, [](NodeRow& row) { row.isDepot = true; });
        }
        readNodeRows(*result_->stops, times, *options_, *instance_, rows, *findings_);
        if (rows.empty()) {
            throw FileError(result_->stops->sheet->place(), "there are no stops below the header");
        }
        settleIdsAndDepots(rows, *result_->stops, *options_, *findings_);
        noteOddities(rows, *result_->stops, *findings_);
        instance_->depotCount = static_cast<int>(std::ranges::count_if(rows, &NodeRow::isDepot));
        instance_->nodes.resize(rows.size());
        isPlaced_.resize(rows.size());
        std::vector<int> nodeAt;
        int nextDepot = 0;
        int nextStop = instance_->depotCount;
        for (NodeRow& row : rows) {
            nodeAt.push_back(row.isDepot ? nextDepot++ : nextStop++);
            row.node.extras.resize(row.node.extras.empty() ? 0 : instance_->stopColumns.size());
            instance_->nodes[nodeAt.back()] = std::move(row.node);
            isPlaced_[nodeAt.back()] = row.hasPosition;
        }
        return nodeAt;
    }

    void noteUnitlessDistances() const {
        const bool timeMatters =
            instance_->units.clockTimes ||
            (instance_->travel.distances &&
             (instance_->hasStopWindows() ||
              std::ranges::any_of(instance_->fleet, [](const VehicleType& type) {
                  return type.maxDuration < unlimited;
              })));
        if (timeMatters && instance_->units.distance.empty() && !instance_->travel.times &&
            findings_->faultCount() == 0) {
            findings_->notices.push_back(
                "distances have no unit, so one unit takes a minute unless a speed is set" +
                options_->hint("--speed"));
        }
    }

    /// A misspelt title would otherwise drop its constraint in silence.
    void noteWhatIsUnused() const {
        for (const std::optional<Table>* table : std::initializer_list<const std::optional<Table>*>{
                 &result_->stops, &depots_, &result_->vehicles}) {
            std::vector<std::string> names =
                *table ? (*table)->extraNames() : std::vector<std::string>();
            std::ranges::transform(names, names.begin(), excerpt);
            if (!names.empty()) {
                findings_->notices.push_back(
                    fmt::format("{}: not used for planning, only carried to the exports: {}",
                                (*table)->sheet->place(), someOf(names, 20)));
            }
        }
        std::vector<std::string> names;
        for (const Sheet& sheet : files_->main->sheets) {
            if (!used_.contains(&sheet) && keyOf(sheet.name) != "readme") {
                names.push_back(excerpt(sheet.name));
            }
        }
        if (!names.empty()) {
            findings_->notices.push_back(fmt::format(
                "{}: the stops are those of sheet {}{}; not used: {}", files_->main->file,
                excerpt(result_->stops->sheet->name), options_->hint("--sheet"), someOf(names)));
        }
    }

    void dropUnplaced() const {
        if (findings_->faultCount() == 0 || !instance_->hasCoordinates) {
            return;
        }
        std::vector<Node> placed;
        for (int node = 0; node < instance_->nodeCount(); ++node) {
            if (isPlaced_[node]) {
                placed.push_back(std::move(instance_->nodes[node]));
            }
        }
        instance_->depotCount = static_cast<int>(
            std::count(isPlaced_.begin(), isPlaced_.begin() + instance_->depotCount, true));
        instance_->nodes = std::move(placed);
    }

    Import* result_;
    const TableFiles* files_;
    const TableOptions* options_;
    Findings* findings_;
    Instance* instance_;
    std::optional<Table> depots_;
    std::set<const Sheet*> used_;
    std::vector<bool> isPlaced_; ///< By node.
};

} // namespace

Import importTables(TableFiles files, const TableOptions& options) {
    Import result{std::move(files)};
    try {
        Importer(result, options).run();
    } catch (const FileError& error) {
        result.findings.addFault(error);
        result.instance = {};
    }
    return result;
}

bool lacksCapacity(const Instance& instance) {
    return instance.totalDemand() > 0 &&
           std::ranges::all_of(instance.fleet,
                               [](const VehicleType& type) { return type.capacity == unlimited; });
}

} // namespace paretour
