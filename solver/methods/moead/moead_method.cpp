#include "solver/methods/method.h"
#include "solver/methods/moead/giant_tour.h"
#include "solver/methods/moead/injection.h"
#include "solver/methods/moead/learning_group.h"
#include "solver/methods/moead/local_search.h"
#include "solver/methods/searcher.h"
#include "solver/search/local/repair.h"

namespace paretour {
namespace {

using namespace moead;

constexpr int mostStops = 2000;
static_assert(mostStops + maxDepots <= 1 << bitsPerNode);

struct Tuning {
    int subproblems;
    int neighbours;
    int granularity;
    double crossover;
    double mutation;
    double extraction;
    int patternSize;
    double injection;
    int frequent;
    int injected;
    Strategy strategy;
    bool prunesByWaiting;
    int patience;
    bool scalesTime;

    explicit Tuning(const ParameterValues& values)
        : subproblems(values.integer("subproblems")),
          neighbours(values.integer("neighbours")),
          granularity(values.integer("granularity")),
          crossover(values.number("crossover")),
          mutation(values.number("mutation")),
          extraction(values.number("extraction")),
          patternSize(values.integer("pattern-size")),
          injection(values.number("injection")),
          frequent(values.integer("frequent")),
          injected(values.integer("injected")),
          strategy(static_cast<Strategy>(values.integer("strategy"))),
          prunesByWaiting(values.integer("metric") == 1),
          patience(values.integer("patience")),
          scalesTime(values.integer("sum") == 1) {}
};

struct Subproblem {
    WeightedSum weightedSum;
    std::vector<int> neighbours;
    NearStops near;
    LearningGroup group;
    std::vector<int> tour;
    double value = unlimited;
};

/// One run from a random population.
class Evolution {
public:
    explicit Evolution(Searcher& searcher)
        : searcher_(&searcher), tuning_(searcher.parameters()), plan_(searcher.data()) {
        const ProblemData& data = searcher.data();
        const std::vector<Scores> weights =
            weightVectors(static_cast<int>(searcher.objectives().size()), tuning_.subproblems);
        for (int index = 0; index < std::ssize(weights); ++index) {
            const WeightedSum weightedSum =
                weightedSumOf(data, searcher.objectives(), weights[index], tuning_.scalesTime);
            const WeightedSum nearness = tuning_.prunesByWaiting ? weightedSum : WeightedSum{1};
            std::vector<int> tour(data.instance().stops().begin(), data.instance().stops().end());
            searcher.random.shuffle(tour);
            subproblems_.push_back({weightedSum,
                                    nearestVectors(weights, index, tuning_.neighbours),
                                    NearStops(data, nearness, tuning_.granularity),
                                    {},
                                    std::move(tour)});
        }
    }

    void run() {
        for (int idle = 0, generation = 0; idle < tuning_.patience; ++generation) {
            ++idle;
            for (Subproblem& subproblem : subproblems_) {
                if (!searcher_->active()) {
                    return;
                }
                idle = work(subproblem, generation == 0) ? 0 : idle;
                searcher_->countIteration();
            }
        }
    }

private:
    /// Makes one plan for the subproblem, and returns whether it improved any subproblem's best.
    bool work(Subproblem& own, bool isFirst) {
        Random& random = searcher_->random;
        loadIntoFleet(plan_,
                      split(searcher_->data(), own.weightedSum, isFirst ? own.tour : breed(own)));
        if (!searcher_->restoreFeasibility(plan_)) {
            return false;
        }
        if (random.chance(tuning_.injection)) {
            const LearningGroup& group = subproblems_[random.below(tuning_.subproblems)].group;
            for (int left = tuning_.injected; left > 0; --left) {
                const int size = random.between(2, tuning_.patternSize);
                inject(plan_, own.weightedSum, group.draw(size, tuning_.frequent, random));
            }
        }
        const bool searches = random.chance(tuning_.mutation);
        if (searches) {
            LocalSearch(plan_, own.weightedSum, own.near, [this] {
                return searcher_->active();
            }).run(tuning_.strategy, random);
        }
        const Plan plan = plan_.plan();
        searches ? searcher_->offer(plan) : searcher_->offerIfWanted(plan_);
        return spread(plan, own, isFirst, searches && random.chance(tuning_.extraction));
    }

    std::vector<int> breed(const Subproblem& own) {
        Random& random = searcher_->random;
        // Both parents are drawn alike, so building one child equals picking one of two at random.
        const std::vector<int>& first = subproblems_[random.pick(own.neighbours)].tour;
        const std::vector<int>& second = subproblems_[random.pick(own.neighbours)].tour;
        if (!random.chance(tuning_.crossover)) {
            return first;
        }
        const int from = random.below(static_cast<int>(first.size()));
        const int to = random.below(static_cast<int>(first.size()));
        return partiallyMapped(first, second, std::min(from, to), std::max(from, to));
    }

    bool spread(const Plan& plan, const Subproblem& own, bool onlyToItself, bool extracts) {
        bool gained = false;
        for (const int index : own.neighbours) {
            Subproblem& other = subproblems_[index];
            if (extracts) {
                other.group.extract(plan, tuning_.patternSize);
            }
            const double value =
                other.weightedSum.of(plan_.tracker().terms(), plan_.tracker().vehicles());
            if (value <= withTolerance(other.value) && (&other == &own || !onlyToItself)) {
                gained = gained || withTolerance(value) < other.value;
                other.value = value;
                other.tour = giantTourOf(plan);
            }
        }
        return gained;
    }

    Searcher* searcher_;
    Tuning tuning_;
    LocalSearchPlan plan_;
    std::vector<Subproblem> subproblems_;
};

void run(SearchContext& context) {
    ParallelSearchers(context).run([](Searcher& searcher) {
        while (searcher.active()) {
            Evolution(searcher).run();
        }
    });
}

std::string_view objection(Objective objective) {
    return measuresBalance(objective)
               ? "it cuts plans into routes by a sum over the routes, which balance is not"
               : "";
}

} // namespace

Method moeadMethod() {
    using enum Parameter::Kind;
    return {
        "moead",
        "MOEA/D",
        "Evolution on weighted sums, with learnt patterns; made for time windows",
        {{"strategy", "Strategy", "Of the local search", Choice, 0, 1, 0, {"first-best", "best"}},
         {"metric",
          "Nearness",
          "d1: by distance; d2: by distance and waiting",
          Choice,
          0,
          1,
          1,
          {"d1", "d2"}},
         {"subproblems", "Subproblems", "The number of weight vectors", Integer, 2, 200, 15},
         {"neighbours", "Neighbours", "Subproblems that breed and share their plans", Integer, 1,
          200, 4},
         {"granularity", "Near stops", "How many others a move may put after a stop", Integer, 1,
          200, 31},
         {"crossover", "Crossover", "The chance of a crossover", Number, 0, 1, 0.67},
         {"mutation", "Local search", "The chance of a local search", Number, 0, 1, 0.21},
         {"extraction", "Extraction", "The chance of learning from a local optimum", Number, 0, 1,
          0.83},
         {"pattern-size", "Longest pattern", "In stops", Integer, 2, longestPattern, 5},
         {"injection", "Injection", "The chance that a child is offered patterns", Number, 0, 1,
          0.7},
         {"frequent", "Frequent patterns", "Among how many of each size one is drawn", Integer, 1,
          10'000, 115},
         {"injected", "Patterns offered", "To one child", Integer, 0, 1000, 31},
         {"patience", "Patience", "Generations without a gain, after which a new population begins",
          Integer, 1, 1e9, 200},
         {"sum",
          "Weighted sum",
          "plain: cost plus time, as in the paper; scaled: both by a typical step",
          Choice,
          0,
          1,
          0,
          {"plain", "scaled"}}},
        run,
        classicRules.with(Rule::MaxStops),
        {Objective::Cost, Objective::Waiting},
        mostStops,
        objection};
}

} // namespace paretour
