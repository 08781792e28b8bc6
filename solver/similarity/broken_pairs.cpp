#include "solver/similarity/broken_pairs.h"

namespace paretour {

double brokenPairs(const Instance& instance, const Plan& first, const Plan& second) {
    constexpr int depot = -1;
    std::vector<std::array<int, 2>> beside(instance.nodes.size(), {depot, depot});
    for (const Route& route : second.routes) {
        for (std::size_t index = 1; index < route.stops.size(); ++index) {
            beside[route.stops[index]][0] = route.stops[index - 1];
            beside[route.stops[index - 1]][1] = route.stops[index];
        }
    }
    int broken = 0;
    for (const Route& route : first.routes) {
        for (std::size_t index = 0; index < route.stops.size(); ++index) {
            const int next = index + 1 < route.stops.size() ? route.stops[index + 1] : depot;
            broken += std::ranges::count(beside[route.stops[index]], next) == 0 ? 1 : 0;
        }
    }
    return static_cast<double>(broken) / instance.stopCount();
}

} // namespace paretour
