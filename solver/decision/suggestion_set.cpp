#include "solver/decision/suggestion_set.h"

#include "solver/decision/quick_picks.h"
#include "solver/methods/method_run.h"

namespace paretour {
namespace {

/// The chance that a search stays in the part of the band where the place's current plan lies.
constexpr double stayingShare = 0.6;

void addOnce(std::vector<SharedPlan>& plans, const SharedPlan& plan) {
    if (std::ranges::count(plans, plan) == 0) {
        plans.push_back(plan);
    }
}

/// Returns the limits narrowed to the part of the band that is near one plan of the front.
AcceptanceLimits limitsNear(const SharedPlan& anchor, AcceptanceLimits limits) {
    const Evaluation corner = limits.worstAllowedNear(anchor->evaluation);
    for (const ObjectiveInfo& info : objectiveTable) {
        if (limits.band.limits(info.value)) {
            limits.tighten(info.value, corner[info.value]);
        }
    }
    limits.rule.within.reset();
    limits.cheapest = costOf(anchor);
    for (const SharedPlan& plan : limits.band.front()) {
        if (costOf(plan) < limits.cheapest && limits.isUnderCeilings(plan->evaluation)) {
            limits.cheapest = costOf(plan);
        }
    }
    return limits;
}

} // namespace

SuggestionSet::SuggestionSet(const PlanDistance& distance, const AlternativesRequest& request,
                             const std::stop_token& stop)
    : distance_(&distance), request_(&request) {
    adoptFront(request.limits.band.front());
    pick({}, std::max(mostComparable(distance.instance()), request.count), stop);
    admitted_ = chosen_;
}

void SuggestionSet::adoptFront(std::vector<SharedPlan> front) {
    const std::vector<Objective>& objectives = request_->settings.objectives;
    std::vector<SharedPlan> plans = request_->plans;
    std::ranges::copy(joined_, std::back_inserter(plans));
    std::ranges::for_each(chosen_, [&](const SharedPlan& plan) { addOnce(plans, plan); });
    // The reference stays a candidate, or the cost ceiling that depends on it would creep up.
    if (limits_.reference) {
        addOnce(plans, limits_.reference);
    }
    limits_ = request_->limits;
    limits_.band = FrontBand(std::move(front), objectives);
    for (const SharedPlan& plan : std::span(plans).subspan(request_->plans.size())) {
        if (limits_.isUsable(plan->evaluation)) {
            limits_.cheapest = std::min(limits_.cheapest, costOf(plan));
        }
    }
    limits_ = limitsForSuggestions(distance_->instance(), std::move(limits_), plans);
    std::erase_if(plans, [&](const SharedPlan& plan) { return !limits_.admits(plan->evaluation); });
    good_ = std::move(plans);

    requirements_.clear();
    for (const Objective objective : objectives) {
        if (objective != Objective::Cost && limits_.rule.keepsNearFront() && !good_.empty()) {
            const SharedPlan best = bestIn(good_, objectives, objective);
            requirements_.push_back({objective, best,
                                     limits_.band.edge(objective, best->evaluation[objective],
                                                       *limits_.rule.nearFront)});
        }
    }
    if (request_->pinned.empty() && !chosen_.empty() && limits_.reference) {
        chosen_.front() = limits_.reference;
        keptCount_ = 1;
    }
}

void SuggestionSet::pick(std::span<const SharedPlan> favoured, int others,
                         const std::stop_token& stop) {
    std::vector<SharedPlan> sample = request_->pinned;
    if (sample.empty() && limits_.reference) {
        sample.push_back(limits_.reference);
    }
    keptCount_ = sample.size();
    std::ranges::for_each(requirements_,
                          [&](const SpanRequirement& need) { addOnce(sample, need.best); });
    std::ranges::for_each(favoured, [&](const SharedPlan& plan) { addOnce(sample, plan); });
    const int size = static_cast<int>(sample.size()) + others;
    sample = sampleOf(good_, request_->settings.objectives, size, std::move(sample));

    std::vector<unsigned> requirementsMet(sample.size());
    for (std::size_t index = 0; index < sample.size(); ++index) {
        for (std::size_t need = 0; need < requirements_.size(); ++need) {
            requirementsMet[index] |= requirements_[need].isMetBy(sample[index]) ? 1U << need : 0U;
        }
    }
    const Matrix distances = distancesBetween(*distance_, sample, request_->rule, stop);
    const auto kept = std::views::iota(0, static_cast<int>(keptCount_));
    const std::vector<int> picks =
        pickDiverse(distances, request_->count, {kept.begin(), kept.end()}, requirementsMet);
    leastDistance_ = picks.size() > 1 ? leastDistance(distances, picks) : 0;
    chosen_.clear();
    for (const int index : picks) {
        chosen_.push_back(sample[index]);
    }
}

std::optional<std::size_t> SuggestionSet::placeFor(const SpanRequirement& need) const {
    const auto best = std::ranges::min_element(
        chosen_ | std::views::drop(keptCount_), {},
        [&](const SharedPlan& plan) { return plan->evaluation[need.objective]; });
    const bool isMet =
        std::ranges::any_of(chosen_ | std::views::take(keptCount_),
                            [&](const SharedPlan& plan) { return need.isMetBy(plan); });
    return isMet ? std::nullopt : std::optional<std::size_t>(best - chosen_.begin());
}

AcceptanceLimits SuggestionSet::limitsOf(std::size_t place) const {
    AcceptanceLimits limits = limits_;
    for (const SpanRequirement& need : requirements_) {
        if (placeFor(need) == place) {
            limits.tighten(need.objective, need.most);
        }
    }
    return limits;
}

bool SuggestionSet::isFilled(std::size_t place) const {
    return place < chosen_.size() && limitsOf(place).admits(chosen_[place]->evaluation);
}

std::vector<std::size_t> SuggestionSet::openPlaces(std::size_t turn, bool weakestFirst) const {
    const std::size_t end = std::min<std::size_t>(chosen_.size() + 1, request_->count);
    std::vector<std::size_t> places;
    for (std::size_t offset = 0; keptCount_ + offset < end; ++offset) {
        places.push_back(keptCount_ + (turn + offset) % (end - keptCount_));
    }
    if (weakestFirst) {
        std::vector<double> remote(end, -unlimited);
        for (const std::size_t place : places) {
            if (isFilled(place)) {
                remote[place] = softMinimum(distancesFrom(chosen_[place], allBut(place)));
            }
        }
        std::ranges::stable_sort(places, {}, [&](std::size_t place) { return remote[place]; });
    }
    return places;
}

std::vector<SharedPlan> SuggestionSet::allBut(std::size_t place) const {
    std::vector<SharedPlan> others = chosen_;
    if (place < others.size()) {
        others.erase(others.begin() + static_cast<std::ptrdiff_t>(place));
    }
    return others;
}

DiversityAnnealing SuggestionSet::annealingFor(std::size_t place, Random& random) const {
    const AcceptanceLimits limits = limitsOf(place);
    SharedPlan start = place < chosen_.size() ? chosen_[place]
                       : chosen_.empty()      ? nullptr
                                              : random.pick(chosen_);
    if (!start || !limits.isUsable(start->evaluation)) {
        start = std::ranges::min(front(), {}, costOf);
    }
    const CoolingSchedule cooling{random.logUniform(0.3, 2), 0.05};
    if (!limits.rule.keepsNearFront()) {
        return {limits, start->plan, cooling};
    }
    std::vector<SharedPlan> anchors;
    std::vector<SharedPlan> nearAnchors;
    for (const SharedPlan& plan : front()) {
        if (limits.isUnderCeilings(plan->evaluation) && limits.isWorthItsCost(plan->evaluation)) {
            anchors.push_back(plan);
            if (limits.band.isNear(start->evaluation, plan->evaluation, *limits.rule.nearFront)) {
                nearAnchors.push_back(plan);
            }
        }
    }
    const bool stays = !nearAnchors.empty() && random.chance(stayingShare);
    const std::vector<SharedPlan>& choice = stays             ? nearAnchors
                                            : anchors.empty() ? front()
                                                              : anchors;
    // Of two random boxes, take the one with more room in cost, as it holds more varied plans.
    const auto room = [](const AcceptanceLimits& box) {
        return box.ceiling(Objective::Cost) - box.cheapest;
    };
    const std::array drawn{random.pick(choice), random.pick(choice)};
    const std::array boxes{limitsNear(drawn[0], limits), limitsNear(drawn[1], limits)};
    const std::size_t better = room(boxes[0]) >= room(boxes[1]) ? 0 : 1;
    return {boxes[better], (stays || random.chance(0.7) ? start : drawn[better])->plan, cooling};
}

void SuggestionSet::addToFront(std::span<const SharedPlan> plans) {
    const std::vector<Objective>& objectives = request_->settings.objectives;
    const Instance& instance = distance_->instance();
    std::vector<SharedPlan> grown = front();
    for (const SharedPlan& plan : plans) {
        const Scores own = scoresOf(plan->evaluation, objectives);
        const auto vehiclesOver = [&](const SharedPlan& other) {
            return instance.fewestVehiclesFirst
                       ? plan->plan.vehiclesUsed() - other->plan.vehiclesUsed()
                       : 0;
        };
        const auto isMatchedBy = [&](const SharedPlan& other) {
            return vehiclesOver(other) > 0 ||
                   (vehiclesOver(other) == 0 &&
                    covers(scoresOf(other->evaluation, objectives), own));
        };
        const auto beats = [&](const SharedPlan& other) {
            return vehiclesOver(other) < 0 || covers(own, scoresOf(other->evaluation, objectives));
        };
        if (limits_.isUsable(plan->evaluation) && std::ranges::none_of(grown, isMatchedBy) &&
            (std::ssize(joined_) < archiveCapacity(instance) || plans.size() == 1 ||
             std::ranges::any_of(joined_, beats))) {
            for (std::vector<SharedPlan>* list : {&grown, &joined_}) {
                std::erase_if(*list, beats);
                list->push_back(plan);
            }
        }
    }
    if (grown != front()) {
        adoptFront(std::move(grown));
    }
}

std::vector<double> SuggestionSet::distancesFrom(const SharedPlan& plan,
                                                 std::span<const SharedPlan> others) const {
    std::vector<double> distances;
    for (const SharedPlan& other : others) {
        distances.push_back(distance_->between(plan->plan, other->plan, request_->rule.matching)
                                .weighted(request_->rule.weights));
    }
    return distances;
}

void SuggestionSet::challenge(std::size_t place, const SharedPlan& plan) {
    addToFront({&plan, 1});
    if (!limitsOf(place).admits(plan->evaluation)) {
        return;
    }
    admitted_.push_back(plan);
    const std::vector<SharedPlan> others = allBut(place);
    const std::vector<double> distances = distancesFrom(plan, others);
    if (std::ranges::any_of(distances,
                            [](double apart) { return apart <= sameDistanceTolerance; }) ||
        (isFilled(place) &&
         softMinimum(distances) <= softMinimum(distancesFrom(chosen_[place], others)))) {
        return;
    }
    chosen_.resize(std::max(chosen_.size(), place + 1));
    chosen_[place] = plan;
    // Even a dominated plan can be the cheapest or the fairest one within the limits.
    adoptFront(front());
}

Alternatives SuggestionSet::finish() {
    if (admitted_ != chosen_ || !joined_.empty()) {
        std::vector<SharedPlan> favoured;
        const auto most = static_cast<std::size_t>(mostComparable(distance_->instance()) / 4);
        for (const SharedPlan& plan : admitted_ | std::views::reverse) {
            if ((favoured.size() < most || std::ranges::count(chosen_, plan) > 0) &&
                limits_.admits(plan->evaluation) && limits_.reference &&
                withTolerance(costOf(plan)) >= costOf(limits_.reference)) {
                favoured.push_back(plan);
            }
        }
        pick(favoured, request_->count, {});
    }
    std::ranges::stable_sort(chosen_, {}, [&](const SharedPlan& plan) {
        return plan == limits_.reference && request_->pinned.empty() ? -unlimited : costOf(plan);
    });
    std::ranges::stable_sort(joined_, {}, costOf);
    return {chosen_, leastDistance_, limits_.ceiling(Objective::Cost), joined_,
            limits_.rule.keepsNearFront() ? limits_.rule.nearFront : std::nullopt};
}

} // namespace paretour
