#pragma once

#include "solver/io/tables/time_reader.h"

namespace paretour {

[[nodiscard]] bool hasLatitudes(const Table& table);
[[nodiscard]] bool hasPositions(const Table& table);

/// A row of the stops' or the depots' table, as far as it could be read.
struct NodeRow {
    Node node;
    const Table* table = nullptr; ///< Null for a depot that only the options give.
    const Row* row = nullptr;
    bool isDepot = false;
    bool hasPosition = false;
};

/// Appends the table's rows, with their extras in the order of `instance.stopColumns`, which it
/// extends. Sets the instance's unit of load.
void readNodeRows(const Table& table, const TimeReader& times, const TableOptions& options,
                  Instance& instance, std::vector<NodeRow>& rows, Findings& findings);

} // namespace paretour
