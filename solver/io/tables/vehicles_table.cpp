#include "solver/io/tables/vehicles_table.h"

#include "solver/io/tables/depots.h"
#include "solver/io/tables/node_finder.h"
#include "solver/model/roads.h"
#include "solver/text/lists.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

namespace paretour {
namespace {

/// Vehicles name their depot by the id that its row has, even where a stop has that too.
std::vector<Node> depotsAsWritten(std::span<const NodeRow> rows) {
    std::vector<Node> depots;
    for (const NodeRow& row : rows | std::views::filter(&NodeRow::isDepot)) {
        depots.push_back(
            {row.writtenId.empty() ? row.node.id : row.writtenId, row.node.name, {}, 0, 0, {}});
    }
    return depots;
}

class VehicleReader {
public:
    VehicleReader(const Table& table, std::span<const NodeRow> rows, const TimeReader& times,
                  const TableOptions& options, Instance& instance, Findings& findings)
        : cells_(table, options, findings),
          times_(&times),
          instance_(&instance),
          find_(depotsAsWritten(rows)),
          hasOneNamelessDepot_(instance.depotCount == 1 && rows.front().sources.empty()) {
        if (instance.depotCount > 1 && !table.has(Field::Depot) && !table.has(Field::DepotLat)) {
            resolveImpliedDepots(options, findings);
        }
    }

    VehicleType read(const Row& row) {
        const auto at = [&](Field field) { return cells_.at(row, field); };
        VehicleType type;
        type.name = cells_.text(at(Field::Name));
        type.count = count(at(Field::Count));
        const std::optional<Point> home = depotPositionIn(cells_.table(), row);
        if (!home && at(Field::Depot).cell->empty() && instance_->depotCount > 1 &&
            cells_.table().has(Field::Depot)) {
            cells_.fail(
                at(Field::Depot),
                "there are several depots, so the vehicle must name its own in a column 'depot'");
        }
        type.depot =
            home ? static_cast<int>(std::ranges::find(instance_->nodes, *home, &Node::position) -
                                    instance_->nodes.begin())
                 : depot(at(Field::Depot)).value_or(impliedDepotOf(row));
        type.endDepot = depot(at(Field::EndDepot)).value_or(type.depot);
        if (!meansNoLimit(*at(Field::Capacity).cell)) {
            type.capacity =
                cells_.load(at(Field::Capacity), instance_->units.load).value_or(unlimited);
        }
        type.maxDuration = times_->shiftLength(cells_, at(Field::MaxDuration)).value_or(unlimited);
        type.maxStops = stopLimit(at(Field::MaxStops));
        type.profile = folded(at(Field::Profile).cell->text);
        if (!type.profile.empty() && !valueIn(profileNames, type.profile)) {
            cells_.failToBe(at(Field::Profile), "one of " + listNames(profileNames));
        }
        type.shift = times_->window(cells_, row);
        std::optional<bool> open = booleanOf(at(Field::Open).cell->content());
        if (open && !at(Field::Open).cell->empty() && asksForReturn()) {
            open = !*open;
        }
        if (!open) {
            cells_.failToBe(at(Field::Open), "yes or no");
        } else if (*open && type.endDepot != type.depot) {
            cells_.fail(at(Field::EndDepot),
                        "an open route ends at its last stop, and at no depot");
        }
        type.open = open.value_or(false);
        type.fixedCost = cells_.money(at(Field::FixedCost)).value_or(0);
        type.costPerDistance = rate(at(Field::CostPerDistance));
        type.extras = cells_.table().extrasOf(row);
        return type;
    }

private:
    /// Finds the vehicles' depots if no column is titled so. Another column may name a depot in
    /// every row. Otherwise the planner must choose one depot for all.
    void resolveImpliedDepots(const TableOptions& options, Findings& findings) {
        const Table& table = cells_.table();
        for (int column = 0; column < std::ssize(table.columns); ++column) {
            const auto namesOne = [&](const Row* row) {
                return !parseCell((*row)[column]).exists() && find_((*row)[column].content());
            };
            if (!table.rows.empty() && std::ranges::all_of(table.rows, namesOne)) {
                depotColumn_ = column;
                findings.notices.push_back(table.place(column) + " names each vehicle's depot");
                return;
            }
        }
        const std::optional<int> chosen =
            options.depots.size() == 1 ? find_(options.depots.front()) : std::nullopt;
        if (chosen) {
            commonDepot_ = *chosen;
            findings.notices.push_back(
                fmt::format("{}: no column names a depot, so all vehicles start at the chosen one",
                            table.sheet->place()));
        } else {
            findings.addFault(
                table.sheet->place(*table.header),
                "there are several depots, so each vehicle must name its own in a column 'depot'; "
                "or choose the one at which all start" +
                    options.hint("--depot ID"));
        }
    }

    [[nodiscard]] int impliedDepotOf(const Row& row) const {
        return find_(row[depotColumn_].content()).value_or(commonDepot_);
    }

    /// "Return to depot: no" is an open route.
    [[nodiscard]] bool asksForReturn() const {
        return cells_.table().column(Field::Open).title.phrase.mentions(Term::Pickup);
    }

    int count(const CellReader::CellRef& ref) {
        if (ref.cell->empty()) {
            return 1;
        }
        if (Phrase(ref.cell->text).means(Term::Unlimited) && folded(ref.cell->text) != "none") {
            return unlimitedCount;
        }
        const double value = cells_.number(ref).value_or(0);
        if (value < 0 || value != std::floor(value)) {
            cells_.failToBe(ref, "a whole number, or 'unlimited'");
        }
        return static_cast<int>(std::clamp<double>(value, 0, unlimitedCount));
    }

    int stopLimit(const CellReader::CellRef& ref) {
        const double value =
            meansNoLimit(*ref.cell) ? unlimited : cells_.number(ref).value_or(unlimited);
        if (value < 1 || value != std::floor(value)) {
            cells_.failToBe(ref, "a whole number from 1 up, or an empty cell for no limit");
        }
        return static_cast<int>(std::clamp<double>(value, 1, unlimitedCount));
    }

    [[nodiscard]] std::optional<int> depot(const CellReader::CellRef& ref) const {
        const std::optional<int> node = find_(ref.cell->content());
        if (ref.cell->empty() || node || instance_->depotCount == 0) {
            return instance_->depotCount == 0 ? std::nullopt : node;
        }
        // A depot that is only a position has no name to be called by.
        if (hasOneNamelessDepot_ && ref.column == cells_.table().columnOf(Field::Depot) &&
            ref.cell->content() == (*cells_.table().rows.front())[ref.column].content()) {
            return 0;
        }
        std::vector<std::string> ids;
        for (const Node& one : instance_->nodes | std::views::take(instance_->depotCount)) {
            ids.push_back(excerpt(one.id));
        }
        return cells_.failToBe(ref, fmt::format("a depot ({})", someOf(ids)));
    }

    double rate(const CellReader::CellRef& ref) {
        const std::optional<double> value = cells_.money(ref);
        const bool perMile = value && instance_->units.distance == "km" &&
                             cells_.table().columns[ref.column].title.phrase.mentions(Term::Miles);
        return value.value_or(1) / (perMile ? *kilometresPer("mi") : 1);
    }

    CellReader cells_;
    const TimeReader* times_;
    Instance* instance_;
    NodeFinder find_;
    bool hasOneNamelessDepot_;
    int depotColumn_ = Table::noColumn;
    int commonDepot_ = 0;
};

/// Plans refer to types by name, so "Van" at two depots becomes "Van" and "Van 2".
void makeNamesUnique(std::vector<VehicleType>& fleet) {
    std::set<std::string> taken;
    std::map<std::string, int> lastNumber;
    for (VehicleType& type : fleet) {
        const std::string stem = type.name.empty() ? "vehicle" : type.name;
        type.name = stem;
        while (!taken.insert(type.name).second) {
            type.name = fmt::format("{} {}", stem, ++lastNumber.try_emplace(stem, 1).first->second);
        }
    }
}

} // namespace

void readVehicles(const Table& table, std::span<const NodeRow> rows, const TimeReader& times,
                  const TableOptions& options, Instance& instance, Findings& findings) {
    const std::string place = table.sheet->place();
    if (table.rows.size() > maxVehicleRows) {
        findings.addFault(place, fmt::format("{} rows of vehicles are more than the limit of {}",
                                             table.rows.size(), maxVehicleRows));
        return;
    }
    instance.vehicleColumns = table.extraNames();
    VehicleReader reader(table, rows, times, options, instance, findings);
    std::map<Field, std::vector<std::string>> rowsWithout;
    for (const Row* row : table.rows) {
        if (saysTotal(table.cell(*row, Field::Name))) {
            findings.warnings.push_back(
                table.place(*row, Field::Name) +
                ": the figures are not the sums of those above, so the row counts as a vehicle");
        }
        instance.fleet.push_back(reader.read(*row));
        for (const Field field : {Field::Count, Field::Capacity, Field::CostPerDistance}) {
            if (table.cell(*row, field).empty() && (table.has(field) || field == Field::Count)) {
                rowsWithout[field].push_back(std::to_string(row->number));
            }
        }
    }
    for (const auto& [field, numbers] : rowsWithout) {
        const std::string_view assumed = field == Field::Count ? "no count means one vehicle"
                                         : field == Field::Capacity
                                             ? "no capacity means no limit"
                                             : "no cost per distance means 1";
        (field == Field::Capacity ? findings.warnings : findings.notices)
            .push_back(fmt::format("{}: {}, in row {}", place, assumed, someOf(numbers)));
    }
    if (instance.fleet.empty()) {
        findings.addFault(table.sheet->place(*table.header),
                          "there are no vehicles below the header");
    }
    makeNamesUnique(instance.fleet);
}

void addDefaultFleet(Instance& instance) {
    for (int depot = 0; depot < instance.depotCount; ++depot) {
        VehicleType& type = instance.fleet.emplace_back();
        type.name = instance.depotCount > 1 ? "vehicle at " + instance.nodes[depot].id : "vehicle";
        type.depot = type.endDepot = depot;
    }
}

} // namespace paretour
