#include "solver/search/packer.h"

#include "solver/rules/feasibility.h"
#include "solver/search/ruin.h"

namespace paretour {
namespace {

/// The most unserved stops that one step tries to insert.
constexpr int mostTried = 8;

/// On a large instance, fill() stops scanning all tours after this many positions.
constexpr std::int64_t mostPlaces = 1'000'000;

} // namespace

Packer::Packer(const ProblemData& data, const Plan& start, const AvailableVehicles& available,
               std::uint64_t seed)
    : solution_(data),
      available_(available),
      recreate_(data),
      random_(seed),
      absences_(data.instance().nodes.size()) {
    if (vehicleLowerBound(data.instance(), LoadLimit) == unlimitedCount) {
        loadWeight_ = 10 * data.typicalCost() / data.typicalDemand();
    }
    solution_.load(start.routes, available);
    fill();
}

void Packer::fill() {
    const ProblemData& data = solution_.data();
    out_.clear();
    std::ranges::copy_if(data.instance().stops(), std::back_inserter(out_),
                         [&](int stop) { return solution_.slotOf(stop) == Solution::noSlot; });
    std::ranges::stable_sort(out_, {}, [&](int stop) {
        const NodeData& nodeData = data.nodeData(stop);
        return loadWeight_ > 0 ? nodeData.demand : nodeData.depotDistance;
    });
    const bool isLarge = data.instance().stopCount() > mostStopsForAllPlaces;
    if (isLarge && hasSpareVehicle()) {
        fillNearby();
    }
    std::int64_t places = 0;
    double tooHeavy = unlimited;
    std::erase_if(out_, [&](int stop) {
        const double demand = data.nodeData(stop).demand;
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

/// Inserts stops into nearby tours only. Far stops go first, so that the routes become compact.
void Packer::fillNearby() {
    const ProblemData& data = solution_.data();
    const Instance& instance = data.instance();
    double room = 0;
    for (int type = 0; type < instance.typeCount(); ++type) {
        const VehicleType& vehicle = instance.fleet[type];
        const int count = std::min(available_.ofType[type], available_.atDepot[vehicle.depot]);
        room += count > 0 ? count * vehicle.capacity : 0;
    }
    for (const Tour& tour : solution_.tours()) {
        room -= tour.totals().load;
    }
    std::vector<int> chosen;
    for (const int stop : out_) {
        room -= data.nodeData(stop).demand;
        if (room >= 0) {
            chosen.push_back(stop);
        }
    }
    if (loadWeight_ > 0) {
        std::ranges::stable_sort(chosen, std::greater{},
                                 [&](int stop) { return data.nodeData(stop).depotDistance; });
    }
    for (const int stop : chosen) {
        place(stop, false);
    }
    std::erase_if(out_, [&](int stop) { return solution_.slotOf(stop) != Solution::noSlot; });
}

bool Packer::place(int stop, bool exhaustive) {
    solution_.noteUnrouted(stop);
    const bool fits = recreate_.insertIfItFits(solution_, stop, exhaustive, random_);
    solution_.recompute();
    const bool holds = fits && solution_.candidateTerms().feasible();
    holds ? solution_.commit() : solution_.rollback();
    return holds;
}

bool Packer::hasSpareVehicle() const {
    return std::ranges::any_of(std::views::iota(0, solution_.data().instance().typeCount()),
                               [&](int type) { return solution_.canOpen(type); });
}

std::int64_t Packer::improve(Criterion criterion, const ThreadBudget& threadBudget) {
    std::int64_t done = 0;
    for (; !out_.empty() && threadBudget.progress(done) < 1; ++done) {
        step(criterion);
    }
    return done;
}

void Packer::step(Criterion criterion) {
    const ProblemData& data = solution_.data();
    const Instance& instance = data.instance();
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
    candidateOut_ = out_;
    for (int count = 0; count < mostTried && !candidateOut_.empty(); ++count) {
        std::swap(count == 0 ? *std::ranges::find(candidateOut_, hopeful)
                             : candidateOut_[random_.below(static_cast<int>(candidateOut_.size()))],
                  candidateOut_.back());
        solution_.noteUnrouted(candidateOut_.back());
        tried_.push_back(candidateOut_.back());
        candidateOut_.pop_back();
    }
    recreate_.order(tried_, random_);
    if (loadWeight_ > 0 && random_.chance(0.3)) {
        std::ranges::stable_sort(tried_, {}, [&](int stop) { return data.nodeData(stop).demand; });
    }
    for (const int stop : tried_) {
        if (!recreate_.insertIfItFits(solution_, stop, false, random_)) {
            candidateOut_.push_back(stop);
        }
    }
    solution_.recompute();

    const CostTerms terms = solution_.candidateTerms();
    double change = burdenOf(candidateOut_, criterion) - burdenOf(out_, criterion);
    if (criterion == Criterion::LeastCost || change == 0) {
        change += terms.cost - solution_.terms().cost +
                  0.3 * data.typicalCost() * std::log(1 - random_.uniform());
    }
    const bool mayLoseOne = criterion == Criterion::FewestAbsences;
    const bool keepsLocks = !data.hasLocks() || std::ranges::none_of(candidateOut_, [&](int stop) {
        return data.lockOf(stop) != nullptr;
    });
    if (terms.feasible() && keepsLocks &&
        (candidateOut_.size() < out_.size() ||
         (change < 0 && (mayLoseOne || candidateOut_.size() == out_.size())))) {
        solution_.commit();
        out_.swap(candidateOut_);
        noteIfBest();
    } else {
        solution_.rollback();
    }
    for (const int stop : out_) {
        ++absences_[stop];
    }
}

double Packer::burdenOf(std::span<const int> out, Criterion criterion) const {
    double burden = 0;
    for (const int stop : out) {
        burden += criterion == Criterion::FewestAbsences
                      ? 1 + absences_[stop]
                      : -loadWeight_ * solution_.data().nodeData(stop).demand;
    }
    return burden;
}

void Packer::noteIfBest() {
    const std::pair standing(static_cast<int>(out_.size()), solution_.terms().cost);
    if (standing < std::pair(fewestOut_, bestCost_)) {
        std::tie(fewestOut_, bestCost_) = standing;
        best_ = solution_.plan();
        bestIsFilled_ = false;
    }
}

Plan Packer::best() {
    if (!bestIsFilled_) {
        solution_.load(best_.routes, available_);
        fill();
    }
    return best_;
}

} // namespace paretour
