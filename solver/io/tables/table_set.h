#pragma once

#include "solver/io/tables/joins.h"
#include "solver/io/tables/table_file.h"
#include "solver/io/tables/table_options.h"

namespace paretour {

/// The main file, which has the stops, and optional further files. Each of those replaces the main
/// file's sheet with the same role.
struct TableFiles {
    SharedTableFile main;
    SharedTableFile fleet = {};
    SharedTableFile distances = {};
    SharedTableFile times = {};
    SharedTableFile depots = {};
    SharedTableFile places = {}; ///< The customers that the orders in `main` refer to.

    /// Returns the files that are not null.
    [[nodiscard]] std::vector<SharedTableFile> all() const;
    /// Returns the message with each file's path shortened to its name.
    [[nodiscard]] std::string withoutFolder(std::string message) const;
};

/// Where distances or times come from: a sheet, an OSRM reply, or neither.
struct TravelSource {
    const Sheet* sheet = nullptr;
    const Text* reply = nullptr;
    /// Whether the sheet was only guessed to be the matrix. It is then set aside if its labels do
    /// not fit the stops.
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
    std::vector<std::string> days; ///< The days for which the table of stops has rows.
    std::set<const Sheet*> used;
    /// Owns the sheet of stops that is made from a matrix's labels if there is no table of stops.
    std::shared_ptr<const Sheet> labelsAsStops;
    /// Owns the sheet of vehicles that findStatedFleet() makes.
    std::shared_ptr<const Sheet> statedFleet;

    [[nodiscard]] bool hasMatrix() const { return distances.exists() || times.exists(); }
    /// Returns the joined table of customers, or null.
    [[nodiscard]] const Table* places() const;
    /// Returns those that exist of the stops, the tables joined to them, the depots and the
    /// vehicles.
    [[nodiscard]] std::vector<const Table*> all() const;
    /// Returns the table of stops, or else the first joined table, that has a column for the field.
    /// Returns null if none has.
    [[nodiscard]] const Table* stopsTableWith(Field field) const;
    /// Returns the table with the stops' positions, or the table of stops if none has positions.
    [[nodiscard]] const Table& positions() const;
};

/// Chooses the sheets, finds their columns and filters their rows. Throws FileError if it cannot go
/// on. `tables` then keeps what was found so far, so that the planner can see it and correct a
/// choice. Columns of addresses get their fields only where positions are missing and needed. With
/// a matrix, they are needed only if `hasMap` is set.
void findTables(const TableFiles& files, const TableOptions& options, bool hasMap, TableSet& tables,
                Findings& findings);

} // namespace paretour
