#include "solver/search/packer.h"

#include "solver/model/feasibility.h"
#include "solver/search/ruin.h"

namespace paretour {
namespace {

/// Of the stops that are out, a step tries so many.
constexpr int mostTried = 8;

/// On a large instance, one filling looks at so many places beyond those nearby.
constexpr std::int64_t mostPlaces = 1'000'000;

} // namespace

Packer::Packer(const SearchSpace& space, const Plan& start, const Garage& garage,
               std::uint64_t seed)
    : solution_(space),
      garage_(garage),
      recreate_(space),
      random_(seed),
      turnsOut_(space.instance().nodes.size()) {
    if (fewestVehiclesByLoad(space.instance()) == unlimitedCount) {
        priceOfLoad_ = 10 * space.typicalCost() / space.typicalDemand();
    }
    solution_.load(start.routes, garage);
    fill();
}

void Packer::fill() {
    const SearchSpace& space = solution_.space();
    out_.clear();
    std::ranges::copy_if(space.instance().stops(), std::back_inserter(out_),
                         [&](int stop) { return solution_.slotOf(stop) == Solution::noSlot; });
    std::ranges::stable_sort(out_, {}, [&](int stop) {
        const Site& site = space.site(stop);
        return priceOfLoad_ > 0 ? site.demand : site.depotDistance;
    });
    const bool isLarge = space.instance().stopCount() > mostStopsForAllPlaces;
    if (isLarge && hasSpareVehicle()) {
        fillNearby();
    }
    std::int64_t places = 0;
    double tooHeavy = unlimited;
    std::erase_if(out_, [&](int stop) {
        const double demand = space.site(stop).demand;
        if (demand >= tooHeavy || (isLarge && places > mostPlaces && !hasSpareVehicle())) {
            return false;
        }
        const std::int64_t before = places;
        for (const Tour& tour : solution_.tours()) {
            places += tour.room() > demand - searchTolerance ? tour.size() : 0;
        }
        tooHeavy = places == before && !hasSpareVehicle() ? demand : tooHeavy;
        return place(stop, true);
    });
    noteIfBest();
    bestIsFilled_ = true;
}

/// As in a first plan, far stops span the routes, which are then compact and quick to search.
void Packer::fillNearby() {
    const SearchSpace& space = solution_.space();
    const Instance& instance = space.instance();
    double room = 0;
    for (int type = 0; type < instance.typeCount(); ++type) {
        const VehicleType& vehicle = instance.fleet[type];
        const int count = std::min(garage_.ofType[type], garage_.atDepot[vehicle.depot]);
        room += count > 0 ? count * vehicle.capacity : 0;
    }
    for (const Tour& tour : solution_.tours()) {
        room -= tour.load();
    }
    std::vector<int> chosen;
    for (const int stop : out_) {
        room -= space.site(stop).demand;
        if (room >= 0) {
            chosen.push_back(stop);
        }
    }
    if (priceOfLoad_ > 0) {
        std::ranges::stable_sort(chosen, std::greater{},
                                 [&](int stop) { return space.site(stop).depotDistance; });
    }
    for (const int stop : chosen) {
        place(stop, false);
    }
    std::erase_if(out_, [&](int stop) { return solution_.slotOf(stop) != Solution::noSlot; });
}

bool Packer::place(int stop, bool care) {
    solution_.admit(stop);
    const bool fits = recreate_.insertIfItFits(solution_, stop, care, random_);
    solution_.settle();
    const bool holds = fits && solution_.draftFigures().feasible();
    holds ? solution_.commit() : solution_.rollback();
    return holds;
}

bool Packer::hasSpareVehicle() const {
    return std::ranges::any_of(std::views::iota(0, solution_.space().instance().typeCount()),
                               [&](int type) { return solution_.canOpen(type); });
}

std::int64_t Packer::improve(Taste taste, const Stint& stint) {
    std::int64_t done = 0;
    for (; !out_.empty() && stint.progress(done) < 1; ++done) {
        step(taste);
    }
    return done;
}

void Packer::step(Taste taste) {
    const SearchSpace& space = solution_.space();
    const Instance& instance = space.instance();
    const int hopeful = random_.pick(out_);
    const int served = instance.stopCount() - static_cast<int>(out_.size());
    tried_.clear();
    if (served > 0) {
        removeStrings(solution_,
                      random_.chance(0.5)
                          ? hopeful
                          : instance.depotCount + random_.below(instance.stopCount()),
                      {}, 1.0 * served / solution_.routeCount(), random_, tried_);
    }
    draftOut_ = out_;
    for (int count = 0; count < mostTried && !draftOut_.empty(); ++count) {
        std::swap(count == 0 ? *std::ranges::find(draftOut_, hopeful)
                             : draftOut_[random_.below(static_cast<int>(draftOut_.size()))],
                  draftOut_.back());
        solution_.admit(draftOut_.back());
        tried_.push_back(draftOut_.back());
        draftOut_.pop_back();
    }
    recreate_.order(tried_, random_);
    if (priceOfLoad_ > 0 && random_.chance(0.3)) {
        std::ranges::stable_sort(tried_, {}, [&](int stop) { return space.site(stop).demand; });
    }
    for (const int stop : tried_) {
        if (!recreate_.insertIfItFits(solution_, stop, false, random_)) {
            draftOut_.push_back(stop);
        }
    }
    solution_.settle();

    const Figures figures = solution_.draftFigures();
    double change = burdenOf(draftOut_, taste) - burdenOf(out_, taste);
    if (taste == Taste::Thrift || change == 0) {
        change += figures.cost - solution_.figures().cost +
                  0.3 * space.typicalCost() * std::log(1 - random_.uniform());
    }
    const bool mayLoseOne = taste == Taste::Turns;
    const bool keepsLocks = !space.hasLocks() || std::ranges::none_of(draftOut_, [&](int stop) {
        return space.lockOf(stop) != nullptr;
    });
    if (figures.feasible() && keepsLocks &&
        (draftOut_.size() < out_.size() ||
         (change < 0 && (mayLoseOne || draftOut_.size() == out_.size())))) {
        solution_.commit();
        out_.swap(draftOut_);
        noteIfBest();
    } else {
        solution_.rollback();
    }
    for (const int stop : out_) {
        ++turnsOut_[stop];
    }
}

double Packer::burdenOf(std::span<const int> out, Taste taste) const {
    double burden = 0;
    for (const int stop : out) {
        burden += taste == Taste::Turns ? 1 + turnsOut_[stop]
                                        : -priceOfLoad_ * solution_.space().site(stop).demand;
    }
    return burden;
}

void Packer::noteIfBest() {
    const std::pair standing(static_cast<int>(out_.size()), solution_.figures().cost);
    if (standing < std::pair(fewestOut_, bestCost_)) {
        std::tie(fewestOut_, bestCost_) = standing;
        best_ = solution_.plan();
        bestIsFilled_ = false;
    }
}

Plan Packer::best() {
    if (!bestIsFilled_) {
        solution_.load(best_.routes, garage_);
        fill();
    }
    return best_;
}

} // namespace paretour
