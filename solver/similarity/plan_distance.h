#pragma once

#include "solver/similarity/route_matching.h"

#include <functional>
#include <stop_token>

namespace paretour {

/// The shares of the three terms. They are scaled to sum to 1.
struct AttributeWeights {
    double stops = 1;
    double arcs = 1;
    double tours = 1;

    bool operator==(const AttributeWeights&) const = default;
};

struct DistanceRule {
    AttributeWeights weights;
    Matching matching = Matching::Best;

    bool operator==(const DistanceRule&) const = default;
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

[[nodiscard]] Matrix weighted(const TermsMatrix& terms, const AttributeWeights& weights);

/// A plan's routes as sets, made once for all the plans that it is compared with.
struct PreparedPlan {
    /// Stops or arcs, in the order of their keys and without repeats. An attribute is a demand or
    /// a length, as a share of the scale for it.
    struct Set {
        std::vector<std::int64_t> keys;
        std::vector<double> attributes;
    };
    struct Sets {
        Set stops;
        Set arcs;
        Set arcsBackwards;
    };

    const Plan* plan = nullptr;
    std::vector<int> routeOf;
    std::vector<Sets> routes;
};

/// What one route adds to the distance of its plan from another, under equal weights.
struct RouteShare {
    double distance = 0;
    int partner = unmatched; ///< The other plan's route that it counts as the same vehicle.
};

/// Under the best matching, the direction of a route counts for nothing where both of these hold.
[[nodiscard]] bool isDirectionFree(const Instance& instance);
[[nodiscard]] inline bool drivesRoundTrips(const VehicleType& type) {
    return !type.open && type.endDepot == type.depot;
}

/// The attribute-based distance between plans, as docs/model.md defines it.
class PlanDistance {
public:
    /// Looks at every pair of nodes once, so keep the object. `instance` must outlive it. After a
    /// stop request it is of no use.
    explicit PlanDistance(const Instance& instance, const std::stop_token& stop = {});

    [[nodiscard]] const Instance& instance() const { return *instance_; }

    /// `plan` must outlive the result.
    [[nodiscard]] PreparedPlan prepare(const Plan& plan) const;
    [[nodiscard]] DistanceTerms between(const PreparedPlan& first, const PreparedPlan& second,
                                        Matching matching) const;
    [[nodiscard]] DistanceTerms between(const Plan& first, const Plan& second,
                                        Matching matching = Matching::Best) const {
        return between(prepare(first), prepare(second), matching);
    }

    /// Its partner is the route of its type, among those that it `mayBe`, with the most of its
    /// stops.
    [[nodiscard]] RouteShare shareOf(const PreparedPlan& other, const Route& route,
                                     const std::function<bool(int)>& mayBe) const;

    /// Between each pair of the plans. After a stop request, the rest stays 0.
    [[nodiscard]] TermsMatrix matrix(std::span<const Plan* const> plans, Matching matching,
                                     const std::stop_token& stop = {}) const;

private:
    [[nodiscard]] bool isReversible(const Route& route) const;
    [[nodiscard]] PreparedPlan::Sets setsOf(const Route& route) const;

    const Instance* instance_;
    double perDemand_;
    double perLength_;
    bool directionFree_;
};

} // namespace paretour
