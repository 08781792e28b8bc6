#include "solver/io/tables/load_columns.h"

#include "solver/io/tables/cell_parsing.h"
#include "solver/io/tables/column_content.h"
#include "solver/io/tables/column_guess.h"

#include <fmt/format.h>

#include <algorithm>
#include <ranges>

namespace paretour {
namespace {

std::string measureIn(const Table& table, int column) {
    return column == Table::noColumn ? "" : measureOf(table.columns[column].title);
}

/// The column that the planner chose, or else those that could be the field.
std::vector<ColumnCandidate> loadCandidates(const Table& table, const FieldInfo& field,
                                            const ColumnChoices& choices) {
    if (table.has(field.value)) {
        return {{{}, table.columnOf(field.value)}};
    }
    return choices.contains(field.value) ? std::vector<ColumnCandidate>()
                                         : candidatesFor(table, field);
}

} // namespace

std::string measureOf(const Title& title) {
    const Phrase& phrase = title.phrase;
    if (kilogramsPer(title.unit)) {
        return "weight";
    }
    if (litresPer(title.unit)) {
        return "volume";
    }
    for (const Term term : {Term::Pallets, Term::Weight, Term::Volume, Term::Parcels}) {
        if (phrase.mentions(term)) {
            return std::string(nameIn(termNames, term));
        }
    }
    return title.unit;
}

void pairLoadColumns(Table& stops, Table& vehicles, const TableOptions& options,
                     Findings& findings) {
    const FieldInfo& demand = infoOf(stopFields(), Field::Demand);
    const FieldInfo& capacity = infoOf(vehicleFields(), Field::Capacity);
    const std::vector<ColumnCandidate> demands = loadCandidates(stops, demand, options.stopColumns);
    // A column called just "demand" is meant for any capacity.
    if (!demands.empty() && measureIn(stops, demands[0].column).empty() &&
        stops.columns[demands[0].column].title.key == demand.name) {
        return;
    }
    for (const ColumnCandidate& held : loadCandidates(vehicles, capacity, options.vehicleColumns)) {
        const std::string measure = measureIn(vehicles, held.column);
        std::vector<ColumnCandidate> alike = demands;
        std::erase_if(alike, [&](const ColumnCandidate& one) {
            return measureIn(stops, one.column) != measure;
        });
        if (measure.empty() || (alike.size() > 1 && alike[0].rank == alike[1].rank)) {
            return;
        }
        if (alike.empty()) {
            continue;
        }
        if (!stops.has(Field::Demand)) {
            assignField(stops, alike[0], demand, options.option("--column"), findings);
        }
        if (!vehicles.has(Field::Capacity)) {
            assignField(vehicles, held, capacity, options.option("--fleet-column"), findings);
        }
        return;
    }
}

void findUntitledDemand(Table& stops, const TableOptions& options, Findings& findings) {
    using enum Term;
    const auto isLoad = [&](int index) {
        const Column& column = stops.columns[index];
        const auto isAmount = [&](const Row* row) {
            const ParsedNumber parsed = parseCell((*row)[index]);
            return parsed.exists() && parsed.unit.empty() && parsed.likeliest() >= 0;
        };
        const auto isLoaded = [&](const Row* row) {
            return parseCell((*row)[index]).likeliest() > 0;
        };
        if (column.field || !std::ranges::all_of(stops.rows, isAmount)) {
            return false;
        }
        if (stops.header->width() == 0) {
            return index > 0 && !numbersTheRows(stops, index);
        }
        return !column.title.text.empty() &&
               column.title.phrase.hasOnly(Order | Delivery | Filler) &&
               !isLoaded(stops.rows.front()) &&
               std::ranges::all_of(stops.rows | std::views::drop(1), isLoaded) &&
               // A column with the sequence of the visits also starts at 0, but has each number
               // once.
               (!stops.isUnique(index) || std::ranges::any_of(stops.rows, [&](const Row* row) {
                   return parseCell((*row)[index]).likeliest() >
                          static_cast<double>(stops.rows.size());
               }));
    };
    std::vector<int> found;
    if (stops.rows.size() > 2) {
        std::ranges::copy_if(std::views::iota(0, static_cast<int>(stops.columns.size())),
                             std::back_inserter(found), isLoad);
    }
    if (found.size() == 1) {
        Column& column = stops.columns[found.front()];
        column.field = Field::Demand;
        column.guessedAs = "demand";
        column.isAlsoExtra = true;
        findings.warnings.push_back(fmt::format(
            "{} is read as 'demand', though no title says so; choose the column to confirm that{}",
            stops.place(found.front()), options.hint("--column demand=TITLE")));
    }
}

void findCapacityTitledLike(const Column& demand, Table& vehicles) {
    for (int index = 0; index < std::ssize(vehicles.columns) && !vehicles.has(Field::Capacity);
         ++index) {
        Column& column = vehicles.columns[index];
        if (!column.field && !column.title.key.empty() && column.title.key == demand.title.key &&
            !column.title.phrase.mentions(Term::Gross) &&
            shareThatFits(vehicles, index, Field::Capacity) == 1) {
            column.field = Field::Capacity;
            column.guessedAs = "capacity";
        }
    }
}

void takeUnitBeside(Table& table, Field load) {
    const int own = table.columnOf(load);
    if (own == Table::noColumn || own + 1 == std::ssize(table.columns) ||
        !table.columns[own].title.unit.empty() || table.columns[own + 1].field ||
        !table.columns[own + 1].title.phrase.mentions(Term::Each)) {
        return;
    }
    std::set<std::string> units;
    for (const Row* row : table.rows) {
        units.insert(folded((*row)[own + 1].text));
    }
    units.erase("");
    if (units.size() == 1 && isLoadUnit(*units.begin())) {
        table.columns[own].title.setUnit(*units.begin());
        table.columns[own + 1].isBlank = table.columns[own + 1].isAlsoExtra = true;
    }
}

void warnOfUnlikeLoads(const Table& stops, const Table& vehicles, Findings& findings) {
    const std::string needed = measureIn(stops, stops.columnOf(Field::Demand));
    const std::string held = measureIn(vehicles, vehicles.columnOf(Field::Capacity));
    if (!needed.empty() && !held.empty() && needed != held) {
        findings.warnings.push_back(fmt::format(
            "{}: the demand {} is held against the capacity {}; do they measure the same?",
            stops.sheet->place(), excerpt(stops.column(Field::Demand).name),
            excerpt(vehicles.column(Field::Capacity).name)));
    } else if (needed == "weight" && held == needed &&
               Phrase(stops.column(Field::Demand).title.unit).means(Term::Pounds) &&
               offsetInList("ton tons", vehicles.column(Field::Capacity).title.unit)) {
        findings.warnings.push_back(vehicles.place(vehicles.columnOf(Field::Capacity)) +
                                    ": a ton counts as 1,000 kg, which is 2,205 lb; for short "
                                    "tons, give the capacity in lb");
    }
}

} // namespace paretour
