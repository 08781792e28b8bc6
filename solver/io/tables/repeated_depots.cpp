#include "solver/io/tables/repeated_depots.h"

#include "solver/io/tables/address_columns.h"
#include "solver/io/tables/cell_parsing.h"
#include "solver/io/tables/position_columns.h"

#include <fmt/format.h>

namespace paretour {
namespace {

std::string positionKeyOf(const NodeRow& row) {
    std::string key;
    for (const Field field : {Field::Lat, Field::Lon, Field::X, Field::Y}) {
        const ParsedNumber parsed = parseCell(row.cell(field));
        key += parsed.exists() ? fmt::format(" {:.4f}", parsed.likeliest()) : row.cell(field).text;
    }
    if (key.empty() && !row.sources.empty()) {
        const SourceRow& source = row.sourceOf(Field::Address);
        key = addressIn(*source.table, *source.row);
    }
    return key + row.cell(Field::LatLon).text + row.cell(Field::LonLat).text;
}

std::string hoursKeyOf(const NodeRow& row) {
    return row.cell(Field::Opens).text + '|' + row.cell(Field::Closes).text + '|' +
           row.cell(Field::Window).text;
}

} // namespace

void dropRepeatedDepots(std::vector<NodeRow>& rows, const TableSet& tables) {
    if (!tables.depots) {
        return;
    }
    std::set<std::string> listed;
    std::set<std::string> listedWithHours;
    std::vector<NodeRow> kept;
    for (NodeRow& row : rows) {
        const bool isListed = row.sources.front().table == &*tables.depots;
        const std::string identity =
            (row.writtenId.empty() ? row.node.name : row.writtenId) + positionKeyOf(row);
        if (isListed ? listedWithHours.insert(identity + ' ' + hoursKeyOf(row)).second
                     : hasDemand(row) || !listed.contains(identity)) {
            if (isListed) {
                listed.insert(identity);
            }
            kept.push_back(std::move(row));
        }
    }
    rows = std::move(kept);
}

void dropReturnToDepot(std::vector<NodeRow>& rows, const TableSet& tables, Findings& findings) {
    const NodeRow& first = rows.front();
    const NodeRow& last = rows.back();
    // A matrix or a vehicle may refer to the last row.
    const bool mayBeNeeded =
        tables.hasMatrix() || (tables.vehicles && (tables.vehicles->has(Field::Depot) ||
                                                   tables.vehicles->has(Field::EndDepot)));
    if (mayBeNeeded || rows.size() < 3 || !first.isDepot || first.sources.empty() ||
        last.sources.empty() || last.hasNoOrder || hasDemand(last) ||
        !hasPositions(tables.positions()) || positionKeyOf(first) != positionKeyOf(last) ||
        hoursKeyOf(first) != hoursKeyOf(last) ||
        (last.cell(Field::Service).text != first.cell(Field::Service).text &&
         !last.cell(Field::Service).empty())) {
        return;
    }
    const SourceRow& source = last.sources.front();
    const bool isAlike = (!last.writtenId.empty() && last.writtenId == first.writtenId) ||
                         (!last.node.name.empty() && last.node.name == first.node.name);
    const std::string place = source.table->sheet->place(*source.row);
    if (last.isDepot || isAlike) {
        findings.notices.push_back(place + " repeats the depot, and is left out");
        rows.pop_back();
    } else {
        findings.warnings.push_back(place + " is planned as a stop, though it lies at the depot "
                                            "and has no demand");
    }
}

} // namespace paretour
