#include "solver/search/route_moves.h"

namespace paretour {
namespace {

/// The partner for a swap of tails is drawn from this many of the seed's nearest neighbours.
constexpr std::size_t partners = 10;

/// The most excess, in typical times and demands, that ruin and recreate can repair after a swap.
constexpr double repairableLateness = 4;
constexpr double repairableOverload = 2;

RouteTotals totalsThrough(const ProblemData& data, const Tour& tour, int position) {
    RouteTotals totals;
    for (int at = 1; at <= position; ++at) {
        totals = totals + data.totals(tour.node(at));
    }
    return totals;
}

bool isFarAboveCapacity(const ProblemData& data, const VehicleType& vehicle,
                        const RouteTotals& route) {
    return std::ranges::any_of(capacityLimits, [&](Limit limit) {
        return usageOf(route)[limit] >
               allowanceOf(vehicle)[limit] + repairableOverload * data.typicalUsage(limit);
    });
}

/// Returns the time warp of `head` up to `headCut` followed by `tail` after `tailCut`.
double warpOfJoining(const ProblemData& data, const Tour& head, int headCut, const Tour& tail,
                     int tailCut) {
    const int from = head.node(headCut);
    const int to = tail.node(tailCut + 1);
    const auto travel = static_cast<float>(data.legs().travelTime(from, to));
    return head.head(headCut).join(travel, tail.tail(tailCut + 1)).timeWarp;
}

/// Rotates the stops so that the legs from and to the vehicle's depots add the least distance.
void rotateToFit(const ProblemData& data, const VehicleType& vehicle, std::vector<int>& stops) {
    const int end = endOf(vehicle);
    double least = unlimited;
    std::size_t start = 0;
    for (std::size_t index = 0; index < stops.size(); ++index) {
        const int last = stops[(index + stops.size() - 1) % stops.size()];
        const double added = data.distance(vehicle.depot, stops[index]) + data.distance(last, end) -
                             data.distance(last, stops[index]);
        if (added < least) {
            least = added;
            start = index;
        }
    }
    std::ranges::rotate(stops, stops.begin() + static_cast<std::ptrdiff_t>(start));
}

} // namespace

void RouteMoves::swapTails(Solution& solution, int seed, Random& random) {
    const ProblemData& data = solution.data();
    const auto near = data.neighbours(seed);
    if (near.empty()) {
        return;
    }
    const int other = random.pick(near.first(std::min<std::size_t>(near.size(), partners)));
    const int slotA = solution.slotOf(seed);
    const int slotB = solution.slotOf(other);
    if (slotB == Solution::noSlot) {
        return;
    }
    if (slotA == slotB) {
        reverseBetween(solution, seed, other, random);
        return;
    }
    const Tour& a = solution.tour(slotA);
    const Tour& b = solution.tour(slotB);
    // Either the seed is followed by the other stop and its tail, or the two heads are joined.
    const bool joinHeads = !data.timed() && data.symmetric() && !a.vehicle().open &&
                           !b.vehicle().open && random.chance(0.5);
    const int before = joinHeads && random.chance(0.5) ? 1 : 0;
    const int cutA = a.positionOf(seed) - before;
    const int cutB = b.positionOf(other) - (joinHeads ? before : 1);

    if (data.timed() &&
        std::max(warpOfJoining(data, a, cutA, b, cutB), warpOfJoining(data, b, cutB, a, cutA)) >
            repairableLateness * data.typicalTime()) {
        return;
    }
    const RouteTotals headB = totalsThrough(data, b, cutB);
    const RouteTotals newA =
        totalsThrough(data, a, cutA) + (joinHeads ? headB : b.totals() - headB);
    if (isFarAboveCapacity(data, a.vehicle(), newA) ||
        isFarAboveCapacity(data, b.vehicle(), a.totals() + b.totals() - newA)) {
        return;
    }
    first_.clear();
    second_.clear();
    a.appendStops(first_, 1, cutA);
    if (joinHeads) {
        b.appendStops(first_, 1, cutB, true);
        a.appendStops(second_, cutA + 1, a.size(), true);
        b.appendStops(second_, cutB + 1, b.size());
    } else {
        b.appendStops(first_, cutB + 1, b.size());
        b.appendStops(second_, 1, cutB);
        a.appendStops(second_, cutA + 1, a.size());
    }
    solution.rewrite(slotA, a.type(), first_);
    solution.rewrite(slotB, b.type(), second_);
}

void RouteMoves::reverseBetween(Solution& solution, int stop, int other, Random& random) {
    const int slot = solution.slotOf(stop);
    const Tour& tour = solution.tour(slot);
    const int one = tour.positionOf(stop);
    const int another = tour.positionOf(other);
    // Ruin and recreate can reverse a short segment by itself, and time windows forbid a long one.
    constexpr int shortSegment = 6;
    if (solution.data().timed() || std::abs(one - another) <= shortSegment) {
        return;
    }
    const int shift = random.below(2);
    const int first = std::min(one, another) + shift;
    const int last = std::max(one, another) + shift - 1;
    first_.clear();
    tour.appendStops(first_, 1, first - 1);
    tour.appendStops(first_, first, last, true);
    tour.appendStops(first_, last + 1, tour.size());
    solution.rewrite(slot, tour.type(), first_);
}

void RouteMoves::split(Solution& solution, int seed, Random& random) {
    const Instance& instance = solution.data().instance();
    const int slot = solution.slotOf(seed);
    const Tour& tour = solution.tour(slot);
    const int type = random.chance(0.5) ? tour.type() : random.below(instance.typeCount());
    if (!solution.canOpen(type)) {
        return;
    }
    // The stops from `first` through `last` leave: the seed alone, its head or its tail.
    const int position = tour.positionOf(seed);
    const int shape = random.below(3);
    const int first = shape == 1 ? 1 : position;
    const int last = shape == 2 ? tour.size() : position;
    first_.clear();
    second_.clear();
    tour.appendStops(first_, 1, first - 1);
    tour.appendStops(first_, last + 1, tour.size());
    tour.appendStops(second_, first, last);
    solution.rewrite(slot, tour.type(), first_);
    solution.rewrite(solution.open(type), type, second_);
}

void RouteMoves::changeVehicle(Solution& solution, int seed, Random& random) {
    const int slot = solution.slotOf(seed);
    const int ownType = solution.tour(slot).type();
    const int type = random.below(solution.data().instance().typeCount());
    if (type == ownType) {
        return;
    }
    if (solution.canOpen(type)) {
        giveTo(solution, slot, type);
        return;
    }
    const int offset = random.below(solution.slotCount());
    for (int step = 0; step < solution.slotCount(); ++step) {
        const int other = (offset + step) % solution.slotCount();
        if (!solution.tour(other).empty() && solution.tour(other).type() == type) {
            giveTo(solution, slot, type);
            giveTo(solution, other, ownType);
            return;
        }
    }
}

void RouteMoves::giveTo(Solution& solution, int slot, int type) {
    const ProblemData& data = solution.data();
    const Tour& tour = solution.tour(slot);
    first_.clear();
    tour.appendStops(first_, 1, tour.size());
    if (!data.timed()) {
        rotateToFit(data, data.instance().fleet[type], first_);
    }
    solution.rewrite(slot, type, first_);
}

} // namespace paretour
