#include "tests/support/brute_force.h"

namespace paretour::test {
namespace {

class BruteForce {
public:
    BruteForce(const Instance& instance, const SearchSettings& settings)
        : instance_(&instance), settings_(&settings) {}

    /// Puts the stop at every place of every route, and on a new route of every type.
    // NOLINTNEXTLINE(misc-no-recursion): one level for each stop.
    void place(int stop) {
        if (stop == instance_->nodeCount()) {
            consider();
            return;
        }
        for (int route = 0; route < plan_.routeCount(); ++route) {
            for (int at = 0; at <= std::ssize(plan_.routes[route].stops); ++at) {
                plan_.routes[route].stops.insert(plan_.routes[route].stops.begin() + at, stop);
                place(stop + 1);
                plan_.routes[route].stops.erase(plan_.routes[route].stops.begin() + at);
            }
        }
        for (int type = 0; type < instance_->typeCount(); ++type) {
            plan_.routes.push_back({type, {stop}});
            place(stop + 1);
            plan_.routes.pop_back();
        }
    }

    [[nodiscard]] const std::vector<Scores>& front() const { return front_; }

private:
    const std::pair<bool, bool>& feasibleAndDirect(const Route& route) {
        const auto [known, isNew] = verdicts_.try_emplace(route);
        if (isNew) {
            known->second = {violationsOf(*instance_, route, scheduleOf(*instance_, route)).empty(),
                             !hasDetour(*instance_, route)};
        }
        return known->second;
    }

    void consider() {
        for (const Route& route : plan_.routes) {
            const auto [feasible, direct] = feasibleAndDirect(route);
            if (!feasible || (!direct && !settings_->allowDetours)) {
                return;
            }
        }
        const Evaluation evaluation = evaluate(*instance_, plan_);
        const int rank = instance_->fewestVehiclesFirst ? plan_.routeCount() : 0;
        if (!evaluation.feasible() || rank > bestRank_) {
            return;
        }
        if (rank < bestRank_) {
            bestRank_ = rank;
            front_.clear();
        }
        const Scores scores = scoresOf(evaluation, settings_->objectives);
        if (std::ranges::none_of(front_,
                                 [&](const Scores& other) { return covers(other, scores); })) {
            std::erase_if(front_, [&](const Scores& other) { return covers(scores, other); });
            front_.push_back(scores);
        }
    }

    const Instance* instance_;
    const SearchSettings* settings_;
    Plan plan_;
    std::map<Route, std::pair<bool, bool>> verdicts_;
    std::vector<Scores> front_;
    int bestRank_ = unlimitedCount;
};

} // namespace

bool hasDetour(const Instance& instance, const Route& route) {
    const Schedule present = scheduleOf(instance, route);
    const auto size = std::ssize(route.stops);
    for (int first = 0; first < size; ++first) {
        for (int end = first + 2; end <= size; ++end) {
            Route other = route;
            std::reverse(other.stops.begin() + first, other.stops.begin() + end);
            const Schedule schedule = scheduleOf(instance, other);
            if (schedule.length < present.length - 1e-7 &&
                schedule.waiting <= present.waiting + 1e-6 &&
                violationsOf(instance, other, schedule).empty()) {
                return true;
            }
        }
    }
    return false;
}

std::vector<Scores> frontByBruteForce(const Instance& instance, const SearchSettings& settings) {
    BruteForce search(instance, settings);
    search.place(instance.depotCount);
    return search.front();
}

} // namespace paretour::test
