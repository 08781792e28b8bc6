#include "solver/io/tables/joins.h"

#include "solver/io/tables/cell_parsing.h"
#include "solver/io/tables/node_finder.h"
#include "solver/text/lists.h"

#include <fmt/format.h>

#include <algorithm>

namespace paretour {
namespace {

constexpr Terms placeTerms = Term::Customer | Term::Place | Term::Stop | Term::Address;

/// The rows of a table by the cells of one column.
using RowIndex = std::unordered_map<std::string, std::vector<const Row*>>;

RowIndex indexOf(const Table& table, int column) {
    RowIndex index;
    for (const Row* row : table.rows) {
        if (!(*row)[column].empty()) {
            index[normalisedId((*row)[column].content())].push_back(row);
        }
    }
    return index;
}

bool mayBeKey(const Column& column) {
    return column.field ? column.field == Field::Id || column.field == Field::Name ||
                              column.field == Field::Place || column.field == Field::Address
                        : !column.isBlank;
}

/// Texts and large numbers do not match by chance, as numbers from 1 up do.
bool areDistinctive(const std::vector<const Cell*>& cells, std::size_t rows) {
    return std::ranges::any_of(cells, [&](const Cell* cell) {
        const ParsedNumber parsed = parseCell(*cell);
        return !parsed.exists() || parsed.likeliest() > 10.0 * static_cast<double>(rows);
    });
}

/// Returns how strongly the titles suggest that `reference` refers to `key`, or 0 for not at all.
int affinityOf(const Column& reference, const Column& key, bool isFirstColumn, bool isDistinctive) {
    using enum Term;
    const Phrase& from = reference.title.phrase;
    const Phrase& to = key.title.phrase;
    const bool namesRow = key.field || (to.mentions(placeTerms | Id) && to.isKnown()) ||
                          (isFirstColumn && isDistinctive);
    const bool isSameTitle = !key.title.key.empty() && reference.title.key == key.title.key;
    if (reference.field == Field::Place && reference.isChosen) {
        return 6;
    }
    // Many languages use their word for "from" for "of" too, so it counts only as the first word.
    const bool isOrigin = !from.words.empty() && from.words.front().terms.hasAny(From);
    if (isOrigin || from.mentions(Depot | Vehicle) || from.mentions(Order) != to.mentions(Order)) {
        return 0;
    }
    if (from.mentions(placeTerms | To) && (namesRow || isSameTitle) &&
        !from.mentions(Money | Pickup)) {
        return from.mentions(Delivery) ? 5 : isSameTitle ? 4 : 3;
    }
    if (isSameTitle || (isDistinctive && namesRow)) {
        return namesRow ? 2 : 1;
    }
    return reference.field == Field::Id && key.field == Field::Id ? 1 : 0;
}

std::size_t distinctCountOf(const std::vector<const Cell*>& cells) {
    std::unordered_set<std::string_view> texts;
    for (const Cell* cell : cells) {
        texts.insert(cell->content());
    }
    return texts.size();
}

class RowJoiner {
public:
    RowJoiner(std::span<const Join> joins, Findings& findings)
        : joins_(joins), findings_(&findings) {
        for (const Join& join : joins) {
            indices_.push_back(indexOf(join.table, join.columns.key));
        }
        unmatched_.resize(joins.size());
    }

    /// Follows the joins from `first`, which is a row of the stops if `start` is 0, and otherwise
    /// of the join with that number. Returns nothing if the customer is switched off.
    std::optional<NodeRow> complete(SourceRow first, std::size_t start) {
        std::vector<SourceRow> rows(joins_.size() + 1);
        rows[start] = first;
        for (std::size_t index = start; index < joins_.size(); ++index) {
            if (const SourceRow& owner = rows[joins_[index].owner]; owner.row != nullptr) {
                rows[index + 1] = {&joins_[index].table, lookUp(index, owner)};
            }
            if (joins_[index].switchedOff.contains(rows[index + 1].row)) {
                return std::nullopt;
            }
        }
        std::erase_if(rows, [](const SourceRow& one) { return one.row == nullptr; });
        return NodeRow{{}, std::move(rows)};
    }

    [[nodiscard]] bool isUsed(const Row* row) const { return used_.contains(row); }

    void finish() const {
        for (std::size_t index = 0; index < joins_.size(); ++index) {
            if (!unmatched_[index].empty()) {
                findings_->notices.push_back(fmt::format("{}: there is no row for {}",
                                                         joins_[index].table.sheet->place(),
                                                         someOf(unmatched_[index])));
            }
        }
    }

private:
    const Row* lookUp(std::size_t index, const SourceRow& owner) {
        const Join& join = joins_[index];
        const Cell& reference = (*owner.row)[join.columns.reference];
        const auto found = indices_[index].find(normalisedId(reference.content()));
        const auto fail = [&](const std::string& cause) {
            findings_->addFault(owner.table->place(*owner.row, join.columns.reference), cause);
        };
        if (found == indices_[index].end()) {
            if (!join.holdsPlaces) {
                unmatched_[index].push_back(excerpt(reference.content()));
            } else {
                fail(fmt::format("{} is not in {}",
                                 reference.empty() ? "an empty cell" : excerpt(reference.content()),
                                 join.table.place(join.columns.key)));
            }
            return nullptr;
        }
        const Row* const first = found->second.front();
        const bool isNew = used_.insert(first).second;
        for (const Row* row : found->second | std::views::drop(isNew ? 1 : found->second.size())) {
            used_.insert(row);
            if (!std::ranges::equal(row->cells, first->cells, {}, &Cell::text, &Cell::text)) {
                fail(fmt::format("{} is in both row {} and row {} of {}",
                                 excerpt(reference.content()), first->number, row->number,
                                 join.table.sheet->place()));
            }
        }
        return first;
    }

    std::span<const Join> joins_;
    Findings* findings_;
    std::vector<RowIndex> indices_;
    std::vector<std::vector<std::string>> unmatched_;
    std::unordered_set<const Row*> used_;
};

} // namespace

std::optional<JoinKey> findJoinKey(const Table& referring, const Table& lookedUp) {
    std::optional<JoinKey> best;
    std::tuple<int, double, std::size_t> bestScore{1, 0, 0};
    std::vector<std::vector<const Cell*>> samples(referring.columns.size());
    for (int column = 0; column < std::ssize(samples); ++column) {
        if (mayBeKey(referring.columns[column])) {
            samples[column] = referring.sampleOf(column);
        }
    }
    for (int key = 0; key < std::ssize(lookedUp.columns); ++key) {
        const RowIndex index =
            mayBeKey(lookedUp.columns[key]) ? indexOf(lookedUp, key) : RowIndex();
        for (int reference = 0;
             reference < std::ssize(samples) && 10 * index.size() >= 6 * lookedUp.rows.size();
             ++reference) {
            const std::vector<const Cell*>& cells = samples[reference];
            const auto found = std::ranges::count_if(cells, [&](const Cell* cell) {
                return index.contains(normalisedId(cell->content()));
            });
            if (found == 0 || 2 * found < std::ssize(cells)) {
                continue;
            }
            // A column with the same place in every row says where the orders come from.
            const std::size_t distinct = distinctCountOf(cells);
            const std::tuple score(
                affinityOf(referring.columns[reference], lookedUp.columns[key], key == 0,
                           areDistinctive(cells, lookedUp.rows.size())),
                distinct > 1 ? static_cast<double>(found) / static_cast<double>(cells.size()) : 0,
                distinct);
            if (score > bestScore) {
                best = {reference, key};
                bestScore = score;
            }
        }
    }
    return best;
}

std::optional<int> competingReferenceOf(const JoinKey& key, const Table& referring,
                                        const Table& lookedUp) {
    const Column& taken = referring.columns[key.reference];
    if (taken.isChosen || taken.title.phrase.mentions(Term::Delivery | Term::To)) {
        return std::nullopt;
    }
    const RowIndex index = indexOf(lookedUp, key.key);
    for (int column = 0; column < std::ssize(referring.columns); ++column) {
        const std::vector<const Cell*> cells = referring.sampleOf(column);
        const auto isKey = [&](const Cell* cell) {
            return index.contains(normalisedId(cell->content()));
        };
        const auto differs = [&](const Row* row) {
            return normalisedId((*row)[column].content()) !=
                   normalisedId((*row)[key.reference].content());
        };
        if (mayBeKey(referring.columns[column]) &&
            !referring.columns[column].title.phrase.mentions(Term::Money) &&
            distinctCountOf(cells) > 1 && areDistinctive(cells, lookedUp.rows.size()) &&
            std::ranges::all_of(cells, isKey) && std::ranges::any_of(referring.rows, differs)) {
            return column;
        }
    }
    return std::nullopt;
}

std::vector<NodeRow> joinRows(const Table& stops, std::span<const Join> joins, Findings& findings) {
    RowJoiner joiner(joins, findings);
    std::vector<NodeRow> orders;
    std::vector<std::string> switchedOff;
    for (const Row* row : stops.rows) {
        if (std::optional<NodeRow> order = joiner.complete({&stops, row}, 0)) {
            orders.push_back(std::move(*order));
        } else {
            switchedOff.push_back(std::to_string(row->number));
        }
    }
    joiner.finish();
    if (!switchedOff.empty()) {
        findings.warnings.push_back(
            fmt::format("{}: left out, since the customer is switched off: row {}",
                        stops.sheet->place(), someOf(switchedOff)));
    }
    std::vector<NodeRow> rows;
    const auto places = std::ranges::find_if(joins, &Join::holdsPlaces);
    // Faults of a customer without an order are ignored, since it is not visited.
    Findings ignored;
    RowJoiner others(joins, ignored);
    for (const Row* row : places == joins.end() ? std::vector<const Row*>() : places->table.rows) {
        if (joiner.isUsed(row) || places->switchedOff.contains(row)) {
            continue;
        }
        if (std::optional<NodeRow> customer =
                others.complete({&places->table, row}, places - joins.begin() + 1)) {
            rows.emplace_back(std::move(*customer)).hasNoOrder = true;
        }
    }
    std::ranges::move(orders, std::back_inserter(rows));
    return rows;
}

} // namespace paretour
