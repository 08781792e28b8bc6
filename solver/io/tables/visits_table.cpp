#include "solver/io/tables/visits_table.h"

#include "solver/io/instance_index.h"
#include "solver/io/sheets/csv.h"
#include "solver/io/tables/cell_parsing.h"
#include "solver/io/tables/column_guess.h"
#include "solver/io/tables/node_finder.h"
#include "solver/io/tables/table.h"
#include "solver/model/errors.h"

#include <fmt/format.h>

namespace paretour {
namespace {

/// A route's stops by their value in the column "order", so that the rows may be in any order.
struct OrderedRoute {
    NamedRoute route;
    std::map<double, std::string> stops = {};
};

class VisitsReader {
public:
    VisitsReader(const Table& table, const Instance& instance, UnknownStops unknownStops)
        : table_(&table),
          instance_(&instance),
          find_(instance.nodes),
          index_(instance),
          isLenient_(unknownStops == UnknownStops::Allow) {}

    void read(const Row& row) {
        row_ = &row;
        const std::string kind = keyOf(text(Field::Kind));
        if (offsetInList("start end unserved", kind) || (kind != "stop" && mentionsTotal(row))) {
            return;
        }
        if (kind != "stop") {
            fail(Field::Kind,
                 "expected start, stop, end or unserved, not " + excerpt(text(Field::Kind)));
        }
        const double number = numberAt(Field::Route);
        if (number < 1 || number > maxStops || number != std::floor(number)) {
            fail(Field::Route, fmt::format("expected a whole number from 1 to {}", maxStops));
        }
        NamedRoute vehicle{idAt(Field::Depot), text(Field::Vehicle), {}};
        if (!isLenient_) {
            vehicle.vehicle =
                instance_->fleet[index_.type(*find_(vehicle.depot), vehicle.vehicle, *this)].name;
        }
        const auto [routes, isNewPlan] = routesByPlan_.try_emplace(text(Field::Plan));
        if (isNewPlan) {
            ids_.push_back(routes->first);
        }
        OrderedRoute& route =
            routes->second.try_emplace(static_cast<int>(number), OrderedRoute{vehicle})
                .first->second;
        if (route.route != vehicle) {
            fail(fmt::format("route {} has another vehicle or depot in an earlier row", number));
        }
        const std::string id = idAt(Field::Stop);
        if (!route.stops.emplace(numberAt(Field::Order), id).second) {
            fail(Field::Order, fmt::format("route {} has two stops with the order {}", number,
                                           text(Field::Order)));
        }
        descriptions_[id].name = text(Field::Name);
    }

    [[nodiscard]] std::vector<ImportedPlan> plans() const {
        const auto descriptions = std::make_shared<const StopDescriptions>(descriptions_);
        std::vector<ImportedPlan> plans;
        std::size_t routeCount = 0;
        for (const std::string& id : ids_) {
            NamedPlan named{id, {}};
            for (const auto& [number, ordered] : routesByPlan_.at(id)) {
                named.routes.resize(number - 1);
                std::ranges::copy(
                    ordered.stops | std::views::values,
                    std::back_inserter(named.routes.emplace_back(ordered.route).stops));
            }
            routeCount += named.routes.size();
            if (routeCount > maxRoutesInAllPlans) {
                throw FileError(
                    table_->sheet->place(),
                    fmt::format("the routes' numbers add up to more than the limit of {}",
                                maxRoutesInAllPlans));
            }
            plans.push_back({id, carried(*instance_, named).plan, {}, named, false, descriptions});
        }
        return plans;
    }

    /// Throws FileError for the row's cell "vehicle". InstanceIndex calls this.
    [[noreturn]] void fail(const std::string& cause) const { fail(Field::Vehicle, cause); }

private:
    [[noreturn]] void fail(Field field, const std::string& cause) const {
        throw FileError(table_->place(*row_, field), cause);
    }

    [[nodiscard]] std::string text(Field field) const {
        const std::string& cell = table_->cell(*row_, field).text;
        return std::string(table_->sheet->separator != 0 ? withoutFormulaGuard(cell) : cell);
    }

    [[nodiscard]] double numberAt(Field field) const {
        const ParsedNumber parsed = parseCell(table_->cell(*row_, field));
        if (!parsed.exists() || parsed.isAmbiguous() || !parsed.unit.empty()) {
            fail(field, "expected a plain number, not " + excerpt(text(field)));
        }
        return parsed.likeliest();
    }

    [[nodiscard]] std::string idAt(Field field) const {
        const std::optional<int> node = find_(text(field));
        const bool fits = node && instance_->isDepot(*node) == (field == Field::Depot);
        if (!fits && (!isLenient_ || text(field).empty())) {
            fail(field,
                 fmt::format("the instance has no {} {}", field == Field::Depot ? "depot" : "stop",
                             excerpt(text(field))));
        }
        return fits ? instance_->nodes[*node].id : text(field);
    }

    const Table* table_;
    const Instance* instance_;
    NodeFinder find_;
    InstanceIndex index_;
    bool isLenient_;
    const Row* row_ = nullptr;
    std::vector<std::string> ids_;
    std::map<std::string, std::map<int, OrderedRoute>> routesByPlan_;
    StopDescriptions descriptions_;
};

} // namespace

bool looksLikeVisits(const Sheet& sheet) {
    const std::set<Field> named = fieldsIn(sheet, visitFields());
    return named.contains(Field::Plan) && named.contains(Field::Route) &&
           named.contains(Field::Stop);
}

std::vector<ImportedPlan> readVisits(const Sheet& sheet, const Instance& instance,
                                     UnknownStops unknownStops) {
    Findings findings;
    Table table = tableWithChosenColumns(sheet, visitFields(), {}, findings);
    // The exported columns come first, so it is no fault if a planner's own column has a similar
    // title.
    Findings ignored;
    guessColumns(table, visitFields(), {}, {}, ignored);
    Findings missing;
    for (const FieldInfo& field : visitFields()) {
        if (!table.has(field.value) && field.value != Field::Name) {
            missing.addFault(sheet.place(*table.header),
                             fmt::format("there is no column '{}'", field.name));
        }
    }
    missing.throwFaults();
    VisitsReader reader(table, instance, unknownStops);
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
