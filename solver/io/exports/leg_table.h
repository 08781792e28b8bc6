#pragma once

#include "solver/model/instance.h"

namespace paretour {

/// Returns CSV with the columns from, to, distance and time, and a row for each ordered pair of
/// nodes. Throws UsageError for an instance whose table would take gigabytes.
[[nodiscard]] std::string writeLegTable(const Instance& instance);

} // namespace paretour
