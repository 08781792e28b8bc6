#include "solver/io/tables/node_checks.h"

#include "solver/io/tables/node_finder.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <unordered_set>

namespace paretour {
namespace {

void settleIds(std::vector<NodeRow>& rows, Findings& findings) {
    std::unordered_map<std::string, const NodeRow*> owners;
    for (const NodeRow& row : rows) {
        if (const auto [owner, isNew] = owners.emplace(row.node.id, &row);
            !isNew && !row.node.id.empty()) {
            const NodeRow& earlier = *owner->second;
            findings.addFault(
                row.table->place(*row.row, Field::Id),
                fmt::format("the id {} is in row {}{} too", excerpt(row.node.id),
                            earlier.row->number,
                            earlier.table == row.table
                                ? ""
                                : " of sheet " + excerpt(earlier.table->sheet->name)));
        }
    }
    int number = 0;
    int depots = 0;
    for (NodeRow& row : rows) {
        const bool byRow = row.table != nullptr && !row.table->has(Field::Id) && !row.isDepot;
        while (row.node.id.empty()) {
            const std::string id = byRow          ? std::to_string(++number)
                                   : ++depots > 1 ? fmt::format("depot {}", depots)
                                                  : "depot";
            row.node.id = owners.emplace(id, &row).second ? id : "";
        }
    }
}

void addDepotAt(std::vector<NodeRow>& rows, const Table& stops, const std::array<double, 2>& at,
                Findings& findings) {
    const bool isGeographic = hasLatitudes(stops);
    if (isGeographic && (std::abs(at[0]) > 90 || std::abs(at[1]) > 180)) {
        findings.addFault(
            stops.sheet->place(),
            fmt::format("the depot's {}, {} is no latitude and longitude", at[0], at[1]));
    }
    Node depot;
    depot.position = isGeographic ? Point{at[1], at[0], 0} : Point{at[0], at[1], 0};
    rows.insert(rows.begin(), {depot, nullptr, nullptr, true, true});
}

void markNamedDepots(std::vector<NodeRow>& rows, const Table& stops, const TableOptions& options,
                     Findings& findings) {
    std::vector<Node> nodes;
    nodes.reserve(rows.size());
    for (const NodeRow& row : rows) {
        nodes.push_back({row.node.id, row.node.name, {}, 0, 0, {}});
    }
    const NodeFinder find(nodes);
    for (const std::string& depot : options.depots) {
        if (const std::optional<int> index = find(depot)) {
            rows[*index].isDepot = true;
        } else {
            findings.addFault(
                stops.sheet->place(),
                fmt::format("no one row has the depot's id or name {}", excerpt(depot)));
        }
    }
}

void takeFirstAsDepot(NodeRow& first, const Table& stops, const TableOptions& options,
                      Findings& findings) {
    const std::string fix = "mark the depot's row 'depot' in a column 'type', or choose the depot" +
                            options.hint("--depot ID, or --depot-at LAT,LON");
    if (keyOf(stops.cell(*first.row, Field::Type).text) == "stop") {
        findings.addFault(stops.place(*stops.header, Field::Type), "no row is a depot; " + fix);
    } else if (first.node.demand > 0) {
        findings.addFault(
            stops.place(*first.row, Field::Demand),
            "no row is marked as the depot, and the first cannot be it, since it has a demand; " +
                fix);
    } else {
        first.isDepot = true;
        findings.notices.push_back(
            fmt::format("{}: no row is marked as the depot, so the first is taken: {}",
                        stops.sheet->place(), first.node.label()));
    }
}

double medianOf(std::vector<double> values) {
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    return *middle;
}

void noteStrays(const std::vector<const NodeRow*>& placed, Findings& findings) {
    constexpr double leastKilometres = 300;
    constexpr double timesTheUsual = 20;
    constexpr std::size_t mostNoted = 5;
    const auto medianBy = [&](const auto& value) {
        std::vector<double> values;
        std::ranges::transform(placed, std::back_inserter(values),
                               [&](const NodeRow* row) { return value(row->node.position); });
        return medianOf(std::move(values));
    };
    const Point middle{medianBy([](const Point& at) { return at.x; }),
                       medianBy([](const Point& at) { return at.y; }), 0};
    const auto gapOf = [&](const Point& at) { return measure(Metric::GreatCircle, middle, at); };
    const double far = std::max(leastKilometres, timesTheUsual * medianBy(gapOf));
    const std::size_t before = findings.notices.size();
    for (const NodeRow* row : placed) {
        const Point& at = row->node.position;
        if (gapOf(at) > far && findings.notices.size() < before + mostNoted) {
            findings.notices.push_back(fmt::format(
                "{}{} lies {:.0f} km from the others{}",
                row->table != nullptr ? row->table->sheet->place(*row->row) + ": " : "",
                row->node.label(), gapOf(at),
                gapOf({at.y, at.x, 0}) < far ? "; are its latitude and longitude swapped?" : ""));
        }
    }
}

bool looksLikeDegrees(const std::vector<const NodeRow*>& placed) {
    const Point& first = placed.front()->node.position;
    return std::hypot(first.x, first.y) > 10 &&
           std::ranges::all_of(placed, [&](const NodeRow* row) {
               const Point& at = row->node.position;
               return std::max(std::abs(at.x), std::abs(at.y)) <= 180 &&
                      std::hypot(at.x - first.x, at.y - first.y) < 2;
           });
}

} // namespace

void settleIdsAndDepots(std::vector<NodeRow>& rows, const Table& stops, const TableOptions& options,
                        Findings& findings) {
    if (options.depotAt) {
        addDepotAt(rows, stops, *options.depotAt, findings);
    }
    settleIds(rows, findings);
    if (!options.depots.empty()) {
        markNamedDepots(rows, stops, options, findings);
    } else if (std::ranges::none_of(rows, &NodeRow::isDepot)) {
        takeFirstAsDepot(rows.front(), stops, options, findings);
    }
    for (const NodeRow& row : rows) {
        if (const std::optional<std::string> fault =
                row.isDepot ? faultOf(row.node, true) : std::nullopt) {
            findings.addFault(
                row.table->place(*row.row, row.node.demand != 0 ? Field::Demand : Field::Service),
                *fault);
        }
    }
}

void noteOddities(std::span<const NodeRow> rows, const Table& stops, Findings& findings) {
    constexpr double longService = 240;
    std::vector<const NodeRow*> placed;
    std::vector<std::string> withoutDemand;
    std::vector<std::string> slow;
    for (const NodeRow& row : rows) {
        if (row.hasPosition) {
            placed.push_back(&row);
        }
        if (!row.isDepot && stops.has(Field::Demand) &&
            stops.cell(*row.row, Field::Demand).empty()) {
            withoutDemand.push_back(std::to_string(row.row->number));
        }
        if (row.node.service >= longService && hasLatitudes(stops)) {
            slow.push_back(std::to_string(row.row->number));
        }
    }
    const std::string place = stops.sheet->place();
    if (!withoutDemand.empty()) {
        findings.notices.push_back(fmt::format("{}: an empty demand counts as 0, in row {}", place,
                                               someOf(withoutDemand)));
    }
    if (!slow.empty()) {
        findings.notices.push_back(
            fmt::format("{}: service takes 4 hours or more in row {}; it is read as minutes or "
                        "h:mm, unless the title ends in (s)",
                        place, someOf(slow)));
    }
    if (placed.size() > 2 && hasLatitudes(stops)) {
        noteStrays(placed, findings);
    } else if (placed.size() > 2 && looksLikeDegrees(placed)) {
        findings.notices.push_back(place + ": x and y look like degrees, but are read as a plane; "
                                           "if they are, make them lon and lat");
    }
}

} // namespace paretour
