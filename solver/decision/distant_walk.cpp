#include "solver/decision/distant_walk.h"

#include "solver/methods/auto/goal.h"
#include "solver/pareto/dominance.h"
#include "solver/search/detours.h"

#include <numeric>

namespace paretour {
namespace {

constexpr Steering capSteering{0.6, 0.1};
constexpr Steering rewardSteering{0.5, 0.03};

/// The most distance that one step is expected to gain.
constexpr double largestGain = 0.02;

/// Caps for all limits but the cost's and the fleet's. That on the imbalance comes last.
std::vector<Cap> capsFor(const SearchSpace& space, const Limits& limits, const Plan& start) {
    std::vector<Cap> caps;
    const auto add = [&](Objective objective, double level) {
        const double unit = space.typicalCost() / typicalStep(space, objective, level, start);
        caps.push_back({objective, level, {unit, 0.02 * unit, 100 * unit}});
    };
    for (const auto& [objective, bound] : limits.rule.bounds) {
        if (objective != Objective::Cost && objective != Objective::Vehicles &&
            objective != Objective::Change) {
            add(objective, bound);
        }
    }
    if (limits.rule.maxImbalance) {
        add(Objective::Range, 0);
    }
    return caps;
}

class Walk {
public:
    Walk(const DistantWalk& settings, Chain& chain, Rivals rivals, const Plan& start)
        : settings_(&settings),
          chain_(&chain),
          solution_(&chain.solution),
          rivals_(std::move(rivals)),
          detours_(chain.solution.space()),
          ceiling_(settings.limits.ceiling(Objective::Cost)),
          goal_{capsFor(chain.solution.space(), settings.limits, start)} {
        const double slack =
            std::max(ceiling_ - settings.limits.cheapest, solution_->space().typicalCost());
        reward_ = {3 * slack, slack, 100 * slack};
        std::vector<int> slots(solution_->slotCount());
        std::iota(slots.begin(), slots.end(), 0);
        current_.distances.resize(rivals_.size());
        straighten(slots);
        appraise(slots);
        adopt(slots);
    }

    void step(double slack) {
        Prices prices = chain_->prices();
        goal_.guide(totalsOf(current_), chain_->random, prices);
        const double bound = energyOf(current_) + slack;
        const double dearest = bound + reward_.value() * (current_.remoteness + largestGain);
        if (chain_->propose(chain_->randomStop(), prices, dearest)) {
            const std::span<const int> slots = solution_->draftSlots();
            appraise(slots);
            if (energyOf(draft_) <= bound && straighten(slots)) {
                appraise(slots);
            }
            energyOf(draft_) <= bound ? adopt(slots) : solution_->rollback();
        }
        chain_->steerPrices(limitSteering, limitSteering);
        reward_.note(current_.figures.cost > ceiling_, rewardSteering);
        goal_.steerPrices(current_.excess, capSteering);
    }

    [[nodiscard]] const std::optional<Plan>& best() const { return best_; }

private:
    struct Appraisal {
        Figures figures;
        std::vector<double> workloads; ///< Only where there are caps.
        std::vector<double> excess;
        std::vector<double> distances;
        double remoteness = 0;
    };

    [[nodiscard]] std::span<double> rowOf(std::vector<double>& table, std::size_t row) const {
        table.resize(std::max(table.size(), (row + 1) * rivals_.size()));
        return std::span(table).subspan(row * rivals_.size(), rivals_.size());
    }

    void appraise(std::span<const int> slots) {
        draft_.figures = solution_->draftFigures();
        draft_.distances = current_.distances;
        for (std::size_t index = 0; index < slots.size(); ++index) {
            const std::span<double> now = rowOf(draftShares_, index);
            const std::span<double> before = rowOf(shares_, slots[index]);
            rivals_.measure(solution_->tour(slots[index]), now);
            for (std::size_t rival = 0; rival < rivals_.size(); ++rival) {
                draft_.distances[rival] += now[rival] - before[rival];
            }
        }
        draft_.remoteness = remoteness(draft_.distances);
        if (!goal_.caps.empty()) {
            appraiseCaps();
        }
    }

    void appraiseCaps() {
        draft_.workloads.clear();
        for (const Tour& tour : solution_->tours()) {
            if (!tour.empty()) {
                draft_.workloads.push_back(tour.workload(solution_->space().instance().workload));
            }
        }
        if (const std::optional<double> percent = settings_->limits.rule.maxImbalance) {
            goal_.caps.back().level = std::ranges::min(draft_.workloads) * *percent / 100;
        }
        draft_.excess.resize(goal_.caps.size());
        goal_.measure(totalsOf(draft_), draft_.excess);
    }

    [[nodiscard]] PlanTotals totalsOf(const Appraisal& plan) const {
        return {plan.figures.cost, plan.figures.waiting, plan.figures.duration, plan.workloads,
                solution_->space().instance().targetWorkload};
    }

    [[nodiscard]] double energyOf(const Appraisal& plan) const {
        return goal_.withPenalties(chain_->prices().penalisedCost(plan.figures) -
                                       reward_.value() * plan.remoteness,
                                   plan.excess);
    }

    bool straighten(std::span<const int> slots) {
        return !settings_->allowDetours && detours_.straighten(*solution_, slots);
    }

    void adopt(std::span<const int> slots) {
        for (std::size_t index = 0; index < slots.size(); ++index) {
            std::ranges::copy(rowOf(draftShares_, index), rowOf(shares_, slots[index]).begin());
        }
        std::swap(current_, draft_);
        solution_->commit();
        if (current_.remoteness > bestRemoteness_ && current_.figures.feasible() &&
            current_.figures.cost <= withTolerance(ceiling_) &&
            std::ranges::all_of(current_.excess, [](double excess) { return excess <= 0; })) {
            bestRemoteness_ = current_.remoteness;
            best_ = solution_->plan();
        }
    }

    const DistantWalk* settings_;
    Chain* chain_;
    Solution* solution_;
    Rivals rivals_;
    DetourRemover detours_;
    double ceiling_;
    Goal goal_;
    SteeredPrice reward_;        ///< What a distance of 1 is worth in cost.
    std::vector<double> shares_; ///< For each slot, its share of the distance to each rival.
    std::vector<double> draftShares_;
    Appraisal current_;
    Appraisal draft_;
    std::optional<Plan> best_;
    double bestRemoteness_ = -unlimited;
};

} // namespace

double remoteness(std::span<const double> distances) {
    constexpr double softness = 0.015;
    double sum = 0;
    for (const double distance : distances) {
        sum += std::exp(-distance / softness);
    }
    return distances.empty() ? 0 : -softness * std::log(sum);
}

std::pair<std::optional<Plan>, std::int64_t>
DistantWalk::run(Chain& chain, const Plan& start, Rivals rivals, const Stint& stint) const {
    const SearchSpace& space = chain.solution.space();
    const double routes =
        std::clamp<double>(limits.ceiling(Objective::Vehicles), 1, unlimitedCount);
    chain.start({start.routes, {}}, Garage(space.instance(), static_cast<int>(routes)));
    Walk walk(*this, chain, std::move(rivals), start);
    const std::int64_t done =
        cooling.run(stint, space.typicalCost(), chain.random, [&](double slack) {
            walk.step(slack);
            return true;
        });
    return {walk.best(), done};
}

} // namespace paretour
