#include "solver/methods/auto/cost_search.h"

#include "solver/methods/auto/cost_annealing.h"
#include "solver/methods/auto/population.h"
#include "solver/methods/auto/region_annealing.h"
#include "solver/rules/feasibility.h"
#include "solver/search/crossover.h"

namespace paretour {
namespace {

constexpr CoolingSchedule fullCooling{1.1, 0.045};
constexpr CoolingSchedule childCooling{0.25, 0.025};
constexpr CoolingSchedule lastCooling{0.08, 0.015};

/// The shares of this search at which building the initial population, and then breeding, end.
constexpr double foundingEnds = 0.35;
constexpr double breedingEnds = 0.95;

/// A founder's least iterations per stop, and how many children take as long as one founder.
constexpr double founderLength = 250;
constexpr double childrenPerFounder = 14;

/// With fewer founders, or fewer iterations for each pair of stops, one long anneal does better.
constexpr int fewestFounders = 6;
constexpr double iterationsPerPair = 18;
constexpr int mostFounders = 24;

/// A memetic search. Each initial member (a founder) comes from a full annealing run, and each
/// child from a crossover followed by a short, cool run.
class Breeder {
public:
    Breeder(ParallelChains& chains, const AvailableVehicles& available, int foundersPerThread)
        : chains_(&chains),
          available_(&available),
          foundersPerThread_(foundersPerThread),
          population_(chains.instance(), foundersPerThread * chains.size()) {}

    void found(const Plan& start, double until) {
        const auto founder = [&](Random&) { return PartialPlan{start.routes, {}}; };
        for (int left = foundersPerThread_; left > 0 && chains_->budget().allows(until); --left) {
            const double now = chains_->budget().spent();
            // Some founders get one route fewer, since annealing rarely finds so tight a packing.
            AvailableVehicles available = *available_;
            if (left % 3 == 0 && population_.size() > 0) {
                const int fewer = population_.cheapest().routeCount() - 1;
                available.total = std::max(fewer, vehicleLowerBound(chains_->instance()));
            }
            addOneForEachThread(founder, available, fullCooling, now + (until - now) / left, 0);
        }
    }

    /// Adds children until `until`. The spacing required between members falls to 0 by then.
    void breed(double childShare, double until) {
        const Budget& budget = chains_->budget();
        const double from = budget.spent();
        const double spacing = 0.4 * population_.meanDistance();
        const auto child = [&](Random& random) {
            const auto [receiver, donor] = population_.parents(random);
            return exchangeRoutes(chains_->instance(), *receiver, *donor, random);
        };
        while (population_.size() > 1 && budget.allows(until)) {
            const double now = budget.spent();
            addOneForEachThread(child, *available_, childCooling, std::min(until, now + childShare),
                                spacing * (until - now) / (until - from));
        }
    }

    [[nodiscard]] const Population& population() const { return population_; }

private:
    template <typename MakeStart>
    void addOneForEachThread(MakeStart makeStart, const AvailableVehicles& available,
                             CoolingSchedule cooling, double until, double spacing) {
        const Budget& budget = chains_->budget();
        const double from = budget.spent();
        std::vector<std::optional<CostAnnealing>> annealings(chains_->size());
        const PenaltyManager penaltiesBefore = chains_->chain(0).penalties;
        do {
            const double end = chains_->endOfRound(until);
            const CoolingSchedule part = cooling.during(budget.spent(), end, from, until);
            chains_->round(
                end, [&](int index, AnnealingChain& chain, const ThreadBudget& threadBudget) {
                    if (!annealings[index]) {
                        annealings[index].emplace(chain, makeStart(chain.random), available);
                    }
                    return annealings[index]->anneal(part, threadBudget);
                });
            for (const std::optional<CostAnnealing>& annealing : annealings) {
                if (annealing->best().cost() < offeredCost_) {
                    offeredCost_ = annealing->best().cost();
                    chains_->offer(*annealing->best().plan());
                }
            }
        } while (budget.allows(until));

        for (int index = 0; index < chains_->size(); ++index) {
            if (std::optional<Plan> plan = annealings[index]->best().plan()) {
                population_.add(std::move(*plan), annealings[index]->best().cost(), spacing);
            } else if (available.total < available_->total) {
                chains_->chain(index).penalties = penaltiesBefore;
            }
        }
    }

    ParallelChains* chains_;
    const AvailableVehicles* available_;
    int foundersPerThread_;
    Population population_;
    double offeredCost_ = unlimited;
};

} // namespace

Plan minimiseCost(ParallelChains& chains, const Plan& start, int routeLimit, double until) {
    const AvailableVehicles available(chains.instance(), routeLimit);
    const double from = chains.budget().spent();
    const double stops = chains.instance().stopCount();
    const double iterationsPerThread = (until - from) / chains.budget().shareFor(1);
    const auto foundersPerThread =
        static_cast<int>(std::clamp(foundingEnds * iterationsPerThread / (founderLength * stops),
                                    0.0, std::ceil(1.0 * mostFounders / chains.size())));

    if (foundersPerThread * chains.size() >= fewestFounders &&
        iterationsPerThread * chains.size() >= iterationsPerPair * stops * stops) {
        const double founding = foundingEnds * (until - from);
        Breeder breeder(chains, available, foundersPerThread);
        breeder.found(start, from + founding);
        breeder.breed(founding / foundersPerThread / childrenPerFounder,
                      std::lerp(from, until, breedingEnds));
        if (breeder.population().size() > 1) {
            return annealByRegions(chains, breeder.population().cheapest(), available, lastCooling,
                                   until);
        }
    }
    return annealByRegions(chains, start, available, fullCooling, until);
}

} // namespace paretour
