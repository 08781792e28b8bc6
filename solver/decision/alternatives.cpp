#include "solver/decision/alternatives.h"

#include "solver/decision/suggestion_set.h"
#include "solver/search/parallel.h"
#include "solver/text/lists.h"
#include "solver/text/numbers.h"

#include <fmt/format.h>

#include <set>

namespace paretour {
namespace {

/// The search ends at this share of the budget, to leave time for the final pick.
constexpr double searchShare = 0.97;
/// After this share of the budget, only candidates for a place can still join the front. The band
/// then hardly moves, so that the last plans found remain within it.
constexpr double frontShare = 0.75;

/// Plans nearer to each other than this differ only in a few stops.
constexpr double alikeDistance = 0.1;

/// Collects the plans of one round that improve the front with which the round began.
class FrontCollector {
public:
    FrontCollector(const Instance& instance, const AlternativesRequest& request,
                   const std::vector<SharedPlan>& front)
        : archive(static_cast<int>(request.settings.objectives.size()),
                  static_cast<int>(front.size()) + mostGains, instance.fewestVehiclesFirst) {
        for (const SharedPlan& plan : front) {
            archive.add(scoresOf(plan->evaluation, request.settings.objectives),
                        plan->evaluation[Objective::Cost], {plan, &plan->plan});
            known_.insert(&plan->plan);
        }
    }

    [[nodiscard]] std::vector<SharedPlan> gains(const Instance& instance,
                                                const SharedBaseline& baseline) const {
        std::vector<SharedPlan> plans;
        for (int index = 0; index < archive.size(); ++index) {
            if (!known_.contains(archive.plan(index).get())) {
                plans.push_back(numberedAndEvaluated(instance, baseline, *archive.plan(index)));
            }
        }
        return plans;
    }

    Archive archive;

private:
    static constexpr int mostGains = 50;

    std::set<const Plan*> known_;
};

/// In each round, each thread seeks a plan for one place that is farther from the other places'.
void search(SuggestionSet& suggestions, const Instance& instance,
            const AlternativesRequest& request, const SearchControl& control) {
    const SearchSettings& settings = request.settings;
    const int threads = settings.threads > 0 ? settings.threads : coreCount();
    const bool limitsChange = std::ranges::count(settings.objectives, Objective::Change) > 0 ||
                              request.limits.ceiling(Objective::Change) < unlimited;
    const ProblemData data(instance, threads, limitsChange ? request.baseline.get() : nullptr);
    Budget budget(control.start, settings.seconds, settings.iterations, threads, control.stop);
    Random random(settings.seed);
    std::vector<std::unique_ptr<AnnealingChain>> chains;
    chains.reserve(threads);
    for (int index = 0; index < threads; ++index) {
        chains.push_back(std::make_unique<AnnealingChain>(data, RuinSize{}, random.next()));
    }
    for (std::size_t round = 0; budget.allows(searchShare); ++round) {
        // The weakest place may have no better plan, so it goes first only in every other round.
        const std::vector<std::size_t> places =
            suggestions.openPlaces(round * threads, round % 2 == 0);
        if (places.empty()) {
            return;
        }
        // Every place gets a few turns, however short the time.
        const double share =
            std::min(budget.shareFor(random.logUniform(100, 600) * instance.stopCount()),
                     threads / (4.0 * std::max(request.count - 1, threads)));
        const ThreadBudget threadBudget =
            budget.threadBudgetUntil(std::min(searchShare, budget.spent() + share));
        std::vector<DiversityAnnealing::Outcome> outcomes(threads);
        std::vector collectors(threads, FrontCollector(instance, request, suggestions.front()));
        inParallel(threads, [&](int thread) {
            AnnealingChain& chain = *chains[thread];
            const std::size_t place = places[thread % places.size()];
            const std::vector<SharedPlan> others = suggestions.allBut(place);
            outcomes[thread] = suggestions.annealingFor(place, chain.random)
                                   .run(chain, DistanceEstimator(instance, others, request.rule),
                                        settings, threadBudget, collectors[thread].archive);
        });
        for (int thread = 0; thread < threads; ++thread) {
            budget.record(outcomes[thread].iterations);
            if (budget.spent() < frontShare) {
                suggestions.addToFront(collectors[thread].gains(instance, request.baseline));
            }
            if (std::optional<Plan>& plan = outcomes[thread].plan) {
                suggestions.challenge(
                    places[thread % places.size()],
                    numberedAndEvaluated(instance, request.baseline, std::move(*plan)));
            }
        }
        if (control.onProgress) {
            SearchResult progress;
            progress.progress = std::min(1.0, budget.spent());
            control.onProgress(progress);
        }
    }
}

} // namespace

bool Alternatives::lacksVariety(int wanted) const {
    return std::ssize(plans) < wanted ||
           (nearFront && plans.size() > 1 && leastDistance < alikeDistance);
}

Alternatives suggestAlternatives(const PlanDistance& distance, const AlternativesRequest& request,
                                 const SearchControl& control) {
    SuggestionSet suggestions(distance, request, control.stop);
    if (!suggestions.front().empty() &&
        (request.settings.iterations || request.settings.seconds > 0)) {
        search(suggestions, distance.instance(), request, control);
    }
    return suggestions.finish();
}

std::string describe(const Alternatives& found, int wanted) {
    const auto count = std::ssize(found.plans);
    if (count == 0) {
        return fmt::format(
            "No plan was found that is good enough and costs at most {}. Loosen the limits.",
            formatNumber(found.costCeiling));
    }
    std::string text = fmt::format(
        "{}{} that cost{} at most {}", counted(count, "plan"),
        found.nearFront ? fmt::format(" within {} % of the front", formatNumber(*found.nearFront))
                        : "",
        count == 1 ? "s" : "", formatNumber(found.costCeiling));
    text += count > 1 ? fmt::format("; the two most alike differ by {:.2f}.", found.leastDistance)
                      : ".";
    if (count < wanted) {
        text = fmt::format(
            "Only {} No other plan was found that is good enough; loosen the limits to get {}.",
            text, wanted);
    } else if (found.lacksVariety(wanted)) {
        text += " Few really different plans were found so near the front.";
    }
    return found.frontGains.empty() ? text
                                    : fmt::format("{} The search added {} to the front.", text,
                                                  counted(std::ssize(found.frontGains), "plan"));
}

} // namespace paretour
