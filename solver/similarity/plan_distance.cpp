#include "solver/similarity/plan_distance.h"

#include "solver/model/errors.h"
#include "solver/model/schedule.h"

#include <cmath>
#include <utility>

namespace paretour {
namespace {

using Set = PreparedPlan::Set;

Set asSet(std::vector<std::pair<std::int64_t, double>> elements) {
    std::ranges::sort(elements);
    Set set;
    set.keys.reserve(elements.size());
    set.attributes.reserve(elements.size());
    for (const auto& [key, attribute] : elements) {
        if (set.keys.empty() || set.keys.back() != key) {
            set.keys.push_back(key);
            set.attributes.push_back(attribute);
        }
    }
    return set;
}

/// Returns the sum of delta(u, v) between the elements u with these attributes and another one, v.
double deltaSum(std::span<const double> attributes, double attribute) {
    double sum = 0;
    for (const double own : attributes) {
        sum += std::min(1.0, std::abs(own - attribute));
    }
    return (static_cast<double>(attributes.size()) + sum) / 2;
}

/// Returns d(A, B), given the sums of delta from the elements only in one set to all of the other.
double setDistance(double sizeA, double sizeB, double sumAToB, double sumBToA) {
    const double apart =
        (sizeB > 0 ? sumAToB / sizeB : sizeA) + (sizeA > 0 ? sumBToA / sizeA : sizeB);
    const double alike = (sizeA + sizeB - apart) / 2;
    return apart > 0 ? apart / (alike + apart) : 0;
}

/// Two sets, split into their intersection and their two differences. assign() reuses the buffers.
class SetPair {
public:
    void assign(const Set& a, const Set& b) {
        onlyA_.clear();
        onlyB_.clear();
        commonKeys_.clear();
        common_.clear();
        std::size_t j = 0;
        for (std::size_t i = 0; i < a.keys.size(); ++i) {
            for (; j < b.keys.size() && b.keys[j] < a.keys[i]; ++j) {
                onlyB_.push_back(b.attributes[j]);
            }
            if (j < b.keys.size() && b.keys[j] == a.keys[i]) {
                commonKeys_.push_back(b.keys[j]);
                common_.push_back(b.attributes[j++]);
            } else {
                onlyA_.push_back(a.attributes[i]);
            }
        }
        onlyB_.insert(onlyB_.end(), b.attributes.begin() + static_cast<std::ptrdiff_t>(j),
                      b.attributes.end());
    }

    [[nodiscard]] bool hasCommon() const { return !common_.empty(); }

    [[nodiscard]] double distance() {
        sum();
        return setDistance(sizeWith(onlyA_), sizeWith(onlyB_), sumAToB_, sumBToA_);
    }

    /// Leaves out in turn each common element whose key `counts` accepts, and sums the distances.
    template <typename Counts>
    [[nodiscard]] double distancesWithoutEach(Counts counts) {
        sum();
        double total = 0;
        for (std::size_t index = 0; index < common_.size(); ++index) {
            total +=
                counts(commonKeys_[index])
                    ? setDistance(sizeWith(onlyA_) - 1, sizeWith(onlyB_) - 1,
                                  sumAToB_ - toCommon_[index][0], sumBToA_ - toCommon_[index][1])
                    : 0;
        }
        return total;
    }

private:
    [[nodiscard]] double sizeWith(const std::vector<double>& own) const {
        return static_cast<double>(own.size() + common_.size());
    }

    /// Computes both sums of delta. By symmetry, they share the part between the two differences.
    void sum() {
        sumAToB_ = 0;
        for (const double attribute : onlyB_) {
            sumAToB_ += deltaSum(onlyA_, attribute);
        }
        sumBToA_ = sumAToB_;
        toCommon_.clear();
        for (const double attribute : common_) {
            toCommon_.push_back({deltaSum(onlyA_, attribute), deltaSum(onlyB_, attribute)});
            sumAToB_ += toCommon_.back()[0];
            sumBToA_ += toCommon_.back()[1];
        }
    }

    std::vector<double> onlyA_;
    std::vector<double> onlyB_;
    std::vector<std::int64_t> commonKeys_;
    std::vector<double> common_;
    std::vector<std::array<double, 2>> toCommon_;
    double sumAToB_ = 0;
    double sumBToA_ = 0;
};

/// Returns the smaller of the distances from `arcs` to `forwards` and to `backwards`, which may be
/// null. Shared arcs only lower a distance, so a direction without any is skipped if the other has
/// some.
double arcsDistance(SetPair& pair, const Set& arcs, const Set& forwards, const Set* backwards) {
    double least = unlimited;
    if (backwards != nullptr) {
        pair.assign(arcs, *backwards);
        least = pair.hasCommon() ? pair.distance() : least;
    }
    pair.assign(arcs, forwards);
    return pair.hasCommon() || least == unlimited ? std::min(least, pair.distance()) : least;
}

double meanDistance(const Instance& instance, const std::stop_token& stop) {
    const bool symmetric = !instance.travel.distances;
    double sum = 0;
    for (int from = 0; from < instance.nodeCount() && !stop.stop_requested(); ++from) {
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

Matrix weighted(const TermsMatrix& terms, const AttributeWeights& weights) {
    Matrix distances(static_cast<int>(terms.size()));
    for (int row = 0; row < distances.size(); ++row) {
        for (int column = 0; column < distances.size(); ++column) {
            distances(row, column) = terms[row][column].weighted(weights);
        }
    }
    return distances;
}

bool isDirectionFree(const Instance& instance) {
    return instance.isSymmetric() && !instance.hasStopWindows();
}

PlanDistance::PlanDistance(const Instance& instance, const std::stop_token& stop)
    : instance_(&instance),
      perDemand_(inverseOrZero(instance.largestCapacity())),
      perLength_(inverseOrZero(meanDistance(instance, stop))),
      directionFree_(isDirectionFree(instance)) {}

PreparedPlan::Sets PlanDistance::setsOf(const Route& route) const {
    std::array<std::vector<std::pair<std::int64_t, double>>, 3> elements;
    for (auto& some : elements) {
        some.reserve(route.stops.size() + 1);
    }
    for (const int stop : route.stops) {
        elements[0].emplace_back(stop, instance_->nodes[stop].demand * perDemand_);
    }
    const std::vector<int> path = pathOf(*instance_, route);
    const std::int64_t nodes = instance_->nodeCount();
    for (std::size_t i = 1; i < path.size(); ++i) {
        const double length = instance_->distance(path[i - 1], path[i]) * perLength_;
        elements[1].emplace_back(path[i - 1] * nodes + path[i], length);
        if (directionFree_) {
            elements[2].emplace_back(path[i] * nodes + path[i - 1], length);
        }
    }
    return {asSet(std::move(elements[0])), asSet(std::move(elements[1])),
            asSet(std::move(elements[2]))};
}

PreparedPlan PlanDistance::prepare(const Plan& plan) const {
    PreparedPlan prepared{&plan, routeOfEachNode(*instance_, plan), {}};
    for (const Route& route : plan.routes) {
        prepared.routes.push_back(setsOf(route));
    }
    return prepared;
}

RouteShare PlanDistance::shareOf(const PreparedPlan& other, const Route& route,
                                 const std::function<bool(int)>& mayBe) const {
    // A search calls this at every step, so the buffers are reused.
    thread_local SetPair pair;
    thread_local std::vector<int> homes;
    homes.clear();
    for (const int stop : route.stops) {
        homes.push_back(other.routeOf[stop]);
    }
    std::ranges::sort(homes);
    const PreparedPlan::Sets own = setsOf(route);
    RouteShare share;
    double staying = 0;
    for (auto next = homes.begin(); next != homes.end();) {
        const int home = *next;
        const auto first = std::exchange(next, std::upper_bound(next, homes.end(), home));
        const auto common = static_cast<double>(next - first);
        if (home == unmatched) {
            share.distance += 2 * common;
            continue;
        }
        const Route& former = other.plan->routes[home];
        pair.assign(other.routes[home].stops, own.stops);
        share.distance += pair.distancesWithoutEach(
            [&](std::int64_t stop) { return other.routeOf[stop] == home; });
        const bool mayTurn = isReversible(former) || isReversible(route);
        share.distance += common * arcsDistance(pair, other.routes[home].arcs, own.arcs,
                                                mayTurn ? &own.arcsBackwards : nullptr);
        if (common > staying && former.type == route.type && mayBe(home)) {
            staying = common;
            share.partner = home;
        }
    }
    share.distance += static_cast<double>(homes.size()) - staying;
    share.distance /= 3.0 * instance_->stopCount();
    return share;
}

DistanceTerms PlanDistance::between(const PreparedPlan& first, const PreparedPlan& second,
                                    Matching matching) const {
    const std::vector<Pairing> overlaps = overlapsOf(first.routeOf, second.routeOf);
    const std::vector<int> partner = matchRoutes(*first.plan, *second.plan, overlaps, matching);
    const auto servedByOne =
        static_cast<double>(std::ranges::count_if(instance_->stops(), [&](int stop) {
            return (first.routeOf[stop] == unmatched) != (second.routeOf[stop] == unmatched);
        }));
    DistanceTerms sums{servedByOne, servedByOne, servedByOne};
    SetPair pair;
    for (const Pairing& overlap : overlaps) {
        const PreparedPlan::Sets& a = first.routes[overlap.row];
        const PreparedPlan::Sets& b = second.routes[overlap.column];
        // Each common stop compares its route mates. A stop served twice counts on its first route.
        pair.assign(a.stops, b.stops);
        sums.stops += pair.distancesWithoutEach([&](std::int64_t stop) {
            return first.routeOf[stop] == overlap.row && second.routeOf[stop] == overlap.column;
        });
        // Reversal needs symmetric distances, so it does not matter which route is reversed.
        const bool mayTurn =
            matching == Matching::Best && (isReversible(first.plan->routes[overlap.row]) ||
                                           isReversible(second.plan->routes[overlap.column]));
        sums.arcs +=
            overlap.gain * arcsDistance(pair, a.arcs, b.arcs, mayTurn ? &b.arcsBackwards : nullptr);
        sums.tours += partner[overlap.row] == overlap.column ? 0 : overlap.gain;
    }
    const double count = instance_->stopCount();
    return {sums.stops / count, sums.arcs / count, sums.tours / count};
}

TermsMatrix PlanDistance::matrix(std::span<const Plan* const> plans, Matching matching,
                                 const std::stop_token& stop) const {
    TermsMatrix terms(plans.size(), std::vector<DistanceTerms>(plans.size()));
    std::vector<PreparedPlan> prepared;
    for (std::size_t row = 0; row < plans.size() && !stop.stop_requested(); ++row) {
        prepared.push_back(prepare(*plans[row]));
        for (std::size_t column = 0; column < row && !stop.stop_requested(); ++column) {
            terms[row][column] = terms[column][row] =
                between(prepared[column], prepared[row], matching);
        }
    }
    return terms;
}

bool PlanDistance::isReversible(const Route& route) const {
    return directionFree_ && drivesRoundTrips(instance_->fleet[route.type]);
}

} // namespace paretour
