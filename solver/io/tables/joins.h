#pragma once

#include "solver/io/tables/node_row.h"

#include <unordered_set>

/// Orders in one table, and their customers or other details in others.
namespace paretour {

/// The two columns by which rows of one table refer to those of another.
struct JoinKey {
    int reference; ///< In the table that refers.
    int key;       ///< In the table that is looked up.
};

struct Join {
    Table table;
    JoinKey columns;
    /// The table that refers to it: 0 for the stops, and otherwise the number of an earlier join.
    std::size_t owner = 0;
    /// It lists the customers, so every order must have a row in it, and it may hold depots.
    bool holdsPlaces = false;
    std::unordered_set<const Row*> switchedOff = {};
};

/// Numbers from 1 up match by chance, so the titles must agree as well as the cells.
[[nodiscard]] std::optional<JoinKey> findJoinKey(const Table& referring, const Table& lookedUp);

/// Another column that refers to the same table, and to other rows of it, where the titles do not
/// say which one is meant.
[[nodiscard]] std::optional<int> competingReferenceOf(const JoinKey& key, const Table& referring,
                                                      const Table& lookedUp);

/// One for each row of the stops, with its rows in the joined tables. Before them stand the
/// customers that have no order.
[[nodiscard]] std::vector<NodeRow> joinRows(const Table& stops, std::span<const Join> joins,
                                            Findings& findings);

} // namespace paretour
