#include "solver/methods/auto/annealing_task.h"

#include "solver/pareto/extent.h"
#include "solver/rules/feasibility.h"
#include "solver/search/crossover.h"
#include "solver/search/route_mutation.h"

namespace paretour {
namespace {

/// The shares of tasks that aim at the settings' weights, if any, and at an end of the front.
constexpr double weightsShare = 0.75;
constexpr double extremeShare = 0.2;

/// Builds a task around one archived plan, the anchor. It pushes one objective below the anchor's
/// value, and constrains the others to the anchor's values unless it aims at an end of the front.
class TaskChooser {
public:
    TaskChooser(const ProblemData& data, const SearchSettings& settings, const Archive& archive,
                Random& random)
        : data_(&data),
          settings_(&settings),
          archive_(&archive),
          random_(&random),
          count_(static_cast<int>(settings.objectives.size())),
          extent_(archive.scores()) {
        for (const Scores& scores : archive.scores()) {
            points_.push_back(extent_.normalised(scores));
        }
        pushed_ = random.below(count_);
        // Every annealing run lowers the cost anyway, so another objective is usually pushed.
        if (count_ > 1 && settings.objectives[pushed_] == Objective::Cost && random.chance(0.7)) {
            pushed_ = (pushed_ + random.between(1, count_ - 1)) % count_;
        }
        if (!settings.region.empty()) {
            anchor_ = inRegion();
            return;
        }
        const bool weighted = !settings.weights.empty() && random.chance(weightsShare);
        extreme_ = !weighted && random.chance(extremeShare);
        anchor_ = weighted   ? nearWeights()
                  : extreme_ ? leastBy([&](const Scores& point) { return point[pushed_]; })
                             : anywhere();
    }

    PartialPlan start(Effort effort) {
        const Instance& instance = data_->instance();
        const Plan& plan = *archive_->plan(random_->chance(0.3) ? near(anchor_) : anchor_);
        if (random_->chance(effort == Effort::Polish ? 0.8 : 0.3)) {
            return exchangeRoutes(instance, plan, *archive_->plan(near(anchor_)), *random_);
        }
        return random_->chance(extreme_ ? 0.4 : 0.08) ? withRoutesMutated(instance, plan, *random_)
                                                      : PartialPlan{plan.routes, {}};
    }

    Scalarisation scalarisation() {
        Scalarisation scalarisation;
        for (int k = 0; k < count_; ++k) {
            const Objective objective = settings_->objectives[k];
            // With many objectives, a gain in one usually needs another to be left unconstrained.
            const bool isFree = k != pushed_ && (extreme_ || (count_ > 2 && random_->chance(0.25)));
            if (objective == Objective::Cost || isFree) {
                continue;
            }
            if (objective == Objective::Vehicles) {
                const int change = k == pushed_ ? -1 : random_->chance(0.2) ? 1 : 0;
                scalarisation.routeLimit = std::max(vehicleLowerBound(data_->instance()),
                                                    archive_->plan(anchor_)->routeCount() + change);
            } else {
                scalarisation.constraints.push_back(constraintOn(k));
            }
        }
        return scalarisation;
    }

private:
    template <typename Key>
    [[nodiscard]] int leastBy(Key key) const {
        return static_cast<int>(std::ranges::min_element(points_, {}, key) - points_.begin());
    }

    /// Returns the plan nearest to a random point around this one, which favours plans beside gaps.
    int near(int index) {
        Scores spot = points_[index];
        for (int k = 0; k < count_; ++k) {
            spot[k] += random_->uniform(-0.4, 0.4);
        }
        return leastBy([&](const Scores& point) { return squaredGap(point, spot); });
    }

    /// Draws a plan uniformly along the front, rather than uniformly among its plans.
    int anywhere() {
        if (count_ != 2) {
            return random_->pick(spreadEvenly(points_, random_->between(count_, 60)));
        }
        const double along = random_->uniform(-1, 1);
        return leastBy([&](const Scores& point) { return std::abs(point[0] - point[1] - along); });
    }

    /// Draws `target_` in the settings' region, perhaps beyond the front. Returns the nearest plan.
    int inRegion() {
        target_ = archive_->scores()[random_->below(archive_->size())];
        for (const Span& span : settings_->region) {
            const auto k = std::ranges::find(settings_->objectives, span.objective) -
                           settings_->objectives.begin();
            (*target_)[k] = random_->uniform(span.least, span.most);
        }
        const Scores spot = extent_.normalised(*target_);
        return leastBy([&](const Scores& point) { return squaredGap(point, spot); });
    }

    int nearWeights() {
        std::vector<double> weights = settings_->weights;
        for (double& weight : weights) {
            weight *= random_->logUniform(0.8, 1.25);
        }
        return bestForWeights(archive_->scores(), weights);
    }

    EpsilonConstraint constraintOn(int k) {
        const Objective objective = settings_->objectives[k];
        const double score = archive_->scores()[anchor_][k];
        const double step = typicalStep(*data_, objective, score, *archive_->plan(anchor_));
        double push = 0;
        if (extreme_) {
            // Waiting and most balance measures can reach 0, even if no plan shows that yet.
            const bool canVanish =
                objective != Objective::Longest && objective != Objective::Duration;
            push =
                score * (canVanish ? random_->logUniform(0.1, 1) : random_->logUniform(0.002, 0.1));
        } else if (target_ && (*target_)[k] < score && random_->chance(0.5)) {
            push = score - std::max(0.0, (*target_)[k]);
        } else if (k == pushed_) {
            const double reach = std::max(extent_.span(k), step);
            push = std::min(score / 2, reach * random_->logUniform(0.002, 0.25));
        }
        // If the level is out of reach, the penalty stays at its ceiling, giving a weighted sum.
        const double unit = data_->typicalCost() / step;
        const double ceiling = unit * random_->logUniform(3, 50);
        return {objective,
                withTolerance(score - push),
                {random_->logUniform(0.3 * unit, ceiling), 0.02 * unit, ceiling}};
    }

    const ProblemData* data_;
    const SearchSettings* settings_;
    const Archive* archive_;
    Random* random_;
    int count_;
    Extent extent_;
    std::vector<Scores> points_; ///< The archive's, normalised.
    int pushed_ = 0;
    bool extreme_ = false;
    std::optional<Scores> target_;
    int anchor_ = 0;
};

} // namespace

AnnealingTask chooseTask(const ProblemData& data, const SearchSettings& settings,
                         const Archive& archive, Effort effort, Random& random) {
    TaskChooser chooser(data, settings, archive, random);
    return {chooser.start(effort), chooser.scalarisation(),
            effort == Effort::Polish ? CoolingSchedule{random.logUniform(0.1, 0.5), 0.06}
                                     : CoolingSchedule{random.logUniform(0.5, 3), 0.1}};
}

} // namespace paretour
