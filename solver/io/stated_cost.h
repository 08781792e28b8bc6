#pragma once

#include "solver/io/imported_plan.h"
#include "solver/io/text.h"

namespace paretour {

[[nodiscard]] StatedCost readStatedCost(const Line& line, std::string_view word);

struct CostVerdict {
    bool agrees = false;
    /// A sentence, unless the cost agrees as it stands. It names another rounding rule, unit
    /// or kind of route where that explains the difference.
    std::string remark;
};

[[nodiscard]] CostVerdict checkStatedCost(const Instance& instance, const Plan& plan,
                                          StatedCost stated);

} // namespace paretour
