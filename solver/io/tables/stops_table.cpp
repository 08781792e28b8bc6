#include "solver/io/tables/stops_table.h"

#include "solver/io/tables/address_columns.h"
#include "solver/io/tables/depots.h"
#include "solver/io/tables/node_checks.h"
#include "solver/io/tables/position_columns.h"
#include "solver/io/tables/row_position.h"

#include <fmt/format.h>

#include <algorithm>

namespace paretour {
namespace {

class NodeReader {
public:
    NodeReader(const TableSet& tables, const TimeReader& times, const TableOptions& options,
               AddressLocator& locator, Instance& instance, Findings& findings)
        : times_(&times), locator_(&locator), instance_(&instance), findings_(&findings) {
        std::vector<const Table*> all = tables.all();
        std::erase(all, tables.vehicles ? &*tables.vehicles : nullptr);
        std::ranges::stable_partition(
            all, [&](const Table* table) { return tables.depots && table == &*tables.depots; });
        std::vector<std::string>& titles = instance.stopColumns;
        for (const Table* table : all) {
            cells_.try_emplace(table, *table, options, findings);
            for (const std::string& name : table->extraNames()) {
                extraPlaces_[table].push_back(std::ranges::find(titles, name) - titles.begin());
                if (extraPlaces_[table].back() == titles.size()) {
                    titles.push_back(name);
                }
            }
        }
    }

    void read(NodeRow& row) {
        Node& node = row.node;
        for (const Field field : {Field::Id, Field::Name, Field::Type}) {
            std::ignore = cellsOf(row.sourceOf(field)).text(cellRefOf(row, field));
        }
        if (const std::optional<Point> position = positionOf(row)) {
            node.position = *position;
            row.hasPosition = true;
        }
        if (row.isDepot) {
            warnOfWorkAtDepot(row);
        } else {
            node.demand = cellsOf(row.sourceOf(Field::Demand))
                              .load(cellRefOf(row, Field::Demand), instance_->units.load)
                              .value_or(0);
            node.service = cellsOf(row.sourceOf(Field::Service))
                               .minutes(cellRefOf(row, Field::Service))
                               .value_or(0);
        }
        // An order's own window takes the place of its customer's hours.
        const auto timed = std::ranges::find_if(
            row.sources, [](const SourceRow& one) { return hasWindow(*one.table, *one.row); });
        if (timed != row.sources.end()) {
            node.window = times_->window(cellsOf(*timed), *timed->row);
        }
        readExtras(row);
    }

private:
    CellReader& cellsOf(const SourceRow& source) { return cells_.at(source.table); }

    static CellReader::CellRef cellRefOf(const NodeRow& row, Field field) {
        const SourceRow& source = row.sourceOf(field);
        return CellReader::at(*source.row, source.table->columnOf(field));
    }

    void warnOfWorkAtDepot(const NodeRow& row) const {
        for (const auto& [field, what] :
             {std::pair(Field::Demand, "demand"), {Field::Service, "service time"}}) {
            const Cell& cell = row.cell(field);
            if (durationOf(cell.text).value_or(parseCell(cell).likeliest()) != 0) {
                findings_->warnings.push_back(fmt::format("{}: a depot's {} is not applied",
                                                          row.sourceOf(field).place(field), what));
            }
        }
    }

    void readExtras(NodeRow& row) {
        for (const SourceRow& source : row.sources) {
            std::vector<std::string> extras = source.table->extrasOf(*source.row);
            for (std::size_t index = 0; index < extras.size(); ++index) {
                row.node.extras.resize(instance_->stopColumns.size());
                std::string& extra = row.node.extras[extraPlaces_[source.table][index]];
                if (extra.empty()) {
                    extra = std::move(extras[index]);
                }
            }
        }
    }

    /// The first source with coordinates or an address decides, so that an order's own address
    /// takes the place of its customer's.
    std::optional<Point> positionOf(const NodeRow& row) {
        const SourceRow* unfilled = nullptr;
        for (const SourceRow& source : row.sources) {
            const Table& table = *source.table;
            if (hasCoordinatesIn(table, *source.row)) {
                return coordinatesIn(cellsOf(source), *source.row);
            }
            if (hasLatitudes(table) && !addressIn(table, *source.row).empty()) {
                return locator_->locate(table, *source.row);
            }
            unfilled = unfilled == nullptr && hasPositions(table) ? &source : unfilled;
        }
        if (unfilled == nullptr) {
            return std::nullopt;
        }
        if (hasCoordinateColumns(*unfilled->table)) {
            return coordinatesIn(cellsOf(*unfilled), *unfilled->row);
        }
        findings_->addFault(unfilled->place(Field::Address), "the row has no address");
        return std::nullopt;
    }

    const TimeReader* times_;
    AddressLocator* locator_;
    Instance* instance_;
    Findings* findings_;
    std::map<const Table*, CellReader> cells_;
    /// For each table, where its extras stand among the instance's.
    std::map<const Table*, std::vector<std::size_t>> extraPlaces_;
};

} // namespace

std::vector<NodeRow> readNodeRows(TableSet& tables, const TimeReader& times,
                                  const TableOptions& options, AddressLocator& locator,
                                  Instance& instance, Findings& findings) {
    std::vector<NodeRow> rows;
    for (const Row* row : tables.depots ? tables.depots->rows : std::vector<const Row*>()) {
        rows.push_back({{}, {{&*tables.depots, row}}, {}, true});
    }
    std::ranges::move(joinRows(*tables.stops, tables.joins, findings), std::back_inserter(rows));
    if (rows.empty()) {
        throw FileError(tables.stops->sheet->place(), "there are no stops below the header");
    }
    for (NodeRow& row : rows) {
        // An order without an id does not take its customer's, since another order may have that
        // id.
        const SourceRow& own = row.sources.front();
        row.writtenId =
            (own.table->has(Field::Id) ? own.cell(Field::Id) : row.cell(Field::Id)).content();
        row.node.name = row.cell(Field::Name).content();
        if (const SourceRow& source = row.sourceOf(Field::Address);
            source.table->has(Field::Address) &&
            !row.sourceOf(Field::Name).table->has(Field::Name)) {
            row.node.name = streetAddressIn(*source.table, *source.row);
        }
    }
    resolveDepots(rows, tables, options, locator, findings);
    NodeReader reader(tables, times, options, locator, instance, findings);
    for (NodeRow& row : rows) {
        if (!row.sources.empty()) {
            reader.read(row);
        }
    }
    assignUniqueIds(rows, findings);
    checkPlausibility(rows, tables, findings);
    return rows;
}

} // namespace paretour
