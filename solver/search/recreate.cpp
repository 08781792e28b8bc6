#include "solver/search/recreate.h"

#include "solver/search/prediction_checks.h"

namespace paretour {
namespace {

constexpr double blinkShare = 0.01;
constexpr int blinkOffsets = 8192;

/// For each removed stop, the tours of this many of its neighbours are tried.
constexpr int nearStops = 6;

enum class Order : std::uint8_t {
    Shuffled,
    Heaviest,
    Farthest,
    Nearest,
    Narrowest,
    Earliest,
    Latest
};

/// An order is drawn uniformly from this list. The last three apply only with time windows.
constexpr std::array orders{Order::Shuffled, Order::Shuffled, Order::Shuffled, Order::Shuffled,
                            Order::Heaviest, Order::Heaviest, Order::Heaviest, Order::Heaviest,
                            Order::Farthest, Order::Farthest, Order::Nearest,  Order::Narrowest,
                            Order::Earliest, Order::Latest};

std::uint32_t sortKey(Order order, const NodeData& nodeData) {
    // The bits of floats that are not negative sort as the floats do.
    const auto bits = [](float value) { return std::bit_cast<std::uint32_t>(value); };
    const DurationSegment<float>& timing = nodeData.timing;
    switch (order) {
    case Order::Shuffled: return 0;
    case Order::Heaviest: return ~bits(static_cast<float>(nodeData.demand));
    case Order::Farthest: return ~bits(nodeData.depotDistance);
    case Order::Nearest: return bits(nodeData.depotDistance);
    case Order::Narrowest:
        return bits(std::abs(timing.latestStart + timing.busy - timing.earliestEnd));
    case Order::Earliest: return bits(timing.earliestEnd);
    case Order::Latest: return ~bits(timing.latestStart);
    }
    return 0;
}

} // namespace

Recreate::Recreate(const ProblemData& data)
    : data_(&data),
      blinks_(blinkOffsets + blinkPeriod + Tour::padding),
      noBlinks_(blinkPeriod + Tour::padding) {
    for (int type = 0; type < data.instance().typeCount(); ++type) {
        emptyTours_.emplace_back(data, type);
    }
    Random random(0);
    for (float& blink : blinks_) {
        blink = random.chance(blinkShare) ? overlooked : 0;
    }
}

void Recreate::order(std::vector<int>& stops, Random& random) {
    const Order order =
        random.pick(std::span(orders).first(orders.size() - (data_->timed() ? 0 : 3)));
    keys_.clear();
    for (const int stop : stops) {
        const std::uint64_t tieBreak = random.next() & 0xffff0000U;
        keys_.push_back(std::uint64_t{sortKey(order, data_->nodeData(stop))} << 32U | tieBreak |
                        static_cast<std::uint64_t>(stop));
    }
    // Counting the smaller keys has no branches to mispredict, and the lists are short.
    for (const std::uint64_t key : keys_) {
        std::size_t rank = 0;
        for (const std::uint64_t other : keys_) {
            rank += static_cast<std::size_t>(other < key);
        }
        stops[rank] = static_cast<int>(key & 0xffffU);
    }
}

bool Recreate::insertAll(Solution& solution, std::span<const int> stops, const CostWeights& weights,
                         double bound, Random& random) {
    double cost = weights.penalisedCost(solution.candidateTerms());
    const bool steered = weights.band.steers() || weights.waiting > 0 || weights.duration > 0;
    const double unitsPerCost = 1 / weights.penalties[LoadLimit];
    // One random tour is tried too: a long leg may pass close by, though none of its stops is near.
    const int passerBy = random.below(solution.slotCount());
    listToursNear(solution, stops, nearStops, passerBy);
    for (const int stop : stops) {
        bound += data_->nodeData(stop).shortcut;
    }
    for (const int stop : stops) {
        InsertionQuery query{data_, &weights, stop, &blinks_[random.below(blinkOffsets)]};
        // Skip the tours in which the penalty on the overload alone would exceed the bound.
        const double demand = data_->nodeData(stop).demand;
        const double bearable = (bound - cost) * unitsPerCost + searchTolerance;
        query.leastRoom = bearable < demand ? demand - bearable : -unlimited;

        bound -= data_->nodeData(stop).shortcut;
        const Insertion place = bestInsertion(solution, query);
        if (place.tour == nullptr || (!steered && cost + place.price > bound)) {
            return false;
        }
        const bool opens = place.tour->empty();
        cost += insertAt(solution, place, stop, weights);
        if (cost > bound) {
            return false;
        }
        if (opens) {
            listToursNear(solution, stops, nearStops, passerBy);
        }
    }
    return true;
}

void Recreate::insertCarefully(Solution& solution, int stop, const CostWeights& weights) {
    const InsertionQuery query{data_, &weights, stop, noBlinks_.data()};
    listToursNear(solution, {&stop, 1}, unlimitedCount, Solution::noSlot);
    Insertion best = bestInsertion(solution, query);
    // The effort is rationed, or a large plan with too few vehicles would take minutes to build.
    constexpr int placesPerStop = 200;
    const int stops = data_->instance().stopCount();
    placesToSpend_ += placesPerStop;
    if (best.price > 2 * data_->nodeData(stop).cheapestAlone && data_->lockOf(stop) == nullptr &&
        (best.tour == nullptr || stops <= mostStopsForAllPlaces || placesToSpend_ > 0)) {
        placesToSpend_ -= stops;
        listAllTours(solution);
        scanInsertions(query, candidates_, best);
    }
    insertAt(solution, best, stop, weights);
    solution.recompute();
    solution.commit();
}

bool Recreate::insertIfItFits(Solution& solution, int stop, bool exhaustive, Random& random) {
    constexpr int fewTours = 32;
    constexpr double prohibitive = 1e7;
    const double unit = prohibitive * data_->typicalCost();
    CostWeights weights;
    for (int limit = 0; limit < LimitCount; ++limit) {
        weights.penalties[limit] = unit / data_->typicalUsage(limit);
    }
    const InsertionQuery query{data_, &weights, stop,
                               exhaustive ? noBlinks_.data() : &blinks_[random.below(blinkOffsets)],
                               data_->nodeData(stop).demand - searchTolerance};
    if (exhaustive || solution.routeCount() <= fewTours) {
        listAllTours(solution);
    } else {
        listToursNear(solution, {&stop, 1}, unlimitedCount, random.below(solution.slotCount()));
    }
    const Insertion place = bestInsertion(solution, query);
    if (place.tour == nullptr) {
        return false;
    }
    // The scan's floats are too coarse for a tight fit, so the route is checked in doubles.
    const Tour& tour = *place.tour;
    trialStops_.clear();
    tour.appendStops(trialStops_, 1, place.position);
    trialStops_.push_back(stop);
    tour.appendStops(trialStops_, place.position + 1, tour.size());
    if (!data_->termsOf(tour.vehicle(), data_->summaryOf(tour.type(), trialStops_)).feasible()) {
        return false;
    }
    insertAt(solution, place, stop, weights);
    return true;
}

bool Recreate::insertInto(Solution& solution, int slot, int stop, const CostWeights& weights) {
    Insertion place;
    if (const Tour* const tour = &solution.tour(slot); !tour->empty()) {
        scanInsertions({data_, &weights, stop, noBlinks_.data()}, {&tour, 1}, place);
    }
    if (place.tour != nullptr) {
        insertAt(solution, place, stop, weights);
    }
    return place.tour != nullptr;
}

void Recreate::listAllTours(const Solution& solution) {
    candidates_.clear();
    for (const Tour& tour : solution.tours()) {
        if (!tour.empty()) {
            candidates_.push_back(&tour);
        }
    }
}

void Recreate::listToursNear(const Solution& solution, std::span<const int> stops, int neighbours,
                             int alsoSlot) {
    // A 64-bit hash set of slots. If two slots collide, one tour is not tried, which is harmless.
    constexpr int bits = 64;
    std::array<int, bits + 1> slotOfBit; // NOLINT(cppcoreguidelines-pro-type-member-init)
    std::uint64_t listed = 0;
    const auto list = [&](int slot) {
        const int bit = slot & (bits - 1);
        const auto missing = static_cast<int>(slot == Solution::noSlot);
        slotOfBit[bit + missing] = slot;
        listed |= static_cast<std::uint64_t>(1 - missing) << bit;
    };
    list(alsoSlot);
    for (const int stop : stops) {
        for (const int other : data_->neighbours(stop) | std::views::take(neighbours)) {
            list(solution.slotOf(other));
        }
    }
    candidates_.clear();
    for (const int slot : solution.changedSlots()) {
        if (!solution.tour(slot).empty()) {
            candidates_.push_back(&solution.tour(slot));
        }
        const int bit = slot & (bits - 1);
        if ((listed >> bit & 1U) != 0 && slotOfBit[bit] == slot) {
            listed ^= std::uint64_t{1} << bit;
        }
    }
    for (; listed != 0; listed &= listed - 1) {
        if (const Tour& tour = solution.tour(slotOfBit[std::countr_zero(listed)]); !tour.empty()) {
            candidates_.push_back(&tour);
        }
    }
}

Insertion Recreate::bestInsertion(const Solution& solution, const InsertionQuery& query) {
    Insertion best;
    if (const Lock* lock = data_->lockOf(query.stop)) {
        if (const int slot = solution.slotOf(lock->anchor()); slot != Solution::noSlot) {
            const Tour* const tour = &solution.tour(slot);
            scanInsertions(query, {&tour, 1}, best);
        }
        return best;
    }
    scanInsertions(query, candidates_, best);
    if (best.price > data_->nodeData(query.stop).cheapestAlone) {
        freeVehicles_.clear();
        for (const Tour& tour : emptyTours_) {
            if (solution.canOpen(tour.type())) {
                freeVehicles_.push_back(&tour);
            }
        }
        scanInsertions(query, freeVehicles_, best);
    }
    return best;
}

double Recreate::insertAt(Solution& solution, const Insertion& place, int stop,
                          const CostWeights& weights) const {
    const int slot = place.tour->empty() ? solution.open(place.tour->type())
                                         : static_cast<int>(place.tour - solution.tours().data());
    const Tour& tour = solution.tour(slot);
    const double before = weights.penalisedCost(tour.terms());
    const InsertionCheck check(*data_, tour, weights);
    solution.insert(slot, place.position, stop);
    check.expect(place.price);
    return weights.penalisedCost(tour.terms()) - before;
}

} // namespace paretour
