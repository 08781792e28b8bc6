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

/// The distances from the stop to the sites of a tour, from their coordinates.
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

/// The legs to and from the stop, for one vector's worth of positions.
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
        const Vector pace = all(query.data->instance().travel.timePerDistance);
        in = hn::Mul(in, pace);
        out = hn::Mul(out, pace);
    }
};

struct LookedUpLegs {
    template <typename Leg>
    static HWY_INLINE void lookUp(int stop, const Tour& tour, int position, Vector& in, Vector& out,
                                  Leg leg) {
        std::array<float, Tour::padding> ins{};
        std::array<float, Tour::padding> outs{};
        const int count =
            std::min(static_cast<int>(hn::Lanes(Floats())), tour.size() + 1 - position);
        for (int lane = 0; lane < count; ++lane) {
            ins[lane] = static_cast<float>(leg(tour.node(position + lane), stop));
            outs[lane] = static_cast<float>(leg(stop, tour.node(position + lane + 1)));
        }
        in = hn::LoadU(Floats(), ins.data());
        out = hn::LoadU(Floats(), outs.data());
    }

    static HWY_INLINE void distances(const InsertionQuery& query, const Tour& tour, int position,
                                     Vector& in, Vector& out) {
        const ProblemData& data = *query.data;
        lookUp(query.stop, tour, position, in, out,
               [&](int from, int to) { return data.distance(from, to); });
    }

    static HWY_INLINE void toTimes(const InsertionQuery& query, const Tour& tour, int position,
                                   Vector& in, Vector& out) {
        const Instance& instance = query.data->instance();
        if (!instance.travel.times) {
            PlanarLegs<Rounding::Exact>::toTimes(query, tour, position, in, out);
            return;
        }
        lookUp(query.stop, tour, position, in, out,
               [&](int from, int to) { return to == nowhere ? 0 : instance.travelTime(from, to); });
    }
};

/// The price of the tour's lateness, waiting and duration with the stop after each position:
/// DurationSegment::then(), twice over, on vectors.
HWY_INLINE Vector timePrices(const InsertionQuery& query, const Tour& tour, int position, Vector in,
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
        return hn::Mul(timeWarp, all(weights.lateness));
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
        hn::Mul(lateness, all(weights.lateness)),
        hn::Add(hn::Mul(waiting, all(weights.waiting)), hn::Mul(duration, all(weights.duration))));
}

/// The best position of one tour. Its `price` is the added length where the space is not timed.
template <typename Legs, bool Timed>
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
        Legs::distances(query, tour, position, in, out);
        Vector value = hn::Sub(hn::Add(in, out), load(tour, Tour::Leg, position));
        if constexpr (Timed) {
            Legs::toTimes(query, tour, position, in, out);
            const Vector before =
                all(weights.lateness * now.lateness + weights.waiting * now.waiting +
                    weights.duration * now.duration);
            value = hn::Add(hn::Mul(value, all(tour.vehicle().costPerDistance)),
                            hn::Sub(timePrices(query, tour, position, in, out), before));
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

double bandCharge(const InsertionQuery& query, const Tour& tour, double length, double duration) {
    const Workload kind = query.data->instance().workload;
    const double load = tour.load() + query.data->nodeData(query.stop).demand;
    return query.weights->band.charge(tour.workload(kind),
                                      workloadOf(kind, length, duration, load, tour.size() + 1));
}

HWY_INLINE double untimedPrice(const InsertionQuery& query, const Tour& tour, double addedLength) {
    const CostWeights& weights = *query.weights;
    const VehicleType& vehicle = tour.vehicle();
    const double cost = vehicle.costPerDistance * addedLength;
    if (vehicle.maxDuration == unlimited && weights.duration == 0 && !weights.band.steers()) {
        return cost;
    }
    const double addedTime = addedLength * query.data->instance().travel.timePerDistance +
                             query.data->nodeData(query.stop).service;
    const double duration = tour.terms().duration + addedTime;
    const double lateness = std::max(duration, vehicle.maxDuration) - vehicle.maxDuration;
    const double addedLateness =
        vehicle.maxDuration == unlimited ? 0 : lateness - tour.terms().lateness;
    return cost + weights.duration * addedTime + weights.lateness * addedLateness +
           (weights.band.steers() ? bandCharge(query, tour, tour.length() + addedLength, duration)
                                  : 0);
}

double timedBandCharge(const InsertionQuery& query, const Tour& tour, int position) {
    const ProblemData& data = *query.data;
    const int from = tour.node(position);
    const int to = tour.node(position + 1);
    const double in = data.distance(from, query.stop);
    const double out = data.distance(query.stop, to);
    const DurationSegment<float> timing =
        tour.head(position)
            .join(static_cast<float>(data.travelTime(from, query.stop, in)),
                  data.nodeData(query.stop).timing)
            .join(static_cast<float>(data.travelTime(query.stop, to, out)),
                  tour.tail(position + 1));
    return bandCharge(query, tour, tour.length() + in + out - tour.column(Tour::Leg)[position],
                      timing.duration());
}

/// Maps floats to integers of the same order, and back again.
HWY_INLINE int ordered(int floatBits) {
    return floatBits < 0 ? floatBits ^ std::numeric_limits<int>::max() : floatBits;
}

template <typename Legs, bool Timed>
void scanTours(const InsertionQuery& query, std::span<const Tour* const> tours, Insertion& best) {
    const CostWeights& weights = *query.weights;
    const double demand = query.data->nodeData(query.stop).demand;
    // Which tours have room, and which of them wins, are coin tosses that would cost a branch
    // dearly. So the first is a bit mask, and the second a minimum of price, tour and position.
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
        const Tour& tour = *tours[index];
        const double overload = std::min(std::max(demand - tour.room(), 0.0), demand);
        double price = weights.overload * overload + (tour.empty() ? tour.vehicle().fixedCost : 0);
        const Insertion place = bestPosition<Legs, Timed>(query, tour);
        if constexpr (Timed) {
            price += weights.band.steers() ? timedBandCharge(query, tour, place.position) : 0;
            price += place.price;
        } else {
            price += untimedPrice(query, tour, place.price);
        }
        const std::int64_t rank = ordered(std::bit_cast<int>(static_cast<float>(price)));
        least = std::min(least, rank << 32 | index << 16 | place.position);
    }
    const double price = std::bit_cast<float>(ordered(static_cast<int>(least >> 32)));
    if (price < best.price || best.tour == nullptr) {
        // Figures beyond a float's range spoil the position, which must still be one.
        const Tour* tour = tours[least >> 16 & 0xffff];
        best = {tour, std::min(static_cast<int>(least & 0xffff), tour->size()), price};
    }
}

template <typename Legs>
void scanWith(const InsertionQuery& query, std::span<const Tour* const> tours, Insertion& best) {
    if (query.data->timed()) {
        scanTours<Legs, true>(query, tours, best);
    } else {
        scanTours<Legs, false>(query, tours, best);
    }
}

} // namespace

// NOLINTNEXTLINE(misc-use-internal-linkage)
void scanOnTarget(const InsertionQuery& query, std::span<const Tour* const> tours,
                  Insertion& best) {
    if (!query.data->planar()) {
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
