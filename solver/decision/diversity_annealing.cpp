#include "solver/decision/diversity_annealing.h"

#include "solver/methods/auto/front_annealing.h"

namespace paretour {
namespace {

/// The reward adapts so that the cost is above its ceiling in this share of the steps.
constexpr PenaltyUpdate rewardUpdate{0.7, 0.15};

/// The most distance that one step is expected to gain.
constexpr double largestStep = 0.02;

/// Turns the box into epsilon constraints. The cost gets none, since the adaptive reward bounds it.
Scalarisation scalarisationFor(const ProblemData& data, const AcceptanceLimits& box,
                               const Plan& start) {
    Scalarisation scalarisation;
    const auto add = [&](Objective objective, double level) -> EpsilonConstraint& {
        const double unit = data.typicalCost() / typicalStep(data, objective, level, start);
        return scalarisation.constraints.emplace_back(
            EpsilonConstraint{objective, withTolerance(level), {unit, 0.02 * unit, 100 * unit}});
    };
    for (const auto& [objective, bound] : box.rule.bounds) {
        if (objective == Objective::Vehicles) {
            scalarisation.routeLimit =
                static_cast<int>(std::clamp<double>(bound, 1, unlimitedCount));
        } else if (objective != Objective::Cost) {
            add(objective, bound);
        }
    }
    if (box.rule.maxImbalance) {
        add(Objective::Range, 0).shareOfSmallest = *box.rule.maxImbalance / 100;
    }
    return scalarisation;
}

/// Rewards the distance from the rivals, and remembers the most distant plan within the limits.
class DistanceReward : public AuxiliaryObjective {
public:
    DistanceReward(const ProblemData& data, const AcceptanceLimits& box,
                   DistanceEstimator estimator)
        : estimator_(std::move(estimator)), ceiling_(box.ceiling(Objective::Cost)) {
        const double slack = std::max(ceiling_ - box.cheapest, data.typicalCost());
        weight_ = {3 * slack, slack / 4, 100 * slack};
        current_.distances.resize(estimator_.size());
    }

    void evaluateCandidate(const Solution& solution, std::span<const int> changed) override {
        candidate_.distances = current_.distances;
        for (std::size_t index = 0; index < changed.size(); ++index) {
            const std::span<double> now = rowOf(candidateShares_, index);
            const std::span<double> before = rowOf(shares_, changed[index]);
            estimator_.measure(solution.tour(changed[index]), now);
            for (std::size_t rival = 0; rival < estimator_.size(); ++rival) {
                candidate_.distances[rival] += now[rival] - before[rival];
            }
        }
        candidate_.softMinimum = softMinimum(candidate_.distances);
    }

    void adopt(const Solution& solution, std::span<const int> changed,
               bool keepsConstraints) override {
        for (std::size_t index = 0; index < changed.size(); ++index) {
            std::ranges::copy(rowOf(candidateShares_, index),
                              rowOf(shares_, changed[index]).begin());
        }
        std::swap(current_, candidate_);
        if (keepsConstraints && current_.softMinimum > bestSoftMinimum_ &&
            solution.candidateTerms().cost <= withTolerance(ceiling_)) {
            bestSoftMinimum_ = current_.softMinimum;
            best_ = solution.plan();
        }
    }

    void steer(double cost) override { weight_.note(cost > ceiling_, rewardUpdate); }

    [[nodiscard]] double gain() const override {
        return weight_.value() * (candidate_.softMinimum - current_.softMinimum);
    }
    [[nodiscard]] double largestGain() const override { return weight_.value() * largestStep; }

    [[nodiscard]] const std::optional<Plan>& best() const { return best_; }

private:
    struct Distances {
        std::vector<double> distances; ///< The estimated distance from each rival.
        double softMinimum = 0;
    };

    [[nodiscard]] std::span<double> rowOf(std::vector<double>& table, std::size_t row) const {
        table.resize(std::max(table.size(), (row + 1) * estimator_.size()));
        return std::span(table).subspan(row * estimator_.size(), estimator_.size());
    }

    DistanceEstimator estimator_;
    double ceiling_;
    AdaptivePenalty weight_;     ///< What a distance of 1 is worth in cost.
    std::vector<double> shares_; ///< For each slot, its share of the distance to each rival.
    std::vector<double> candidateShares_;
    Distances current_;
    Distances candidate_;
    std::optional<Plan> best_;
    double bestSoftMinimum_ = -unlimited;
};

} // namespace

double softMinimum(std::span<const double> distances) {
    constexpr double softness = 0.015;
    double sum = 0;
    for (const double distance : distances) {
        sum += std::exp(-distance / softness);
    }
    return distances.empty() ? 0 : -softness * std::log(sum);
}

DiversityAnnealing::Outcome DiversityAnnealing::run(AnnealingChain& chain,
                                                    DistanceEstimator estimator,
                                                    const SearchSettings& settings,
                                                    const ThreadBudget& threadBudget,
                                                    Archive& archive) const {
    const ProblemData& data = chain.solution.data();
    DistanceReward reward(data, box, std::move(estimator));
    const std::int64_t iterations =
        annealTask(chain, {{start.routes, {}}, scalarisationFor(data, box, start), cooling},
                   settings, threadBudget, archive, &reward);
    return {reward.best(), iterations};
}

} // namespace paretour
