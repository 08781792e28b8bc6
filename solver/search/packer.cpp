#include "solver/search/packer.h"

#include "solver/model/feasibility.h"
#include "solver/search/ruin.h"

namespace paretour {
namespace {

/// Of the stops that are out, a step tries so many.
constexpr int mostTried = 8;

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
    noteIfBest();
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
    std::erase_if(out_, [&](int stop) {
        solution_.admit(stop);
        const bool fits = recreate_.insertIfItFits(solution_, stop, true, random_);
        solution_.settle();
        const bool holds = fits && solution_.draftFigures().feasible();
        holds ? solution_.commit() : solution_.rollback();
        return holds;
    });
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
    if (figures.feasible() && (draftOut_.size() < out_.size() ||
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
    }
}

Plan Packer::best() {
    solution_.load(best_.routes, garage_);
    fill();
    noteIfBest();
    return best_;
}

} // namespace paretour
