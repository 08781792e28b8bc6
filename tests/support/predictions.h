#pragma once

#include "solver/search/local/local_search_plan.h"
#include "tests/support/properties.h"

/// For holding the local searches' incremental figures against the evaluator.
namespace paretour::test {

/// Within the fleet, but mostly beyond the other limits.
[[nodiscard]] LocalSearchPlan randomLocalSearchPlan(const ProblemData& data, Random& random);
/// Of a usable route.
[[nodiscard]] RoutePosition randomPosition(const LocalSearchPlan& plan, Random& random);

/// Every objective after `effect` is as `truth` has it. Times count only where nothing is late,
/// since searches and the evaluator treat a late vehicle differently.
void requireValues(const LocalSearchPlan& plan, const MoveEffect& effect, const Evaluation& truth);
/// All that the plan tells of a move beforehand is true.
void requirePredicted(const LocalSearchPlan& plan, const Move& move);
/// All that it tells of itself is.
void requireTracked(const LocalSearchPlan& plan);

} // namespace paretour::test
