#include "solver/io/tables/route_list.h"

#include "solver/io/tables/cell_parsing.h"
#include "solver/io/tables/column_guess.h"
#include "solver/io/tables/node_finder.h"
#include "solver/io/tables/table.h"
#include "solver/text/lists.h"
#include "solver/text/numbers.h"

#include <fmt/format.h>

#include <cmath>
#include <set>

namespace paretour {
namespace {

/// The rows of one route, with the route and the vehicle as the table names them.
struct RouteRows {
    std::string route;
    std::string vehicle;
    std::vector<const Row*> rows = {};

    [[nodiscard]] std::string label() const { return std::string(trimmed(vehicle + ' ' + route)); }
    [[nodiscard]] int number() const { return numberAtEnd(label()); }
};

class RouteListReader {
public:
    RouteListReader(const Sheet& sheet, const Instance& instance, Findings& findings)
        : instance_(&instance),
          findings_(&findings),
          find_(instance.nodes),
          table_(tableOf(sheet)) {}

    NamedPlan read(UnknownStops unknownStops) {
        std::vector<RouteRows> groups = groupRows();
        const std::vector<int> numbers = numbersOf(groups);
        NamedPlan plan{fileStem(table_.sheet->file), {}};
        const bool isRenumbered = !std::ranges::equal(numbers, groups, {}, {}, &RouteRows::number);
        bool isReordered = false;
        for (std::size_t index = 0; index < groups.size(); ++index) {
            isReordered = sortByOrder(groups[index]) || isReordered;
            plan.routes.resize(std::max<std::size_t>(plan.routes.size(), numbers[index]));
            plan.routes[numbers[index] - 1] = routeOf(groups[index], unknownStops);
            if (isRenumbered) {
                plan.routes[numbers[index] - 1].label = groups[index].label();
            }
        }
        if (isReordered) {
            findings_->notices.push_back(
                fmt::format("the stops are driven in the order of the column {}, not of the rows",
                            excerpt(table_.columns[table_.columnOf(Field::Order)].name)));
        }
        return plan;
    }

private:
    /// A column "Stop" may only count along each route, so the stops are taken from the column that
    /// names the most nodes.
    [[nodiscard]] Table tableOf(const Sheet& sheet) const {
        Findings own;
        Table table = tableWithChosenColumns(sheet, routeListFields(), {}, own);
        const FieldInfo& stop = infoOf(routeListFields(), Field::Stop);
        // Lower is likelier.
        std::vector<std::tuple<std::ptrdiff_t, TitleRank, int>> candidates;
        for (int column = 0; column < std::ssize(table.columns); ++column) {
            if (const std::optional<TitleRank> rank = rankOf(table.columns[column].title, stop)) {
                candidates.emplace_back(-find_.countIn(table.rows, column), *rank, column);
            }
        }
        if (!candidates.empty()) {
            table.columns[std::get<int>(std::ranges::min(candidates))].field = Field::Stop;
        }
        guessColumns(table, routeListFields(), {}, {}, own);
        own.throwFaults();
        return table;
    }

    [[nodiscard]] std::string text(const Row& row, Field field) const {
        const Cell& cell = table_.cell(row, field);
        // A spreadsheet may write route 1 as 1.0.
        const ParsedNumber parsed =
            field == Field::Route || field == Field::Vehicle ? parseCell(cell) : ParsedNumber();
        const bool isCount = parsed.exists() && parsed.unit.empty() && !parsed.isAmbiguous() &&
                             parsed.likeliest() == std::floor(parsed.likeliest());
        return isCount ? formatNumber(parsed.likeliest()) : std::string(cell.content());
    }
    [[nodiscard]] std::string keyIn(const Row& row) const {
        return folded(text(row, Field::Vehicle)) + '\n' + folded(text(row, Field::Route));
    }

    /// Where no route is named twice, a row without one belongs to the route above.
    [[nodiscard]] std::vector<RouteRows> groupRows() const {
        std::set<std::string> keys;
        const bool fillsDown = std::ranges::all_of(table_.rows, [&](const Row* row) {
            return keyIn(*row) == "\n" || keys.insert(keyIn(*row)).second;
        });
        std::vector<RouteRows> groups;
        std::map<std::string, std::size_t> places;
        std::optional<std::size_t> current;
        std::vector<std::string> passedOver;
        for (const Row* row : table_.rows) {
            const RouteRows own{text(*row, Field::Route), text(*row, Field::Vehicle)};
            const bool continues =
                current && own.vehicle.empty() &&
                (own.route.empty() ? fillsDown : own.route == groups[*current].route);
            if (!continues && !own.label().empty()) {
                current = places.try_emplace(keyIn(*row), groups.size()).first->second;
                groups.resize(places.size(), own);
            }
            const std::optional<int> node = find_(text(*row, Field::Stop));
            if (node ? instance_->isDepot(*node)
                     : text(*row, Field::Stop).empty() || mentionsTotal(*row)) {
                continue;
            }
            if (continues || !own.label().empty()) {
                groups[*current].rows.push_back(row);
            } else {
                passedOver.push_back(std::to_string(row->number));
            }
        }
        if (!passedOver.empty()) {
            findings_->notices.push_back("passed over, since it has no route: row " +
                                         someOf(passedOver));
        }
        std::erase_if(groups, [](const RouteRows& group) { return group.rows.empty(); });
        return groups;
    }

    /// Returns the routes' numbers. They come from the labels, unless those are missing, repeated
    /// or too large.
    [[nodiscard]] std::vector<int> numbersOf(const std::vector<RouteRows>& groups) const {
        std::vector<int> numbers;
        std::ranges::transform(groups, std::back_inserter(numbers), &RouteRows::number);
        const std::set distinct(numbers.begin(), numbers.end());
        if (groups.empty() || (distinct.size() == groups.size() && *distinct.begin() > 0 &&
                               *distinct.rbegin() <= 2 * std::ssize(groups) + 20)) {
            return numbers;
        }
        std::vector<std::string> meanings;
        for (int index = 0; index < std::ssize(groups); ++index) {
            numbers[index] = index + 1;
            meanings.push_back(fmt::format("{} is {}", index + 1, excerpt(groups[index].label())));
        }
        findings_->notices.push_back("the routes get new numbers: " + someOf(meanings, 40));
        return numbers;
    }

    /// Sorts the rows by the column of positions, and returns whether their order changed. Large
    /// numbers there are taken for order numbers, and leave the rows unsorted.
    bool sortByOrder(RouteRows& group) const {
        const auto orderOf = [&](const Row* row) {
            return parseCell(table_.cell(*row, Field::Order));
        };
        const auto position = [&](const Row* row) { return orderOf(row).likeliest(); };
        const auto isPosition = [&](const Row* row) {
            return orderOf(row).exists() &&
                   position(row) <= 10.0 * static_cast<double>(table_.rows.size());
        };
        const auto odd = std::ranges::find_if_not(group.rows, isPosition);
        if (odd != group.rows.end() && table_.has(Field::Order)) {
            findings_->notices.push_back(fmt::format(
                "row {} has no position under {}, so {} is driven in the order of its rows",
                (*odd)->number, excerpt(table_.columns[table_.columnOf(Field::Order)].name),
                excerpt(group.label())));
        }
        if (odd != group.rows.end() || std::ranges::is_sorted(group.rows, {}, position)) {
            return false;
        }
        std::ranges::stable_sort(group.rows, {}, position);
        return true;
    }

    /// Returns the route's vehicle type, or null after a fault. "Van 2" is of the type "Van", and
    /// any name matches a depot's only type.
    [[nodiscard]] const VehicleType* typeOf(const RouteRows& group) const {
        const Row& row = *group.rows.front();
        const std::string depot = text(row, Field::Depot);
        const std::optional<int> home = find_(depot);
        const std::string written = folded(group.vehicle.empty() ? group.route : group.vehicle);
        std::vector<const VehicleType*> there;
        std::vector<const VehicleType*> named;
        for (const VehicleType& type : instance_->fleet) {
            if (depot.empty() || home == type.depot) {
                there.push_back(&type);
                if (written.starts_with(folded(type.name))) {
                    named.push_back(&type);
                }
            }
        }
        const auto isElsewhere = [&](const VehicleType* type) {
            return type->depot != named.front()->depot;
        };
        if (std::ranges::any_of(named, isElsewhere)) {
            findings_->addFault(table_.place(row, Field::Vehicle),
                                excerpt(group.label()) +
                                    " could be at several depots; add a column 'depot'");
        } else if (named.empty() && there.size() != 1) {
            findings_->addFault(table_.place(row, there.empty() ? Field::Depot : Field::Vehicle),
                                there.empty() ? "no vehicle starts at " + excerpt(depot)
                                              : "there are several vehicle types, and a column "
                                                "'vehicle' must begin with the name of one");
        } else {
            return named.empty() ? there.front()
                                 : std::ranges::max(named, {}, [](const VehicleType* type) {
                                       return type->name.size();
                                   });
        }
        return nullptr;
    }

    [[nodiscard]] NamedRoute routeOf(const RouteRows& group, UnknownStops unknownStops) const {
        const VehicleType* const type = typeOf(group);
        NamedRoute route = type != nullptr
                               ? NamedRoute{instance_->nodes[type->depot].id, type->name, {}}
                               : NamedRoute();
        for (const Row* row : group.rows) {
            const std::string written = text(*row, Field::Stop);
            const std::optional<int> node = find_(written);
            if (!node && unknownStops == UnknownStops::Refuse) {
                findings_->addFault(table_.place(*row, Field::Stop),
                                    "the instance has no stop " + excerpt(written));
            }
            route.stops.push_back(node ? instance_->nodes[*node].id : written);
        }
        return route;
    }

    const Instance* instance_;
    Findings* findings_;
    NodeFinder find_;
    Table table_;
};

} // namespace

bool looksLikeRouteList(const Sheet& sheet) {
    const std::set<Field> named = fieldsIn(sheet, routeListFields());
    return named.contains(Field::Stop) &&
           (named.contains(Field::Route) || named.contains(Field::Vehicle));
}

ImportedPlan readRouteList(const Sheet& sheet, const Instance& instance, Notices& notices,
                           UnknownStops unknownStops) {
    Findings findings;
    const NamedPlan plan = RouteListReader(sheet, instance, findings).read(unknownStops);
    if (plan.routes.empty()) {
        findings.addFault(sheet.place(), "no stop has a route");
    }
    findings.throwFaults();
    std::ranges::copy(findings.notices, std::back_inserter(notices));
    return {plan.id, carried(instance, plan).plan, {}, plan};
}

} // namespace paretour
