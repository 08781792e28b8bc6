#pragma once

#include "solver/search/local/working_plan.h"
#include "tests/support/properties.h"

/// For holding the local searches' incremental figures against the evaluator.
namespace paretour::test {

/// Within the fleet, but mostly beyond the other limits.
[[nodiscard]] WorkingPlan randomWorkingPlan(const SearchSpace& space, Random& random);
/// Of a usable route.
[[nodiscard]] Spot randomSpot(const WorkingPlan& plan, Random& random);

/// Every objective after `effect` is as `truth` has it. Times count only where nothing is late,
/// since searches and the evaluator treat a late vehicle differently.
void requireValues(const WorkingPlan& plan, const Effect& effect, const Evaluation& truth);
/// All that the plan tells of a move beforehand is true.
void requirePredicted(const WorkingPlan& plan, const Move& move);
/// All that it tells of itself is.
void requireTallied(const WorkingPlan& plan);

} // namespace paretour::test
