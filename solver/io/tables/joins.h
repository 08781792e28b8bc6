#pragma once

#include "solver/io/tables/node_row.h"

#include <unordered_set>

/// Joins a table of orders to the tables with their customers or other details.
namespace paretour {

/// The two columns by which rows of one table refer to those of another.
struct JoinKey {
    int reference; ///< In the table that refers.
    int key;       ///< In the table that is looked up.
};

struct Join {
    Table table;
    JoinKey columns;
    /// The table that refers to this one: 0 for the stops, and k for the k-th join, which must be
    /// an earlier one.
    std::size_t owner = 0;
    /// Whether the table lists the customers. Every order must then have a row in it, and it may
    /// hold depots.
    bool holdsPlaces = false;
    std::unordered_set<const Row*> switchedOff = {};
};

/// Returns the columns by which `referring` most likely refers to `lookedUp`, if there are any.
/// Small numbers match by chance, so the titles must fit as well as the cells.
[[nodiscard]] std::optional<JoinKey> findJoinKey(const Table& referring, const Table& lookedUp);

/// Returns another column that also refers to `lookedUp`, but to other rows than `key` does.
/// Returns nothing if the planner's choice or the key's title leaves no doubt.
[[nodiscard]] std::optional<int> competingReferenceOf(const JoinKey& key, const Table& referring,
                                                      const Table& lookedUp);

/// Returns a NodeRow for each row of the stops, with its rows in the joined tables. The customers
/// without an order come first. Orders for a customer that is switched off are left out.
[[nodiscard]] std::vector<NodeRow> joinRows(const Table& stops, std::span<const Join> joins,
                                            Findings& findings);

} // namespace paretour
