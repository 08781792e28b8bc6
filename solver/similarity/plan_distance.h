#pragma once

#include "solver/similarity/route_matching.h"

#include <functional>
#include <stop_token>

namespace paretour {

/// The weights of the three DistanceTerms. They are scaled to sum to 1 when used.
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

/// The three parts of the distance between two plans. Each lies between 0 and 1.
struct DistanceTerms {
    double stops = 0; ///< How much the other stops on a stop's route differ, on average.
    double arcs = 0;  ///< How much the arcs of a stop's route differ, on average.
    double tours = 0; ///< The share of stops that change vehicle.

    /// Returns the weighted mean. Throws UsageError if a weight is negative or all weights are 0.
    [[nodiscard]] double weighted(const AttributeWeights& weights = {}) const;
};

using TermsMatrix = std::vector<std::vector<DistanceTerms>>;

[[nodiscard]] Matrix weighted(const TermsMatrix& terms, const AttributeWeights& weights);

/// A plan's routes as sets of stops and arcs, computed once and reused for every comparison.
struct PreparedPlan {
    /// A set of stops or arcs, sorted by key. A stop's attribute is its demand divided by the
    /// largest capacity, and an arc's is its length divided by the mean distance between nodes.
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
    int partner = unmatched; ///< The route of the other plan that counts as the same vehicle.
};

/// The best matching ignores a route's direction if both isDirectionFree() and drivesRoundTrips()
/// hold. The first requires symmetric travel and no time windows at stops.
[[nodiscard]] bool isDirectionFree(const Instance& instance);
[[nodiscard]] inline bool drivesRoundTrips(const VehicleType& type) {
    return !type.open && type.endDepot == type.depot;
}

/// The attribute-based distance between plans, as docs/model.md defines it.
class PlanDistance {
public:
    /// Takes quadratic time in the number of nodes, so callers should keep the object. `instance`
    /// must outlive it. If `stop` is requested during construction, the object must be discarded.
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

    /// Returns what the route adds to its plan's distance from `other`. Its partner is the route of
    /// `other` that shares most stops with it, among those of its type whose index `mayBe` accepts.
    [[nodiscard]] RouteShare shareOf(const PreparedPlan& other, const Route& route,
                                     const std::function<bool(int)>& mayBe) const;

    /// Returns the terms between all pairs of plans. A stop request leaves the remaining ones at 0.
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
