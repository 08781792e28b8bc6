#pragma once

#include "solver/io/tables/joins.h"
#include "solver/io/tables/table_file.h"
#include "solver/io/tables/table_options.h"

namespace paretour {

/// The file with the stops, and those beside it, which take the place of its sheets.
struct TableFiles {
    SharedTableFile main;
    SharedTableFile fleet = {};
    SharedTableFile distances = {};
    SharedTableFile times = {};
    SharedTableFile depots = {};
    SharedTableFile places = {}; ///< The customers that the orders in `main` refer to.

    /// Those that there are.
    [[nodiscard]] std::vector<SharedTableFile> all() const;
    /// The message with the files by their names alone.
    [[nodiscard]] std::string withoutFolder(std::string message) const;
};

/// A sheet, an OSRM reply, or neither.
struct TravelSource {
    const Sheet* sheet = nullptr;
    const Text* reply = nullptr;
    /// Nobody named it as the matrix, so it is set aside if it is not about these stops.
    bool isGuess = false;

    [[nodiscard]] bool exists() const { return sheet != nullptr || reply != nullptr; }
    [[nodiscard]] std::string place() const {
        return sheet != nullptr ? sheet->place() : reply->file();
    }
};

/// The tables that make up one problem, with their columns known and only the rows that count.
/// The files must outlive it.
struct TableSet {
    std::optional<Table> stops;
    std::vector<Join> joins;
    std::optional<Table> depots;
    std::optional<Table> vehicles;
    TravelSource distances;
    TravelSource times;
    std::vector<std::string> days; ///< That the stops' table has rows for.
    std::set<const Sheet*> used;
    /// The list of a matrix's labels, where that is all there is to say what the stops are.
    std::shared_ptr<const Sheet> labelsAsStops;
    /// A table of vehicles made of the figures that stand elsewhere, where there is no other.
    std::shared_ptr<const Sheet> statedFleet;

    [[nodiscard]] bool hasMatrix() const { return distances.exists() || times.exists(); }
    /// The joined table of customers, or null.
    [[nodiscard]] const Table* places() const;
    /// The stops, the tables joined to them, the depots and the vehicles, as far as there are any.
    [[nodiscard]] std::vector<const Table*> all() const;
    /// The first of the stops' tables with a column for the field, or null.
    [[nodiscard]] const Table* stopsTableWith(Field field) const;
    /// The one that says where the stops are, or else the stops' own.
    [[nodiscard]] const Table& positions() const;
};

/// Fills `tables` as far as it gets, so that the planner can see them and mend a choice. Throws
/// FileError where it cannot go on.
void findTables(const TableFiles& files, const TableOptions& options, TableSet& tables,
                Findings& findings);

} // namespace paretour
