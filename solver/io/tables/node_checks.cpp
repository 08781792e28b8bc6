#include "solver/io/tables/node_checks.h"

#include "solver/io/tables/position_columns.h"
#include "solver/text/lists.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <unordered_map>

namespace paretour {
namespace {

double medianOf(std::vector<double> values) {
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    return *middle;
}

void warnOfOutliers(const std::vector<const NodeRow*>& placed, Findings& findings) {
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
    const std::size_t before = findings.warnings.size();
    for (const NodeRow* row : placed) {
        const Point& at = row->node.position;
        if (gapOf(at) > far && findings.warnings.size() < before + mostNoted) {
            findings.warnings.push_back(fmt::format(
                "{}{} lies {:.0f} km from the others{}",
                row->sources.empty()
                    ? ""
                    : row->sources.front().table->sheet->place(*row->sources.front().row) + ": ",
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

std::string numberOfRow(const NodeRow& row, Field field) {
    return std::to_string(row.sourceOf(field).row->number);
}

/// Two orders for one customer are usual. The same row twice, or one id for two places, is not.
void reportRepeatedIds(const std::vector<std::pair<const NodeRow*, const NodeRow*>>& repeats,
                       Findings& findings) {
    std::vector<std::string> renamed;
    std::vector<std::string> copies;
    std::vector<std::string> elsewhere;
    for (const auto& [first, again] : repeats) {
        const Row& one = *first->sources.front().row;
        const Row& other = *again->sources.front().row;
        renamed.push_back(fmt::format("{} in row {}", excerpt(again->node.id), other.number));
        const std::string both = fmt::format("{} and {}", one.number, other.number);
        if (std::ranges::equal(one.cells, other.cells, {}, &Cell::text, &Cell::text)) {
            copies.push_back(both);
        } else if (first->node.position != again->node.position) {
            elsewhere.push_back(both);
        }
    }
    if (repeats.empty()) {
        return;
    }
    const std::string place = repeats.front().second->sources.front().table->sheet->place();
    findings.notices.push_back(fmt::format(
        "{}: each row is a stop, so an id that repeats gets a number: {}", place, someOf(renamed)));
    if (!copies.empty()) {
        findings.warnings.push_back(
            fmt::format("{}: rows that are the same in every cell are both planned: {}", place,
                        someOf(copies)));
    }
    if (!elsewhere.empty()) {
        findings.warnings.push_back(fmt::format("{}: the same id is at two positions, in rows {}",
                                                place, someOf(elsewhere)));
    }
}

/// An export with a row for each item may repeat the load of the whole order in each.
void warnOfRepeatedLoads(const std::vector<const NodeRow*>& placed, const Sheet& sheet,
                         Findings& findings) {
    std::vector<std::string> repeats;
    for (std::size_t index = 1; index < placed.size(); ++index) {
        const Node& node = placed[index]->node;
        const Node& before = placed[index - 1]->node;
        if (node.position == before.position && node.demand != before.demand &&
            !placed[index - 1]->isDepot) {
            return;
        }
        if (node.position == before.position && node.demand > 1) {
            repeats.push_back(numberOfRow(*placed[index], Field::Demand));
        }
    }
    if (repeats.size() > (sheet.mergedCells > 0 ? 0 : 1)) {
        findings.warnings.push_back(
            fmt::format("{}: a row at the same place as the one before it always has the same "
                        "demand, and each counts: row {}",
                        sheet.place(), someOf(repeats)));
    }
}

} // namespace

void assignUniqueIds(std::vector<NodeRow>& rows, Findings& findings) {
    std::unordered_map<std::string, const NodeRow*> owners;
    // A stop keeps its id before a depot does, since it is the stops that the exports list.
    for (const bool isDepot : {false, true}) {
        for (NodeRow& row : rows) {
            if (row.isDepot == isDepot && !row.writtenId.empty() &&
                owners.emplace(row.writtenId, &row).second) {
                row.node.id = row.writtenId;
            }
        }
    }
    std::unordered_map<std::string, int> lastNumber;
    std::vector<std::pair<const NodeRow*, const NodeRow*>> repeats;
    std::vector<std::string> withoutId;
    const auto aStop = std::ranges::find(rows, false, &NodeRow::isDepot);
    const Table* const stops = aStop == rows.end() ? nullptr : aStop->sources.front().table;
    for (NodeRow& row : rows) {
        const auto owner = owners.find(row.writtenId);
        if (owner != owners.end() && owner->second == &row) {
            continue;
        }
        const bool hasIds = !row.sources.empty() && row.sourceOf(Field::Id).table->has(Field::Id);
        const bool isCounted =
            !row.sources.empty() && !hasIds &&
            (!row.isDepot || (row.cell(Field::Type).empty() && row.sources.front().table == stops));
        std::string stem = row.writtenId;
        if (row.isDepot && !isCounted) {
            stem = trimmed("depot " + row.writtenId);
        } else if (stem.empty() && hasIds) {
            stem = "row " + numberOfRow(row, Field::Id);
            withoutId.push_back(numberOfRow(row, Field::Id));
        } else if (!stem.empty()) {
            repeats.emplace_back(owner->second, &row);
        }
        do {
            const int number = ++lastNumber[stem];
            row.node.id = stem.empty() ? std::to_string(number)
                          : number == 1
                              ? stem
                              : fmt::format("{}{}{}", stem, row.isDepot ? ' ' : '#', number);
        } while (!owners.emplace(row.node.id, &row).second);
    }
    reportRepeatedIds(repeats, findings);
    if (!withoutId.empty()) {
        findings.notices.push_back(
            fmt::format("{}: a stop without an id goes by its row's number, in row {}",
                        stops->sheet->place(), someOf(withoutId)));
    }
}

void checkPlausibility(std::span<const NodeRow> rows, const TableSet& tables, Findings& findings) {
    const Table& stops = tables.positions();
    constexpr double longService = 240;
    std::vector<const NodeRow*> placed;
    std::vector<std::string> withoutDemand;
    std::vector<std::string> slow;
    for (const NodeRow& row : rows) {
        if (row.hasPosition) {
            placed.push_back(&row);
        }
        if (!row.isDepot && tables.stopsTableWith(Field::Demand) != nullptr &&
            row.cell(Field::Demand).empty()) {
            withoutDemand.push_back(numberOfRow(row, Field::Demand));
        }
        if (row.node.service >= longService && hasLatitudes(stops)) {
            slow.push_back(numberOfRow(row, Field::Service));
        }
    }
    const std::string place = tables.stops->sheet->place();
    if (!withoutDemand.empty()) {
        findings.notices.push_back(fmt::format("{}: an empty demand counts as 0, in row {}", place,
                                               someOf(withoutDemand)));
    }
    if (!slow.empty()) {
        findings.warnings.push_back(
            fmt::format("{}: service takes 4 hours or more in row {}; it is read as minutes or "
                        "h:mm, unless the title ends in (s)",
                        place, someOf(slow)));
    }
    warnOfRepeatedLoads(placed, *tables.stops->sheet, findings);
    if (placed.size() > 2 && hasLatitudes(stops)) {
        warnOfOutliers(placed, findings);
    } else if (placed.size() > 2 && hasPositions(stops) && !stops.column(Field::X).isChosen &&
               looksLikeDegrees(placed)) {
        findings.warnings.push_back(place + ": x and y look like degrees, but are read as a plane; "
                                            "if they are, make them lon and lat");
    }
}

} // namespace paretour
