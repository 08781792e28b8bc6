#include "solver/search/insertion_scan.h"

// Highway compiles the rest of this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "solver/search/insertion_scan.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace paretour::HWY_NAMESPACE { // NOLINT(readability-identifier-naming)
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::CappedTag<float, Tour::padding>;
using Integers = hn::RebindToSigned<Floats>;
using Vector = hn::Vec<Floats>;

HWY_INLINE Vector all(double value) {
    return hn::Set(Floats(), static_cast<float>(value));
}

HWY_INLINE Vector load(const Tour& tour, Tour::Column column, int position) {
    return hn::LoadU(Floats(), tour.column(column) + position);
}

HWY_INLINE Vector positivePart(Vector value) {
    return hn::Max(value, hn::Zero(Floats()));
}

/// Computes the distances from a stop to a vector of the tour's nodes, from their coordinates.
template <Rounding Rule>
HWY_INLINE Vector planarDistances(const NodeData& nodeData, const Tour& tour, int position) {
    const Vector dx = hn::Sub(load(tour, Tour::X, position), hn::Set(Floats(), nodeData.x));
    const Vector dy = hn::Sub(load(tour, Tour::Y, position), hn::Set(Floats(), nodeData.y));
    const Vector distance = hn::Sqrt(hn::Add(hn::Mul(dx, dx), hn::Mul(dy, dy)));
    switch (Rule) {
    case Rounding::Nearest: return hn::Round(distance);
    case Rounding::Truncate1: return hn::Mul(hn::Floor(hn::Mul(distance, all(10))), all(0.1));
    case Rounding::Up: return hn::Ceil(distance);
    case Rounding::Down: return hn::Floor(distance);
    case Rounding::Exact: break;
    }
    return distance;
}

/// Computes the legs to and from the inserted stop from x and y, for a vector of positions.
template <Rounding Rule>
struct PlanarLegs {
    static HWY_INLINE void distances(const InsertionQuery& query, const Tour& tour, int position,
                                     Vector& in, Vector& out) {
        const NodeData& nodeData = query.data->nodeData(query.stop);
        in = planarDistances<Rule>(nodeData, tour, position);
        out = planarDistances<Rule>(nodeData, tour, position + 1);
        if (tour.vehicle().open) {
            const auto beforeLast = hn::FirstN(Floats(), tour.size() - position);
            out = hn::IfThenElseZero(beforeLast, out);
        }
    }

    static HWY_INLINE void toTimes(const InsertionQuery& query, const Tour& /*tour*/,
                                   int /*position*/, Vector& in, Vector& out) {
        const Vector pace = all(query.data->legs().timePerDistance());
        in = hn::Mul(in, pace);
        out = hn::Mul(out, pace);
    }
};

/// Looks up the legs to and from the inserted stop, where they do not follow from x and y.
struct LookedUpLegs {
    template <bool Times>
    static HWY_INLINE void lookUp(const InsertionQuery& query, const Tour& tour, int position,
                                  Vector& in, Vector& out) {
        std::array<float, Tour::padding> ins{};
        std::array<float, Tour::padding> outs{};
        const int count =
            std::min(static_cast<int>(hn::Lanes(Floats())), tour.size() + 1 - position);
        tour.legs().around<Times>(query.stop, count, tour.nodesFrom(position), ins.data(),
                                  outs.data());
        in = hn::LoadU(Floats(), ins.data());
        out = hn::LoadU(Floats(), outs.data());
    }
    static HWY_INLINE void distances(const InsertionQuery& query, const Tour& tour, int position,
                                     Vector& in, Vector& out) {
        lookUp<false>(query, tour, position, in, out);
    }
    static HWY_INLINE void toTimes(const InsertionQuery& query, const Tour& tour, int position,
                                   Vector& in, Vector& out) {
        query.data->legs().hasOwnTimes()
            ? lookUp<true>(query, tour, position, in, out)
            : PlanarLegs<Rounding::Exact>::toTimes(query, tour, position, in, out);
    }
};

/// Returns the tour's weighted lateness, waiting and duration with the stop after each position. It
/// is two calls of DurationSegment::join() on vectors, and a property test compares the two forms.
HWY_INLINE Vector timeCosts(const InsertionQuery& query, const Tour& tour, int position, Vector in,
                            Vector out) {
    const CostWeights& weights = *query.weights;
    const DurationSegment<float>& stop = query.data->nodeData(query.stop).timing;
    const int next = position + 1;
    const Vector closes = all(stop.latestStart);
    const Vector service = all(stop.busy);
    const Vector tailLatest = load(tour, Tour::TailLatestStart, next);

    const Vector arrival = hn::Add(load(tour, Tour::HeadEarliestEnd, position), in);
    const Vector lateHere = positivePart(hn::Sub(arrival, closes));
    const Vector leaving =
        hn::Max(hn::Add(hn::Min(arrival, closes), service), all(stop.earliestEnd));
    const Vector arrivalNext = hn::Add(leaving, out);
    const Vector lateNext = positivePart(hn::Sub(arrivalNext, tailLatest));
    const Vector timeWarp = hn::Add(
        hn::Add(load(tour, Tour::HeadTimeWarp, position), load(tour, Tour::TailTimeWarp, next)),
        hn::Add(lateHere, lateNext));
    const double maxDuration = tour.vehicle().maxDuration;
    if (weights.waiting == 0 && weights.duration == 0 && maxDuration == unlimited) {
        return hn::Mul(timeWarp, all(weights.penalties[TimeLimit]));
    }

    const Vector tailBusy = load(tour, Tour::TailBusy, next);
    const Vector toStop = hn::Add(load(tour, Tour::HeadBusy, position), hn::Sub(in, lateHere));
    const Vector toNext = hn::Add(hn::Add(toStop, service), hn::Sub(out, lateNext));
    const Vector busy = hn::Add(toNext, tailBusy);
    const Vector earliestEnd = hn::Max(hn::Add(hn::Min(arrivalNext, tailLatest), tailBusy),
                                       load(tour, Tour::TailEarliestEnd, next));
    const Vector latestStart =
        hn::Min(load(tour, Tour::HeadLatestStart, position),
                hn::Min(hn::Sub(closes, toStop), hn::Sub(tailLatest, toNext)));
    const Vector waiting = positivePart(hn::Sub(hn::Sub(earliestEnd, latestStart), busy));
    const Vector duration = hn::Add(hn::Add(busy, timeWarp), waiting);
    const Vector lateness = hn::Add(timeWarp, positivePart(hn::Sub(duration, all(maxDuration))));
    return hn::Add(
        hn::Mul(lateness, all(weights.penalties[TimeLimit])),
        hn::Add(hn::Mul(waiting, all(weights.waiting)), hn::Mul(duration, all(weights.duration))));
}

/// Returns one tour's best position. Unless `Timed`, its `price` is only the added length.
template <typename LegSource, bool Timed>
HWY_INLINE Insertion bestPosition(const InsertionQuery& query, const Tour& tour) {
    // Each value carries its position in its lowest bits, so one minimum finds both.
    const int positions = tour.size() + 1;
    const int positionBits = (1 << std::bit_width(static_cast<unsigned>(positions))) - 1;
    const auto valueBits = hn::Set(Integers(), ~positionBits);
    const CostWeights& weights = *query.weights;
    const CostTerms& now = tour.terms();
    const auto lanes = static_cast<int>(hn::Lanes(Floats()));

    const Vector beyondEnd = all(std::numeric_limits<float>::max());
    Vector least = beyondEnd;
    for (int position = tour.fixedCount(); position < positions; position += lanes) {
        Vector in = hn::Undefined(Floats());
        Vector out = hn::Undefined(Floats());
        LegSource::distances(query, tour, position, in, out);
        Vector value = hn::Sub(hn::Add(in, out), load(tour, Tour::Leg, position));
        if constexpr (Timed) {
            LegSource::toTimes(query, tour, position, in, out);
            const Vector before =
                all(weights.penalties[TimeLimit] * now.excess[TimeLimit] +
                    weights.waiting * now.waiting + weights.duration * now.duration);
            value = hn::Add(hn::Mul(value, all(tour.vehicle().costPerDistance)),
                            hn::Sub(timeCosts(query, tour, position, in, out), before));
        }
        value = hn::Add(value, hn::LoadU(Floats(), query.blinks + (position & (blinkPeriod - 1))));
        const auto index = hn::Add(hn::Iota(Integers(), 0), hn::Set(Integers(), position));
        const auto tagged = hn::Or(hn::And(hn::BitCast(Integers(), value), valueBits), index);
        const auto inTour = hn::RebindMask(Floats(), hn::Lt(index, hn::Set(Integers(), positions)));
        least = hn::Min(least, hn::IfThenElse(inTour, hn::BitCast(Floats(), tagged), beyondEnd));
    }
    const int bits = std::bit_cast<int>(hn::GetLane(hn::MinOfLanes(Floats(), least)));
    return {&tour, bits & positionBits, std::bit_cast<float>(bits & ~positionBits)};
}

/// Sums up the tour as it would be with the stop inserted, from the tour's stored segments.
template <bool Timed>
HWY_INLINE RouteSummary summaryWith(const InsertionQuery& query, const Insertion& place) {
    const Tour& tour = *place.tour;
    const Legs& legs = tour.legs();
    RouteSummary route{tour.totals() + query.data->totals(query.stop), {}};
    if constexpr (Timed) {
        const int from = tour.node(place.position);
        const int to = tour.node(place.position + 1);
        const double in = legs.distance(from, query.stop);
        const double out = legs.distance(query.stop, to);
        route.totals.length =
            route.totals.length + in + out - tour.column(Tour::Leg)[place.position];
        route.timing = tour.head(place.position)
                           .join(static_cast<float>(legs.travelTime(from, query.stop, in)),
                                 query.data->nodeData(query.stop).timing)
                           .join(static_cast<float>(legs.travelTime(query.stop, to, out)),
                                 tour.tail(place.position + 1))
                           .as<double>();
    } else {
        route.totals.length += place.price;
    }
    return route;
}

/// The general kernel prices a tour's best position by RouteRules, and so knows every rule.
template <bool Timed>
HWY_NOINLINE double generalPrice(const InsertionQuery& query, const Insertion& place) {
    const Tour& tour = *place.tour;
    const RouteValue after = query.data->valueOf(tour.vehicle(), summaryWith<Timed>(query, place));
    return query.weights->change(tour.terms(), after.terms) +
           query.weights->band.charge(tour.workload(query.data->instance().workload),
                                      after.workload);
}

/// The plain and the timed kernel add up the changes under the classic rules, which is much
/// quicker.
template <bool Timed>
HWY_INLINE double classicPrice(const InsertionQuery& query, const Insertion& place, double demand) {
    const CostWeights& weights = *query.weights;
    const Tour& tour = *place.tour;
    const VehicleType& vehicle = tour.vehicle();
    const double overload = std::min(std::max(demand - tour.room(), 0.0), demand);
    double price = weights.penalties[LoadLimit] * overload + (tour.empty() ? vehicle.fixedCost : 0);
    if (weights.band.steers()) {
        price += weights.band.charge(tour.workload(query.data->instance().workload),
                                     query.data->workloadOf(summaryWith<Timed>(query, place)));
    }
    if (!Timed && (vehicle.maxDuration < unlimited || weights.duration > 0)) {
        const double duration = query.data->durationOf(summaryWith<false>(query, place));
        price += weights.duration * (duration - tour.terms().duration) +
                 weights.penalties[TimeLimit] * (std::max(duration - vehicle.maxDuration, 0.0) -
                                                 tour.terms().excess[TimeLimit]);
    }
    return price + (Timed ? place.price : vehicle.costPerDistance * place.price);
}

/// Maps floats to integers of the same order, and back again.
HWY_INLINE int ordered(int floatBits) {
    return floatBits < 0 ? floatBits ^ std::numeric_limits<int>::max() : floatBits;
}

template <typename LegSource, bool Timed, bool General>
HWY_INLINE void scanTours(const InsertionQuery& query, std::span<const Tour* const> tours,
                          Insertion& best) {
    const double demand = query.data->nodeData(query.stop).demand;
    // Branches on which tours have room, and on which is best, would often be mispredicted. So a
    // bit mask holds the former, and one minimum over packed price, tour and position the latter.
    std::uint32_t roomy = 0;
    for (std::size_t index = 0; index < tours.size(); ++index) {
        roomy |= static_cast<std::uint32_t>(tours[index]->room() > query.leastRoom) << index;
    }
    if (roomy == 0) {
        return;
    }
    std::int64_t least = std::numeric_limits<std::int64_t>::max();
    for (; roomy != 0; roomy &= roomy - 1) {
        const int index = std::countr_zero(roomy);
        const Insertion place = bestPosition<LegSource, Timed>(query, *tours[index]);
        const double price =
            General ? generalPrice<Timed>(query, place) : classicPrice<Timed>(query, place, demand);
        const std::int64_t rank = ordered(std::bit_cast<int>(static_cast<float>(price)));
        least = std::min(least, rank << 32 | index << 16 | place.position);
    }
    const double price = std::bit_cast<float>(ordered(static_cast<int>(least >> 32)));
    if (price < best.price || best.tour == nullptr) {
        // A value beyond a float's range corrupts the position bits, so the position is clamped.
        const Tour* tour = tours[least >> 16 & 0xffff];
        best = {tour, std::min(static_cast<int>(least & 0xffff), tour->size()), price};
    }
}

template <typename LegSource>
void scanWith(const InsertionQuery& query, std::span<const Tour* const> tours, Insertion& best) {
    const bool general = query.data->needsGeneralKernel();
    if (query.data->timed()) {
        general ? scanTours<LegSource, true, true>(query, tours, best)
                : scanTours<LegSource, true, false>(query, tours, best);
    } else {
        general ? scanTours<LegSource, false, true>(query, tours, best)
                : scanTours<LegSource, false, false>(query, tours, best);
    }
}

} // namespace

// NOLINTNEXTLINE(misc-use-internal-linkage)
void scanOnTarget(const InsertionQuery& query, std::span<const Tour* const> tours,
                  Insertion& best) {
    if (!query.data->legs().planar()) {
        scanWith<LookedUpLegs>(query, tours, best);
        return;
    }
    switch (query.data->instance().travel.rounding) {
    case Rounding::Nearest: scanWith<PlanarLegs<Rounding::Nearest>>(query, tours, best); break;
    case Rounding::Truncate1: scanWith<PlanarLegs<Rounding::Truncate1>>(query, tours, best); break;
    case Rounding::Exact: scanWith<PlanarLegs<Rounding::Exact>>(query, tours, best); break;
    case Rounding::Up: scanWith<PlanarLegs<Rounding::Up>>(query, tours, best); break;
    case Rounding::Down: scanWith<PlanarLegs<Rounding::Down>>(query, tours, best); break;
    }
}

} // namespace paretour::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace paretour {

HWY_EXPORT(scanOnTarget); // NOLINT

void scanInsertions(const InsertionQuery& query, std::span<const Tour* const> tours,
                    Insertion& best) {
    constexpr std::size_t bitsInMask = 32;
    for (std::size_t first = 0; first < tours.size(); first += bitsInMask) {
        const auto some = tours.subspan(first, std::min(bitsInMask, tours.size() - first));
        HWY_DYNAMIC_DISPATCH(scanOnTarget)(query, some, best);
    }
}

} // namespace paretour
#endif
