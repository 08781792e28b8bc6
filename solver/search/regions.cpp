#include "solver/search/regions.h"

namespace paretour {
namespace {

struct Piece {
    Route* route = nullptr;
    int landmark = 0; ///< The route's middle stop, which stands for its location.
    double side = 0;
};

int stopsIn(std::span<const Piece> pieces) {
    int stops = 0;
    for (const Piece& piece : pieces) {
        stops += static_cast<int>(piece.route->stops.size());
    }
    return stops;
}

// NOLINTNEXTLINE(misc-no-recursion): the count halves at each level.
void bisect(const ProblemData& data, std::span<Piece> pieces, int count, Random& random,
            std::vector<Region>& regions) {
    if (count == 1) {
        Region& region = regions.emplace_back(Region{{}, {}, stopsIn(pieces)});
        for (const Piece& piece : pieces) {
            region.routes.push_back(std::move(*piece.route));
        }
        return;
    }
    // Sorting by which of two random stops is nearer gives a cut that needs no coordinates.
    const int left = random.pick(pieces).landmark;
    const int right = random.pick(pieces).landmark;
    for (Piece& piece : pieces) {
        piece.side = data.distance(left, piece.landmark) - data.distance(right, piece.landmark);
    }
    std::ranges::stable_sort(pieces, {}, &Piece::side);
    const int firstCount = count / 2;
    const int wanted = stopsIn(pieces) * firstCount / count;
    auto cut = static_cast<std::size_t>(firstCount);
    for (int stops = stopsIn(pieces.first(cut));
         stops < wanted && cut + (count - firstCount) < pieces.size(); ++cut) {
        stops += stopsIn(pieces.subspan(cut, 1));
    }
    bisect(data, pieces.first(cut), firstCount, random, regions);
    bisect(data, pieces.subspan(cut), count - firstCount, random, regions);
}

} // namespace

std::vector<Region> cutIntoRegions(const ProblemData& data, Plan plan, int count,
                                   AvailableVehicles available, Random& random) {
    const Instance& instance = data.instance();
    available.take(instance, plan);
    std::vector<Piece> pieces;
    pieces.reserve(plan.routes.size());
    for (Route& route : plan.routes) {
        pieces.push_back({&route, route.stops[route.stops.size() / 2], 0});
    }
    std::vector<Region> regions;
    bisect(data, pieces, count, random, regions);

    random.shuffle(regions);
    for (int index = 0; index < count; ++index) {
        const auto shareOf = [&](int spare) {
            return spare / count + (index < spare % count ? 1 : 0);
        };
        AvailableVehicles& own = regions[index].available;
        own = available;
        std::ranges::transform(own.ofType, own.ofType.begin(), shareOf);
        std::ranges::transform(own.atDepot, own.atDepot.begin(), shareOf);
        own.total = shareOf(own.total);
        for (const Route& route : regions[index].routes) {
            own.take(instance, route.type, -1);
        }
    }
    return regions;
}

} // namespace paretour
