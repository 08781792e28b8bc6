#pragma once

#include "solver/rules/cost_terms.h"

namespace paretour {

/// Steers insertions towards balance: work above `upper` costs extra, and work that brings a route
/// up to `lower` earns a rebate.
struct WorkloadBand {
    double lower = 0;
    double upper = unlimited;
    double rebate = 0;
    double surcharge = 0;

    [[nodiscard]] bool steers() const { return rebate > 0 || surcharge > 0; }
    [[nodiscard]] double charge(double before, double after) const {
        return surcharge * (std::max(after - upper, 0.0) - std::max(before - upper, 0.0)) -
               rebate * (std::min(after, lower) - std::min(before, lower));
    }
};

/// What one unit of each thing weighs beside one unit of cost.
struct CostWeights {
    double overload = 0;
    double lateness = 0;
    double waiting = 0;
    double duration = 0;
    WorkloadBand band;

    /// The part of the price that inserting a stop cannot lower.
    [[nodiscard]] double penalisedCost(const CostTerms& terms) const {
        return terms.cost + overload * terms.overload + lateness * terms.lateness;
    }
};

} // namespace paretour
