#include "solver/io/exports/plan_sheets.h"
#include "solver/io/sheets/csv.h"
#include "solver/io/tables/cell_reader.h"
#include "solver/io/tables/node_finder.h"
#include "solver/model/errors.h"

#include <fmt/format.h>

namespace paretour {
namespace {

/// Stops by their order, so that a table still reads right after it was sorted by another column.
struct OrderedRoute {
    int type = 0;
    std::map<double, int> stops;
};

/// Ends the reading of one row.
struct Place {
    const Table* table;
    const Row* row;
    Field field;

    [[noreturn]] void fail(const std::string& cause) const {
        throw FileError(table->place(*row, field), cause);
    }
};

class VisitsReader {
public:
    VisitsReader(const Table& table, const Instance& instance)
        : table_(&table), instance_(&instance), index_(instance), find_(instance.nodes) {}

    void read(const Row& row) {
        row_ = &row;
        const std::string kind = keyOf(text(Field::Kind));
        if (kind == "start" || kind == "end" || kind == "unserved" ||
            (kind != "stop" && mentionsTotal(row))) {
            return;
        }
        if (kind != "stop") {
            at(Field::Kind)
                .fail("expected start, stop, end or unserved, not " + excerpt(text(Field::Kind)));
        }
        const double number = numberAt(Field::Route);
        if (number < 1 || number > maxStops || number != std::floor(number)) {
            at(Field::Route).fail(fmt::format("expected a whole number from 1 to {}", maxStops));
        }
        const int type =
            index_.type(nodeAt(Field::Depot), text(Field::Vehicle), at(Field::Vehicle));
        const auto [routes, isNewPlan] = routesByPlan_.try_emplace(std::string(text(Field::Plan)));
        if (isNewPlan) {
            ids_.push_back(routes->first);
        }
        OrderedRoute& route =
            routes->second.try_emplace(static_cast<int>(number), OrderedRoute{type, {}})
                .first->second;
        if (route.type != type) {
            at(Field::Vehicle)
                .fail(
                    fmt::format("route {} has another vehicle or depot in an earlier row", number));
        }
        if (!route.stops.emplace(numberAt(Field::Order), nodeAt(Field::Stop)).second) {
            at(Field::Order)
                .fail(fmt::format("route {} has two stops with the order {}", number,
                                  text(Field::Order)));
        }
    }

    [[nodiscard]] std::vector<ImportedPlan> plans() const {
        std::vector<ImportedPlan> plans;
        std::size_t routeCount = 0;
        for (const std::string& id : ids_) {
            Plan& plan = plans.emplace_back(ImportedPlan{id, {}, {}}).plan;
            for (const auto& [number, ordered] : routesByPlan_.at(id)) {
                plan.routes.resize(number);
                plan.routes.back().type = ordered.type;
                std::ranges::copy(ordered.stops | std::views::values,
                                  std::back_inserter(plan.routes.back().stops));
            }
            routeCount += plan.routes.size();
            if (routeCount > maxCells) {
                throw FileError(
                    table_->sheet->place(),
                    fmt::format("the routes' numbers add up to more than the limit of {}",
                                maxCells));
            }
        }
        return plans;
    }

private:
    [[nodiscard]] Place at(Field field) const { return {table_, row_, field}; }

    [[nodiscard]] std::string_view text(Field field) const {
        const std::string& cell = table_->cell(*row_, field).text;
        return table_->sheet->separator != 0 ? withoutFormulaGuard(cell) : cell;
    }

    [[nodiscard]] double numberAt(Field field) const {
        const Figure figure = figureOf(table_->cell(*row_, field));
        if (!figure.exists() || figure.isAmbiguous() || !figure.unit.empty()) {
            at(field).fail("expected a plain number, not " + excerpt(text(field)));
        }
        return figure.likeliest();
    }

    [[nodiscard]] int nodeAt(Field field) const {
        const std::optional<int> node = find_(text(field));
        if (!node || instance_->isDepot(*node) != (field == Field::Depot)) {
            at(field).fail(fmt::format("the instance has no {} {}",
                                       field == Field::Depot ? "depot" : "stop",
                                       excerpt(text(field))));
        }
        return *node;
    }

    const Table* table_;
    const Instance* instance_;
    InstanceIndex index_;
    NodeFinder find_;
    const Row* row_ = nullptr;
    std::vector<std::string> ids_;
    std::map<std::string, std::map<int, OrderedRoute>> routesByPlan_;
};

} // namespace

bool looksLikeVisits(const Sheet& sheet) {
    const std::vector<Field> named = fieldsIn(sheet, visitFields());
    return std::ranges::all_of(std::array{Field::Plan, Field::Route, Field::Stop},
                               [&](Field field) { return std::ranges::count(named, field) > 0; });
}

std::vector<ImportedPlan> readVisits(const Sheet& sheet, const Instance& instance) {
    // Our own columns come first; a planner's may have a title that is like one of them.
    ColumnChoices choices;
    Findings guesses;
    const Table guessed = tableIn(sheet, visitFields(), {}, {}, guesses);
    Findings findings;
    for (const FieldInfo& field : visitFields()) {
        if (guessed.has(field.value)) {
            choices[field.value] = guessed.columns[guessed.columnOf(field.value)].name;
        } else {
            findings.addFault(sheet.place(*guessed.header),
                              fmt::format("there is no column '{}'", field.name));
        }
    }
    findings.throwFaults();
    const Table table = tableIn(sheet, visitFields(), choices, {}, findings);
    VisitsReader reader(table, instance);
    for (const Row* row : table.rows) {
        try {
            reader.read(*row);
        } catch (const FileError& error) {
            findings.addFault(error);
        }
    }
    findings.throwFaults();
    return reader.plans();
}

} // namespace paretour
