#include "solver/decision/alternatives.h"

#include "solver/decision/distant_walk.h"
#include "solver/model/wording.h"
#include "solver/search/parallel.h"

#include <fmt/format.h>

namespace paretour {
namespace {

/// Where nothing else limits the cost: per cent above the cheapest plan that is good enough.
constexpr double defaultWithin = 5;

double costOf(const SharedPlan& plan) {
    return plan->evaluation[Objective::Cost];
}

/// The plans in the running, and the present choice among them.
class Contest {
public:
    Contest(const PlanDistance& distance, const AlternativesRequest& request)
        : distance_(&distance), request_(&request), limits_(request.limits) {
        if (distance.instance().fewestVehiclesFirst) {
            for (const SharedPlan& plan : request_->plans) {
                if (limits_.isUsable(plan->evaluation)) {
                    limits_.rule.bounds[Objective::Vehicles] =
                        std::min(limits_.ceiling(Objective::Vehicles),
                                 plan->evaluation[Objective::Vehicles]);
                }
            }
        }
        if (const std::vector<SharedPlan> good = goodEnough(request_->plans);
            limits_.ceiling(Objective::Cost) == unlimited) {
            limits_.rule.bounds[Objective::Cost] =
                (good.empty() ? limits_.cheapest : costOf(std::ranges::min(good, {}, costOf))) *
                (1 + defaultWithin / 100);
        }
    }

    [[nodiscard]] const Limits& limits() const { return limits_; }
    [[nodiscard]] const std::vector<SharedPlan>& chosen() const { return chosen_; }
    /// The first so many of the chosen plans stay.
    [[nodiscard]] int keptCount() const { return keptCount_; }

    void pickAmong(std::span<const SharedPlan> plans, int mostCompared,
                   const std::stop_token& stop) {
        const std::vector<SharedPlan> good = goodEnough(plans);
        std::vector<SharedPlan> kept = request_->pinned;
        if (kept.empty() && !good.empty()) {
            kept.push_back(std::ranges::min(good, {}, costOf));
        }
        keptCount_ = static_cast<int>(kept.size());
        const auto places = std::views::iota(0, keptCount_);
        const std::vector<SharedPlan> sample =
            sampleOf(good, request_->settings.objectives, mostCompared, kept);
        const Matrix distances = distancesBetween(*distance_, sample, request_->rule, stop);
        const std::vector<int> picks =
            pickDiverse(distances, request_->count, {places.begin(), places.end()});
        leastDistance_ = picks.size() > 1 ? leastDistance(distances, picks) : 0;
        chosen_.clear();
        for (const int index : picks) {
            chosen_.push_back(sample[index]);
        }
    }

    /// The plan takes a free place, or a held one if it is farther from the others than its holder.
    void challenge(std::size_t place, const SharedPlan& plan) {
        if (goodEnough({&plan, 1}).empty()) {
            return;
        }
        const std::vector<SharedPlan> others = allBut(place);
        const std::vector<double> distances = distancesFrom(plan, others);
        const bool isNew =
            std::ranges::all_of(distances, [](double apart) { return apart > sameness; });
        if (isNew && place >= chosen_.size() && std::ssize(chosen_) < request_->count) {
            chosen_.push_back(plan);
        } else if (isNew && place < chosen_.size() &&
                   remoteness(distances) > remoteness(distancesFrom(chosen_[place], others))) {
            chosen_[place] = plan;
        } else {
            return;
        }
        winners_.push_back(plan);
    }

    [[nodiscard]] std::vector<SharedPlan> allBut(std::size_t place) const {
        std::vector<SharedPlan> others = chosen_;
        if (place < others.size()) {
            others.erase(others.begin() + static_cast<std::ptrdiff_t>(place));
        }
        return others;
    }

    /// Picks again, since a set that was passed through may have been better than the last one.
    /// A new cheapest plan lowers the ceiling.
    Alternatives finish(std::vector<SharedPlan> plans) {
        if (!winners_.empty()) {
            const std::size_t recent =
                std::min(winners_.size(),
                         static_cast<std::size_t>(mostComparable(distance_->instance()) / 4));
            plans.insert(plans.end(), winners_.end() - static_cast<std::ptrdiff_t>(recent),
                         winners_.end());
            plans.insert(plans.end(), chosen_.begin(), chosen_.end());
            std::vector<SharedPlan> distinct;
            for (const SharedPlan& plan : plans) {
                if (std::ranges::count(distinct, plan) == 0) {
                    distinct.push_back(plan);
                    limits_.cheapest = limits_.isUsable(plan->evaluation)
                                           ? std::min(limits_.cheapest, costOf(plan))
                                           : limits_.cheapest;
                }
            }
            pickAmong(distinct, unlimitedCount / 2, {});
        }
        std::ranges::stable_sort(chosen_, {}, costOf);
        return {chosen_, leastDistance_, limits_.ceiling(Objective::Cost)};
    }

private:
    [[nodiscard]] std::vector<SharedPlan> goodEnough(std::span<const SharedPlan> plans) const {
        const std::vector<Objective>& objectives = request_->settings.objectives;
        std::vector<SharedPlan> good;
        for (const SharedPlan& plan : plans) {
            const auto beatsIt =
                [&, own = scoresOf(plan->evaluation, objectives)](const SharedPlan& other) {
                    return limits_.isUsable(other->evaluation) &&
                           dominates(scoresOf(other->evaluation, objectives), own);
                };
            if (limits_.admits(plan->evaluation, true) &&
                (limits_.rule.dominated || std::ranges::none_of(request_->plans, beatsIt))) {
                good.push_back(plan);
            }
        }
        return good;
    }

    [[nodiscard]] std::vector<double> distancesFrom(const SharedPlan& plan,
                                                    std::span<const SharedPlan> others) const {
        std::vector<double> distances;
        for (const SharedPlan& other : others) {
            distances.push_back(distance_->between(plan->plan, other->plan, request_->rule.matching)
                                    .weighted(request_->rule.weights));
        }
        return distances;
    }

    const PlanDistance* distance_;
    const AlternativesRequest* request_;
    Limits limits_;
    std::vector<SharedPlan> chosen_;
    int keptCount_ = 0;
    double leastDistance_ = 0;
    std::vector<SharedPlan> winners_; ///< Of challenges, oldest first.
};

/// In each round, each thread looks for a better plan for one place, against those in the others.
void search(Contest& contest, const Instance& instance, const AlternativesRequest& request,
            const SearchControl& control) {
    // The last pick needs a moment too.
    constexpr double searchShare = 0.97;
    const SearchSettings& settings = request.settings;
    const int threads = settings.threads > 0 ? settings.threads : coreCount();
    const SearchSpace space(instance, threads);
    Budget budget(control.start, settings.seconds, settings.iterations, threads, control.stop);
    Random random(settings.seed);
    std::vector<std::unique_ptr<Chain>> chains;
    chains.reserve(threads);
    for (int index = 0; index < threads; ++index) {
        chains.push_back(std::make_unique<Chain>(space, RuinSize{}, random.next()));
    }
    const SharedPlan fallback = std::ranges::min(request.plans, {}, [&](const SharedPlan& plan) {
        return std::pair(!request.limits.isUsable(plan->evaluation), costOf(plan));
    });
    const int open = request.count - contest.keptCount();
    for (int turn = 0;
         open > 0 && budget.allows(searchShare) && request.limits.isUsable(fallback->evaluation);
         turn += threads) {
        const std::vector<SharedPlan> chosen = contest.chosen();
        const auto placeFor = [&](int thread) {
            return std::min<std::size_t>(contest.keptCount() + (turn + thread) % open,
                                         chosen.size());
        };
        // Every place gets a few turns, however short the time.
        const double share =
            std::min(budget.shareFor(random.logUniform(100, 600) * instance.stopCount()),
                     threads / (3.0 * std::max(open, threads)));
        const Stint stint = budget.stintUntil(std::min(searchShare, budget.spent() + share));
        std::vector<std::pair<std::optional<Plan>, std::int64_t>> results(threads);
        inParallel(threads, [&](int thread) {
            Chain& chain = *chains[thread];
            const std::size_t place = placeFor(thread);
            const bool isTaken = place < chosen.size();
            const SharedPlan start = isTaken          ? chosen[place]
                                     : chosen.empty() ? fallback
                                                      : chain.random.pick(chosen);
            const DistantWalk walk{
                contest.limits(), settings.allowDetours, {chain.random.logUniform(0.3, 2), 0.05}};
            const std::vector<SharedPlan> others = contest.allBut(place);
            results[thread] = walk.run(
                chain, (request.limits.isUsable(start->evaluation) ? start : fallback)->plan,
                Rivals(instance, others, request.rule), stint);
        });
        for (int thread = 0; thread < threads; ++thread) {
            auto& [plan, iterations] = results[thread];
            budget.record(iterations);
            if (plan) {
                contest.challenge(placeFor(thread),
                                  presented(instance, request.baseline, std::move(*plan)));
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

Alternatives suggestAlternatives(const PlanDistance& distance, const AlternativesRequest& request,
                                 const SearchControl& control) {
    const Instance& instance = distance.instance();
    Contest contest(distance, request);
    contest.pickAmong(request.plans, std::max(mostComparable(instance), request.count),
                      control.stop);
    std::vector<SharedPlan> picked = contest.chosen();
    if (!request.plans.empty() && (request.settings.iterations || request.settings.seconds > 0)) {
        search(contest, instance, request, control);
    }
    return contest.finish(std::move(picked));
}

std::string describe(const Alternatives& found, int wanted) {
    const auto count = std::ssize(found.plans);
    if (count == 0) {
        return fmt::format(
            "No plan was found that is good enough and costs at most {}. Loosen the limits.",
            formatNumber(found.costCeiling));
    }
    std::string text = fmt::format("{} that cost{} at most {}", counted(count, "plan"),
                                   count == 1 ? "s" : "", formatNumber(found.costCeiling));
    text += count > 1 ? fmt::format("; the two most alike differ by {:.2f}.", found.leastDistance)
                      : ".";
    return count >= wanted ? text
                           : fmt::format("Only {} No other plan was found that is good enough; "
                                         "loosen the limits to get {}.",
                                         text, wanted);
}

} // namespace paretour
