#include "solver/methods/method.h"
#include "solver/methods/nsga2/chromosome.h"
#include "solver/methods/searcher.h"
#include "solver/pareto/ranking.h"
#include "solver/search/local/repair.h"

#include <map>

namespace paretour {
namespace {

using namespace nsga2;

/// Removing detours changes a plan's scores, so the best plans are offered at this interval even if
/// the archive would reject their present scores.
constexpr int generationsPerOffer = 100;

struct Individual {
    Chromosome chromosome;
    Phenotype phenotype;
    int rank = 0;
    double crowding = 0;

    [[nodiscard]] bool beats(const Individual& other) const {
        return rank != other.rank ? rank < other.rank : crowding > other.crowding;
    }
};

/// One run from a random population.
class Evolution {
public:
    explicit Evolution(Searcher& searcher)
        : searcher_(&searcher),
          size_(searcher.parameters().integer("population")),
          crossover_(searcher.parameters().number("crossover")),
          mutation_(searcher.parameters().number("mutation")) {}

    void run(int generations) {
        while (std::ssize(all_) < size_ && searcher_->active()) {
            all_.push_back({Chromosome::atRandom(searcher_->instance(), searcher_->random), {}});
            assess(all_.back());
        }
        select();
        if (!all_.empty() && all_.front().phenotype.unserved > 0) {
            repairSome();
        }
        for (int generation = 0; generation < generations && searcher_->active(); ++generation) {
            if (generation % generationsPerOffer == 0) {
                offerTheBest();
            }
            breed();
            select();
        }
        offerTheBest();
    }

private:
    void assess(Individual& individual) {
        const Phenotype& phenotype = individual.phenotype;
        repair(individual.chromosome, searcher_->data(), searcher_->objectives(),
               individual.phenotype);
        if (phenotype.unserved == 0 && searcher_->wants(phenotype.scores, phenotype.cost,
                                                        static_cast<int>(phenotype.types.size()))) {
            searcher_->offer(planOf(individual.chromosome, phenotype));
        }
        searcher_->countIteration();
    }

    /// With time windows or a tight fleet, no random order is feasible, and mutation seldom finds
    /// one. So a few individuals are made feasible by local search, to seed the evolution.
    void repairSome() {
        LocalSearchPlan plan(searcher_->data());
        int wanted = 1 + size_ / 20;
        for (Individual& individual : all_) {
            if (wanted == 0 || !searcher_->active()) {
                break;
            }
            plan.load({}, LocalSearchPlan::Fleet::Growing);
            insertCheapest(plan, individual.chromosome.stops);
            if (searcher_->restoreFeasibility(plan)) {
                searcher_->offer(plan.plan());
                individual.chromosome = Chromosome::of(plan.plan());
                assess(individual);
                --wanted;
            }
        }
        select();
    }

    [[nodiscard]] const Individual& tournament() const {
        const Individual& first = all_[searcher_->random.below(size_)];
        const Individual& second = all_[searcher_->random.below(size_)];
        return second.beats(first) ? second : first;
    }

    void breed() {
        Random& random = searcher_->random;
        while (std::ssize(all_) < 2LL * size_ && searcher_->active()) {
            std::array children{tournament(), tournament()};
            if (random.chance(crossover_)) {
                crossOver(children[0].chromosome, children[1].chromosome);
            }
            for (Individual& child : children) {
                if (random.chance(mutation_)) {
                    random.chance(0.5) ? child.chromosome.mutateStops(random)
                                       : child.chromosome.mutateCounts(random);
                }
                assess(child);
                all_.push_back(std::move(child));
            }
        }
    }

    /// Keeps the best by rank and crowding distance. Serving more stops takes precedence over
    /// dominance, and so does using fewer vehicles if the instance asks for that.
    void select() {
        std::map<std::pair<int, std::size_t>, std::vector<Individual*>> classes;
        for (Individual& individual : all_) {
            const Phenotype& phenotype = individual.phenotype;
            const bool byFleet = searcher_->instance().fewestVehiclesFirst;
            classes[{phenotype.unserved, byFleet ? phenotype.types.size() : 0}].push_back(
                &individual);
        }
        int rank = 0;
        std::vector<Scores> points;
        for (const auto& [standing, members] : classes) {
            points.clear();
            for (const Individual* member : members) {
                points.push_back(member->phenotype.scores);
            }
            for (const std::vector<int>& front : sortIntoFronts(points)) {
                const std::vector<double> crowding = crowdingDistances(points, front);
                for (std::size_t place = 0; place < front.size(); ++place) {
                    members[front[place]]->rank = rank;
                    members[front[place]]->crowding = crowding[place];
                }
                ++rank;
            }
        }
        std::ranges::stable_sort(all_, &Individual::beats);
        all_.resize(std::min<std::size_t>(all_.size(), size_));
    }

    void offerTheBest() {
        // Once the budget is spent, only the first individual is offered, to save time.
        for (const Individual& individual : all_) {
            if (individual.rank == 0 && individual.phenotype.unserved == 0 &&
                (&individual == all_.data() || searcher_->active())) {
                searcher_->offer(planOf(individual.chromosome, individual.phenotype));
            }
        }
    }

    Searcher* searcher_;
    int size_;
    double crossover_;
    double mutation_;
    std::vector<Individual> all_;
};

void run(SearchContext& context) {
    ParallelSearchers(context).run([](Searcher& searcher) {
        while (searcher.active()) {
            Evolution(searcher).run(searcher.parameters().integer("generations"));
        }
    });
}

} // namespace

Method nsga2Method() {
    using enum Parameter::Kind;
    return {"nsga2",
            "NSGA-II",
            "A genetic algorithm as a baseline; only the no-detour rule adds a 2-opt",
            {{"population", "Population", "The number of plans that evolve", Integer, 4, 2000, 100},
             {"generations", "Generations", "After so many, a new population begins", Integer, 1,
              1e9, 10'000},
             {"crossover", "Crossover", "The chance that two parents exchange their second parts",
              Number, 0, 1, 0.6},
             {"mutation", "Mutation", "The chance that a child is mutated", Number, 0, 1, 0.3}},
            run,
            classicRules.with(Rule::MaxStops),
            {Objective::Cost, Objective::Longest, Objective::Vehicles},
            2000};
}

} // namespace paretour
