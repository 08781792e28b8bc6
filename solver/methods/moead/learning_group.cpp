#include "solver/methods/moead/learning_group.h"

namespace paretour::moead {
namespace {

/// When this many patterns of one size are stored, the rarer half is forgotten.
constexpr std::size_t mostPatterns = 20'000;

} // namespace

void LearningGroup::Ranking::count(std::uint64_t key) {
    if (patterns.size() >= mostPatterns) {
        for (const Pattern& rare : std::span(patterns).subspan(mostPatterns / 2)) {
            places.erase(rare.key);
        }
        patterns.resize(mostPatterns / 2);
    }
    const auto [entry, isNew] = places.emplace(key, static_cast<int>(patterns.size()));
    if (isNew) {
        patterns.push_back({key, 0});
    }
    // Swapping with the first pattern of equal count keeps the list sorted after the increment.
    Pattern& own = patterns[entry->second];
    const auto first =
        std::ranges::lower_bound(patterns, own.count, std::greater{}, &Pattern::count);
    std::swap(places[first->key], entry->second);
    std::swap(*first, own);
    ++first->count;
}

void LearningGroup::extract(const Plan& plan, int maxSize) {
    for (const Route& route : plan.routes) {
        const auto stops = static_cast<int>(route.stops.size());
        for (int first = 0; first < stops; ++first) {
            auto key = static_cast<std::uint64_t>(route.stops[first]);
            for (int size = 2; size <= std::min(maxSize, stops - first); ++size) {
                key =
                    key << bitsPerNode | static_cast<std::uint64_t>(route.stops[first + size - 1]);
                bySize_[size].count(key);
            }
        }
    }
}

std::vector<int> LearningGroup::draw(int size, int frequent, Random& random) const {
    const std::vector<Pattern>& patterns = bySize_[size].patterns;
    if (patterns.empty()) {
        return {};
    }
    std::uint64_t key =
        patterns[random.below(std::min(frequent, static_cast<int>(patterns.size())))].key;
    std::vector<int> stops(size);
    for (int& stop : stops | std::views::reverse) {
        stop = static_cast<int>(key % (1U << bitsPerNode));
        key >>= bitsPerNode;
    }
    return stops;
}

} // namespace paretour::moead
