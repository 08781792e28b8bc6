#include "solver/methods/auto/parallel_chains.h"

#include "solver/model/locks.h"
#include "solver/search/parallel.h"

#include <numeric>

namespace paretour {

ParallelChains::ParallelChains(SearchContext& context)
    : context_(&context),
      data_(context.instance, context.budget.threads(),
            context.minimises(Objective::Change) ? context.baseline.get() : nullptr),
      random_(context.settings.seed),
      detours_(data_) {
    const RuinSize ruin{context.parameters.number("removed"), context.parameters.integer("string")};
    for (int index = 0; index < context.budget.threads(); ++index) {
        chains_.push_back(std::make_unique<AnnealingChain>(data_, ruin, random_.next()));
    }
}

double ParallelChains::endOfRound(double until, double iterationsPerThread) const {
    constexpr double largestShare = 0.02;
    const double share = std::min(largestShare, budget().shareFor(iterationsPerThread));
    return std::min(until, budget().spent() + share);
}

void ParallelChains::round(double until, const Work& work) {
    const ThreadBudget threadBudget = budget().threadBudgetUntil(until);
    std::vector<std::int64_t> iterations(size());
    inParallel(size(),
               [&](int index) { iterations[index] = work(index, chain(index), threadBudget); });
    context_->budget.record(std::reduce(iterations.begin(), iterations.end()));
    sampleChains();
    context_->report();
}

void ParallelChains::roundWithArchives(double until, const ArchiveWork& work) {
    std::vector<Archive> archives(size(), context_->archive);
    round(until, [&](int index, AnnealingChain& chain, const ThreadBudget& threadBudget) {
        return work(chain, threadBudget, archives[index]);
    });
    for (const Archive& archive : archives) {
        context_->archive.merge(archive);
    }
}

/// Now and then offers the chains' current plans, which are often good and unlike the front's.
void ParallelChains::sampleChains() {
    constexpr std::int64_t iterationsPerStop = 100;
    if (budget().iterations() < sampledAt_ + iterationsPerStop * instance().stopCount() ||
        !budget().allows(1)) {
        return;
    }
    sampledAt_ = budget().iterations();
    for (const std::unique_ptr<AnnealingChain>& chain : chains_) {
        if (chain->hasAllStops() && chain->solution.terms().feasible()) {
            offer(chain->solution.plan());
        }
    }
}

bool ParallelChains::isFeasible(const Plan& plan) const {
    return evaluate(instance(), numberedForLocks(instance(), plan)).feasible();
}

void ParallelChains::offer(Plan plan) {
    if (!context_->settings.allowDetours) {
        detours_.removeDetours(plan);
    }
    context_->offer(std::move(plan));
    context_->report();
}

} // namespace paretour
