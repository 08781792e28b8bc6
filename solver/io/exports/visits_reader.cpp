#include "solver/io/exports/plan_sheets.h"
#include "solver/io/sheets/csv.h"
#include "solver/io/tables/cell_reader.h"
#include "solver/io/tables/node_finder.h"
#include "solver/model/errors.h"
#include "solver/model/numbers.h"

#include <fmt/format.h>

#include <set>

namespace paretour {
namespace {

/// Stops by their order, so that a table still reads right after it was sorted by another column.
struct OrderedRoute {
    NamedRoute route;
    int appearance = 0;
    std::map<double, std::string> stops = {};
};

/// By what the table calls them.
using Routes = std::map<std::string, OrderedRoute>;

/// The number in which a label such as "Van 3" ends, or 0.
int numberIn(std::string_view label) {
    return parseNumber<int>(label.substr(label.find_last_not_of("0123456789") + 1)).value_or(0);
}

/// The labels' own numbers, unless those are codes or repeat; else in the order of the rows.
NamedPlan planOf(const std::string& id, const Routes& routes, bool isExport) {
    std::set<int> numbers;
    for (const std::string& label : routes | std::views::keys) {
        numbers.insert(numberIn(label));
    }
    const bool keepsNumbers = numbers.size() == routes.size() && *numbers.begin() > 0 &&
                              (isExport || *numbers.rbegin() <= 2 * std::ssize(routes) + 20);
    NamedPlan plan{id, std::vector<NamedRoute>(keepsNumbers ? *numbers.rbegin() : routes.size())};
    for (const auto& [label, ordered] : routes) {
        NamedRoute& route = plan.routes[keepsNumbers ? numberIn(label) - 1 : ordered.appearance];
        route = ordered.route;
        std::ranges::copy(ordered.stops | std::views::values, std::back_inserter(route.stops));
    }
    return plan;
}

/// Reads an export, or a planner's own list of stops with their routes or vehicles.
class VisitsReader {
public:
    VisitsReader(const Table& table, const Instance& instance, Strangers strangers)
        : table_(&table),
          instance_(&instance),
          find_(instance.nodes),
          isExport_(table.has(Field::Kind)),
          isLenient_(strangers == Strangers::Allow) {}

    void read(const Row& row) {
        row_ = &row;
        if (!isVisit()) {
            return;
        }
        const std::string label = labelOfRoute();
        const NamedRoute vehicle = vehicleOfRoute();
        const auto [routes, isNewPlan] = routesByPlan_.try_emplace(text(Field::Plan));
        if (isNewPlan) {
            ids_.push_back(routes->first);
        }
        const OrderedRoute fresh{vehicle, static_cast<int>(routes->second.size())};
        OrderedRoute& route = routes->second.try_emplace(label, fresh).first->second;
        if (route.route != vehicle) {
            fail(Field::Vehicle,
                 fmt::format("route {} has another vehicle or depot in an earlier row", label));
        }
        const double order = table_->has(Field::Order) ? numberAt(Field::Order) : row.number;
        if (!route.stops.emplace(order, idAt(Field::Stop)).second) {
            fail(Field::Order, fmt::format("route {} has two stops with the order {}", label,
                                           text(Field::Order)));
        }
    }

    [[nodiscard]] std::vector<ImportedPlan> plans() const {
        std::vector<ImportedPlan> plans;
        std::size_t routeCount = 0;
        for (const std::string& id : ids_) {
            const NamedPlan named = planOf(id.empty() ? Text(table_->sheet->file, {}).stem() : id,
                                           routesByPlan_.at(id), isExport_);
            routeCount += named.routes.size();
            if (routeCount > maxRoutesInAllPlans) {
                throw FileError(
                    table_->sheet->place(),
                    fmt::format("the routes' numbers add up to more than the limit of {}",
                                maxRoutesInAllPlans));
            }
            plans.push_back({named.id, carried(*instance_, named).plan, {}, named});
        }
        return plans;
    }

private:
    [[noreturn]] void fail(Field field, const std::string& cause) const {
        throw FileError(table_->place(*row_, field), cause);
    }

    [[nodiscard]] std::string text(Field field) const {
        const Cell& cell = table_->cell(*row_, field);
        if (!isExport_) {
            return std::string(cell.content());
        }
        return std::string(table_->sheet->separator != 0 ? withoutFormulaGuard(cell.text)
                                                         : cell.text);
    }

    [[nodiscard]] bool isVisit() const {
        if (!isExport_) {
            const std::optional<int> node = find_(text(Field::Stop));
            return (node ? !instance_->isDepot(*node) : !mentionsTotal(*row_)) &&
                   !(text(Field::Route) + text(Field::Vehicle)).empty();
        }
        const std::string kind = keyOf(text(Field::Kind));
        if (kind != "stop" && !placeIn("start end unserved", kind) && !mentionsTotal(*row_)) {
            fail(Field::Kind,
                 "expected start, stop, end or unserved, not " + excerpt(text(Field::Kind)));
        }
        return kind == "stop";
    }

    [[nodiscard]] std::string labelOfRoute() const {
        if (!isExport_) {
            const std::string vehicle = folded(text(Field::Vehicle));
            return table_->has(Field::Route) ? folded(text(Field::Route)) : vehicle;
        }
        const double number = numberAt(Field::Route);
        if (number < 1 || number > maxStops || number != std::floor(number)) {
            fail(Field::Route, fmt::format("expected a whole number from 1 to {}", maxStops));
        }
        return std::to_string(static_cast<int>(number));
    }

    /// A planner's "Van 2" is of the type "Van", and any word will do for a depot's only type.
    [[nodiscard]] NamedRoute vehicleOfRoute() const {
        const std::string depot = text(Field::Depot).empty() ? "" : idAt(Field::Depot);
        const std::string written = text(Field::Vehicle);
        std::vector<const VehicleType*> there;
        const VehicleType* named = nullptr;
        for (const VehicleType& type : instance_->fleet) {
            if (depot.empty() || instance_->nodes[type.depot].id == depot) {
                there.push_back(&type);
                const bool fits = isExport_ ? written == type.name
                                            : folded(written).starts_with(folded(type.name));
                named = fits && (named == nullptr || type.name.size() > named->name.size()) ? &type
                                                                                            : named;
            }
        }
        if (named == nullptr && there.size() == 1 && (!isExport_ || written.empty())) {
            named = there.front();
        }
        if (named == nullptr && !(isExport_ && isLenient_)) {
            fail(Field::Vehicle,
                 written.empty()
                     ? "there are several vehicle types, and no column 'vehicle' names one"
                     : fmt::format("{} has no vehicle type {}",
                                   depot.empty() ? "the fleet" : "depot " + depot,
                                   excerpt(written)));
        }
        return named == nullptr ? NamedRoute{depot, written, {}}
                                : NamedRoute{instance_->nodes[named->depot].id, named->name, {}};
    }

    [[nodiscard]] double numberAt(Field field) const {
        const Figure figure = figureOf(table_->cell(*row_, field));
        if (!figure.exists() || figure.isAmbiguous() || !figure.unit.empty()) {
            fail(field, "expected a plain number, not " + excerpt(text(field)));
        }
        return figure.likeliest();
    }

    [[nodiscard]] std::string idAt(Field field) const {
        const std::optional<int> node = find_(text(field));
        if (node ? instance_->isDepot(*node) != (field == Field::Depot)
                 : !isLenient_ || text(field).empty()) {
            fail(field,
                 fmt::format("the instance has no {} {}", field == Field::Depot ? "depot" : "stop",
                             excerpt(text(field))));
        }
        return node ? instance_->nodes[*node].id : text(field);
    }

    const Table* table_;
    const Instance* instance_;
    NodeFinder find_;
    bool isExport_;
    bool isLenient_;
    const Row* row_ = nullptr;
    std::vector<std::string> ids_;
    std::map<std::string, Routes> routesByPlan_;
};

bool names(const std::vector<Field>& named, std::initializer_list<Field> fields) {
    return std::ranges::all_of(fields,
                               [&](Field field) { return std::ranges::count(named, field) > 0; });
}

} // namespace

bool looksLikeVisits(const Sheet& sheet) {
    return names(fieldsIn(sheet, visitFields()),
                 {Field::Plan, Field::Route, Field::Kind, Field::Stop});
}

bool looksLikeRoutes(const Sheet& sheet) {
    const std::vector<Field> named = fieldsIn(sheet, visitFields());
    return names(named, {Field::Route, Field::Stop}) || names(named, {Field::Vehicle, Field::Stop});
}

std::vector<ImportedPlan> readVisits(const Sheet& sheet, const Instance& instance,
                                     Strangers strangers) {
    // Our own columns come first; a planner's may have a title that is like one of them.
    ColumnChoices choices;
    Findings guesses;
    const Table guessed = tableIn(sheet, visitFields(), {}, {}, guesses);
    const bool isExport = looksLikeVisits(sheet);
    Findings findings;
    for (const FieldInfo& field : visitFields()) {
        const bool isUsed = guessed.has(field.value) && (isExport || field.value != Field::Kind);
        choices[field.value] = isUsed ? guessed.columns[guessed.columnOf(field.value)].name : "";
        if (isExport && !isUsed) {
            findings.addFault(sheet.place(*guessed.header),
                              fmt::format("there is no column '{}'", field.name));
        }
    }
    findings.throwFaults();
    const Table table = tableIn(sheet, visitFields(), choices, {}, findings);
    VisitsReader reader(table, instance, strangers);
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
