#include "solver/methods/auto/front_annealing.h"

#include "solver/search/detours.h"
#include "solver/similarity/baseline.h"

#include <numeric>

namespace paretour {
namespace {

constexpr PenaltyUpdate constraintUpdate{0.5, 0.15};

/// While an epsilon constraint is violated, this share of steps begins on an unbalanced route.
constexpr double offenderShare = 0.3;

/// In a re-plan, the share of steps that are re-plan moves, and the share of those that begin on a
/// route that differs from the baseline or breaks a limit.
constexpr double replanMoveShare = 0.7;
constexpr double troubledShare = 0.5;

/// One run of annealTask(). Committed routes have no detours, so only changed ones are checked.
class FrontAnnealing {
public:
    FrontAnnealing(AnnealingChain& chain, Scalarisation scalarisation,
                   const SearchSettings& settings, Archive& archive, AuxiliaryObjective* auxiliary)
        : chain_(&chain),
          solution_(&chain.solution),
          instance_(&chain.solution.data().instance()),
          settings_(&settings),
          archive_(&archive),
          auxiliary_(auxiliary),
          baseline_(chain.solution.data().baseline()),
          scalarisation_(std::move(scalarisation)),
          detours_(chain.solution.data()) {
        std::vector<int> slots(solution_->slotCount());
        std::iota(slots.begin(), slots.end(), 0);
        current_.excess.resize(scalarisation_.constraints.size());
        candidate_.excess.resize(scalarisation_.constraints.size());
        removeDetours(slots);
        evaluateCandidate(slots);
        if (isWanted()) {
            archiveCandidate();
        }
        adopt(slots);
    }

    void step(double slack) {
        CostWeights weights = chain_->weights();
        scalarisation_.guide(totalsOf(current_), chain_->random, weights);
        const double bound = energyOf(current_) + slack;
        const bool isReplanMove = baseline_ != nullptr && chain_->random.chance(replanMoveShare);
        // A candidate that is too costly for this task may still belong elsewhere on the front.
        const double leeway =
            auxiliary_ != nullptr ? auxiliary_->largestGain() : solution_->data().typicalCost();
        if (chain_->propose(isReplanMove ? replanSeed() : seedFor(weights.band), weights,
                            bound + leeway, isReplanMove ? MoveSet::Replan : MoveSet::Usual)) {
            judge(bound);
        }
        chain_->penalties.update(chain_->solution.terms(), limitUpdate, limitUpdate);
        scalarisation_.updatePenalties(current_.excess, constraintUpdate);
        if (auxiliary_ != nullptr) {
            auxiliary_->steer(current_.terms.cost);
        }
    }

private:
    struct PlanValue {
        CostTerms terms;
        std::vector<double> workloads;
        std::vector<double> excess;     ///< The excess over each epsilon constraint.
        std::vector<RouteShare> shares; ///< Each slot's contribution to `change`.
        double change = 0;

        [[nodiscard]] bool breaksAConstraint() const {
            return std::ranges::any_of(excess, [](double over) { return over > 0; });
        }
    };

    [[nodiscard]] bool accepts(double bound) const {
        return energyOf(candidate_) - (auxiliary_ != nullptr ? auxiliary_->gain() : 0) <= bound;
    }

    void judge(double bound) {
        evaluateCandidate(solution_->changedSlots());
        bool wanted = isWanted();
        if ((wanted || accepts(bound)) && removeDetours(solution_->changedSlots())) {
            evaluateCandidate(solution_->changedSlots());
            wanted = isWanted();
        }
        if (wanted) {
            archiveCandidate();
        }
        if (accepts(bound)) {
            adopt(solution_->changedSlots());
        } else {
            solution_->rollback();
        }
    }

    int seedFor(const WorkloadBand& band) {
        Random& random = chain_->random;
        const Tour* worst = nullptr;
        if (current_.breaksAConstraint() && band.steers() && random.chance(offenderShare)) {
            double most = 0;
            for (const Tour& tour : solution_->tours()) {
                const double workload = tour.workload(instance_->workload);
                const double outside = std::max(band.lower - workload, workload - band.upper);
                const double drawn = outside > 0 && !tour.empty() ? outside * random.uniform() : 0;
                worst = drawn > most ? &tour : worst;
                most = std::max(most, drawn);
            }
        }
        return worst != nullptr ? worst->node(random.between(1, worst->size()))
                                : chain_->randomStop();
    }

    int replanSeed() {
        Random& random = chain_->random;
        const Tour* chosen = nullptr;
        int troubled = 0;
        const int slots = random.chance(troubledShare) ? solution_->slotCount() : 0;
        const bool isFeasible = current_.terms.feasible();
        for (int slot = 0; slot < slots; ++slot) {
            const Tour& tour = solution_->tour(slot);
            if (!tour.empty() &&
                (isFeasible ? current_.shares[slot].distance > 0 : !tour.terms().feasible()) &&
                random.below(++troubled) == 0) {
                chosen = &tour;
            }
        }
        return chosen != nullptr ? chosen->node(random.between(1, chosen->size()))
                                 : chain_->randomStop();
    }

    void measureChange(std::span<const int> slots) {
        candidate_.shares = current_.shares;
        candidate_.shares.resize(solution_->slotCount());
        for (const int slot : slots) {
            solution_->tour(slot).copyTo(scratch_);
            candidate_.shares[slot] =
                baseline_->shareOf(scratch_, solution_->data().lockOf(scratch_));
        }
        candidate_.change = 0;
        for (const RouteShare& share : candidate_.shares) {
            candidate_.change += share.distance;
        }
    }

    /// The shares sum to the true change unless two routes have the same partner in the baseline.
    [[nodiscard]] bool changeIsExact() const {
        std::vector<int> partners;
        for (const RouteShare& share : candidate_.shares) {
            if (share.partner != unmatched) {
                partners.push_back(share.partner);
            }
        }
        std::ranges::sort(partners);
        return std::ranges::adjacent_find(partners) == partners.end();
    }

    void evaluateCandidate(std::span<const int> changed) {
        if (baseline_ != nullptr) {
            measureChange(changed);
        }
        if (auxiliary_ != nullptr) {
            auxiliary_->evaluateCandidate(*solution_, changed);
        }
        candidate_.terms = {};
        candidate_.workloads.clear();
        for (const Tour& tour : solution_->tours()) {
            if (!tour.empty()) {
                candidate_.terms.replace({}, tour.terms());
                candidate_.workloads.push_back(tour.workload(instance_->workload));
            }
        }
        scalarisation_.measure(totalsOf(candidate_), candidate_.excess);
    }

    [[nodiscard]] PlanTotals totalsOf(const PlanValue& plan) const {
        return planTotalsOf(*instance_, plan.terms, plan.workloads, plan.change);
    }

    [[nodiscard]] double energyOf(const PlanValue& plan) const {
        return scalarisation_.withPenalties(chain_->weights().penalisedCost(plan.terms),
                                            plan.excess);
    }

    bool isWanted() {
        return candidate_.terms.feasible() &&
               archive_->wants(scoresOf(totalsOf(candidate_), settings_->objectives),
                               candidate_.terms.cost, solution_->routeCount());
    }

    void archiveCandidate() {
        auto plan = std::make_shared<const Plan>(solution_->plan());
        PlanTotals totals = totalsOf(candidate_);
        if (baseline_ != nullptr && !changeIsExact()) {
            totals.change = baseline_->changeOf(*plan);
        }
        archive_->add(scoresOf(totals, settings_->objectives), candidate_.terms.cost,
                      std::move(plan));
    }

    bool removeDetours(std::span<const int> slots) {
        return !settings_->allowDetours && detours_.removeDetours(*solution_, slots);
    }

    void adopt(std::span<const int> changed) {
        if (auxiliary_ != nullptr) {
            auxiliary_->adopt(*solution_, changed,
                              candidate_.terms.feasible() && !candidate_.breaksAConstraint());
        }
        std::swap(current_, candidate_);
        solution_->commit();
    }

    AnnealingChain* chain_;
    Solution* solution_;
    const Instance* instance_;
    const SearchSettings* settings_;
    Archive* archive_;
    AuxiliaryObjective* auxiliary_;
    const Baseline* baseline_;
    Scalarisation scalarisation_;
    DetourRemover detours_;
    PlanValue current_;
    PlanValue candidate_;
    Route scratch_;
};

} // namespace

std::int64_t annealTask(AnnealingChain& chain, AnnealingTask task, const SearchSettings& settings,
                        const ThreadBudget& threadBudget, Archive& archive,
                        AuxiliaryObjective* auxiliary) {
    const ProblemData& data = chain.solution.data();
    chain.start(std::move(task.start),
                AvailableVehicles(data.instance(), task.scalarisation.routeLimit));
    FrontAnnealing annealing(chain, std::move(task.scalarisation), settings, archive, auxiliary);
    const PenaltyManager penaltiesBefore = chain.penalties;
    bool everFeasible = false;
    const std::int64_t done =
        task.cooling.run(threadBudget, data.typicalCost(), chain.random, [&](double slack) {
            annealing.step(slack);
            everFeasible = everFeasible || chain.solution.terms().feasible();
            return true;
        });
    // A task with too few vehicles drives the penalties up, which would hamper the next task.
    if (!everFeasible && !archive.empty()) {
        chain.penalties = penaltiesBefore;
    }
    return done;
}

} // namespace paretour
