#include "solver/model/schedule.h"

namespace paretour {

std::vector<int> pathOf(const Instance& instance, const Route& route) {
    if (route.stops.empty()) {
        return {};
    }
    const VehicleType& type = instance.fleet[route.type];
    std::vector<int> path;
    path.reserve(route.stops.size() + 2);
    path.push_back(type.depot);
    path.insert(path.end(), route.stops.begin(), route.stops.end());
    if (!type.open) {
        path.push_back(type.endDepot);
    }
    return path;
}

namespace {

Schedule drive(const Instance& instance, const VehicleType& type, const std::vector<int>& path,
               double departure) {
    Schedule schedule;
    schedule.departure = schedule.finish = departure;
    schedule.visits.reserve(path.size());
    for (const int node : path) {
        schedule.load += instance.nodes[node].demand;
    }
    double delivered = 0;
    for (std::size_t i = 1; i < path.size(); ++i) {
        const Node& node = instance.nodes[path[i]];
        schedule.length += instance.distance(path[i - 1], path[i], type);
        delivered += node.demand;
        const double arrival = schedule.finish + instance.travelTime(path[i - 1], path[i], type);
        const double start = std::max(arrival, node.window.opens);
        // A wait below 1e-9 is only a rounding error from postponing the departure.
        const double waiting = start - arrival > 1e-9 ? start - arrival : 0;
        schedule.waiting += waiting;
        schedule.finish = start + node.service;
        schedule.visits.push_back({path[i], schedule.length, arrival, waiting, start,
                                   schedule.finish, schedule.load - delivered});
    }
    return schedule;
}

} // namespace

Schedule scheduleOf(const Instance& instance, const Route& route) {
    const VehicleType& type = instance.fleet[route.type];
    const TimeWindow leaving = instance.departureWindow(type);
    const std::vector<int> path = pathOf(instance, route);
    Schedule earliest = drive(instance, type, path, leaving.opens);

    // A later departure first absorbs the waiting before a stop, then the slack in its window.
    double delay = std::min(earliest.waiting, leaving.closes - leaving.opens);
    double waited = 0;
    for (const Visit& visit : earliest.visits) {
        waited += visit.waiting;
        const double room = instance.nodes[visit.node].window.closes - visit.start;
        delay = std::min(delay, waited + std::max(0.0, room));
    }
    return delay > 0 ? drive(instance, type, path, leaving.opens + delay) : earliest;
}

} // namespace paretour
