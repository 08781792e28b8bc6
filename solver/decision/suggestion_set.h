#pragma once

#include "solver/decision/alternatives.h"
#include "solver/decision/diversity_annealing.h"

namespace paretour {

/// The plans currently chosen as suggestions, and the candidates for them. Each chosen plan has an
/// index, its *place*, which it holds until a better plan takes it.
///
/// If the limits keep plans near the front, the choice must also span the trade-off. Each objective
/// other than the cost then has a SpanRequirement: some chosen plan must come within the band's
/// tolerance of that objective's best value.
class SuggestionSet {
public:
    /// Makes a first pick among the known plans. `distance` and `request` must outlive this object.
    SuggestionSet(const PlanDistance& distance, const AlternativesRequest& request,
                  const std::stop_token& stop);

    [[nodiscard]] const std::vector<SharedPlan>& front() const { return limits_.band.front(); }
    /// Returns the places that a search may fill, rotated by `turn`. With `weakestFirst`, places
    /// without an admissible plan come first, and then those whose plan is nearest to another.
    [[nodiscard]] std::vector<std::size_t> openPlaces(std::size_t turn, bool weakestFirst) const;
    [[nodiscard]] std::vector<SharedPlan> allBut(std::size_t place) const;
    /// Returns an annealing run that seeks a plan for this place. The front must not be empty.
    [[nodiscard]] DiversityAnnealing annealingFor(std::size_t place, Random& random) const;

    /// Adds to the front those plans that improve it, and updates the limits that depend on it.
    void addToFront(std::span<const SharedPlan> plans);
    /// Gives the place to the plan if the plan is admissible, and the place's current plan is
    /// either inadmissible or nearer to the other chosen plans.
    void challenge(std::size_t place, const SharedPlan& plan);

    /// Makes the final pick among the plans seen, since an earlier set may have been better than
    /// the current one.
    [[nodiscard]] Alternatives finish();

private:
    struct SpanRequirement {
        Objective objective = Objective::Longest;
        SharedPlan best; ///< The best good-enough plan in this objective.
        double most = 0;

        [[nodiscard]] bool isMetBy(const SharedPlan& plan) const {
            return plan->evaluation[objective] <= withTolerance(most);
        }
    };

    void adoptFront(std::vector<SharedPlan> front);
    /// Chooses anew among all `favoured` plans and a sample of `others` more good-enough plans.
    void pick(std::span<const SharedPlan> favoured, int others, const std::stop_token& stop);
    /// Returns the place that must meet the requirement, or nothing if a kept plan meets it.
    [[nodiscard]] std::optional<std::size_t> placeFor(const SpanRequirement& need) const;
    /// Returns the limits, tightened by the requirements that the place must meet.
    [[nodiscard]] AcceptanceLimits limitsOf(std::size_t place) const;
    [[nodiscard]] bool isFilled(std::size_t place) const;
    [[nodiscard]] std::vector<double> distancesFrom(const SharedPlan& plan,
                                                    std::span<const SharedPlan> others) const;

    const PlanDistance* distance_;
    const AlternativesRequest* request_;
    AcceptanceLimits limits_;
    std::vector<SharedPlan> joined_; ///< The plans that the search has added to the front.
    std::vector<SharedPlan> good_;   ///< The good-enough plans among the known and the added ones.
    std::vector<SpanRequirement> requirements_;
    std::vector<SharedPlan> chosen_;
    /// The number of leading places that are kept for the pinned plans, or for the cheapest.
    std::size_t keptCount_ = 0;
    double leastDistance_ = 0;
    std::vector<SharedPlan> admitted_; ///< Every plan admitted for a place, oldest first.
};

} // namespace paretour
