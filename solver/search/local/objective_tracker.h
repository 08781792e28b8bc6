#pragma once

#include "solver/pareto/dominance.h"
#include "solver/rules/cost_terms.h"

#include <functional>

namespace paretour {

/// The values that a move would give to the one or two routes that it changes.
struct MoveEffect {
    int count = 0;
    std::array<int, 2> routes{-1, -1};
    std::array<RouteValue, 2> values;

    void add(int route, const RouteValue& value) {
        routes[count] = route;
        values[count++] = value;
    }
};

/// Holds the value of each route of a plan, and predicts any objective after a move in constant
/// time. Only `deviation` takes a pass over the routes.
class ObjectiveTracker {
public:
    explicit ObjectiveTracker(std::optional<double> targetWorkload)
        : targetWorkload_(targetWorkload) {}

    void clear() { routes_.clear(); }
    /// Sets or appends a route's value. The caller must call recount() after the last change.
    void set(int route, const RouteValue& value);
    void recount();

    [[nodiscard]] const RouteValue& of(int route) const { return routes_[route]; }
    [[nodiscard]] const CostTerms& terms() const { return terms_; }
    [[nodiscard]] int vehicles() const { return vehicles_; }

    [[nodiscard]] double value(Objective objective, const MoveEffect& effect = {}) const;
    [[nodiscard]] Scores scores(std::span<const Objective> objectives,
                                const MoveEffect& effect = {}) const;
    /// Returns by how much the move changes the sum of one term, such as `&CostTerms::cost`.
    template <typename Term>
    [[nodiscard]] double change(Term term, const MoveEffect& effect) const {
        double sum = 0;
        for (int k = 0; k < effect.count; ++k) {
            sum += std::invoke(term, effect.values[k].terms) -
                   std::invoke(term, of(effect.routes[k]).terms);
        }
        return sum;
    }

    /// Returns by how much the move changes the plan's excess over one limit.
    [[nodiscard]] double excessChange(int limit, const MoveEffect& effect) const {
        return change([limit](const CostTerms& terms) { return terms.excess[limit]; }, effect);
    }
    [[nodiscard]] CostTerms termsAfter(const MoveEffect& effect) const;

private:
    /// Statistics of the used routes' workloads. Sums are relative to `centre_`, for precision.
    struct Spread {
        int count = 0;
        double sum = 0;
        double squares = 0;
        double least = unlimited;
        double most = 0;
    };
    /// Three route indices, padded with -1, so that one remains whichever two a move changes.
    using TopThree = std::array<int, 3>;

    [[nodiscard]] Spread spreadAfter(const MoveEffect& effect) const;
    [[nodiscard]] double balanceAfter(Objective objective, const MoveEffect& effect) const;
    [[nodiscard]] double deviationAfter(double centre, const MoveEffect& effect) const;

    std::optional<double> targetWorkload_;
    std::vector<RouteValue> routes_;
    CostTerms terms_;
    int vehicles_ = 0;
    double centre_ = 0;
    double squares_ = 0;
    TopThree heaviest_{};
    TopThree lightest_{};
};

} // namespace paretour
