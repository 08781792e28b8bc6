#include "solver/methods/searcher.h"

#include "solver/search/local/repair.h"

#include <future>

namespace paretour {

Searcher::Searcher(const SearchContext& context, const ProblemData& data, int index,
                   std::uint64_t seed)
    : random(seed),
      context_(&context),
      data_(&data),
      index_(index),
      detours_(data),
      archive_(context.archive),
      pool_(context.pool) {}

void Searcher::forOwnJobs(int jobs, const std::function<void(int, double)>& work) const {
    const int own = (jobs - index_ + threads() - 1) / threads();
    for (int done = 0; done < own && active(); ++done) {
        work(index_ + done * threads(), (done + 1.0) / own);
    }
}

bool Searcher::restoreFeasibility(LocalSearchPlan& plan) {
    return paretour::restoreFeasibility(plan, random, [this] { return active(); });
}

std::optional<ScoredPlan> Searcher::finish(Plan plan) {
    if (!settings().allowDetours) {
        detours_.removeDetours(plan);
    }
    return context_->assess(std::move(plan));
}

bool Searcher::keep(const ScoredPlan& found) {
    pool_.offer(found, archive_);
    if (!archive_.add(found.scores, found.cost, found.plan)) {
        return false;
    }
    const std::scoped_lock lock(mailboxMutex_);
    mailbox_.push_back(found);
    return true;
}

bool Searcher::offer(Plan plan) {
    const std::optional<ScoredPlan> found = finish(std::move(plan));
    return found && keep(*found);
}

bool Searcher::offerIfWanted(const LocalSearchPlan& plan) {
    const ObjectiveTracker& tracker = plan.tracker();
    return plan.feasible() &&
           wants(tracker.scores(objectives()), tracker.terms().cost, tracker.vehicles()) &&
           offer(plan.plan());
}

ParallelSearchers::ParallelSearchers(SearchContext& context)
    : context_(&context), data_(context.instance, context.budget.threads()) {
    Random seeds(context.settings.seed);
    for (int index = 0; index < context.budget.threads(); ++index) {
        searchers_.push_back(std::make_unique<Searcher>(context, data_, index, seeds.next()));
    }
}

void ParallelSearchers::run(const std::function<void(Searcher&)>& work, double until) {
    // A failure in one thread, or in this one, must end the others too.
    std::stop_source halt;
    ThreadBudget threadBudget = context_->budget.threadBudgetUntil(until);
    const std::stop_callback onRequest(threadBudget.stop, [&] { halt.request_stop(); });
    threadBudget.stop = halt.get_token();
    const auto haltingOnFailure = [&](const auto& act) {
        try {
            act();
        } catch (...) {
            halt.request_stop();
            throw;
        }
    };

    const Archive before = context_->archive;
    std::int64_t recorded = 0;
    std::vector<std::future<void>> threads;
    // Reserve first: if push_back threw, its future would block on a thread not yet told to halt.
    threads.reserve(searchers_.size());
    haltingOnFailure([&] {
        for (const std::unique_ptr<Searcher>& searcher : searchers_) {
            searcher->threadBudget_ = threadBudget;
            searcher->done_ = 0;
            threads.push_back(std::async(std::launch::async,
                                         [&] { haltingOnFailure([&] { work(*searcher); }); }));
        }
        for (std::future<void>& thread : threads) {
            while (thread.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready) {
                collect(recorded);
                context_->report();
            }
            thread.get();
        }
    });
    collect(recorded);

    // Plans were collected in an order that depends on timing, so merge again in a fixed order.
    context_->archive = before;
    for (const std::unique_ptr<Searcher>& searcher : searchers_) {
        context_->archive.merge(searcher->archive_);
    }
    for (const std::unique_ptr<Searcher>& searcher : searchers_) {
        context_->pool.merge(searcher->pool_, context_->archive);
    }
}

void ParallelSearchers::collect(std::int64_t& recorded) {
    std::int64_t done = 0;
    for (const std::unique_ptr<Searcher>& searcher : searchers_) {
        done += searcher->done_;
        std::vector<ScoredPlan> mail;
        {
            const std::scoped_lock lock(searcher->mailboxMutex_);
            mail.swap(searcher->mailbox_);
        }
        for (const ScoredPlan& found : mail) {
            context_->archive.add(found.scores, found.cost, found.plan);
        }
    }
    context_->budget.record(done - recorded);
    recorded = done;
}

} // namespace paretour
