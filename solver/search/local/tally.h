#pragma once

#include "solver/pareto/dominance.h"
#include "solver/search/local/stretch.h"

namespace paretour {

/// What a move would make of the one or two routes that it changes.
struct Effect {
    int count = 0;
    std::array<int, 2> routes{-1, -1};
    std::array<RouteValue, 2> values;

    void add(int route, const RouteValue& value) {
        routes[count] = route;
        values[count++] = value;
    }
};

/// The values of a plan's routes. It tells each objective after a move in constant time, except
/// `deviation`, which takes a pass over the routes.
class Tally {
public:
    explicit Tally(std::optional<double> targetWorkload) : targetWorkload_(targetWorkload) {}

    void clear() { routes_.clear(); }
    /// Changes or appends a route. recount() must follow the last change.
    void set(int route, const RouteValue& value);
    void recount();

    [[nodiscard]] const RouteValue& of(int route) const { return routes_[route]; }
    [[nodiscard]] const Figures& figures() const { return figures_; }
    [[nodiscard]] int vehicles() const { return vehicles_; }

    [[nodiscard]] double value(Objective objective, const Effect& effect = {}) const;
    [[nodiscard]] Scores scores(std::span<const Objective> objectives,
                                const Effect& effect = {}) const;
    /// By how much the effect changes one of the sums.
    [[nodiscard]] double change(double Figures::* figure, const Effect& effect) const {
        double sum = 0;
        for (int k = 0; k < effect.count; ++k) {
            sum += effect.values[k].figures.*figure - of(effect.routes[k]).figures.*figure;
        }
        return sum;
    }

private:
    /// Of the used routes. The sums are of gaps to `centre_`, which keeps the squares exact.
    struct Spread {
        int count = 0;
        double sum = 0;
        double squares = 0;
        double least = unlimited;
        double most = 0;
    };
    /// Three routes, so that one is left whichever two a move changes. -1 where there are fewer.
    using Podium = std::array<int, 3>;

    [[nodiscard]] Spread spreadAfter(const Effect& effect) const;
    [[nodiscard]] double balanceAfter(Objective objective, const Effect& effect) const;
    [[nodiscard]] double deviationAfter(double centre, const Effect& effect) const;

    std::optional<double> targetWorkload_;
    std::vector<RouteValue> routes_;
    Figures figures_;
    int vehicles_ = 0;
    double centre_ = 0;
    double squares_ = 0;
    Podium heaviest_{};
    Podium lightest_{};
};

} // namespace paretour
