#include "solver/search/local/local_search_plan.h"

#include "solver/search/prediction_checks.h"

namespace paretour {

LocalSearchPlan::LocalSearchPlan(const ProblemData& data)
    : data_(&data),
      positions_(data.instance().nodes.size()),
      tracker_(data.instance().targetWorkload) {}

void LocalSearchPlan::load(const Plan& plan, Fleet fleet) {
    const Instance& instance = data_->instance();
    fleet_ = fleet;
    available_ = AvailableVehicles(instance);
    available_.take(instance, plan);
    tracker_.clear();
    routes_.resize(plan.routes.size());
    changedAt_.resize(plan.routes.size());
    for (int index = 0; index < plan.routeCount(); ++index) {
        const Route& route = plan.routes[index];
        assign(index, route.type, route.stops);
    }
    refresh();
}

RouteValue LocalSearchPlan::valueOf(const RouteProposal& proposal) const {
    RouteSegment whole;
    for (const StopRange& range : proposal.ranges) {
        if (!range.empty()) {
            whole.append(*data_, segmentOf(range));
        }
    }
    return whole.asRoute(*data_, routes_[proposal.route].type());
}

MoveEffect LocalSearchPlan::effectOf(const Move& move) const {
    MoveEffect effect;
    for (const RouteProposal& proposal : move.parts()) {
        effect.add(proposal.route, valueOf(proposal));
    }
    return effect;
}

std::optional<MoveEffect> LocalSearchPlan::feasibleEffect(const Move& move) const {
    if (!fitsCapacity(move)) {
        return std::nullopt;
    }
    std::optional<MoveEffect> effect(std::in_place);
    for (const RouteProposal& proposal : move.parts()) {
        effect->add(proposal.route, valueOf(proposal));
        if (!effect->values[effect->count - 1].terms.feasible()) {
            return std::nullopt;
        }
    }
    return effect;
}

bool LocalSearchPlan::fitsCapacity(const Move& move) const {
    return std::ranges::all_of(move.parts(), [&](const RouteProposal& proposal) {
        double load = 0;
        for (const StopRange& range : proposal.ranges) {
            if (!range.empty()) {
                load += range.route == StopRange::noRoute
                            ? data_->nodeData(range.first).demand
                            : routes_[range.route].load(range.first, range.last);
            }
        }
        return spareLoad(vehicle(proposal.route), load) >= -searchTolerance;
    });
}

double LocalSearchPlan::costChange(const Move& move) const {
    double change = 0;
    for (const RouteProposal& proposal : move.parts()) {
        const CachedRoute& target = routes_[proposal.route];
        int at = target.node(0);
        double length = 0;
        for (const StopRange& range : proposal.ranges) {
            if (range.route == StopRange::noRoute) {
                length += data_->distance(at, range.first);
                at = range.first;
            } else if (!range.empty()) {
                const CachedRoute& path = routes_[range.route];
                length +=
                    data_->distance(at, path.node(range.backwards ? range.last : range.first));
                length += path.length(range.first, range.last, range.backwards);
                at = path.node(range.backwards ? range.first : range.last);
            }
        }
        if (at != target.node(0)) {
            length += data_->distance(at, target.node(target.size() + 1));
            change += routeCost(vehicle(proposal.route), length);
        }
        change -= tracker_.of(proposal.route).terms.cost;
    }
    return change;
}

void LocalSearchPlan::apply(const Move& move) {
    [[maybe_unused]] const CostTerms before = tracker_.terms();
    [[maybe_unused]] const CostTerms predicted =
        checksPredictions ? tracker_.termsAfter(effectOf(move)) : CostTerms();
    assert(sumsAgree(before.cost + costChange(move), predicted.cost, before.cost + predicted.cost));
    for (int k = 0; k < move.count; ++k) {
        buffers_[k].clear();
        for (const StopRange& range : move.proposals[k].ranges) {
            appendStops(range, buffers_[k]);
        }
    }
    for (int k = 0; k < move.count; ++k) {
        rewrite(move.proposals[k].route, buffers_[k]);
    }
    assert(termsAgree(predicted, tracker_.terms(), before));
}

void LocalSearchPlan::rewrite(int route, std::span<const int> stops) {
    const int type = routes_[route].type();
    available_.take(data_->instance(), type, (stops.empty() ? 0 : 1) - (size(route) == 0 ? 0 : 1));
    assign(route, type, stops);
    refresh();
}

void LocalSearchPlan::appendStops(const StopRange& range, std::vector<int>& stops) const {
    for (int step = range.first; step <= range.last; ++step) {
        const int position = range.backwards ? range.first + range.last - step : step;
        stops.push_back(range.route == StopRange::noRoute ? step
                                                          : routes_[range.route].node(position));
    }
}

Plan LocalSearchPlan::plan(const Move& move) const {
    Plan plan;
    plan.routes.reserve(routes_.size());
    for (const CachedRoute& path : routes_) {
        plan.routes.push_back(path.route());
    }
    for (const RouteProposal& proposal : move.parts()) {
        std::vector<int>& stops = plan.routes[proposal.route].stops;
        stops.clear();
        for (const StopRange& range : proposal.ranges) {
            appendStops(range, stops);
        }
    }
    return plan;
}

void LocalSearchPlan::assign(int route, int type, std::span<const int> stops) {
    CachedRoute& path = routes_[route];
    path.assign(*data_, type, stops);
    for (int position = 1; position <= path.size(); ++position) {
        positions_[path.node(position)] = {route, position};
    }
    tracker_.set(route, path.segment(*data_, 1, path.size()).asRoute(*data_, type));
    changedAt_[route] = ++clock_;
}

void LocalSearchPlan::refresh() {
    const Instance& instance = data_->instance();
    spares_.assign(instance.fleet.size(), StopRange::noRoute);
    for (int route = routeCount() - 1; route >= 0; --route) {
        if (size(route) == 0 && available_.has(instance, routes_[route].type())) {
            spares_[routes_[route].type()] = route;
        }
    }
    for (int type = 0; type < instance.typeCount() && fleet_ == Fleet::Growing; ++type) {
        if (spares_[type] == StopRange::noRoute && available_.has(instance, type)) {
            spares_[type] = routeCount();
            routes_.emplace_back();
            changedAt_.emplace_back();
            assign(spares_[type], type, {});
        }
    }
    tracker_.recount();
}

} // namespace paretour
