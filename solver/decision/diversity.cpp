#include "solver/decision/diversity.h"

#include "solver/pareto/extent.h"
#include "solver/pareto/ranking.h"

#include <bit>

namespace paretour {
namespace {

/// Branch and bound for pickDiverse(). A branch keeps only candidates that are farther from all its
/// picks than the best set's least distance. It tries the farthest first, so the first set is the
/// greedy one. While a requirement is unmet, it tries only the candidates that meet it.
class DiversePicker {
public:
    DiversePicker(const Matrix& distances, int count, std::vector<int> kept,
                  std::vector<unsigned> requirementsMet)
        : distances_(&distances),
          count_(count),
          picks_(std::move(kept)),
          needsMet_(std::move(requirementsMet)) {
        needsMet_.resize(distances.size());
    }

    std::vector<int> pick() {
        std::vector<Candidate> candidates;
        unsigned open = 0;
        for (int index = 0; index < distances_->size(); ++index) {
            double nearest = unlimited;
            for (const int kept : picks_) {
                nearest = std::min(nearest, (*distances_)(index, kept));
            }
            candidates.push_back({nearest, index});
            open |= nearest > sameDistanceTolerance ? needsMet_[index] : 0;
        }
        for (const int kept : picks_) {
            open &= ~needsMet_[kept];
        }
        extend(std::move(candidates), unlimited, open);
        return best_;
    }

private:
    struct Candidate {
        double nearest = 0; ///< The distance to the nearest pick so far.
        int index = 0;
    };

    /// Returns the distance that a candidate must exceed, which rises once a complete set is known.
    [[nodiscard]] double bar() const {
        return std::ssize(best_) >= count_ && bestOpen_ == 0 ? bestLeast_ : sameDistanceTolerance;
    }

    // NOLINTNEXTLINE(misc-no-recursion): as deep as the count
    void extend(std::vector<Candidate> candidates, double least, unsigned open) {
        if (std::tuple(-std::popcount(open), picks_.size(), least) >
            std::tuple(-bestOpen_, best_.size(), bestLeast_)) {
            best_ = picks_;
            bestOpen_ = std::popcount(open);
            bestLeast_ = least;
        }
        if (std::ssize(picks_) >= count_) {
            return;
        }
        const unsigned need = open & -open;
        const auto meetsNeed = [&](const Candidate& one) {
            return (needsMet_[one.index] & need) == need;
        };
        std::ranges::stable_sort(candidates, std::greater{}, [&](const Candidate& one) {
            return std::pair(meetsNeed(one), one.nearest);
        });
        for (std::size_t place = 0; place < candidates.size() && stepsLeft_ > 0; ++place) {
            const Candidate own = candidates[place];
            const double reached = std::min(least, own.nearest);
            if (reached <= bar() || !meetsNeed(own) ||
                (bestOpen_ == 0 && picks_.size() + candidates.size() - place < best_.size())) {
                return;
            }
            std::vector<Candidate> rest;
            for (const Candidate& other : std::span(candidates).subspan(place + 1)) {
                const double nearest =
                    std::min(other.nearest, (*distances_)(own.index, other.index));
                if (nearest > bar()) {
                    rest.push_back({nearest, other.index});
                }
            }
            stepsLeft_ -= static_cast<std::int64_t>(candidates.size() - place);
            picks_.push_back(own.index);
            extend(std::move(rest), reached, open & ~needsMet_[own.index]);
            picks_.pop_back();
        }
    }

    const Matrix* distances_;
    int count_;
    std::vector<int> picks_;
    std::vector<unsigned> needsMet_;
    std::vector<int> best_;
    int bestOpen_ = std::numeric_limits<int>::max(); ///< The requirements that `best_` misses.
    double bestLeast_ = -1;
    std::int64_t stepsLeft_ = 5'000'000;
};

} // namespace

double leastDistance(const Matrix& distances, std::span<const int> chosen) {
    double least = unlimited;
    for (std::size_t first = 0; first < chosen.size(); ++first) {
        for (const int second : chosen.first(first)) {
            least = std::min(least, distances(chosen[first], second));
        }
    }
    return least;
}

std::vector<int> pickDiverse(const Matrix& distances, int count, std::vector<int> kept,
                             std::vector<unsigned> requirementsMet) {
    return DiversePicker(distances, count, std::move(kept), std::move(requirementsMet)).pick();
}

int mostComparable(const Instance& instance) {
    return std::clamp(static_cast<int>(std::sqrt(3e6 / instance.stopCount())), 8, 200);
}

std::vector<SharedPlan> sampleOf(std::span<const SharedPlan> plans,
                                 std::span<const Objective> objectives, int count,
                                 std::vector<SharedPlan> kept) {
    const std::vector<Scores> scores = scoresOf(plans, objectives);
    std::vector<char> isOnFront(plans.size());
    for (const int index : nonDominated(scores)) {
        isOnFront[index] = 1;
    }
    const auto onFront = static_cast<int>(std::ranges::count(isOnFront, 1));
    for (const bool front : {false, true}) {
        std::vector<SharedPlan> part;
        std::vector<Scores> points;
        for (std::size_t index = 0; index < plans.size(); ++index) {
            if ((isOnFront[index] != 0) == front && std::ranges::count(kept, plans[index]) == 0) {
                part.push_back(plans[index]);
                points.push_back(scores[index]);
            }
        }
        const int room = std::max(0, count - static_cast<int>(kept.size()));
        for (const int index :
             spreadEvenly(points, front ? room : room - std::min(onFront, room / 2))) {
            kept.push_back(part[index]);
        }
    }
    return kept;
}

Matrix distancesBetween(const PlanDistance& distance, std::span<const SharedPlan> plans,
                        const DistanceRule& rule, const std::stop_token& stop) {
    std::vector<const Plan*> routes;
    for (const SharedPlan& plan : plans) {
        routes.push_back(&plan->plan);
    }
    return weighted(distance.matrix(routes, rule.matching, stop), rule.weights);
}

std::vector<SharedPlan> mostDifferent(const PlanDistance& distance,
                                      std::span<const SharedPlan> plans,
                                      std::span<const Objective> objectives,
                                      const DistanceRule& rule, const SharedPlan& from,
                                      const std::stop_token& stop) {
    std::vector<SharedPlan> chosen;
    if (!from) {
        const std::vector<SharedPlan> sample =
            sampleOf(plans, objectives, mostComparable(distance.instance()));
        for (const int index : pickDiverse(distancesBetween(distance, sample, rule, stop), 2, {})) {
            chosen.push_back(sample[index]);
        }
        return chosen;
    }
    chosen = {from};
    const PreparedPlan own = distance.prepare(from->plan);
    double most = sameDistanceTolerance;
    for (std::size_t index = 0; index < plans.size() && !stop.stop_requested(); ++index) {
        const double apart =
            distance.between(own, distance.prepare(plans[index]->plan), rule.matching)
                .weighted(rule.weights);
        if (apart > most) {
            most = apart;
            chosen = {from, plans[index]};
        }
    }
    return chosen;
}

} // namespace paretour
