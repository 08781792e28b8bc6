#include "solver/methods/auto/enumeration.h"

#include "solver/model/available_vehicles.h"
#include "solver/search/detours.h"

#include <bit>

namespace paretour {
namespace {

constexpr std::int64_t mostSteps = 30'000'000;

/// A route that a plan may use, with all that the objectives need of it.
struct Option {
    Route route;
    RouteValue value;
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
            const VehicleType& vehicle = instance_->fleet[type];
            const RouteSummary summary = data_.summaryOf(type, route.stops);
            if (exceedsCapacity(vehicle, summary.totals)) {
                return;
            }
            const RouteValue value = data_.valueOf(vehicle, summary);
            const CostTerms& terms = value.terms;
            scratch_ = route;
            if (terms.feasible() &&
                (context_->settings.allowDetours || !detours_.removeDetours(scratch_))) {
                distinct.try_emplace({terms.cost, value.workload,
                                      ifCounted(Objective::Waiting, terms.waiting),
                                      ifCounted(Objective::Duration, terms.duration)},
                                     Option{route, value});
            }
        }
        std::ranges::copy(distinct | std::views::values, std::back_inserter(options_[stops]));
    }

    // NOLINTNEXTLINE(misc-no-recursion): one level for each route.
    void cover(unsigned left, const CostTerms& sums) {
        step();
        if (left == 0) {
            offer(sums);
            return;
        }
        // The next route must serve the lowest remaining stop, so each plan is generated only once.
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
                workloads_.push_back(option.value.workload);
                CostTerms more = sums;
                more.replace({}, option.value.terms);
                cover(left & ~stops, more);
                workloads_.pop_back();
                chosen_.pop_back();
                available_.take(*instance_, option.route.type, -1);
            }
        }
    }

    void offer(const CostTerms& sums) {
        const PlanTotals totals = planTotalsOf(*instance_, sums, workloads_);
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
    Route scratch_;
    std::vector<std::vector<Option>> options_; ///< Indexed by the bit set of the route's stops.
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
