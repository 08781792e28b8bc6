#include "solver/search/ruin.h"

namespace paretour {
namespace {

void eraseFreeStops(Solution& solution, int slot, int first, int count, std::vector<int>& removed) {
    if (!solution.data().hasLocks()) {
        solution.erase(slot, first, count, removed);
        return;
    }
    for (int position = first + count - 1; position >= first; --position) {
        if (!solution.data().isFixed(solution.tour(slot).node(position))) {
            solution.erase(slot, position, 1, removed);
        }
    }
}

/// Removes `count` stops from a string that contains `stop`, sometimes keeping the string's middle.
void removeString(Solution& solution, int stop, int count, Random& random,
                  std::vector<int>& removed) {
    const int slot = solution.slotOf(stop);
    const int size = solution.tour(slot).size();
    int spared = 0;
    if (count > 1 && count < size && random.chance(0.5)) {
        // Sparing the whole middle frees the stops near the depot, which fit into many routes and
        // so let load move between them.
        spared = random.chance(0.8) ? size - count : random.between(1, std::min(size - count, 10));
    }
    const int position = solution.tour(slot).positionOf(stop);
    const int span = count + spared;
    const int first =
        random.between(std::max(1, position - span + 1), std::min(position, size - span + 1));
    if (spared == 0) {
        eraseFreeStops(solution, slot, first, count, removed);
        return;
    }
    const int before = random.between(1, count - 1);
    eraseFreeStops(solution, slot, first + before + spared, count - before, removed);
    eraseFreeStops(solution, slot, first, before, removed);
}

} // namespace

void removeStrings(Solution& solution, int seed, RuinSize size, double meanTourSize, Random& random,
                   std::vector<int>& removed) {
    constexpr int mostStrings = 16;
    const double longest = std::min<double>(size.longestString, meanTourSize);
    const double limit = std::clamp(4 * size.meanStops / (1 + longest), 1.0, 1.0 * mostStrings);
    const auto wanted = static_cast<int>(random.uniform(std::min(2.0, limit), limit));

    std::array<int, mostStrings> ruined{};
    int strings = 0;
    const auto ruinTourOf = [&](int stop) {
        const int slot = solution.slotOf(stop);
        if (slot == Solution::noSlot) {
            return;
        }
        // A long tour passes the same place more than once, so it may lose another string.
        const bool again = std::ranges::count(std::span(ruined).first(strings), slot) > 0;
        if (again && (solution.tour(slot).size() <= 3 * longest || !random.chance(0.05))) {
            return;
        }
        ruined[strings++] = slot;
        const double most = std::min<double>(solution.tour(slot).size(), longest);
        removeString(solution, stop, 1 + static_cast<int>(random.uniform() * most), random,
                     removed);
    };
    ruinTourOf(seed);
    for (const int stop : solution.data().neighbours(seed)) {
        if (strings >= wanted) {
            break;
        }
        ruinTourOf(stop);
    }
}

} // namespace paretour
