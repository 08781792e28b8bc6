#pragma once

#include "solver/io/tables/table.h"
#include "solver/model/instance.h"

namespace paretour {

/// A row of a table.
struct SourceRow {
    const Table* table = nullptr;
    const Row* row = nullptr;

    [[nodiscard]] const Cell& cell(Field field) const { return table->cell(*row, field); }
    [[nodiscard]] std::string place(Field field) const { return table->place(*row, field); }
};

/// A stop or a depot with the rows that it comes from, as far as they could be read.
struct NodeRow {
    Node node;
    /// Its own row, and then those joined to it. None for a depot that is no row.
    std::vector<SourceRow> sources = {};
    std::string writtenId = {}; ///< Unlike the node's id, it may be empty or repeat.
    bool isDepot = false;
    bool hasPosition = false;
    bool hasNoOrder = false; ///< A customer that is only kept if it turns out to be a depot.

    /// The first source with something for the field; else the first with a column for it; else
    /// its own row. It must have sources.
    [[nodiscard]] const SourceRow& sourceOf(Field field) const;
    /// An empty one where it has no sources.
    [[nodiscard]] const Cell& cell(Field field) const;
};

[[nodiscard]] bool hasDemand(const NodeRow& row);

} // namespace paretour
