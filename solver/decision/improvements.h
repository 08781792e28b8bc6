#pragma once

#include "solver/model/evaluation.h"

/// Where a plan from elsewhere lies against the front.
namespace paretour {

/// The most that can be gained in one objective without a loss in any other.
struct Improvement {
    Objective objective = Objective::Cost;
    SharedPlan by;
};

/// One for each objective in which a plan of `front` gains anything so. `change` takes no part,
/// since it is measured from such a plan.
[[nodiscard]] std::vector<Improvement> improvementsOver(const Evaluation& plan,
                                                        std::span<const SharedPlan> front,
                                                        std::span<const Objective> objectives);

/// "-8.1 % cost, and no worse in longest route".
[[nodiscard]] std::string describe(const Improvement& improvement, const Evaluation& plan,
                                   std::span<const Objective> objectives);

} // namespace paretour
