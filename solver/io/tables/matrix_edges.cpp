#include "solver/io/tables/matrix_edges.h"

#include "solver/io/tables/cell_parsing.h"
#include "solver/io/tables/header.h"

#include <algorithm>
#include <ranges>

namespace paretour {
namespace {

/// Returns the row's width up to its last filled cell.
int filledWidthOf(const Row& row) {
    int width = row.width();
    while (width > 0 && row[width - 1].empty()) {
        --width;
    }
    return width;
}

bool isMatrixValue(const Cell& cell) {
    return parseCell(cell).exists() || durationOf(cell.text);
}

bool isZero(const Cell& cell) {
    const ParsedNumber parsed = parseCell(cell);
    return parsed.exists() ? parsed.likeliest() == 0 : durationOf(cell.text) == 0;
}

/// Whether the rows, from this column on, are a square with zeros on its diagonal.
bool isBareSquare(std::span<const Row> rows, int firstColumn) {
    for (int index = 0; index < std::ssize(rows); ++index) {
        const int width = filledWidthOf(rows[index]) - firstColumn;
        if (!isZero(rows[index][firstColumn + index]) ||
            (width != std::ssize(rows) && width != index + 1)) {
            return false;
        }
    }
    return rows.size() > 1;
}

/// As in a road atlas, each row ends in its label, on the diagonal.
bool hasLabelsOnDiagonal(std::span<const Row> rows) {
    for (int index = 0; index < std::ssize(rows); ++index) {
        if (filledWidthOf(rows[index]) != index + 1 || isMatrixValue(rows[index][index])) {
            return false;
        }
    }
    return rows.size() > 2;
}

/// Returns the edges of a matrix that lacks labels on top, on the left or on both, or nothing for
/// any other sheet.
std::optional<MatrixEdges> edgesWithGaps(const Sheet& sheet) {
    const std::span<const Row> all = sheet.rows;
    const Row& first = all.front();
    MatrixEdges edges{&first, -1, {}, {}};
    const auto fill = [&](std::span<const Row> rows, int firstColumn, const auto& labelOf) {
        for (int index = 0; index < std::ssize(rows); ++index) {
            const std::string label(labelOf(index));
            edges.rows.push_back({label, &rows[index], 0});
            edges.columns.push_back({label, &first, firstColumn + index});
        }
        return edges;
    };
    if (hasLabelsOnDiagonal(all)) {
        return fill(all, 0, [&](int index) { return all[index][index].content(); });
    }
    // Both edges of "0,0,1,2" are labelled, though its corner is a zero.
    const bool edgesAgree = std::ranges::all_of(std::views::iota(1, first.width()), [&](int index) {
        return parseCell(first[index]).likeliest() - parseCell(first[1]).likeliest() == index - 1;
    });
    if (isBareSquare(all, 0) && (!edgesAgree || first.width() <= 3)) {
        edges.hasLabels = false;
        return fill(all, 0, [](int index) { return std::to_string(index + 1); });
    }
    if (isBareSquare(all, 1) && !first[0].empty()) {
        edges.labelColumn = 0;
        return fill(all, 1, [&](int index) { return all[index][0].content(); });
    }
    if (isBareSquare(all.subspan(1), 0) && first.filledCount() + 1 == std::ssize(all)) {
        return fill(all.subspan(1), 0, [&](int index) { return first[index].content(); });
    }
    return std::nullopt;
}

/// How many rows from this one on have a zero on a diagonal that starts in the column.
int diagonalLength(std::span<const Row> rows, int column) {
    int length = 0;
    while (length < std::ssize(rows) && isZero(rows[length][column + length])) {
        ++length;
    }
    return length;
}

/// Chooses the labels among several columns left of a square. It prefers a column whose cells name
/// stops, then one that does more than number the rows, then one that matches the header.
int labelColumnOf(const Row& header, std::span<const Row> rows, int firstValue,
                  const IsLabel& isLabel) {
    const auto scoreOf = [&](int column) {
        int known = 0;
        int above = 0;
        bool isNumbering = true;
        for (int index = 0; index < std::ssize(rows); ++index) {
            const Cell& cell = rows[index][column];
            known += isLabel(cell.content()) ? 1 : 0;
            above += cell.content() == header[firstValue + index].content() ? 1 : 0;
            isNumbering =
                isNumbering && parseCell(cell).exists() &&
                parseCell(cell).likeliest() == parseCell(rows[0][column]).likeliest() + index;
        }
        const bool isKnown = known > std::ssize(rows) / 2;
        return std::tuple(isKnown, !isNumbering && !rows[0][column].empty(), known, above);
    };
    return std::ranges::max(std::views::iota(0, firstValue), {}, scoreOf);
}

/// A square is found by its diagonal of zeros where several columns label it, or a label on top is
/// broken. Its columns then have the labels of its rows.
std::optional<MatrixEdges> edgesByDiagonal(const Sheet& sheet, const IsLabel& isLabel) {
    constexpr int mostLabelColumns = 5;
    constexpr int leastSize = 4;
    const auto isBroken = [](const Cell& cell) { return cell.kind == Cell::Kind::Broken; };
    for (const Row& first : topOf(sheet).subspan(1)) {
        const Row& header = *(&first - 1);
        const std::span<const Row> below(&first, std::to_address(sheet.rows.end()));
        for (int column = 1; column <= mostLabelColumns; ++column) {
            const int size = diagonalLength(below, column);
            if (size < leastSize || filledWidthOf(header) != column + size ||
                !isMatrixValue(below[size - 1][column]) || isZero(below[size - 1][column])) {
                continue;
            }
            const bool hasOneLabel =
                column == 1 || std::ranges::all_of(std::views::iota(0, column - 1),
                                                   [&](int index) { return first[index].empty(); });
            if (hasOneLabel && std::ranges::none_of(header.cells, isBroken)) {
                return std::nullopt;
            }
            MatrixEdges edges{
                &header, labelColumnOf(header, below.first(size), column, isLabel), {}, {}};
            for (int index = 0; index < size; ++index) {
                const std::string label(below[index][edges.labelColumn].content());
                edges.rows.push_back({label, &below[index], edges.labelColumn});
                edges.columns.push_back({label, &header, column + index});
            }
            return edges;
        }
    }
    return std::nullopt;
}

/// Drops repeated rows and columns. A matrix that was made for a list of orders has each place once
/// for every order.
void dropRepeatedPlaces(MatrixEdges& edges) {
    std::map<std::string, const Row*> firstRows;
    std::set<std::string> repeated;
    const auto values = std::views::drop(edges.columns.empty() ? 0 : edges.columns.front().column);
    std::erase_if(edges.rows, [&](const MatrixEdges::Line& line) {
        const auto [first, isNew] = firstRows.emplace(line.label, line.row);
        const bool isCopy =
            !isNew && std::ranges::equal(first->second->cells | values, line.row->cells | values,
                                         {}, &Cell::text, &Cell::text);
        if (isCopy) {
            repeated.insert(line.label);
        }
        return isCopy;
    });
    std::set<std::string> seen;
    std::erase_if(edges.columns, [&](const MatrixEdges::Line& line) {
        return repeated.contains(line.label) && !seen.insert(line.label).second;
    });
}

const Row& matrixHeaderOf(const Sheet& sheet, const IsLabel& isLabel) {
    // Values can look like labels too, so the header is the first row that is nearly full or has at
    // least half as many labels as any.
    const auto labelsIn = [&](const Row& row) {
        return std::ranges::count_if(row.cells,
                                     [&](const Cell& cell) { return isLabel(cell.content()); });
    };
    const std::span<const Row> top = topOf(sheet);
    const auto most = std::ranges::max(top | std::views::transform(labelsIn));
    const int fullest = std::ranges::max(top | std::views::transform(&Row::filledCount));
    const auto found = std::ranges::find_if(top, [&](const Row& row) {
        const bool isFull = row.filledCount() >= std::max(fullest - 1, most > 1 ? 3 : 2);
        return isFull || (2 * labelsIn(row) >= most && labelsIn(row) > 0 && row.filledCount() > 1);
    });
    return found == top.end() ? top.front() : *found;
}

} // namespace

bool isLegList(const Sheet& sheet) {
    const std::set<Field> named = fieldsIn(sheet, legFields());
    return named.contains(Field::From) && named.contains(Field::To);
}

bool isSquareOfNumbers(const Sheet& sheet) {
    if (sheet.rows.size() < 3) {
        return false;
    }
    if (edgesWithGaps(sheet)) {
        return true;
    }
    const MatrixEdges edges = edgesOf(sheet, [](std::string_view) { return false; });
    std::map<std::string, int> columnOf;
    for (const MatrixEdges::Line& column : edges.columns) {
        columnOf.emplace(folded(column.label), column.column);
    }
    const auto isOnBothEdges = [&](const MatrixEdges::Line& row) {
        const auto column = columnOf.find(folded(row.label));
        return column != columnOf.end() &&
               (isZero((*row.row)[column->second]) || !isMatrixValue((*row.row)[column->second]));
    };
    const auto onBoth = std::ranges::count_if(edges.rows, isOnBothEdges);
    // Some programs put a 1 or a large number on the diagonal.
    const bool edgesAgree =
        edges.rows.size() > 4 &&
        std::ranges::equal(edges.rows, edges.columns, {}, &MatrixEdges::Line::label,
                           &MatrixEdges::Line::label);
    return edgesAgree || (onBoth > 1 && 2 * onBoth > std::ssize(edges.rows));
}

MatrixEdges edgesOf(const Sheet& sheet, const IsLabel& isLabel) {
    if (std::optional<MatrixEdges> edges = edgesWithGaps(sheet)) {
        return std::move(*edges);
    }
    if (std::optional<MatrixEdges> edges = edgesByDiagonal(sheet, isLabel)) {
        dropRepeatedPlaces(*edges);
        return std::move(*edges);
    }
    const Row& header = matrixHeaderOf(sheet, isLabel);
    const std::span<const Row> below(&header + 1, std::to_address(sheet.rows.end()));
    MatrixEdges edges{&header, header.width(), {}, {}};
    for (const Row& row : below) {
        edges.labelColumn = std::min(
            edges.labelColumn, static_cast<int>(std::ranges::find_if_not(row.cells, &Cell::empty) -
                                                row.cells.begin()));
    }
    const auto labelsUnder = [&](int column) {
        std::set<std::string_view> labels;
        for (const Row& row : below) {
            labels.insert(isLabel(row[column].content()) ? row[column].content() : "");
        }
        return labels.size() - labels.count("");
    };
    if (const int last = header.width() - 1;
        !isLabel(header[last].content()) && labelsUnder(last) > labelsUnder(edges.labelColumn) &&
        std::ranges::any_of(header.cells,
                            [&](const Cell& cell) { return isLabel(cell.content()); })) {
        edges.labelColumn = last;
    }
    for (int column = 0; column < header.width(); ++column) {
        if (column != edges.labelColumn && !header[column].empty()) {
            edges.columns.push_back({std::string(header[column].content()), &header, column});
        }
    }
    for (const Row& row : below) {
        if (!row[edges.labelColumn].empty()) {
            edges.rows.push_back(
                {std::string(row[edges.labelColumn].content()), &row, edges.labelColumn});
        }
    }
    dropRepeatedPlaces(edges);
    return edges;
}

} // namespace paretour
