#include "solver/methods/searcher.h"

#include "solver/search/local/repair.h"

#include <future>

namespace paretour {

Searcher::Searcher(const SearchContext& context, const SearchSpace& space, int index,
                   std::uint64_t seed)
    : random(seed),
      context_(&context),
      space_(&space),
      index_(index),
      detours_(space),
      archive_(context.archive),
      pool_(context.pool) {}

void Searcher::shareOut(int jobs, const std::function<void(int, double)>& work) const {
    const int own = (jobs - index_ + threads() - 1) / threads();
    for (int done = 0; done < own && active(); ++done) {
        work(index_ + done * threads(), (done + 1.0) / own);
    }
}

bool Searcher::mend(WorkingPlan& plan) {
    return paretour::mend(plan, random, [this] { return active(); });
}

std::optional<Found> Searcher::finish(Plan plan) {
    if (!settings().allowDetours) {
        detours_.straighten(plan);
    }
    return context_->assess(std::move(plan));
}

bool Searcher::keep(const Found& found) {
    pool_.offer(found, archive_);
    if (!archive_.add(found.scores, found.cost, found.plan)) {
        return false;
    }
    const std::scoped_lock lock(mailboxMutex_);
    mailbox_.push_back(found);
    return true;
}

bool Searcher::offer(Plan plan) {
    const std::optional<Found> found = finish(std::move(plan));
    return found && keep(*found);
}

bool Searcher::offerIfWanted(const WorkingPlan& plan) {
    const Tally& tally = plan.tally();
    return plan.feasible() &&
           wants(tally.scores(objectives()), tally.figures().cost, tally.vehicles()) &&
           offer(plan.plan());
}

Crew::Crew(SearchContext& context)
    : context_(&context), space_(context.instance, context.budget.threads()) {
    Random seeds(context.settings.seed);
    for (int index = 0; index < context.budget.threads(); ++index) {
        searchers_.push_back(std::make_unique<Searcher>(context, space_, index, seeds.next()));
    }
}

void Crew::run(const std::function<void(Searcher&)>& work, double until) {
    // A failure in one thread, or in this one, must end the others too.
    std::stop_source halt;
    Stint stint = context_->budget.stintUntil(until);
    const std::stop_callback onRequest(stint.stop, [&] { halt.request_stop(); });
    stint.stop = halt.get_token();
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
    // A future that could not be stored would wait for its thread, which nobody had told to halt.
    threads.reserve(searchers_.size());
    haltingOnFailure([&] {
        for (const std::unique_ptr<Searcher>& searcher : searchers_) {
            searcher->stint_ = stint;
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

    // The order of the mail depends on the threads' timing; this order does not.
    context_->archive = before;
    for (const std::unique_ptr<Searcher>& searcher : searchers_) {
        context_->archive.merge(searcher->archive_);
    }
    for (const std::unique_ptr<Searcher>& searcher : searchers_) {
        context_->pool.merge(searcher->pool_, context_->archive);
    }
}

void Crew::collect(std::int64_t& recorded) {
    std::int64_t done = 0;
    for (const std::unique_ptr<Searcher>& searcher : searchers_) {
        done += searcher->done_;
        std::vector<Found> mail;
        {
            const std::scoped_lock lock(searcher->mailboxMutex_);
            mail.swap(searcher->mailbox_);
        }
        for (const Found& found : mail) {
            context_->archive.add(found.scores, found.cost, found.plan);
        }
    }
    context_->budget.record(done - recorded);
    recorded = done;
}

} // namespace paretour
