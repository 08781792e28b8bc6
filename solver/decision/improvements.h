#pragma once

#include "solver/model/evaluation.h"

/// Functions that compare an imported or edited plan with the front.
namespace paretour {

/// A plan of the front that gains the most in one objective without a loss in any other.
struct Improvement {
    Objective objective = Objective::Cost;
    SharedPlan by;
};

/// Returns an Improvement for each objective in which some plan of `front` is better than `plan`
/// and no worse in the others. `change` is ignored, since it is usually measured from `plan`
/// itself.
[[nodiscard]] std::vector<Improvement> improvementsOver(const Evaluation& plan,
                                                        std::span<const SharedPlan> front,
                                                        std::span<const Objective> objectives);

/// Describes the improvement: "-8.1 % cost, and no worse in longest route".
[[nodiscard]] std::string describe(const Improvement& improvement, const Evaluation& plan,
                                   std::span<const Objective> objectives);

} // namespace paretour
