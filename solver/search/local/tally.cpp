#include "solver/search/local/tally.h"

namespace paretour {

void Tally::set(int route, const RouteValue& value) {
    routes_.resize(std::max<std::size_t>(routes_.size(), route + 1));
    routes_[route] = value;
}

void Tally::recount() {
    figures_ = {};
    vehicles_ = 0;
    heaviest_ = lightest_ = {-1, -1, -1};
    const auto enter = [&](Podium& podium, int route, double sign) {
        for (int& place : podium) {
            if (route >= 0 &&
                (place < 0 || sign * of(route).workload > sign * of(place).workload)) {
                std::swap(place, route);
            }
        }
    };
    double total = 0;
    for (int route = 0; route < std::ssize(routes_); ++route) {
        if (of(route).stops > 0) {
            figures_.replace({}, of(route).figures);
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

double Tally::value(Objective objective, const Effect& effect) const {
    switch (objective) {
    case Objective::Cost: return figures_.cost + change(&Figures::cost, effect);
    case Objective::Waiting: return figures_.waiting + change(&Figures::waiting, effect);
    case Objective::Duration: return figures_.duration + change(&Figures::duration, effect);
    case Objective::Vehicles: return spreadAfter(effect).count;
    default: return balanceAfter(objective, effect);
    }
}

Scores Tally::scores(std::span<const Objective> objectives, const Effect& effect) const {
    Scores scores{};
    for (std::size_t k = 0; k < objectives.size(); ++k) {
        scores[k] = value(objectives[k], effect);
    }
    return scores;
}

Tally::Spread Tally::spreadAfter(const Effect& effect) const {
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
    for (const Podium* podium : {&heaviest_, &lightest_}) {
        for (const int route : *podium) {
            if (route >= 0 && route != effect.routes[0] && route != effect.routes[1]) {
                include(of(route));
                break;
            }
        }
    }
    return spread;
}

double Tally::balanceAfter(Objective objective, const Effect& effect) const {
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

double Tally::deviationAfter(double centre, const Effect& effect) const {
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
