#pragma once

#include "solver/rules/cost_terms.h"

namespace paretour {

/// Steers insertions towards balanced routes. Each unit of workload added above `upper` costs
/// `surcharge`, and each unit added below `lower` earns `rebate`.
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

/// The weights that turn CostTerms into one number. The cost itself has the weight 1.
struct CostWeights {
    PerLimit<double> penalties{}; ///< The weight of each unit of excess over each limit.
    double waiting = 0;
    double duration = 0;
    WorkloadBand band = {};

    [[nodiscard]] double penalisedCost(const CostTerms& terms) const {
        double sum = terms.cost;
        for (int limit = 0; limit < LimitCount; ++limit) {
            sum += penalties[limit] * terms.excess[limit];
        }
        return sum;
    }
    /// Returns the weighted change in all terms when a route's terms change, without the band.
    [[nodiscard]] double change(const CostTerms& before, const CostTerms& after) const {
        CostTerms added;
        added.replace(before, after);
        return penalisedCost(added) + waiting * added.waiting + duration * added.duration;
    }
};

} // namespace paretour
