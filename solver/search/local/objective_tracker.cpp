#include "solver/search/local/objective_tracker.h"

namespace paretour {

void ObjectiveTracker::set(int route, const RouteValue& value) {
    routes_.resize(std::max<std::size_t>(routes_.size(), route + 1));
    routes_[route] = value;
}

void ObjectiveTracker::recount() {
    terms_ = {};
    vehicles_ = 0;
    heaviest_ = lightest_ = {-1, -1, -1};
    const auto enter = [&](TopThree& topThree, int route, double sign) {
        for (int& place : topThree) {
            if (route >= 0 &&
                (place < 0 || sign * of(route).workload > sign * of(place).workload)) {
                std::swap(place, route);
            }
        }
    };
    double total = 0;
    for (int route = 0; route < std::ssize(routes_); ++route) {
        if (of(route).stops > 0) {
            terms_.replace({}, of(route).terms);
            total += of(route).workload;
            ++vehicles_;
            enter(heaviest_, route, 1);
            enter(lightest_, route, -1);
        }
    }
    centre_ = total / std::max(vehicles_, 1);
    squares_ = 0;
    for (const RouteValue& route : routes_) {
        squares_ += route.stops > 0 ? (route.workload - centre_) * (route.workload - centre_) : 0;
    }
}

double ObjectiveTracker::value(Objective objective, const MoveEffect& effect) const {
    switch (objective) {
    case Objective::Cost: return terms_.cost + change(&CostTerms::cost, effect);
    case Objective::Waiting: return terms_.waiting + change(&CostTerms::waiting, effect);
    case Objective::Duration: return terms_.duration + change(&CostTerms::duration, effect);
    case Objective::Vehicles: return spreadAfter(effect).count;
    default: return balanceAfter(objective, effect);
    }
}

CostTerms ObjectiveTracker::termsAfter(const MoveEffect& effect) const {
    CostTerms after = terms_;
    for (int k = 0; k < effect.count; ++k) {
        after.replace(of(effect.routes[k]).terms, effect.values[k].terms);
    }
    return after;
}

Scores ObjectiveTracker::scores(std::span<const Objective> objectives,
                                const MoveEffect& effect) const {
    Scores scores{};
    for (std::size_t k = 0; k < objectives.size(); ++k) {
        scores[k] = value(objectives[k], effect);
    }
    return scores;
}

ObjectiveTracker::Spread ObjectiveTracker::spreadAfter(const MoveEffect& effect) const {
    Spread spread{vehicles_, 0, squares_};
    const auto count = [&](const RouteValue& route, int sign) {
        const double gap = route.workload - centre_;
        spread.count += sign;
        spread.sum += sign * gap;
        spread.squares += sign * gap * gap;
    };
    const auto include = [&](const RouteValue& route) {
        spread.least = std::min(spread.least, route.workload);
        spread.most = std::max(spread.most, route.workload);
    };
    for (int k = 0; k < effect.count; ++k) {
        if (of(effect.routes[k]).stops > 0) {
            count(of(effect.routes[k]), -1);
        }
        if (effect.values[k].stops > 0) {
            count(effect.values[k], 1);
            include(effect.values[k]);
        }
    }
    for (const TopThree* topThree : {&heaviest_, &lightest_}) {
        for (const int route : *topThree) {
            if (route >= 0 && route != effect.routes[0] && route != effect.routes[1]) {
                include(of(route));
                break;
            }
        }
    }
    return spread;
}

double ObjectiveTracker::balanceAfter(Objective objective, const MoveEffect& effect) const {
    const Spread spread = spreadAfter(effect);
    if (spread.count == 0) {
        return 0;
    }
    const double mean = centre_ + spread.sum / spread.count;
    const double squares =
        spread.most > spread.least
            ? std::max(0.0, spread.squares - spread.sum * spread.sum / spread.count)
            : 0;
    switch (objective) {
    case Objective::Range: return spread.most - spread.least;
    case Objective::Stdev: return std::sqrt(squares / spread.count);
    case Objective::Variance: return squares / spread.count;
    case Objective::Squares: return squares;
    case Objective::Deviation: return deviationAfter(targetWorkload_.value_or(mean), effect);
    case Objective::Excess: return (mean - spread.least) * spread.count;
    case Objective::Shortfall: return spread.most > 0 ? 1 - mean / spread.most : 0;
    default: return spread.most;
    }
}

double ObjectiveTracker::deviationAfter(double centre, const MoveEffect& effect) const {
    const auto gap = [&](const RouteValue& route) {
        return route.stops > 0 ? std::abs(route.workload - centre) : 0;
    };
    double sum = 0;
    for (const RouteValue& route : routes_) {
        sum += gap(route);
    }
    for (int k = 0; k < effect.count; ++k) {
        sum += gap(effect.values[k]) - gap(of(effect.routes[k]));
    }
    return sum;
}

} // namespace paretour
