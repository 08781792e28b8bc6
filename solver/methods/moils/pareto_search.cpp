#include "solver/methods/moils/pareto_search.h"

#include "solver/pareto/ranking.h"

#include <numeric>

namespace paretour::moils {

ParetoSearch::ParetoSearch(Searcher& searcher, const ScoredPlan& start)
    : searcher_(&searcher),
      plan_(searcher.data()),
      seen_(static_cast<int>(searcher.objectives().size()), maxFrontSize,
            searcher.instance().fewestVehiclesFirst) {
    admit(start);
}

void ParetoSearch::intensify(double until) {
    until_ = until;
    std::vector<int> unused(betweenCount);
    std::iota(unused.begin(), unused.end(), 0);
    // `changed` begins as true, so that the starting plan is also searched within its routes.
    for (bool changed = true; !unused.empty() && searcher_->active(until_);) {
        for (int within = betweenCount; changed && within < std::ssize(neighbourhoods); ++within) {
            searchFront(within);
        }
        const int between = searcher_->random.pick(unused);
        changed = searchFront(between);
        if (!changed) {
            std::erase(unused, between);
        }
    }
}

void ParetoSearch::diversify(double until) {
    until_ = until;
    // The phase may end early, so the order is shuffled to give every plan a chance.
    std::vector<Member> members = front_;
    searcher_->random.shuffle(members);
    for (const Member& member : members) {
        if (!searcher_->active(until_)) {
            break;
        }
        plan_.load(*member.found.plan, LocalSearchPlan::Fleet::Growing);
        const std::int64_t loaded = plan_.clock();
        perturb();
        descend(loaded);
        admit(searcher_->finish(plan_.plan()));
        truncate();
        searcher_->countIteration();
    }
}

bool ParetoSearch::searchFront(int neighbourhood) {
    const std::int64_t before = admitted_;
    std::vector<std::shared_ptr<const Plan>> plans;
    for (const Member& member : front_) {
        if (!member.searched[neighbourhood]) {
            plans.push_back(member.found.plan);
        }
    }
    for (std::size_t index = 0; index < plans.size() && searcher_->active(until_); ++index) {
        plan_.load(*plans[index], LocalSearchPlan::Fleet::Growing);
        scan(neighbourhoods[neighbourhood], -1);
        for (Member& member : front_) {
            if (member.found.plan == plans[index] && searcher_->active(until_)) {
                member.searched[neighbourhood] = true;
            }
        }
        searcher_->countIteration();
    }
    truncate();
    return admitted_ > before;
}

Move ParetoSearch::scan(const Neighbourhood& neighbourhood, std::int64_t since) {
    const ObjectiveTracker& tracker = plan_.tracker();
    const std::span<const Objective> objectives = searcher_->objectives();
    const bool byFleet = searcher_->instance().fewestVehiclesFirst;
    const Scores own = tracker.scores(objectives);
    Move better;
    double leastCost = unlimited;
    const auto visit = [&](const Move& move, const MoveEffect& effect) {
        const Scores scores = tracker.scores(objectives, effect);
        const double cost = tracker.value(Objective::Cost, effect);
        const int vehicles =
            byFleet ? static_cast<int>(tracker.value(Objective::Vehicles, effect)) : 0;
        if (seen_.wants(scores, cost, vehicles)) {
            propose(scores, move);
        }
        if (cost < leastCost && dominates(scores, own) && vehicles <= tracker.vehicles()) {
            leastCost = cost;
            better = move;
        }
    };
    candidates_.clear();
    for (int route = 0; route < plan_.routeCount(); ++route) {
        for (int position = 0; position <= plan_.size(route) && plan_.isUsable(route); ++position) {
            if (position % 16 == 0 && !searcher_->active(until_)) {
                break;
            }
            for (int other = neighbourhood.isSymmetric() ? route : 0; other < plan_.routeCount();
                 ++other) {
                if (neighbourhood.betweenRoutes == (other != route) && plan_.isUsable(other) &&
                    std::max(plan_.changedAt(route), plan_.changedAt(other)) > since) {
                    forEachMove(plan_, neighbourhood, {route, position}, other, visit);
                }
            }
        }
    }
    for (std::size_t index = 0; index < candidates_.size() && searcher_->active(); ++index) {
        admit(searcher_->finish(plan_.plan(candidates_[index].move)));
    }
    return better;
}

void ParetoSearch::propose(const Scores& scores, const Move& move) {
    if (std::ranges::none_of(
            candidates_, [&](const Candidate& rival) { return covers(rival.scores, scores); })) {
        std::erase_if(candidates_,
                      [&](const Candidate& rival) { return covers(scores, rival.scores); });
        candidates_.push_back({scores, move});
    }
}

void ParetoSearch::admit(const std::optional<ScoredPlan>& found) {
    if (!found || !seen_.add(found->scores, found->cost, found->plan)) {
        return;
    }
    searcher_->keep(*found);
    const bool byFleet = searcher_->instance().fewestVehiclesFirst;
    std::erase_if(front_, [&](const Member& member) {
        return covers(found->scores, member.found.scores) ||
               (byFleet && member.found.plan->routeCount() > found->plan->routeCount());
    });
    front_.push_back({*found, {}});
    ++admitted_;
}

void ParetoSearch::truncate() {
    std::vector<Scores> points;
    std::vector<int> kept;
    for (const Member& member : front_) {
        kept.push_back(static_cast<int>(points.size()));
        points.push_back(member.found.scores);
    }
    const int size = searcher_->parameters().integer("front");
    while (std::ssize(kept) > size) {
        const std::vector<double> crowding = crowdingDistances(points, kept);
        kept.erase(kept.begin() + (std::ranges::min_element(crowding) - crowding.begin()));
    }
    for (std::size_t place = 0; place < kept.size(); ++place) {
        std::swap(front_[place], front_[kept[place]]);
    }
    front_.resize(kept.size());
}

/// Applies a few moves, each the cheapest of a feasible sample from a random neighbourhood.
void ParetoSearch::perturb() {
    constexpr int samples = 8;
    constexpr int tries = 200;
    Random& random = searcher_->random;
    const auto randomPosition = [&] {
        const int route = random.below(plan_.routeCount());
        return RoutePosition{route, random.between(0, plan_.size(route))};
    };
    for (int left = random.between(1, searcher_->parameters().integer("perturbation")); left > 0;
         --left) {
        const bool oneRoute = plan_.tracker().vehicles() == 1;
        const Neighbourhood& neighbourhood =
            neighbourhoods[random.below(oneRoute ? neighbourhoods.size() : betweenCount)];
        Move cheapest;
        double least = unlimited;
        for (int tried = 0, found = 0; tried < tries && found < samples; ++tried) {
            const RoutePosition a = randomPosition();
            const RoutePosition b = randomPosition();
            const auto move = neighbourhood.moveAt(plan_, a, b);
            if (move && plan_.isUsable(a.route) && plan_.isUsable(b.route) &&
                plan_.feasibleEffect(*move)) {
                ++found;
                if (const double change = plan_.costChange(*move); change < least) {
                    least = change;
                    cheapest = *move;
                }
            }
        }
        plan_.apply(cheapest);
    }
}

void ParetoSearch::descend(std::int64_t since) {
    std::array<std::int64_t, neighbourhoods.size()> searchedAt{};
    searchedAt.fill(since);
    std::vector<int> open;
    // The steps are bounded, since rounding could make two plans each seem to dominate the other.
    for (int left = 20 * searcher_->instance().stopCount();
         left > 0 && searcher_->active(until_);) {
        open.clear();
        for (int index = 0; index < std::ssize(neighbourhoods); ++index) {
            if (searchedAt[index] < plan_.clock()) {
                open.push_back(index);
            }
        }
        if (open.empty()) {
            return;
        }
        const int index = searcher_->random.pick(open);
        if (const Move move = scan(neighbourhoods[index], searchedAt[index]); move.count > 0) {
            plan_.apply(move);
            --left;
        } else {
            searchedAt[index] = plan_.clock();
        }
    }
}

} // namespace paretour::moils
