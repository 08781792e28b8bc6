#pragma once

#include "solver/methods/gvns/neighbourhoods.h"
#include "solver/methods/searcher.h"

namespace paretour::gvns {

/// A plain neighbourhood lowers the cost, by moves on any route. A starred one lowers the *focus*
/// objective (in the paper, the longest route), by moves on the route that contributes most to it.
struct Neighbourhood {
    Kind kind = Kind::Reinsert;
    bool starred = false;

    bool operator==(const Neighbourhood&) const = default;
};

/// Returns one of the paper's orders VND1 to VND6, for an index from 0 to 5.
[[nodiscard]] std::vector<Neighbourhood> neighbourhoodOrder(int index);

/// Runs a variable neighbourhood descent on a feasible plan. Offers every plan on the way to the
/// archive, and returns whether the archive took any.
bool descend(Searcher& searcher, LocalSearchPlan& plan, std::span<const Neighbourhood> order,
             Objective focus);

} // namespace paretour::gvns
