#pragma once

#include "solver/io/tables/address_lookup.h"
#include "solver/io/tables/table_set.h"
#include "solver/io/tables/time_reader.h"

namespace paretour {

/// Returns the depots and the stops, in the order of their rows. Sets the instance's unit of load
/// and its `stopColumns`, which are the titles of the nodes' extras. A row with an address
/// and no position is located, and is named by its street if there is no column of names. Throws
/// FileError if there is no row.
[[nodiscard]] std::vector<NodeRow> readNodeRows(TableSet& tables, const TimeReader& times,
                                                const TableOptions& options,
                                                AddressLocator& locator, Instance& instance,
                                                Findings& findings);

} // namespace paretour
