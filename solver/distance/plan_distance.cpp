#include "solver/distance/plan_distance.h"

#include "solver/model/errors.h"
#include "solver/model/schedule.h"

#include <cmath>

namespace paretour {
namespace {

/// A stop or an arc, with its demand or length as a share of the scale for that attribute.
struct Element {
    std::int64_t key;
    double attribute;
};

/// Sorted by key, without repeats.
using ElementSet = std::vector<Element>;

ElementSet asSet(ElementSet elements) {
    std::ranges::sort(elements, {}, &Element::key);
    elements.erase(std::ranges::unique(elements, {}, &Element::key).begin(), elements.end());
    return elements;
}

ElementSet without(const ElementSet& these, const ElementSet& those) {
    ElementSet rest;
    std::ranges::set_difference(these, those, std::back_inserter(rest), {}, &Element::key,
                                &Element::key);
    return rest;
}

/// The sum of delta(u, v) over the set, none of whose elements is v.
double deltaSum(const ElementSet& set, double attribute) {
    double sum = 0;
    for (const Element& element : set) {
        sum += 1 + std::min(1.0, std::abs(element.attribute - attribute));
    }
    return sum / 2;
}

double deltaSum(const ElementSet& own, const ElementSet& others) {
    double sum = 0;
    for (const Element& other : others) {
        sum += deltaSum(own, other.attribute);
    }
    return sum;
}

/// d(A, B), given the sums of delta from each set's own elements to all of the other's.
double setDistance(double sizeA, double sizeB, double sumAToB, double sumBToA) {
    const double apart =
        (sizeB > 0 ? sumAToB / sizeB : sizeA) + (sizeA > 0 ? sumBToA / sizeA : sizeB);
    const double alike = (sizeA + sizeB - apart) / 2;
    return apart > 0 ? apart / (alike + apart) : 0;
}

double sizeOf(const ElementSet& set) {
    return static_cast<double>(set.size());
}

double setDistance(const ElementSet& a, const ElementSet& b) {
    return setDistance(sizeOf(a), sizeOf(b), deltaSum(without(a, b), b),
                       deltaSum(without(b, a), a));
}

double meanDistance(const Instance& instance) {
    const bool symmetric = !instance.travel.distances;
    double sum = 0;
    for (int from = 0; from < instance.nodeCount(); ++from) {
        for (int to = 0; to < (symmetric ? from : instance.nodeCount()); ++to) {
            sum += instance.distance(from, to);
        }
    }
    const double nodes = instance.nodeCount();
    return (symmetric ? 2 : 1) * sum / (nodes * (nodes - 1));
}

double inverseOrZero(double scale) {
    return scale > 0 ? 1 / scale : 0;
}

} // namespace

double DistanceTerms::weighted(const AttributeWeights& weights) const {
    const double total = weights.stops + weights.arcs + weights.tours;
    if (!(total > 0) || std::min({weights.stops, weights.arcs, weights.tours}) < 0) {
        throw UsageError("attribute weights cannot be negative, and one must be above 0");
    }
    return (weights.stops * stops + weights.arcs * arcs + weights.tours * tours) / total;
}

PlanDistance::PlanDistance(const Instance& instance)
    : instance_(&instance),
      perDemand_(inverseOrZero(instance.largestCapacity())),
      perLength_(inverseOrZero(meanDistance(instance))),
      directionFree_(instance.isSymmetric() && !instance.hasStopWindows()) {}

DistanceTerms PlanDistance::between(const Plan& first, const Plan& second,
                                    Matching matching) const {
    const std::vector<int> inFirst = routeOfEachNode(*instance_, first);
    const std::vector<int> inSecond = routeOfEachNode(*instance_, second);
    const std::vector<Pairing> overlaps = overlapsOf(inFirst, inSecond);
    const std::vector<int> partner = matchRoutes(first, second, overlaps, matching);

    const auto servedByOne =
        static_cast<double>(std::ranges::count_if(instance_->stops(), [&](int stop) {
            return (inFirst[stop] == unmatched) != (inSecond[stop] == unmatched);
        }));
    DistanceTerms sums{servedByOne, servedByOne, servedByOne};
    std::vector<int> common;
    for (const auto& [row, column, shared] : overlaps) {
        const Route& a = first.routes[row];
        const Route& b = second.routes[column];
        common.clear();
        for (const int stop : a.stops) {
            if (inFirst[stop] == row && inSecond[stop] == column) {
                common.push_back(stop);
            }
        }
        std::ranges::sort(common);
        common.erase(std::ranges::unique(common).begin(), common.end());
        sums.stops += stopsTerm(a, b, common);
        sums.arcs += shared * arcsTerm(a, b, matching);
        sums.tours += partner[row] == column ? 0 : shared;
    }
    const double count = instance_->stopCount();
    return {sums.stops / count, sums.arcs / count, sums.tours / count};
}

TermsMatrix PlanDistance::matrix(std::span<const Plan* const> plans, Matching matching,
                                 const std::stop_token& stop) const {
    TermsMatrix terms(plans.size(), std::vector<DistanceTerms>(plans.size()));
    for (std::size_t row = 0; row < plans.size(); ++row) {
        for (std::size_t column = 0; column < row && !stop.stop_requested(); ++column) {
            terms[row][column] = terms[column][row] =
                between(*plans[column], *plans[row], matching);
        }
    }
    return terms;
}

double PlanDistance::stopsTerm(const Route& first, const Route& second,
                               std::span<const int> common) const {
    const auto demandOf = [&](int stop) { return instance_->nodes[stop].demand * perDemand_; };
    const auto stopsOf = [&](const Route& route) {
        ElementSet stops;
        for (const int stop : route.stops) {
            stops.push_back({stop, demandOf(stop)});
        }
        return asSet(std::move(stops));
    };
    const ElementSet a = stopsOf(first);
    const ElementSet b = stopsOf(second);
    const ElementSet onlyA = without(a, b);
    const ElementSet onlyB = without(b, a);
    const double sumAToB = deltaSum(onlyA, b);
    const double sumBToA = deltaSum(onlyB, a);

    // Each stop compares its companions, so its own share comes off the sums over whole routes.
    double sum = 0;
    for (const int stop : common) {
        sum += setDistance(sizeOf(a) - 1, sizeOf(b) - 1, sumAToB - deltaSum(onlyA, demandOf(stop)),
                           sumBToA - deltaSum(onlyB, demandOf(stop)));
    }
    return sum;
}

double PlanDistance::arcsTerm(const Route& first, const Route& second, Matching matching) const {
    const auto arcsOf = [&](const std::vector<int>& path) {
        ElementSet arcs;
        for (std::size_t i = 1; i < path.size(); ++i) {
            arcs.push_back({std::int64_t{path[i - 1]} * instance_->nodeCount() + path[i],
                            instance_->distance(path[i - 1], path[i]) * perLength_});
        }
        return asSet(std::move(arcs));
    };
    const ElementSet a = arcsOf(pathOf(*instance_, first));
    std::vector<int> path = pathOf(*instance_, second);
    const double asWritten = setDistance(a, arcsOf(path));
    if (matching == Matching::AsWritten || !(isReversible(first) || isReversible(second))) {
        return asWritten;
    }
    // Distances are symmetric here, so it is all the same which of the two is turned round.
    std::ranges::reverse(path);
    return std::min(asWritten, setDistance(a, arcsOf(path)));
}

bool PlanDistance::isReversible(const Route& route) const {
    const VehicleType& type = instance_->fleet[route.type];
    return directionFree_ && !type.open && type.endDepot == type.depot;
}

} // namespace paretour
