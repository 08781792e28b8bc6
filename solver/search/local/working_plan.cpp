#include "solver/search/local/working_plan.h"

namespace paretour {

WorkingPlan::WorkingPlan(const SearchSpace& space)
    : space_(&space),
      spots_(space.instance().nodes.size()),
      tally_(space.instance().targetWorkload) {}

void WorkingPlan::load(const Plan& plan, Fleet fleet) {
    const Instance& instance = space_->instance();
    fleet_ = fleet;
    garage_ = Garage(instance);
    garage_.take(instance, plan);
    tally_.clear();
    paths_.resize(plan.routes.size());
    changedAt_.resize(plan.routes.size());
    for (int index = 0; index < plan.routeCount(); ++index) {
        const Route& route = plan.routes[index];
        assign(index, route.type, route.stops);
    }
    settle();
}

RouteValue WorkingPlan::valueOf(const Splice& splice) const {
    Stretch whole;
    for (const Slice& slice : splice.slices) {
        if (!slice.empty()) {
            whole.append(*space_, stretchOf(slice));
        }
    }
    return whole.asRoute(*space_, paths_[splice.route].type());
}

Effect WorkingPlan::effectOf(const Move& move) const {
    Effect effect;
    for (const Splice& splice : move.parts()) {
        effect.add(splice.route, valueOf(splice));
    }
    return effect;
}

std::optional<Effect> WorkingPlan::feasibleEffect(const Move& move) const {
    if (!fitsCapacity(move)) {
        return std::nullopt;
    }
    std::optional<Effect> effect(std::in_place);
    for (const Splice& splice : move.parts()) {
        effect->add(splice.route, valueOf(splice));
        if (!effect->values[effect->count - 1].figures.feasible()) {
            return std::nullopt;
        }
    }
    return effect;
}

bool WorkingPlan::fitsCapacity(const Move& move) const {
    return std::ranges::all_of(move.parts(), [&](const Splice& splice) {
        double load = 0;
        for (const Slice& slice : splice.slices) {
            if (!slice.empty()) {
                load += slice.route == Slice::noRoute
                            ? space_->site(slice.first).demand
                            : paths_[slice.route].load(slice.first, slice.last);
            }
        }
        return load <= vehicle(splice.route).capacity + searchTolerance;
    });
}

double WorkingPlan::costChange(const Move& move) const {
    double change = 0;
    for (const Splice& splice : move.parts()) {
        const Path& target = paths_[splice.route];
        int at = target.node(0);
        double length = 0;
        for (const Slice& slice : splice.slices) {
            if (slice.route == Slice::noRoute) {
                length += space_->distance(at, slice.first);
                at = slice.first;
            } else if (!slice.empty()) {
                const Path& path = paths_[slice.route];
                length +=
                    space_->distance(at, path.node(slice.backwards ? slice.last : slice.first));
                length += path.length(slice.first, slice.last, slice.backwards);
                at = path.node(slice.backwards ? slice.first : slice.last);
            }
        }
        if (at != target.node(0)) {
            const VehicleType& type = vehicle(splice.route);
            length += space_->distance(at, target.node(target.size() + 1));
            change += type.fixedCost + type.costPerDistance * length;
        }
        change -= tally_.of(splice.route).figures.cost;
    }
    return change;
}

void WorkingPlan::apply(const Move& move) {
    for (int k = 0; k < move.count; ++k) {
        buffers_[k].clear();
        for (const Slice& slice : move.splices[k].slices) {
            appendStops(slice, buffers_[k]);
        }
    }
    for (int k = 0; k < move.count; ++k) {
        rewrite(move.splices[k].route, buffers_[k]);
    }
}

void WorkingPlan::rewrite(int route, std::span<const int> stops) {
    const int type = paths_[route].type();
    garage_.take(space_->instance(), type, (stops.empty() ? 0 : 1) - (size(route) == 0 ? 0 : 1));
    assign(route, type, stops);
    settle();
}

void WorkingPlan::appendStops(const Slice& slice, std::vector<int>& stops) const {
    for (int step = slice.first; step <= slice.last; ++step) {
        const int position = slice.backwards ? slice.first + slice.last - step : step;
        stops.push_back(slice.route == Slice::noRoute ? step : paths_[slice.route].node(position));
    }
}

Plan WorkingPlan::plan(const Move& move) const {
    Plan plan;
    plan.routes.reserve(paths_.size());
    for (const Path& path : paths_) {
        plan.routes.push_back(path.route());
    }
    for (const Splice& splice : move.parts()) {
        std::vector<int>& stops = plan.routes[splice.route].stops;
        stops.clear();
        for (const Slice& slice : splice.slices) {
            appendStops(slice, stops);
        }
    }
    return plan;
}

void WorkingPlan::assign(int route, int type, std::span<const int> stops) {
    Path& path = paths_[route];
    path.assign(*space_, type, stops);
    for (int position = 1; position <= path.size(); ++position) {
        spots_[path.node(position)] = {route, position};
    }
    tally_.set(route, path.stretch(*space_, 1, path.size()).asRoute(*space_, type));
    changedAt_[route] = ++clock_;
}

void WorkingPlan::settle() {
    const Instance& instance = space_->instance();
    spares_.assign(instance.fleet.size(), Slice::noRoute);
    for (int route = routeCount() - 1; route >= 0; --route) {
        if (size(route) == 0 && garage_.has(instance, paths_[route].type())) {
            spares_[paths_[route].type()] = route;
        }
    }
    for (int type = 0; type < instance.typeCount() && fleet_ == Fleet::Open; ++type) {
        if (spares_[type] == Slice::noRoute && garage_.has(instance, type)) {
            spares_[type] = routeCount();
            paths_.emplace_back();
            changedAt_.emplace_back();
            assign(spares_[type], type, {});
        }
    }
    tally_.recount();
}

} // namespace paretour
