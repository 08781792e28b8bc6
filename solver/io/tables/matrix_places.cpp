#include "solver/io/tables/matrix_places.h"

#include "solver/io/tables/address_columns.h"
#include "solver/io/tables/cell_parsing.h"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_set>

namespace paretour {
namespace {

constexpr Terms labelTerms = Term::Customer | Term::Place | Term::Stop | Term::Address | Term::To;
constexpr std::size_t mostLabelColumns = 30;

struct LabelColumn {
    const Table* table;
    int index;

    [[nodiscard]] const Column& column() const { return table->columns[index]; }
};

/// The columns of the stops' tables that hold no rule.
std::vector<LabelColumn> labelColumnsOf(std::span<const NodeRow> rows) {
    std::vector<LabelColumn> columns;
    const NodeRow& fullest = *std::ranges::max_element(
        rows, {}, [](const NodeRow& row) { return row.isDepot ? 0 : row.sources.size(); });
    for (const SourceRow& source : fullest.sources) {
        for (int index = 0; index < std::ssize(source.table->columns); ++index) {
            const Column& column = source.table->columns[index];
            if (!column.field || column.field == Field::Place || column.field == Field::Name ||
                column.field == Field::Id || column.field == Field::LatLon ||
                column.field == Field::LonLat || isAddressField(*column.field)) {
                columns.push_back({source.table, index});
            }
        }
    }
    std::ranges::stable_partition(columns, [](const LabelColumn& one) {
        return one.column().field == Field::Place || one.column().title.phrase.mentions(labelTerms);
    });
    columns.resize(std::min(columns.size(), mostLabelColumns));
    return columns;
}

/// A "Zone" with the numbers 1 to 3 fits any numbered matrix, so repeated numbers need a title.
bool mayHoldLabels(const LabelColumn& one) {
    const std::vector<const Cell*> cells = one.table->sampleOf(one.index);
    return !cells.empty() &&
           (one.column().field == Field::Place || one.column().title.phrase.mentions(labelTerms) ||
            one.table->isUnique(one.index) || !parseCell(*cells.front()).exists());
}

/// The numbers of orders can match those of places by chance.
bool idsAreOfOrders(std::span<const NodeRow> rows) {
    const auto stop = std::ranges::find(rows, false, &NodeRow::isDepot);
    if (stop == rows.end() || !stop->sources.front().table->has(Field::Id)) {
        return false;
    }
    return stop->sources.size() > 1 ||
           stop->sources.front().table->column(Field::Id).title.phrase.mentions(Term::Order);
}

/// A depot from a table of its own has its label in the column with the same title.
std::string_view labelOf(const NodeRow& row, const Table& table, int column) {
    if (const auto source = std::ranges::find(row.sources, &table, &SourceRow::table);
        source != row.sources.end()) {
        return (*source->row)[column].content();
    }
    if (!row.isDepot || row.sources.empty() || table.columns[column].field == Field::Id) {
        return {};
    }
    const std::vector<Column>& own = row.sources.front().table->columns;
    const auto same = std::ranges::find(own, table.columns[column].name, &Column::name);
    return same == own.end()
               ? ""
               : (*row.sources.front().row)[static_cast<int>(same - own.begin())].content();
}

/// A label may be an address over several lines, of which the stops have only the street.
std::string_view firstLineOf(std::string_view label) {
    return trimmed(label.substr(0, label.find('\n')));
}

bool areNumberedThrough(const std::vector<std::string>& labels) {
    const int first = numberAtEnd(labels.front());
    for (int index = 0; index < std::ssize(labels); ++index) {
        if (numberAtEnd(labels[index]) != first + index) {
            return false;
        }
    }
    return first <= 1;
}

} // namespace

MatrixPlaces::MatrixPlaces(std::span<const NodeRow> rows, const MatrixLabels& labels,
                           const Table* table, int column)
    : column_(table != nullptr ? &table->columns[column] : nullptr) {
    const bool areNames = std::ranges::any_of(rows, [&](const NodeRow& row) {
        return !labels.rows.empty() &&
               normalisedId(row.node.name) == normalisedId(labels.rows.front());
    });
    std::unordered_map<std::string, int> byLabel;
    for (const NodeRow& row : rows) {
        const std::string own(table == nullptr ? "" : labelOf(row, *table, column));
        // Numbers that were made up for the rows are never labels.
        const std::string id =
            row.writtenId.empty() && row.node.id == "depot" ? row.node.id : row.writtenId;
        const std::string label = own.empty() && (table == nullptr || row.isDepot) ? id : own;
        // A depot and a stop from two tables can have the same id, and be different places.
        const bool mayShare = !label.empty() && (!row.isDepot || !own.empty());
        const int place = mayShare ? byLabel.try_emplace(label, count()).first->second : count();
        if (place == count()) {
            places_.push_back(
                {label, own.empty() || row.isDepot ? row.node.name : "", {}, 0, 0, {}});
            // If the matrix is labelled by names, messages use the name, since an id would not help
            // to find the row.
            const bool goesByName =
                !row.node.name.empty() && (label.empty() || (table == nullptr && areNames));
            shown_.push_back(goesByName ? row.node.name : label.empty() ? row.node.id : label);
        }
        placeOf_.push_back(place);
    }
    finder_.emplace(places_);
    measureCoverage(labels);
}

MatrixPlaces::MatrixPlaces(std::span<const NodeRow> rows, const MatrixLabels& labels,
                           const std::string& where, Findings& findings)
    : MatrixPlaces(rows, labels, nullptr, 0) {
    const bool prefersPlaces = idsAreOfOrders(rows);
    for (const LabelColumn& one : labelColumnsOf(rows)) {
        const bool isChosen = one.column().field == Field::Place && one.column().isChosen;
        const bool isLikelier =
            prefersPlaces && column_ == nullptr &&
            (one.column().field == Field::Place || one.column().title.phrase.mentions(labelTerms));
        if (!isChosen && ((coverage_ == 1 && !isLikelier) || !mayHoldLabels(one))) {
            continue;
        }
        MatrixPlaces other(rows, labels, one.table, one.index);
        // A few matches are chance, and would only make the message name the wrong column.
        if (isChosen || (other.coverage_ > 0.5 && other.coverage_ > coverage_) ||
            (isLikelier && other.coverage_ == 1)) {
            *this = std::move(other);
        }
        if (isChosen) {
            return;
        }
    }
    if (coverage_ == 1) {
        return;
    }
    const bool isInOrder =
        labels.columns.size() == rows.size() && areNumberedThrough(labels.columns);
    if (const std::optional<std::string> label = giveDepotTheUnmatchedLabel(rows, labels)) {
        findings.warnings.push_back(fmt::format(
            "{}: the depot is not among the labels, so it takes the only one that is left, {}",
            where, excerpt(*label)));
    } else if (isInOrder) {
        takeInOrder(rows, labels);
        (rows.back().hasPosition ? findings.notices : findings.warnings)
            .push_back(where + ": no column of the stops holds its labels, so its rows are taken "
                               "to be in their order");
    }
}

const std::string& MatrixPlaces::nameOf(int place) const {
    return shown_[place];
}

std::optional<int> MatrixPlaces::find(std::string_view label) const {
    if (const auto given = given_.empty() ? given_.end() : given_.find(std::string(label));
        given != given_.end()) {
        return given->second;
    }
    if (!finder_) {
        return std::nullopt;
    }
    const std::optional<int> place = (*finder_)(label);
    return place || firstLineOf(label) == label ? place : (*finder_)(firstLineOf(label));
}

void MatrixPlaces::measureCoverage(const MatrixLabels& labels) {
    isCovered_.assign(places_.size(), false);
    for (const std::vector<std::string>* edge : {&labels.rows, &labels.columns}) {
        for (const std::string& label : *edge) {
            if (const std::optional<int> place =
                    labels.areMadeUp && finder_ ? std::nullopt : find(label)) {
                isCovered_[*place] = true;
            }
        }
    }
    coverage_ = static_cast<double>(
                    std::ranges::count_if(placeOf_, [&](int place) { return isCovered_[place]; })) /
                static_cast<double>(placeOf_.size());
}

void MatrixPlaces::takeInOrder(std::span<const NodeRow> rows, const MatrixLabels& labels) {
    finder_.reset();
    column_ = nullptr;
    places_.assign(rows.size(), {});
    shown_.clear();
    for (int index = 0; index < std::ssize(rows); ++index) {
        placeOf_[index] = index;
        shown_.push_back(rows[index].node.id);
        given_.emplace(labels.columns[index], index);
        if (labels.rows.size() == rows.size()) {
            given_.emplace(labels.rows[index], index);
        }
    }
    measureCoverage(labels);
}

std::optional<std::string> MatrixPlaces::giveDepotTheUnmatchedLabel(std::span<const NodeRow> rows,
                                                                    const MatrixLabels& labels) {
    const auto missing =
        std::ranges::find_if(placeOf_, [&](int place) { return !isCovered_[place]; });
    const NodeRow& depot = rows[missing - placeOf_.begin()];
    // Ids from 1 against labels from 0 also leave one unmatched, but there all labels are shifted.
    // So a depot with a numeric id is not matched this way.
    if (std::ranges::count(isCovered_, false) != 1 || !depot.isDepot || labels.areMadeUp ||
        (depot.sources.empty() && !depot.writtenId.empty()) ||
        parseCell({depot.writtenId}).exists()) {
        return std::nullopt;
    }
    std::vector<std::string> left;
    for (const std::vector<std::string>* edge : {&labels.columns, &labels.rows}) {
        const auto isLeft = [&](const std::string& label) { return !find(label); };
        if (std::ranges::count_if(*edge, isLeft) != 1) {
            return std::nullopt;
        }
        left.push_back(*std::ranges::find_if(*edge, isLeft));
    }
    for (const std::string& label : left) {
        given_.emplace(label, *missing);
    }
    measureCoverage(labels);
    return left.back();
}

std::function<bool(std::string_view)> labelTestFor(std::span<const NodeRow> rows) {
    std::unordered_set<std::string> labels;
    const std::vector<LabelColumn> columns = labelColumnsOf(rows);
    for (const NodeRow& row : rows) {
        labels.insert(normalisedId(row.writtenId));
        labels.insert(normalisedId(row.node.name));
    }
    for (const LabelColumn& one : columns) {
        for (const Row* row : mayHoldLabels(one) ? one.table->rows : std::vector<const Row*>()) {
            labels.insert(normalisedId((*row)[one.index].content()));
        }
    }
    return [labels = std::move(labels)](std::string_view text) {
        return !text.empty() &&
               (labels.contains(normalisedId(text)) ||
                (firstLineOf(text) != text && labels.contains(normalisedId(firstLineOf(text)))));
    };
}

} // namespace paretour
