#pragma once

#include "solver/distance/route_matching.h"

#include <stop_token>

namespace paretour {

/// The shares of the three terms. They are scaled to sum to 1.
struct AttributeWeights {
    double stops = 1;
    double arcs = 1;
    double tours = 1;
};

/// Each term lies within 0..1.
struct DistanceTerms {
    double stops = 0; ///< How much the stops' companions differ.
    double arcs = 0;  ///< How much the ways driven differ.
    double tours = 0; ///< The share of stops that change vehicle.

    /// Throws UsageError for a negative weight, or where all are 0.
    [[nodiscard]] double weighted(const AttributeWeights& weights = {}) const;
};

using TermsMatrix = std::vector<std::vector<DistanceTerms>>;

/// The attribute-based distance between plans, as docs/model.md defines it.
class PlanDistance {
public:
    /// Looks at every pair of nodes once, so keep the object. `instance` must outlive it.
    explicit PlanDistance(const Instance& instance);

    [[nodiscard]] DistanceTerms between(const Plan& first, const Plan& second,
                                        Matching matching = Matching::Best) const;

    /// Between each pair of the plans. After a stop request, the rest stays 0.
    [[nodiscard]] TermsMatrix matrix(std::span<const Plan* const> plans, Matching matching,
                                     const std::stop_token& stop = {}) const;

private:
    [[nodiscard]] double stopsTerm(const Route& first, const Route& second,
                                   std::span<const int> common) const;
    [[nodiscard]] double arcsTerm(const Route& first, const Route& second, Matching matching) const;
    [[nodiscard]] bool isReversible(const Route& route) const;

    const Instance* instance_;
    double perDemand_;
    double perLength_;
    bool directionFree_;
};

} // namespace paretour
