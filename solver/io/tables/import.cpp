#include "solver/io/tables/import.h"

#include "solver/io/tables/position_columns.h"
#include "solver/io/tables/shape_faults.h"
#include "solver/io/tables/sheet_roles.h"
#include "solver/io/tables/stops_table.h"
#include "solver/io/tables/travel_tables.h"
#include "solver/io/tables/unapplied_rules.h"
#include "solver/io/tables/vehicles_table.h"
#include "solver/text/lists.h"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_set>

namespace paretour {
namespace {

constexpr std::string_view noCapacity =
    "the stops have a demand, but no capacity is given, so a vehicle holds any load";
constexpr std::string_view noDemand =
    "the vehicles have a capacity, but no stop has a demand; choose the column with the loads";

bool lacksDemand(const Instance& instance) {
    return instance.totalDemand() == 0 &&
           std::ranges::any_of(instance.fleet,
                               [](const VehicleType& type) { return type.capacity < unlimited; });
}

class Importer {
public:
    Importer(TableImport& result, const TableOptions& options, const AddressLookup& lookup)
        : result_(&result),
          tables_(&result.tables),
          options_(&options),
          findings_(&result.findings),
          instance_(&result.instance),
          locator_(lookup, options, result.findings) {}

    void run() {
        const TableFiles& files = result_->files;
        for (const SharedTableFile& tableFile : files.all()) {
            std::ranges::copy(tableFile->notices, std::back_inserter(findings_->notices));
        }
        findTables(files, *options_, locator_.hasMap(), *tables_, *findings_);
        checkShape(files, *tables_, *options_);
        const TimeReader times(tables_->all(), hasLatitudes(tables_->positions()), *options_,
                               *findings_);
        times.inferServiceUnit(*tables_->stops, *findings_);
        for (Join& join : tables_->joins) {
            times.inferServiceUnit(join.table, *findings_);
        }
        describeInstance(times);
        rows_ = readNodeRows(*tables_, times, *options_, locator_, *instance_, *findings_);
        result_->addresses = locator_.finish(tables_->stops->sheet->place());
        addNodes();
        takeLabels(readTravel(*tables_, rows_, rowOf_, *options_, *instance_, *findings_));
        if (tables_->vehicles) {
            readVehicles(*tables_->vehicles, rows_, times, *options_, *instance_, *findings_);
        } else {
            addDefaultFleet(*instance_);
        }
        noteUnitlessDistances();
        noteColumns();
        noteUnusedSheets();
        if (const std::optional<std::string> fault =
                findings_->faultCount() == 0 ? faultOf(*instance_) : std::nullopt) {
            findings_->addFault(tables_->stops->sheet->place(), *fault);
        }
        dropUnplaced();
    }

private:
    void describeInstance(const TimeReader& times) const {
        const Table& placed = tables_->positions();
        instance_->name = fileStem(result_->files.main->file);
        instance_->hasCoordinates = hasPositions(placed);
        instance_->travel.metric = hasLatitudes(placed) ? Metric::GreatCircle : Metric::Euclidean;
        instance_->units.clockTimes = hasLatitudes(placed) || times.sawClockTimes();
        const bool inKilometres =
            hasLatitudes(placed) ||
            (hasPositions(placed) && kilometresPer(placed.column(Field::X).title.unit));
        instance_->units.distance = inKilometres ? "km" : "";
    }

    /// The depots come first.
    void addNodes() {
        for (const bool isDepot : {true, false}) {
            for (int row = 0; row < std::ssize(rows_); ++row) {
                if (rows_[row].isDepot == isDepot) {
                    rowOf_.push_back(row);
                    instance_->nodes.push_back(rows_[row].node);
                }
            }
        }
        instance_->depotCount = static_cast<int>(std::ranges::count_if(rows_, &NodeRow::isDepot));
        // A depot's position is of no use where the stops have none.
        for (Node& node : instance_->nodes) {
            node.position = instance_->hasCoordinates ? node.position : Point();
        }
    }

    /// Marks the column with the matrix's labels as used. If the stops have no ids and the labels
    /// are unique, they become the ids.
    void takeLabels(const Column* labels) {
        Table& stops = *tables_->stops;
        const auto column =
            std::ranges::find_if(stops.columns, [&](const Column& one) { return &one == labels; });
        if (column == stops.columns.end() || column->field || column->isBlank) {
            return;
        }
        column->field = Field::Place;
        column->isAlsoExtra = true;
        std::vector<std::string> ids;
        for (const int row : rowOf_) {
            const std::string_view label = rows_[row].cell(Field::Place).content();
            ids.emplace_back(label.empty() ? rows_[row].node.id : label);
        }
        if (!stops.has(Field::Id) &&
            std::unordered_set(ids.begin(), ids.end()).size() == ids.size()) {
            for (int node = 0; node < instance_->nodeCount(); ++node) {
                instance_->nodes[node].id = rows_[rowOf_[node]].writtenId = ids[node];
            }
        }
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

    /// Records which column was read as which field, and warns of unused columns that look like
    /// rules.
    void noteColumns() const {
        for (const Table* table : tables_->all()) {
            const bool isFleet = tables_->vehicles && table == &*tables_->vehicles;
            const bool isDepots = tables_->depots && table == &*tables_->depots;
            const char* const role = isFleet                     ? "vehicles"
                                     : isDepots                  ? "depots"
                                     : table == &*tables_->stops ? "stops"
                                                                 : "places";
            std::vector<std::string> guesses;
            for (const Column& column : table->columns) {
                if (!column.field) {
                    continue;
                }
                const std::string field(
                    infoOf(isFleet ? vehicleFields() : stopFields(), *column.field).name);
                result_->columns.push_back({role, column.name, field});
                if (!column.isChosen && column.title.key != keyOf(field) &&
                    column.title.wholeKey != keyOf(field)) {
                    guesses.push_back(excerpt(column.name) + " as " + field);
                }
            }
            if (!guesses.empty()) {
                findings_->notices.push_back(
                    fmt::format("{}: read {}", table->sheet->place(), someOf(guesses, 20)));
            }
            warnOfRulesIn(*table,
                          isFleet    ? TableKind::Vehicles
                          : isDepots ? TableKind::Depots
                                     : TableKind::Stops,
                          *findings_);
        }
    }

    void noteUnusedSheets() const {
        const TableFile& tableFile = *result_->files.main;
        const Sheet& stops = *tables_->stops->sheet;
        std::vector<std::string> names;
        std::vector<std::string> moreStops;
        for (const Sheet& sheet : tableFile.sheets) {
            if (tables_->used.contains(&sheet) || keyOf(sheet.name) == "readme") {
                continue;
            }
            names.push_back(excerpt(sheet.name));
            if (sheet.hidden || holdsResultsOrNotes(sheet)) {
                continue;
            }
            const std::set<Field> fields = fieldsIn(sheet, stopFields());
            if ((!fields.empty() && fields == fieldsIn(stops, stopFields())) ||
                (namesPositions(sheet) && !Phrase(sheet.name).mentions(Term::Vehicle))) {
                moreStops.push_back(excerpt(sheet.name));
            } else if (!isOfOtherStops(sheet, stops) &&
                       (looksLikeMatrix(sheet) || looksLikeRules(sheet))) {
                findings_->warnings.push_back(sheet.place() +
                                              " looks as if it holds rules, and is not applied");
            }
        }
        if (!moreStops.empty() && options_->sheet.empty()) {
            findings_->warnings.push_back(fmt::format(
                "{}: only sheet {} is planned, though there are places in {} too; choose the sheet "
                "to confirm that{}",
                tableFile.file, excerpt(stops.name), someOf(moreStops),
                options_->hint("--sheet NAME")));
        }
        if (!names.empty()) {
            findings_->notices.push_back(
                fmt::format("{}: the stops are those of sheet {}{}; not used: {}", tableFile.file,
                            excerpt(stops.name), options_->hint("--sheet"), someOf(names)));
        }
    }

    /// Whether the sheet belongs to another sheet of stops, as "Vehicles 2" does to "Orders 2"
    /// while "Orders 1" is planned.
    [[nodiscard]] bool isOfOtherStops(const Sheet& sheet, const Sheet& stops) const {
        const std::vector<std::string> numerals = numeralsIn(sheet);
        return !numerals.empty() && !numeralsIn(stops).empty() && numerals != numeralsIn(stops) &&
               std::ranges::any_of(result_->files.main->sheets, [&](const Sheet& other) {
                   return &other != &sheet && numeralsIn(other) == numerals &&
                          namesPositions(other);
               });
    }

    void dropUnplaced() const {
        if (findings_->faultCount() == 0 || !instance_->hasCoordinates) {
            return;
        }
        std::vector<Node> placed;
        int depots = 0;
        for (int node = 0; node < instance_->nodeCount(); ++node) {
            if (rows_[rowOf_[node]].hasPosition) {
                placed.push_back(std::move(instance_->nodes[node]));
                depots += instance_->isDepot(node) ? 1 : 0;
            }
        }
        instance_->depotCount = depots;
        instance_->nodes = std::move(placed);
    }

    TableImport* result_;
    TableSet* tables_;
    const TableOptions* options_;
    Findings* findings_;
    Instance* instance_;
    AddressLocator locator_;
    std::vector<NodeRow> rows_;
    std::vector<int> rowOf_; ///< By node.
};

} // namespace

TableImport importTables(TableFiles files, const TableOptions& options,
                         const AddressLookup& lookup) {
    TableImport result{std::move(files)};
    try {
        Importer(result, options, lookup).run();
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

std::vector<std::string> warningsOf(const TableImport& import, const Overrides& changes,
                                    const TableOptions& options) {
    std::vector<std::string> warnings;
    warnings.reserve(import.findings.warnings.size());
    // Warnings are saved in the project and printed, where the files' folders would mean nothing.
    for (const std::string& warning : import.findings.warnings) {
        warnings.push_back(import.files.withoutFolder(warning));
    }
    const Instance& instance = import.instance;
    if (lacksCapacity(instance) && !changes.capacity) {
        warnings.push_back(std::string(noCapacity) + options.hint("--capacity X, or --fleet FILE"));
    } else if (changes.capacity ? *changes.capacity < unlimited && instance.totalDemand() == 0
                                : lacksDemand(instance)) {
        warnings.push_back(std::string(noDemand) + options.hint("--column demand=TITLE"));
    }
    return warnings;
}

std::vector<std::string> warningsThatApply(std::vector<std::string> warnings,
                                           const Instance& instance) {
    std::erase_if(warnings, [&](const std::string& warning) {
        return (warning.starts_with(noCapacity) && !lacksCapacity(instance)) ||
               (warning.starts_with(noDemand) && !lacksDemand(instance));
    });
    return warnings;
}

} // namespace paretour
