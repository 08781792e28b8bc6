#include "solver/io/tables/depots.h"

#include "solver/io/tables/cell_parsing.h"
#include "solver/io/tables/column_content.h"
#include "solver/io/tables/demand_warnings.h"
#include "solver/io/tables/matrix_edges.h"
#include "solver/io/tables/matrix_places.h"
#include "solver/io/tables/node_finder.h"
#include "solver/io/tables/position_columns.h"
#include "solver/io/tables/repeated_depots.h"
#include "solver/io/tables/row_type.h"
#include "solver/text/lists.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace paretour {
namespace {

std::string describeRow(const NodeRow& row) {
    if (row.writtenId.empty()) {
        return row.node.name.empty() ? fmt::format("row {}", row.sources.front().row->number)
                                     : row.node.name;
    }
    return row.node.name.empty() ? row.writtenId
                                 : fmt::format("{} ({})", row.node.name, row.writtenId);
}

class DepotFinder {
public:
    DepotFinder(std::vector<NodeRow>& rows, TableSet& tables, const TableOptions& options,
                AddressLocator& locator, Findings& findings)
        : rows_(&rows),
          tables_(&tables),
          options_(&options),
          locator_(&locator),
          findings_(&findings),
          place_(tables.stops->sheet->place()) {}

    void run() {
        markByType();
        dropRepeatedDepots(*rows_, *tables_);
        markChosen();
        warnOfRowsLikeDepot();
        if (options_->depotAt) {
            addChosenPosition(*options_->depotAt);
        }
        const bool isSaid = !options_->depots.empty() || hasDepot();
        if (!isSaid) {
            markThoseOfVehicles();
        }
        for (Table* table : {tables_->vehicles ? &*tables_->vehicles : nullptr, &*tables_->stops}) {
            if (table != nullptr) {
                addPositionsIn(*table, !isSaid && !hasDepot());
            }
        }
        if (!isSaid && !hasDepot()) {
            markByName();
        }
        if (!isSaid && !hasDepot()) {
            addLabelOfMatrix();
        }
        if (!isSaid && !hasDepot()) {
            markFirst();
        }
        if (options_->depots.size() < 2) {
            dropReturnToDepot(*rows_, *tables_, *findings_);
        }
        const auto removed = std::erase_if(
            *rows_, [](const NodeRow& row) { return row.hasNoOrder && !row.isDepot; });
        if (removed > 0) {
            findings_->notices.push_back(fmt::format(
                "{}: not visited, since there is no order: {}", tables_->places()->sheet->place(),
                counted(static_cast<std::int64_t>(removed), "row")));
        }
        warnOfUnreadDemand(*rows_, *findings_);
        warnOfTypesWithoutDemand(*rows_, *findings_);
    }

private:
    [[nodiscard]] bool hasDepot() const { return std::ranges::any_of(*rows_, &NodeRow::isDepot); }

    void markByType() {
        std::map<std::string_view, RowType> known;
        std::vector<RowType> types;
        for (NodeRow& row : *rows_) {
            const SourceRow& source = row.sourceOf(Field::Type);
            const std::string_view text = source.cell(Field::Type).content();
            const auto [entry, isNew] = known.try_emplace(text, RowType::Stop);
            if (isNew && !text.empty()) {
                entry->second = rowTypeOf(source.table->column(Field::Type), text);
            }
            types.push_back(row.isDepot ? RowType::Depot : entry->second);
        }
        const bool hasPlainDepot = std::ranges::count(types, RowType::Depot) > 0;
        const bool hasOtherDepot = std::ranges::count(types, RowType::OtherDepot) > 0;
        const auto facilities = std::ranges::count(types, RowType::Facility);
        std::map<RowType, std::set<std::string>> words;
        std::vector<std::string> pickups;
        for (std::size_t index = 0; index < types.size(); ++index) {
            NodeRow& row = (*rows_)[index];
            // If another row is called a depot, a "warehouse" with a demand is a customer.
            const bool isCustomer =
                types[index] == RowType::OtherDepot && hasPlainDepot && hasDemand(row);
            const bool isOnlyBase = types[index] == RowType::Facility && !hasPlainDepot &&
                                    !hasOtherDepot && facilities == 1 && !hasDemand(row) &&
                                    !options_->depotAt && options_->depots.empty();
            const RowType type = isCustomer   ? RowType::OtherStop
                                 : isOnlyBase ? RowType::OtherDepot
                                              : types[index];
            row.isDepot = type == RowType::Depot || type == RowType::OtherDepot;
            words[type].insert(excerpt(row.cell(Field::Type).content()));
            if (type == RowType::Pickup && !row.hasNoOrder) {
                pickups.push_back(std::to_string(row.sourceOf(Field::Type).row->number));
            }
        }
        for (const auto& [type, role] :
             {std::pair(RowType::OtherStop, "stops"),
              {RowType::OtherDepot, "depots"},
              {RowType::Facility, "stops, though they seem to be no customers"}}) {
            if (words.contains(type)) {
                (type == RowType::Facility ? findings_->warnings : findings_->notices)
                    .push_back(
                        fmt::format("{}: these types count as {}: {}", place_, role,
                                    someOf(std::vector(words[type].begin(), words[type].end()))));
            }
        }
        if (!pickups.empty()) {
            findings_->warnings.push_back(fmt::format("{}: a pickup is planned as a delivery, with "
                                                      "its load on board from the depot, in row {}",
                                                      place_, someOf(pickups)));
        }
    }

    /// Finds the row with this id or name. A customer without an order is preferred to an order
    /// with the same number, since it is likelier to be the depot.
    [[nodiscard]] std::optional<int> find(std::string_view text) {
        if (finders_.empty()) {
            for (const bool onlyUnordered : {true, false}) {
                std::vector<Node> nodes;
                int number = 0;
                for (const NodeRow& row : *rows_) {
                    const bool counts = row.hasNoOrder || !onlyUnordered;
                    const bool isNumbered = !row.sources.empty() &&
                                            !row.sourceOf(Field::Id).table->has(Field::Id) &&
                                            !row.isDepot;
                    const std::string id = isNumbered ? std::to_string(++number) : row.writtenId;
                    nodes.push_back({counts ? id : "", counts ? row.node.name : "", {}, 0, 0, {}});
                }
                finders_.emplace_back(nodes);
            }
        }
        const std::optional<int> unordered = finders_[0](text);
        return unordered ? unordered : finders_[1](text);
    }

    /// Without a column of ids, the planner's own label in the first column wins over a row's
    /// number.
    [[nodiscard]] NodeRow* rowThatBeginsWith(std::string_view label) const {
        const Table& stops = *tables_->stops;
        const auto begins = [&](const NodeRow& row) {
            return !row.sources.empty() && row.sources.front().table == &stops &&
                   (*row.sources.front().row)[0].content() == label;
        };
        const bool holdsLabels =
            !stops.has(Field::Id) && stops.columns[0].field.value_or(Field::Place) == Field::Place;
        return holdsLabels && std::ranges::count_if(*rows_, begins) == 1
                   ? &*std::ranges::find_if(*rows_, begins)
                   : nullptr;
    }

    void markChosen() {
        std::vector<NodeRow> addresses;
        for (const std::string& depot : options_->depots) {
            const auto hasIt = [&](const NodeRow& row) {
                return !row.sources.empty() && std::ranges::count(row.sources.front().row->cells,
                                                                  depot, &Cell::content) > 0;
            };
            const bool isText = !parseCell({depot}).exists();
            if (NodeRow* const labelled = rowThatBeginsWith(depot)) {
                labelled->isDepot = true;
            } else if (const std::optional<int> index = find(depot)) {
                (*rows_)[*index].isDepot = true;
            } else if (isText && std::ranges::count_if(*rows_, hasIt) == 1) {
                std::ranges::find_if(*rows_, hasIt)->isDepot = true;
            } else if (tables_->hasMatrix() && !hasPositions(tables_->positions())) {
                // It may be a place of the matrix alone, which is checked when that is read.
                rows_->push_back({{depot, {}, {}, 0, 0, {}}, {}, depot, true});
            } else if (isText && locator_->hasMap() && hasLatitudes(tables_->positions())) {
                const std::optional<Point> position = locator_->locateDepot(depot, place_);
                addresses.push_back({{{}, depot, position.value_or(Point()), 0, 0, {}},
                                     {},
                                     {},
                                     true,
                                     position.has_value()});
            } else {
                findings_->addFault(place_,
                                    "no one row has the depot's id or name " + excerpt(depot));
            }
        }
        rows_->insert(rows_->begin(), addresses.begin(), addresses.end());
    }

    /// Where a few rows have the chosen depot's type, such as "restaurant", they may be depots too.
    void warnOfRowsLikeDepot() const {
        const Table& stops = *tables_->stops;
        const auto isOwn = [&](const NodeRow& row) {
            return !row.sources.empty() && row.sources.front().table == &stops;
        };
        const auto depot = std::ranges::find_if(
            *rows_, [&](const NodeRow& row) { return row.isDepot && isOwn(row); });
        const auto type = std::ranges::find_if(stops.columns, [](const Column& column) {
            return column.title.phrase.means(Term::Type);
        });
        if (options_->depots.empty() || depot == rows_->end() || type == stops.columns.end()) {
            return;
        }
        const int column = static_cast<int>(type - stops.columns.begin());
        const std::string_view kind = (*depot->sources.front().row)[column].content();
        std::vector<std::string> alike;
        for (const NodeRow& row : *rows_ | std::views::filter(isOwn)) {
            if (!row.isDepot && !kind.empty() &&
                (*row.sources.front().row)[column].content() == kind) {
                alike.push_back(describeRow(row));
            }
        }
        if (!alike.empty() && 3 * alike.size() < rows_->size()) {
            findings_->warnings.push_back(
                fmt::format("{}: planned as stops, though they are {} like the depot: {}",
                            stops.place(column), excerpt(kind), someOf(alike)));
        }
    }

    void addAt(const Point& position) {
        NodeRow depot{{}, {}, {}, true, true};
        depot.node.position = position;
        rows_->insert(std::ranges::find_if_not(
                          *rows_, [](const NodeRow& row) { return row.sources.empty(); }),
                      depot);
    }

    void addChosenPosition(const std::array<double, 2>& at) {
        const bool isGeographic = hasLatitudes(tables_->positions());
        if (isGeographic && (std::abs(at[0]) > 90 || std::abs(at[1]) > 180)) {
            findings_->addFault(
                place_,
                fmt::format("the depot's {}, {} is no latitude and longitude", at[0], at[1]));
        }
        addAt(isGeographic ? Point{at[1], at[0], 0} : Point{at[0], at[1], 0});
    }

    void markThoseOfVehicles() {
        if (!tables_->vehicles || !tables_->vehicles->has(Field::Depot)) {
            return;
        }
        for (const Row* vehicle : tables_->vehicles->rows) {
            if (const std::optional<int> index =
                    find(tables_->vehicles->cell(*vehicle, Field::Depot).content());
                index && !hasDemand((*rows_)[*index])) {
                (*rows_)[*index].isDepot = true;
            }
        }
    }

    void warnOfIdleFirstRow() const {
        const NodeRow& first = rows_->front();
        if (!first.hasNoOrder && !hasDemand(first) && std::ranges::any_of(*rows_, hasDemand)) {
            findings_->warnings.push_back(
                fmt::format("{}: {} has no demand, but is a stop, since other columns say where "
                            "the vehicles start; if it is the depot, choose it{}",
                            place_, describeRow(first), options_->hint("--depot ID")));
        }
    }

    /// Adds the depots whose positions the table gives. Each vehicle may have its own. The stops
    /// must all give the same one, since a stop cannot be tied to a depot.
    void addPositionsIn(Table& table, bool isWanted) {
        const bool isFleet = &table != &*tables_->stops;
        std::set<std::pair<double, double>> seen;
        std::vector<Point> positions;
        bool isComplete = true;
        for (const Row* row : table.rows) {
            const std::optional<Point> position = depotPositionIn(table, *row);
            isComplete = isComplete && (position || !isFleet);
            if (position && seen.emplace(position->x, position->y).second) {
                positions.push_back(*position);
            }
        }
        if (isWanted && isComplete && !positions.empty() && hasLatitudes(tables_->positions()) &&
            positions.size() <= (isFleet ? maxDepots : 1)) {
            warnOfIdleFirstRow();
            std::ranges::for_each(positions, [&](const Point& position) { addAt(position); });
            return;
        }
        for (Column& column : table.columns) {
            if (column.field == Field::DepotLat || column.field == Field::DepotLon) {
                column.field.reset();
            }
        }
    }

    void markByName() {
        const auto isNamed = [](const NodeRow& row) {
            return namesDepot(row.writtenId) || namesDepot(row.node.name) ||
                   namesDepot(row.cell(Field::Demand).text);
        };
        // The depot's row may hold its stock, or the sum of the demands.
        const bool isOnlyFirst =
            isNamed(rows_->front()) && std::ranges::none_of(*rows_ | std::views::drop(1), isNamed);
        std::vector<std::string> marked;
        for (NodeRow& row : *rows_) {
            if ((!hasDemand(row) || isOnlyFirst) && isNamed(row)) {
                row.isDepot = true;
                marked.push_back(describeRow(row));
            }
        }
        if (!marked.empty()) {
            // "The Warehouse" may be a customer, where the first row could be the depot as well.
            const NodeRow& first = rows_->front();
            const bool isInDoubt =
                !first.isDepot && !first.hasNoOrder && !hasDemand(first) &&
                (marked.size() > 1 || tables_->stopsTableWith(Field::Demand) != nullptr);
            (isInDoubt ? findings_->warnings : findings_->notices)
                .push_back(
                    fmt::format("{}: no row is marked as the depot, so it goes by the name: {}",
                                place_, someOf(marked)));
        }
    }

    /// The table may list only the customers, and the matrix have one place more.
    void addLabelOfMatrix() {
        const Sheet* const matrix =
            tables_->distances.exists() ? tables_->distances.sheet : tables_->times.sheet;
        if (matrix == nullptr || hasPositions(tables_->positions()) || isLegList(*matrix)) {
            return;
        }
        const IsLabel isStop = labelTestFor(*rows_);
        MatrixEdges edges = edgesOf(*matrix, isStop);
        std::erase_if(edges.rows,
                      [&](const MatrixEdges::Line& line) { return isStop(line.label); });
        if (!edges.hasLabels || edges.rows.size() != 1 || edges.columns.size() <= rows_->size()) {
            return;
        }
        const std::string& label = edges.rows.front().label;
        if (namesDepot(label) || hasDemand(rows_->front())) {
            rows_->push_back({{label, {}, {}, 0, 0, {}}, {}, label, true});
            (namesDepot(label) || label == "0" ? findings_->notices : findings_->warnings)
                .push_back(
                    fmt::format("{}: the one place that is no stop is taken as the depot: {}",
                                matrix->place(), excerpt(label)));
        }
    }

    /// Returns the end of a message that suggests the likeliest row for the depot, or an empty
    /// text.
    [[nodiscard]] std::string suggestion() const {
        const auto mentions = [](const NodeRow& row) {
            const Phrase label(row.writtenId + ' ' + row.node.name);
            return !hasDemand(row) && (label.mentions(Term::Depot) ||
                                       Phrase(row.node.name).means(Term::Start | Term::End));
        };
        auto likeliest = std::ranges::find_if(*rows_, mentions);
        if (likeliest == rows_->end() &&
            std::ranges::count_if(*rows_, hasDemand) + 1 == std::ssize(*rows_)) {
            likeliest = std::ranges::find_if_not(*rows_, hasDemand);
        }
        return likeliest == rows_->end() || likeliest == rows_->begin()
                   ? ""
                   : fmt::format("; is it {}?", describeRow(*likeliest));
    }

    void markFirst() {
        NodeRow& first = rows_->front();
        const std::string fix =
            "mark the depot's row 'depot' in a column 'type', or choose the depot" +
            options_->hint("--depot ID, or --depot-at LAT,LON") + suggestion();
        const bool isOneOfMany = first.hasNoOrder && first.writtenId != "0" &&
                                 std::ranges::count_if(*rows_, &NodeRow::hasNoOrder) > 1;
        const bool isOrder = tables_->places() != nullptr && !first.hasNoOrder &&
                             tables_->stopsTableWith(Field::Demand) == nullptr;
        const SourceRow& type = first.sourceOf(Field::Type);
        if (keyOf(type.cell(Field::Type).text) == "stop" || isOneOfMany || isOrder) {
            findings_->addFault(type.table->place(*type.table->header, Field::Type),
                                "no row is a depot; " + fix);
        } else if (hasDemand(first)) {
            findings_->addFault(first.sourceOf(Field::Demand).place(Field::Demand),
                                "no row is marked as the depot, and the first cannot be it, since "
                                "it has a demand; " +
                                    fix);
        } else {
            first.isDepot = true;
            const std::string doubt =
                Phrase(first.node.name).mentions(Term::Depot) ? "" : suggestion();
            (doubt.empty() ? findings_->notices : findings_->warnings)
                .push_back(
                    fmt::format("{}: no row is marked as the depot, so the first is taken: {}{}",
                                place_, describeRow(first), doubt));
        }
    }

    std::vector<NodeRow>* rows_;
    TableSet* tables_;
    const TableOptions* options_;
    AddressLocator* locator_;
    Findings* findings_;
    std::string place_;
    std::vector<NodeFinder> finders_;
};

} // namespace

void resolveDepots(std::vector<NodeRow>& rows, TableSet& tables, const TableOptions& options,
                   AddressLocator& locator, Findings& findings) {
    DepotFinder(rows, tables, options, locator, findings).run();
}

std::optional<Point> depotPositionIn(const Table& table, const Row& row) {
    const auto degreesIn = [&](Field field, double most) -> std::optional<double> {
        const ParsedNumber parsed = parseCell(table.cell(row, field));
        const double value = std::abs(parsed.likeliest()) > most
                                 ? parsed.withComma.value_or(most + 1)
                                 : parsed.likeliest();
        return parsed.exists() && parsed.unit.empty() && std::abs(value) <= most
                   ? std::optional(value)
                   : std::nullopt;
    };
    const std::optional<double> lat = degreesIn(Field::DepotLat, 90);
    const std::optional<double> lon = degreesIn(Field::DepotLon, 180);
    return lat && lon ? std::optional(Point{*lon, *lat, 0}) : std::nullopt;
}

} // namespace paretour
