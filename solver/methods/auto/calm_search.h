#pragma once

#include "solver/methods/auto/team.h"

namespace paretour {

/// Looks for the feasible plans nearest to the baseline, until the budget's share `until` is spent.
void repairCalmly(Team& team, double until);

} // namespace paretour
