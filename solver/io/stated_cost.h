#pragma once

#include "solver/io/imported_plan.h"
#include "solver/io/text.h"

namespace paretour {

[[nodiscard]] StatedCost readStatedCost(const Line& line, std::string_view word);

struct CostVerdict {
    bool agrees = false;
    /// A sentence on the difference, or empty if the costs are equal. It names another rounding
    /// rule, unit or kind of route if that explains the difference.
    std::string remark;
};

/// Compares the cost that a file states with the plan's evaluated cost.
[[nodiscard]] CostVerdict checkStatedCost(const Instance& instance, const Plan& plan,
                                          StatedCost stated);

} // namespace paretour
