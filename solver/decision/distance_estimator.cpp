#include "solver/decision/distance_estimator.h"

#include <utility>

namespace paretour {
namespace {

/// The typical values of PlanDistance's delta between two different stops, and two different arcs.
constexpr double stopDelta = 0.53;
constexpr double arcDelta = 0.6;

double setDistance(int sizes, int common, double delta) {
    const double apart = delta * (sizes - 2 * common);
    return apart > 0 ? 2 * apart / (sizes + apart) : 0;
}

} // namespace

DistanceEstimator::DistanceEstimator(const Instance& instance, std::span<const SharedPlan> plans,
                                     const DistanceRule& rule)
    : instance_(&instance),
      ignoresDirection_(rule.matching == Matching::Best && isDirectionFree(instance)) {
    const AttributeWeights& weights = rule.weights;
    const double total = (weights.stops + weights.arcs + weights.tours) * instance.stopCount();
    weights_ = {weights.stops / total, weights.arcs / total, weights.tours / total};
    for (const SharedPlan& shared : plans) {
        const Plan& plan = shared->plan;
        Rival& rival = rivals_.emplace_back(Rival{&plan, std::vector<Link>(instance.nodes.size())});
        overlaps_.resize(std::max(overlaps_.size(), plan.routes.size()));
        for (int route = 0; route < plan.routeCount(); ++route) {
            std::vector<int> path = pathOf(instance, plan.routes[route]);
            path.push_back(nowhere);
            for (std::size_t position = 1; position <= plan.routes[route].stops.size();
                 ++position) {
                rival.links[path[position]] = {route, path[position - 1], path[position + 1]};
            }
        }
    }
}

void DistanceEstimator::measure(const Tour& tour, std::span<double> shares) {
    for (std::size_t index = 0; index < rivals_.size(); ++index) {
        shares[index] = tour.empty() ? 0 : shareOf(tour, rivals_[index]);
    }
}

double DistanceEstimator::shareOf(const Tour& tour, const Rival& rival) {
    overlapping_.clear();
    for (int position = 1; position <= tour.size(); ++position) {
        const Link& link = rival.links[tour.node(position)];
        Overlap& overlap = overlaps_[link.route];
        if (overlap.stops++ == 0) {
            overlapping_.push_back(link.route);
        }
        overlap.forwards += link.previous == tour.node(position - 1) ? 1 : 0;
        overlap.backwards += link.next == tour.node(position - 1) ? 1 : 0;
        if (position == tour.size() && !tour.vehicle().open) {
            overlap.forwards += link.next == tour.node(position + 1) ? 1 : 0;
            overlap.backwards += link.previous == tour.node(position + 1) ? 1 : 0;
        }
    }
    const bool mayTurn = ignoresDirection_ && !tour.vehicle().open;
    double share = 0;
    int staying = 0;
    for (const int index : overlapping_) {
        const Overlap overlap = std::exchange(overlaps_[index], {});
        const Route& route = rival.plan->routes[index];
        const int stops = tour.size() + static_cast<int>(route.stops.size());
        const int arcs =
            stops + (tour.vehicle().open ? 0 : 1) + (instance_->fleet[route.type].open ? 0 : 1);
        const int sharedArcs = std::max(overlap.forwards, mayTurn ? overlap.backwards : 0);
        share +=
            overlap.stops * (weights_.stops * setDistance(stops - 2, overlap.stops - 1, stopDelta) +
                             weights_.arcs * setDistance(arcs, sharedArcs, arcDelta));
        staying = std::max(staying, route.type == tour.type() ? overlap.stops : 0);
    }
    return share + weights_.tours * (tour.size() - staying);
}

} // namespace paretour
