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
    /// The node's own row, followed by the rows joined to it. Empty for a depot without a row.
    std::vector<SourceRow> sources = {};
    std::string writtenId = {}; ///< Unlike the node's id, it may be empty or repeat.
    bool isDepot = false;
    bool hasPosition = false;
    /// Whether this is a customer without an order, which is kept only if it is a depot.
    bool hasNoOrder = false;

    /// Returns the first source with a value for the field, or else the first with a column for it,
    /// or else the node's own row. `sources` must not be empty.
    [[nodiscard]] const SourceRow& sourceOf(Field field) const;
    /// Returns the field's cell in sourceOf(), or an empty cell if there are no sources.
    [[nodiscard]] const Cell& cell(Field field) const;
};

[[nodiscard]] bool hasDemand(const NodeRow& row);

} // namespace paretour
