#pragma once

#include "solver/methods/gvns/neighbourhoods.h"
#include "solver/methods/searcher.h"

namespace paretour::gvns {

/// A plain one lowers the cost on every route. A starred one lowers the focus, which in the paper
/// is the longest route, by moves on the route that has the most of it.
struct Neighbourhood {
    Kind kind = Kind::Reinsert;
    bool starred = false;

    bool operator==(const Neighbourhood&) const = default;
};

/// The paper's orders VND1 to VND6, by index from 0.
[[nodiscard]] std::vector<Neighbourhood> neighbourhoodOrder(int index);

/// Variable neighbourhood descent on a feasible plan. Every plan on the way is offered to the
/// archive; returns whether that took any.
bool descend(Searcher& searcher, LocalSearchPlan& plan, std::span<const Neighbourhood> order,
             Objective focus);

} // namespace paretour::gvns
