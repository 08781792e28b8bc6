#include "solver/methods/auto/enumeration.h"

#include "solver/model/available_vehicles.h"
#include "solver/search/detours.h"
#include "solver/search/tour.h"

#include <bit>

namespace paretour {
namespace {

constexpr std::int64_t mostSteps = 30'000'000;

/// A route that a plan may use, with all that the objectives need of it.
struct Option {
    Route route;
    double cost = 0;
    double waiting = 0;
    double duration = 0;
    double workload = 0;
};

/// Lists the allowed routes of each set of stops, then every way to cover all stops with them.
class Enumerator {
public:
    explicit Enumerator(SearchContext& context)
        : context_(&context),
          instance_(&context.instance),
          data_(context.instance),
          detours_(data_),
          available_(context.instance),
          options_(std::size_t{1} << static_cast<unsigned>(context.instance.stopCount())) {}

    bool run() {
        for (unsigned stops = 1; stops < options_.size(); ++stops) {
            for (int type = 0; type < instance_->typeCount() && !givenUp_; ++type) {
                listOptions(stops, type);
            }
        }
        cover(static_cast<unsigned>(options_.size() - 1), {});
        return !givenUp_;
    }

private:
    void step() {
        if (++steps_ % 4096 == 0) {
            const Budget& budget = context_->budget;
            givenUp_ = givenUp_ || steps_ > mostSteps || !budget.allows(0.5);
            context_->report();
        }
    }

    void listOptions(unsigned stops, int type) {
        Route route{type, {}};
        for (unsigned left = stops; left != 0; left &= left - 1) {
            route.stops.push_back(instance_->depotCount + std::countr_zero(left));
        }
        // Orders that no objective can tell apart, such as a route and its reverse, count once.
        std::map<std::array<double, 4>, Option> distinct;
        const auto ifCounted = [&](Objective objective, double value) {
            return context_->minimises(objective) ? value : 0;
        };
        for (bool more = true; more; more = std::ranges::next_permutation(route.stops).found) {
            step();
            tour_.assign(data_, type, route.stops);
            const CostTerms& terms = tour_.terms();
            if (terms.overloaded > 0) {
                return;
            }
            scratch_ = route;
            if (terms.feasible() &&
                (context_->settings.allowDetours || !detours_.removeDetours(scratch_))) {
                const double workload = tour_.workload(instance_->workload);
                distinct.try_emplace(
                    {terms.cost, workload, ifCounted(Objective::Waiting, terms.waiting),
                     ifCounted(Objective::Duration, terms.duration)},
                    Option{route, terms.cost, terms.waiting, terms.duration, workload});
            }
        }
        std::ranges::copy(distinct | std::views::values, std::back_inserter(options_[stops]));
    }

    // NOLINTNEXTLINE(misc-no-recursion): one level for each route.
    void cover(unsigned left, const PlanTotals& sums) {
        step();
        if (left == 0) {
            offer(sums);
            return;
        }
        // The next route is the one with the lowest stop left, so each plan comes up once.
        const unsigned lowest = left & (0U - left);
        for (unsigned stops = left; stops != 0 && !givenUp_; stops = (stops - 1) & left) {
            if ((stops & lowest) == 0) {
                continue;
            }
            for (const Option& option : options_[stops]) {
                if (!available_.has(*instance_, option.route.type)) {
                    continue;
                }
                available_.take(*instance_, option.route.type);
                chosen_.push_back(&option);
                workloads_.push_back(option.workload);
                cover(left & ~stops, {sums.cost + option.cost,
                                      sums.waiting + option.waiting,
                                      sums.duration + option.duration,
                                      {},
                                      {}});
                workloads_.pop_back();
                chosen_.pop_back();
                available_.take(*instance_, option.route.type, -1);
            }
        }
    }

    void offer(PlanTotals totals) {
        totals.workloads = workloads_;
        totals.targetWorkload = instance_->targetWorkload;
        const Scores scores = scoresOf(totals, context_->settings.objectives);
        if (context_->archive.wants(scores, totals.cost, static_cast<int>(chosen_.size()))) {
            Plan plan;
            for (const Option* option : chosen_) {
                plan.routes.push_back(option->route);
            }
            context_->archive.add(scores, totals.cost,
                                  std::make_shared<const Plan>(std::move(plan)));
        }
    }

    SearchContext* context_;
    const Instance* instance_;
    ProblemData data_;
    DetourRemover detours_;
    AvailableVehicles available_;
    Tour tour_;
    Route scratch_;
    std::vector<std::vector<Option>> options_; ///< By set of stops, one bit each.
    std::vector<const Option*> chosen_;
    std::vector<double> workloads_;
    std::int64_t steps_ = 0;
    bool givenUp_ = false;
};

} // namespace

bool enumerateFront(SearchContext& context) {
    context.frontIsComplete = Enumerator(context).run();
    return context.frontIsComplete;
}

} // namespace paretour
