#include "solver/methods/auto/cost_search.h"

#include "solver/methods/auto/cost_walk.h"
#include "solver/methods/auto/long_anneal.h"
#include "solver/methods/auto/population.h"
#include "solver/model/feasibility.h"
#include "solver/search/crossover.h"

namespace paretour {
namespace {

constexpr Cooling fullCooling{1.1, 0.045};
constexpr Cooling childCooling{0.25, 0.025};
constexpr Cooling lastCooling{0.08, 0.015};

/// The shares of the search at which founding and breeding end.
constexpr double foundingEnds = 0.35;
constexpr double breedingEnds = 0.95;

/// The least iterations of a founder for each stop, and how much shorter a child's anneal is.
constexpr double founderLength = 250;
constexpr double childrenPerFounder = 14;

/// With fewer founders, or fewer iterations for each pair of stops, one long anneal does better.
constexpr int fewestFounders = 6;
constexpr double iterationsPerPair = 18;
constexpr int mostFounders = 24;

/// Breeds a population: whole anneals found it, and each child of two members gets a short, cool
/// one.
class Breeder {
public:
    Breeder(Team& team, const Garage& garage, int foundersPerThread)
        : team_(&team),
          garage_(&garage),
          foundersPerThread_(foundersPerThread),
          population_(team.instance(), foundersPerThread * team.size()) {}

    void found(const Plan& start, double until) {
        const auto founder = [&](Random&) { return PartialPlan{start.routes, {}}; };
        for (int left = foundersPerThread_; left > 0 && team_->budget().allows(until); --left) {
            const double now = team_->budget().spent();
            // The cheapest plan may have all vehicles nearly full, and no anneal drifts there.
            Garage garage = *garage_;
            if (left % 3 == 0 && population_.size() > 0) {
                const int fewer = population_.cheapest().routeCount() - 1;
                garage.total = std::max(fewer, fewestVehiclesByLoad(team_->instance()));
            }
            addOneForEachThread(founder, garage, fullCooling, now + (until - now) / left, 0);
        }
    }

    /// Members must keep their distance at first, and may close in towards the end.
    void breed(double childShare, double until) {
        const Budget& budget = team_->budget();
        const double from = budget.spent();
        const double spacing = 0.4 * population_.meanDistance();
        const auto child = [&](Random& random) {
            const auto [receiver, donor] = population_.parents(random);
            return exchangeRoutes(team_->instance(), *receiver, *donor, random);
        };
        while (population_.size() > 1 && budget.allows(until)) {
            const double now = budget.spent();
            addOneForEachThread(child, *garage_, childCooling, std::min(until, now + childShare),
                                spacing * (until - now) / (until - from));
        }
    }

    [[nodiscard]] const Population& population() const { return population_; }

private:
    template <typename MakeStart>
    void addOneForEachThread(MakeStart makeStart, const Garage& garage, Cooling cooling,
                             double until, double spacing) {
        const Budget& budget = team_->budget();
        const double from = budget.spent();
        std::vector<std::optional<CostWalk>> walks(team_->size());
        const LimitPrices pricesBefore = team_->chain(0).limitPrices;
        do {
            const double end = team_->endOfRound(until);
            const Cooling part = cooling.during(budget.spent(), end, from, until);
            team_->round(end, [&](int index, Chain& chain, const Stint& stint) {
                if (!walks[index]) {
                    walks[index].emplace(chain, makeStart(chain.random), garage);
                }
                return walks[index]->anneal(part, stint);
            });
            for (const std::optional<CostWalk>& walk : walks) {
                if (walk->best().cost() < offeredCost_) {
                    offeredCost_ = walk->best().cost();
                    team_->offer(*walk->best().plan());
                }
            }
        } while (budget.allows(until));

        for (int index = 0; index < team_->size(); ++index) {
            if (std::optional<Plan> plan = walks[index]->best().plan()) {
                population_.add(std::move(*plan), walks[index]->best().cost(), spacing);
            } else if (garage.total < garage_->total) {
                team_->chain(index).limitPrices = pricesBefore;
            }
        }
    }

    Team* team_;
    const Garage* garage_;
    int foundersPerThread_;
    Population population_;
    double offeredCost_ = unlimited;
};

} // namespace

Plan minimiseCost(Team& team, const Plan& start, int routeLimit, double until) {
    const Garage garage(team.instance(), routeLimit);
    const double from = team.budget().spent();
    const double stops = team.instance().stopCount();
    const double iterationsPerThread = (until - from) / team.budget().shareFor(1);
    const auto foundersPerThread =
        static_cast<int>(std::clamp(foundingEnds * iterationsPerThread / (founderLength * stops),
                                    0.0, std::ceil(1.0 * mostFounders / team.size())));

    if (foundersPerThread * team.size() >= fewestFounders &&
        iterationsPerThread * team.size() >= iterationsPerPair * stops * stops) {
        const double founding = foundingEnds * (until - from);
        Breeder breeder(team, garage, foundersPerThread);
        breeder.found(start, from + founding);
        breeder.breed(founding / foundersPerThread / childrenPerFounder,
                      std::lerp(from, until, breedingEnds));
        if (breeder.population().size() > 1) {
            return annealByRegions(team, breeder.population().cheapest(), garage, lastCooling,
                                   until);
        }
    }
    return annealByRegions(team, start, garage, fullCooling, until);
}

} // namespace paretour
