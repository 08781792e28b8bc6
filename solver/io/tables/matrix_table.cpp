#include "solver/io/tables/matrix_table.h"

#include "solver/io/tables/column_guess.h"
#include "solver/io/tables/matrix_edges.h"
#include "solver/text/lists.h"

#include <fmt/format.h>

#include <algorithm>

namespace paretour {
namespace {

class MatrixReader {
public:
    MatrixReader(const TravelSource& source, TravelMeasure measure, std::span<const NodeRow> rows,
                 const TableOptions& options, Findings& findings)
        : sheet_(source.sheet),
          isGuess_(source.isGuess),
          measure_(measure),
          rows_(rows),
          options_(&options),
          findings_(&findings) {}

    TravelMatrices read() {
        if (isLegList(*sheet_)) {
            readLegs();
        } else {
            readSquare();
        }
        if (!unknownLabels_.empty()) {
            findings_->notices.push_back(
                fmt::format("{}: left out, since they are not among the stops: {}", sheet_->place(),
                            someOf(std::vector(unknownLabels_.begin(), unknownLabels_.end()))));
        }
        return std::move(result_);
    }

private:
    /// Returns whether the matrix is about these stops at all.
    bool findPlaces(const MatrixLabels& labels) {
        places_.emplace(rows_, labels, sheet_->place(), *findings_);
        result_.labelColumn = places_->column();
        if (isGuess_ && places_->coverage() < 0.5 && rows_.back().hasPosition) {
            findings_->warnings.push_back(sheet_->place() +
                                          " looks like a matrix, and is not applied, since its "
                                          "labels are not those of the stops");
            return false;
        }
        if (labels.areMadeUp && places_->coverage() < 1) {
            findings_->addFault(
                sheet_->place(),
                fmt::format("the matrix has no labels and {} rows, for {} stops and depots",
                            labels.rows.size(), rows_.size()));
            return false;
        }
        if (places_->count() < std::ssize(rows_) && std::ssize(rows_) > maxStopsSharingPlaces) {
            findings_->addFault(
                sheet_->place(),
                fmt::format(
                    "where stops share the places of a matrix, there may be {} of them, not {}",
                    maxStopsSharingPlaces, rows_.size()));
            return false;
        }
        return true;
    }

    std::optional<int> placeOf(std::string_view label) {
        const std::optional<int> place = places_->find(label);
        if (!place && !label.empty()) {
            unknownLabels_.insert(excerpt(label));
        }
        return place;
    }

    /// Returns whether the sheet mentions every place, and adds a fault if not. This is checked
    /// before the matrix is allocated, so that its memory stays in proportion to the file.
    [[nodiscard]] bool covers(const std::vector<bool>& mentioned, std::string_view part,
                              const std::string& where) const {
        std::vector<std::string> missing;
        for (int place = 0; place < places_->count(); ++place) {
            if (!mentioned[place]) {
                missing.push_back(excerpt(places_->nameOf(place)));
            }
        }
        if (2 * std::ssize(missing) > places_->count() && !unknownLabels_.empty()) {
            findings_->addFault(
                where,
                fmt::format("the labels of the matrix, such as {}, are in no column of the "
                            "stops; add one, or choose it{}",
                            someOf(std::vector(unknownLabels_.begin(), unknownLabels_.end()), 3),
                            options_->hint("--column place=TITLE")));
        } else if (!missing.empty()) {
            findings_->addFault(where,
                                fmt::format("there is no {} for {}", part, someOf(missing, 20)));
        }
        return missing.empty();
    }

    [[nodiscard]] bool hasRoomFor(std::size_t values) const {
        constexpr std::size_t few = 1000;
        const auto size = static_cast<std::size_t>(places_->count());
        const std::size_t pairs = size * (size - 1) / 2;
        if (pairs > few + 2 * values) {
            findings_->addFault(
                sheet_->place(),
                fmt::format("{} values are too few for the {} pairs of stops and depots", values,
                            pairs));
        }
        return pairs <= few + 2 * values;
    }

    /// Sets the title's unit, which may also stand in the corner, above the header, or in the name
    /// of the sheet or the file. An unknown unit in brackets in the title or the corner is kept, so
    /// that the planner is asked about it.
    void resolveUnit(Title& title, TravelMeasure measure, const Row& header, int labelColumn) {
        const bool isTime = measure == TravelMeasure::Time;
        const auto fits = isTime ? minutesPer : kilometresPer;
        const auto chosen = options_->units.find(isTime ? Field::Time : Field::Distance);
        std::vector<Title> titles{title, Title(header[labelColumn].text), Title(sheet_->name)};
        for (const Row& above :
             std::span(sheet_->rows.data(), header.width() > 0 ? &header : sheet_->rows.data())) {
            titles.emplace_back(std::ranges::find_if_not(above.cells, &Cell::empty)->text);
        }
        titles.emplace_back(fileStem(sheet_->file));
        const auto found = std::ranges::find_if(titles, [&](const Title& one) {
            const bool isOwn = &one < &titles[2] &&
                               one.text.find_first_of("([") != std::string::npos &&
                               !one.unit.empty() && !isUnit(one.unit);
            // A file called "matrix_m" or "times_s" need not name a unit.
            return isOwn || (fits(one.unit) && (&one != &titles.back() || one.unit.size() > 1));
        });
        title.setUnit(chosen != options_->units.end() ? chosen->second
                      : found == titles.end()         ? ""
                                                      : found->unitAsTyped);
        bool& hasUnit = isTime ? result_.inMinutes : result_.inKilometres;
        hasUnit = hasUnit || !title.unit.empty();
    }

    void keep(TravelMeasure measure, const Matrix& matrix) {
        (measure == TravelMeasure::Time ? result_.times : result_.distances) =
            matrix.among(places_->placeOfRow());
    }

    /// Returns the column for the measure, or else the only column without a field.
    [[nodiscard]] int valueColumnIn(const Table& table) const {
        for (const Field field :
             {measure_ == TravelMeasure::Time ? Field::Time : Field::Distance, Field::Value}) {
            if (table.has(field)) {
                return table.columnOf(field);
            }
        }
        const auto isLeft = [](const Column& column) { return !column.field && !column.isBlank; };
        return std::ranges::count_if(table.columns, isLeft) == 1
                   ? static_cast<int>(std::ranges::find_if(table.columns, isLeft) -
                                      table.columns.begin())
                   : Table::noColumn;
    }

    /// Beside "From" there may be "From name", so the ends are the columns with the most labels.
    [[nodiscard]] Table legsTable() const {
        Table table = tableWithChosenColumns(*sheet_, legFields(), {}, *findings_);
        const IsLabel isLabel = labelTestFor(rows_);
        for (const Field end : {Field::From, Field::To}) {
            const std::vector<ColumnCandidate> found =
                candidatesFor(table, infoOf(legFields(), end));
            const auto best = std::ranges::max_element(found, {}, [&](const ColumnCandidate& one) {
                return std::ranges::count_if(table.sampleOf(one.column), [&](const Cell* cell) {
                    return isLabel(cell->content());
                });
            });
            if (best != found.end()) {
                table.columns[best->column].field = end;
            }
        }
        // "Distance (m)" and "Distance (km)" hold the same values, so the planner need not choose.
        for (const Field field : {Field::Distance, Field::Time}) {
            const std::vector<ColumnCandidate> found =
                candidatesFor(table, infoOf(legFields(), field));
            const auto unitOf = [&](std::size_t index) {
                return table.columns[found[index].column].title.unit;
            };
            if (found.size() > 1 && unitOf(0) != unitOf(1)) {
                table.columns[found[0].column].field = field;
            }
        }
        guessColumns(table, legFields(), {}, {}, *findings_);
        return table;
    }

    static MatrixLabels labelsOfLegs(const Table& table) {
        std::set<std::string_view> seen;
        for (const Row* row : table.rows) {
            seen.insert(
                {table.cell(*row, Field::From).content(), table.cell(*row, Field::To).content()});
        }
        seen.erase("");
        std::vector<std::string> labels(seen.begin(), seen.end());
        std::ranges::stable_sort(labels, {}, numberAtEnd);
        return {labels, labels};
    }

    void readLegs() {
        Table table = legsTable();
        const bool forTime = measure_ == TravelMeasure::Time;
        if (isGuess_ && valueColumnIn(table) == Table::noColumn &&
            table.has(forTime ? Field::Distance : Field::Time)) {
            measure_ = forTime ? TravelMeasure::Distance : TravelMeasure::Time;
        }
        const int own = valueColumnIn(table);
        if (own == Table::noColumn) {
            findings_->addFault(
                sheet_->place(*table.header),
                fmt::format("there is no column '{}'", forTime ? "time" : "distance"));
            return;
        }
        table.columns[own].field = Field::Value;
        if (!findPlaces(labelsOfLegs(table))) {
            return;
        }
        std::vector<bool> mentioned(places_->count());
        std::vector<std::tuple<const Row*, int, int>> legs;
        for (const Row* row : table.rows) {
            const std::optional<int> from = placeOf(table.cell(*row, Field::From).content());
            if (const std::optional<int> to = placeOf(table.cell(*row, Field::To).content());
                from && to) {
                mentioned[*from] = mentioned[*to] = true;
                legs.emplace_back(row, *from, *to);
            }
        }
        if (!covers(mentioned, "row", sheet_->place()) || !hasRoomFor(legs.size())) {
            return;
        }
        const TravelMeasure other =
            measure_ == TravelMeasure::Time ? TravelMeasure::Distance : TravelMeasure::Time;
        for (const auto& [measure, column] :
             {std::pair(measure_, own),
              {other,
               table.columnOf(other == TravelMeasure::Time ? Field::Time : Field::Distance)}}) {
            if (column != Table::noColumn) {
                resolveUnit(table.columns[column].title, measure, *table.header, Table::noColumn);
                CellReader cells(table, *options_, *findings_);
                MatrixBuilder builder(*places_, measure, cells);
                for (const auto& [row, from, to] : legs) {
                    builder.add(from, to, CellReader::at(*row, column));
                }
                keep(measure,
                     builder.finish([&](int, int) { return sheet_->place(); }, *findings_));
            }
        }
    }

    /// Returns the edge's row or column for each place, or null for a place that it lacks.
    std::vector<const MatrixEdges::Line*> linesOf(const std::vector<MatrixEdges::Line>& edge,
                                                  std::vector<bool>& mentioned) {
        std::vector<const MatrixEdges::Line*> lines(places_->count());
        for (const MatrixEdges::Line& line : edge) {
            const std::optional<int> place = placeOf(line.label);
            if (place && lines[*place] != nullptr) {
                findings_->addFault(sheet_->place(*line.row, line.column),
                                    excerpt(line.label) + " is on this edge twice");
            } else if (place) {
                lines[*place] = &line;
                mentioned[*place] = true;
            }
        }
        return lines;
    }

    [[nodiscard]] Table squareTable(const MatrixEdges& edges) {
        Table table{sheet_, edges.header};
        const int width = edges.columns.empty() ? 0 : edges.columns.back().column + 1;
        for (const MatrixEdges::Line& line : edges.rows) {
            table.rows.push_back(line.row);
            if (edges.labelColumn < width &&
                !std::ranges::all_of(line.row->cells |
                                         std::views::drop(std::max(width, edges.header->width())),
                                     &Cell::empty) &&
                (line.row->width() > width + 1 ||
                 parseCell(line.row->cells.back()).likeliest() != 0)) {
                findings_->addFault(sheet_->place(*line.row, edges.header->width()),
                                    "the row has more cells than the header, which needs a corner "
                                    "cell before its ids");
            }
        }
        Title title("");
        resolveUnit(title, measure_, *edges.header, edges.labelColumn);
        table.columns.assign(width, {{}, title, Field::Value, false});
        for (int column = 0; !edges.columns.empty() && column < edges.columns.front().column;
             ++column) {
            table.columns[column].field.reset();
        }
        if (edges.labelColumn >= 0 && edges.labelColumn < width) {
            table.columns[edges.labelColumn].field.reset();
        }
        return table;
    }

    void readSquare() {
        const MatrixEdges edges = edgesOf(*sheet_, labelTestFor(rows_));
        MatrixLabels labels{{}, {}, !edges.hasLabels};
        std::ranges::transform(edges.rows, std::back_inserter(labels.rows),
                               &MatrixEdges::Line::label);
        std::ranges::transform(edges.columns, std::back_inserter(labels.columns),
                               &MatrixEdges::Line::label);
        if (!findPlaces(labels)) {
            return;
        }
        const Table table = squareTable(edges);
        std::vector<bool> mentioned(places_->count());
        const std::vector<const MatrixEdges::Line*> columnOf = linesOf(edges.columns, mentioned);
        const std::vector<const MatrixEdges::Line*> rowOf = linesOf(edges.rows, mentioned);
        std::size_t values = 0;
        for (const Row* row : table.rows) {
            values += row->cells.size();
        }
        if (!covers(mentioned, "column", sheet_->place(*edges.header)) || !hasRoomFor(values)) {
            return;
        }
        const bool rowsAreTo = readCorner(*edges.header, edges.labelColumn);
        const auto cellRefOf = [&](int from, int to) -> std::optional<CellReader::CellRef> {
            const MatrixEdges::Line* const row = rowOf[rowsAreTo ? to : from];
            const MatrixEdges::Line* const column = columnOf[rowsAreTo ? from : to];
            return row != nullptr && column != nullptr
                       ? std::optional(CellReader::at(*row->row, column->column))
                       : std::nullopt;
        };
        CellReader cells(table, *options_, *findings_);
        MatrixBuilder builder(*places_, measure_, cells);
        for (int from = 0; from < places_->count(); ++from) {
            for (int to = 0; to < places_->count(); ++to) {
                if (const std::optional<CellReader::CellRef> ref = cellRefOf(from, to)) {
                    builder.add(from, to, *ref);
                }
            }
        }
        const auto placeOfLeg = [&](int from, int to) {
            const std::optional<CellReader::CellRef> ref = cellRefOf(from, to);
            return ref ? table.place(*ref->row, ref->column) : sheet_->place();
        };
        keep(measure_, builder.finish(placeOfLeg, *findings_));
    }

    /// Checks the unit in the corner cell. Returns whether the corner says "to \ from", which means
    /// that the rows are the destinations.
    [[nodiscard]] bool readCorner(const Row& header, int labelColumn) const {
        const Title corner(header[labelColumn].text);
        const bool forTime = measure_ == TravelMeasure::Time;
        if (forTime ? kilometresPer(corner.unit) && corner.unit != "m"
                    : minutesPer(corner.unit).has_value()) {
            findings_->addFault(sheet_->place(header, labelColumn),
                                fmt::format("the values are in {}, but this is the table of {}",
                                            excerpt(corner.unit), forTime ? "times" : "distances"));
        }
        const std::vector<Word>& words = corner.phrase.words;
        const bool rowsAreTo = words.size() == 2 && words[0].terms.hasAny(Term::To) &&
                               words[1].terms.hasAny(Term::From) &&
                               !words[0].terms.hasAny(Term::From);
        if (rowsAreTo) {
            findings_->notices.push_back(sheet_->place(header, labelColumn) +
                                         ": as the corner says, a row holds the values to its id");
        }
        return rowsAreTo;
    }

    const Sheet* sheet_;
    bool isGuess_;
    TravelMeasure measure_;
    std::span<const NodeRow> rows_;
    const TableOptions* options_;
    Findings* findings_;
    std::optional<MatrixPlaces> places_;
    std::set<std::string> unknownLabels_;
    TravelMatrices result_;
};

} // namespace

TravelMatrices readMatrixTable(const TravelSource& source, TravelMeasure measure,
                               std::span<const NodeRow> rows, const TableOptions& options,
                               Findings& findings) {
    return MatrixReader(source, measure, rows, options, findings).read();
}

} // namespace paretour
