#include "solver/io/tables/matrix_table.h"

#include "solver/io/tables/cell_reader.h"
#include "solver/io/tables/node_finder.h"
#include "solver/model/wording.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

namespace paretour {
namespace {

/// Gathers the values of a matrix, and tells which are missing.
class MatrixBuilder {
public:
    MatrixBuilder(const Instance& instance, Measure measure, CellReader& cells)
        : instance_(&instance),
          measure_(measure),
          cells_(&cells),
          size_(instance.nodeCount()),
          values_(size_, std::vector<double>(static_cast<std::size_t>(size_) * size_, absent)) {}

    void add(int from, int to, const CellReader::Spot& spot) {
        if (from == to || spot.cell->empty() || spot.cell->content() == "-") {
            return;
        }
        const std::optional<double> value =
            measure_ == Measure::Time ? cells_->minutes(spot) : cells_->length(spot);
        if (value && values_(from, to) != absent && values_(from, to) != *value) {
            cells_->fail(spot,
                         fmt::format("an earlier cell has another value {}", legOf(from, to)));
        }
        values_(from, to) = value.value_or(0);
    }

    /// `placeOf` says where the value of a leg should stand.
    template <typename Place>
    std::shared_ptr<const Matrix> finish(const Place& placeOf, Findings& findings) {
        const bool mayMirror = isSymmetricSoFar();
        std::int64_t mirrored = 0;
        for (int from = 0; from < size_; ++from) {
            values_(from, from) = 0;
            for (int to = 0; to < from; ++to) {
                double& there = values_(from, to);
                double& back = values_(to, from);
                if (back == absent && (there == absent || !mayMirror)) {
                    findings.addFault(placeOf(to, from), "there is no value " + legOf(to, from));
                } else if (there == absent && !mayMirror) {
                    findings.addFault(placeOf(from, to), "there is no value " + legOf(from, to));
                } else if (there == absent || back == absent) {
                    there = back = std::max(there, back);
                    ++mirrored;
                }
            }
        }
        if (mirrored > 0) {
            findings.notices.push_back(
                fmt::format("{}: for {} only one direction is given, so it counts for both",
                            cells_->table().sheet->place(), counted(mirrored, "pair")));
        }
        return std::make_shared<const Matrix>(std::move(values_));
    }

private:
    static constexpr double absent = -1;

    [[nodiscard]] bool isSymmetricSoFar() const {
        for (int from = 0; from < size_; ++from) {
            for (int to = 0; to < from; ++to) {
                if (values_(from, to) != values_(to, from) &&
                    std::min(values_(from, to), values_(to, from)) != absent) {
                    return false;
                }
            }
        }
        return true;
    }

    [[nodiscard]] std::string legOf(int from, int to) const {
        return fmt::format("from {} to {}", excerpt(instance_->nodes[from].id),
                           excerpt(instance_->nodes[to].id));
    }

    const Instance* instance_;
    Measure measure_;
    CellReader* cells_;
    int size_;
    Matrix values_;
};

class MatrixReader {
public:
    MatrixReader(const Sheet& sheet, Measure measure, const Instance& instance,
                 const TableOptions& options, Findings& findings)
        : sheet_(&sheet),
          measure_(measure),
          instance_(&instance),
          options_(&options),
          findings_(&findings),
          find_(instance.nodes) {}

    Matrices read() {
        if (const std::set<Field> named = fieldsIn(*sheet_, legFields());
            named.contains(Field::From) && named.contains(Field::To)) {
            readLegs();
        } else {
            readSquare();
        }
        if (!strangers_.empty()) {
            findings_->notices.push_back(
                fmt::format("{}: left out, since they are not among the stops: {}", sheet_->place(),
                            someOf(std::vector(strangers_.begin(), strangers_.end()))));
        }
        return result_;
    }

private:
    std::optional<int> nodeIn(const Cell& cell) {
        const std::optional<int> node = find_(cell.content());
        if (!node && !cell.empty()) {
            strangers_.insert(excerpt(cell.content()));
        }
        return node;
    }

    /// Checked before the matrix takes its memory, which then is in proportion to the file.
    [[nodiscard]] bool covers(const std::vector<bool>& mentioned, std::string_view part,
                              const std::string& place) const {
        std::vector<std::string> missing;
        for (int node = 0; node < instance_->nodeCount(); ++node) {
            if (!mentioned[node]) {
                missing.push_back(excerpt(instance_->nodes[node].id));
            }
        }
        if (!missing.empty()) {
            findings_->addFault(place,
                                fmt::format("there is no {} for {}", part, someOf(missing, 20)));
        }
        return missing.empty();
    }

    [[nodiscard]] bool hasRoomFor(std::size_t values) const {
        constexpr std::size_t few = 1000;
        const std::size_t pairs = instance_->nodes.size() * (instance_->nodes.size() - 1) / 2;
        if (pairs > few + 2 * values) {
            findings_->addFault(
                sheet_->place(),
                fmt::format("{} values are too few for the {} pairs of stops and depots", values,
                            pairs));
        }
        return pairs <= few + 2 * values;
    }

    /// A unit may also stand in the sheet's name, or above or beside the header.
    void settleUnit(Title& title, Measure measure, const Row& header, int labelColumn) {
        const auto fits = measure == Measure::Time ? minutesPer : kilometresPer;
        std::vector<std::string> units{title.unit, Title(header[labelColumn].text).unit,
                                       Title(sheet_->name).unit};
        for (const Row& above : std::span(sheet_->rows.data(), &header)) {
            units.push_back(Title(std::ranges::find_if_not(above.cells, &Cell::empty)->text).unit);
        }
        const auto unit = std::ranges::find_if(
            units, [&](const std::string& one) { return fits(one).has_value(); });
        title.unit = unit == units.end() ? "" : *unit;
        result_.inKilometres =
            result_.inKilometres || (measure == Measure::Distance && unit != units.end());
    }

    std::shared_ptr<const Matrix>& matrixOf(Measure measure) {
        return measure == Measure::Time ? result_.times : result_.distances;
    }

    /// Its own column, or else the one column that is left.
    [[nodiscard]] int valueColumnIn(const Table& table) const {
        for (const Field field :
             {measure_ == Measure::Time ? Field::Time : Field::Distance, Field::Value}) {
            if (table.has(field)) {
                return table.columnOf(field);
            }
        }
        const auto left = std::ranges::find_if(
            table.columns, [](const Column& column) { return !column.field && !column.isBlank; });
        return table.extraNames().size() == 1 ? static_cast<int>(left - table.columns.begin())
                                              : Table::noColumn;
    }

    void readLegs() {
        Table table = tableIn(*sheet_, legFields(), {}, {}, *findings_);
        const int own = valueColumnIn(table);
        if (own == Table::noColumn) {
            findings_->addFault(sheet_->place(*table.header),
                                fmt::format("there is no column '{}'",
                                            measure_ == Measure::Time ? "time" : "distance"));
            return;
        }
        table.columns[own].field = Field::Value;
        std::vector<bool> mentioned(instance_->nodes.size());
        std::vector<std::tuple<const Row*, int, int>> legs;
        for (const Row* row : table.rows) {
            const std::optional<int> from = nodeIn(table.cell(*row, Field::From));
            if (const std::optional<int> to = nodeIn(table.cell(*row, Field::To)); from && to) {
                mentioned[*from] = mentioned[*to] = true;
                legs.emplace_back(row, *from, *to);
            }
        }
        if (!covers(mentioned, "row", sheet_->place()) || !hasRoomFor(legs.size())) {
            return;
        }
        const bool forTime = measure_ == Measure::Time;
        for (const auto& [measure, column] :
             {std::pair(measure_, own),
              std::pair(forTime ? Measure::Distance : Measure::Time,
                        table.columnOf(forTime ? Field::Distance : Field::Time))}) {
            if (column != Table::noColumn) {
                settleUnit(table.columns[column].title, measure, *table.header, Table::noColumn);
                CellReader cells(table, *options_, *findings_);
                MatrixBuilder builder(*instance_, measure, cells);
                for (const auto& [row, from, to] : legs) {
                    builder.add(from, to, CellReader::at(*row, column));
                }
                matrixOf(measure) =
                    builder.finish([&](int, int) { return sheet_->place(); }, *findings_);
            }
        }
    }

    [[nodiscard]] Table squareTable(int& labelColumn) {
        // Values can look like ids too, so it is the first row that has about as many as any.
        const auto idsIn = [&](const Row& row) {
            return std::ranges::count_if(
                row.cells, [&](const Cell& cell) { return find_(cell.content()).has_value(); });
        };
        const std::span<const Row> top = topOf(*sheet_);
        const auto most = std::min<std::int64_t>(
            instance_->nodeCount(), std::ranges::max(top | std::views::transform(idsIn)));
        Table table{sheet_, &*std::ranges::find_if(top, [&](const Row& row) {
                        return 2 * idsIn(row) >= most && (row.filledCount() > 1 || most < 2);
                    })};
        labelColumn = table.header->width();
        for (const Row& row : std::span(table.header + 1, std::to_address(sheet_->rows.end()))) {
            table.rows.push_back(&row);
            labelColumn = std::min(
                labelColumn, static_cast<int>(std::ranges::find_if_not(row.cells, &Cell::empty) -
                                              row.cells.begin()));
        }
        if (const int last = table.header->width() - 1;
            !find_((*table.header)[last].content()) &&
            find_.countIn(table.rows, last) > find_.countIn(table.rows, labelColumn)) {
            labelColumn = last;
        }
        Title title("");
        settleUnit(title, measure_, *table.header, labelColumn);
        table.columns.assign(table.header->width(), {{}, title, Field::Value, false});
        if (labelColumn < table.header->width()) {
            table.columns[labelColumn].field.reset();
        }
        return table;
    }

    void readSquare() {
        int labelColumn = 0;
        const Table table = squareTable(labelColumn);
        const int size = instance_->nodeCount();
        std::vector<int> columnOf(size);
        std::vector<const Row*> rowOf(size);
        std::vector<bool> hasColumn(size);
        std::vector<bool> hasRow(size);
        const auto note = [&](std::vector<bool>& seen, const Row& row, int column) {
            const std::optional<int> node = nodeIn(row[column]);
            if (node && seen[*node]) {
                findings_->addFault(sheet_->place(row, column),
                                    excerpt(row[column].content()) + " is on this edge twice");
            } else if (node) {
                seen[*node] = true;
            }
            return node;
        };
        for (int column = 0; column < table.header->width(); ++column) {
            if (const std::optional<int> node =
                    column == labelColumn ? std::nullopt : note(hasColumn, *table.header, column)) {
                columnOf[*node] = column;
            }
        }
        std::size_t values = 0;
        for (const Row* row : table.rows) {
            if (const std::optional<int> node = note(hasRow, *row, labelColumn)) {
                rowOf[*node] = row;
                values += row->cells.size();
            }
            if (!std::ranges::all_of(row->cells | std::views::drop(table.header->width()),
                                     &Cell::empty)) {
                findings_->addFault(sheet_->place(*row, table.header->width()),
                                    "the row has more cells than the header, which needs a corner "
                                    "cell before its ids");
            }
        }
        const bool hasColumns = covers(hasColumn, "column", sheet_->place(*table.header));
        if (!covers(hasRow, "row", sheet_->place()) || !hasColumns || !hasRoomFor(values)) {
            return;
        }
        const bool rowsAreTo = readCorner(*table.header, labelColumn);
        const auto spotOf = [&](int from, int to) {
            return CellReader::at(*rowOf[rowsAreTo ? to : from], columnOf[rowsAreTo ? from : to]);
        };
        CellReader cells(table, *options_, *findings_);
        MatrixBuilder builder(*instance_, measure_, cells);
        for (int from = 0; from < size; ++from) {
            for (int to = 0; to < size; ++to) {
                builder.add(from, to, spotOf(from, to));
            }
        }
        matrixOf(measure_) = builder.finish(
            [&](int from, int to) {
                return table.place(*spotOf(from, to).row, spotOf(from, to).column);
            },
            *findings_);
    }

    /// Returns whether it says "to \ from".
    [[nodiscard]] bool readCorner(const Row& header, int labelColumn) const {
        const Title corner(header[labelColumn].text);
        const bool forTime = measure_ == Measure::Time;
        if (forTime ? kilometresPer(corner.unit) && corner.unit != "m"
                    : minutesPer(corner.unit).has_value()) {
            findings_->addFault(sheet_->place(header, labelColumn),
                                fmt::format("the values are in {}, but this is the table of {}",
                                            excerpt(corner.unit), forTime ? "times" : "distances"));
        }
        const bool rowsAreTo = placeIn("tofrom destinationorigin nachvon", corner.key).has_value();
        if (rowsAreTo) {
            findings_->notices.push_back(sheet_->place(header, labelColumn) +
                                         ": as the corner says, a row holds the values to its id");
        }
        return rowsAreTo;
    }

    const Sheet* sheet_;
    Measure measure_;
    const Instance* instance_;
    const TableOptions* options_;
    Findings* findings_;
    NodeFinder find_;
    std::set<std::string> strangers_;
    Matrices result_;
};

} // namespace

Matrices readMatrixTable(const Sheet& sheet, Measure measure, const Instance& instance,
                         const TableOptions& options, Findings& findings) {
    return MatrixReader(sheet, measure, instance, options, findings).read();
}

} // namespace paretour
