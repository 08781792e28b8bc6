#pragma once

#include "solver/decision/alternatives.h"
#include "solver/decision/diversity_annealing.h"

namespace paretour {

/// The plans that are in the running to be suggested, and the present choice among them. Each
/// chosen plan holds a place until a better one takes it.
///
/// Near the front, the choice must also span the trade-off. So each objective other than the cost
/// is a *need*: some chosen plan must come within the band's tolerance of its best value.
class SuggestionSet {
public:
    /// Starts with a pick among the known plans. Both arguments must outlive it.
    SuggestionSet(const PlanDistance& distance, const AlternativesRequest& request,
                  const std::stop_token& stop);

    [[nodiscard]] const std::vector<SharedPlan>& front() const { return limits_.band.front(); }
    /// The places that a search may fill, beginning with the one whose turn it is. The weakest are
    /// those without a fitting plan, and then those whose plan is nearest to another.
    [[nodiscard]] std::vector<std::size_t> openPlaces(std::size_t turn, bool weakestFirst) const;
    [[nodiscard]] std::vector<SharedPlan> allBut(std::size_t place) const;
    /// Where to look for a plan for this place. There must be a front.
    [[nodiscard]] DiversityAnnealing annealingFor(std::size_t place, Random& random) const;

    /// Those that improve the front join it, which moves the limits with it.
    void addToFront(std::span<const SharedPlan> plans);
    /// The plan takes the place if that has no fitting plan, or one that is nearer to the others.
    void challenge(std::size_t place, const SharedPlan& plan);

    /// Picks again, since a set that was passed through may have been better than the last one.
    [[nodiscard]] Alternatives finish();

private:
    struct SpanRequirement {
        Objective objective = Objective::Longest;
        SharedPlan best; ///< Of the good-enough plans.
        double most = 0;

        [[nodiscard]] bool isMetBy(const SharedPlan& plan) const {
            return plan->evaluation[objective] <= withTolerance(most);
        }
    };

    void adoptFront(std::vector<SharedPlan> front);
    /// The favoured plans are compared whatever their number, and then `others` more.
    void pick(std::span<const SharedPlan> favoured, int others, const std::stop_token& stop);
    /// The place that answers for the need, unless a kept plan meets it.
    [[nodiscard]] std::optional<std::size_t> placeFor(const SpanRequirement& need) const;
    /// The limits, tightened by the needs that the place answers for.
    [[nodiscard]] Limits limitsOf(std::size_t place) const;
    [[nodiscard]] bool isFilled(std::size_t place) const;
    [[nodiscard]] std::vector<double> distancesFrom(const SharedPlan& plan,
                                                    std::span<const SharedPlan> others) const;

    const PlanDistance* distance_;
    const AlternativesRequest* request_;
    Limits limits_;
    std::vector<SharedPlan> joined_; ///< The plans of the front that the search has found.
    std::vector<SharedPlan> good_;   ///< Of the known and the joined plans.
    std::vector<SpanRequirement> needs_;
    std::vector<SharedPlan> chosen_;
    std::size_t keptCount_ = 0; ///< The first so many chosen plans are pinned, or the cheapest.
    double leastDistance_ = 0;
    std::vector<SharedPlan> contenders_; ///< All that have fitted a place, oldest first.
};

} // namespace paretour
