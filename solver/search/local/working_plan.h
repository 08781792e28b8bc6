#pragma once

#include "solver/model/garage.h"
#include "solver/search/local/path.h"
#include "solver/search/local/tally.h"

namespace paretour {

/// The stops of a route from one position through another; none where `last` is before `first`.
struct Slice {
    static constexpr int noRoute = -1;

    int route = 0;
    int first = 1;
    int last = 0;
    bool backwards = false;

    /// One stop, whether it is on a route or not.
    [[nodiscard]] static Slice of(int stop) { return {noRoute, stop, stop}; }
    [[nodiscard]] bool empty() const { return last < first; }
};

/// What a route is to become: these slices in a row.
struct Splice {
    int route = 0;
    std::array<Slice, 5> slices;
};

/// Every move of a local search is one or two splices, so all are priced and made by the same code.
struct Move {
    int count = 0;
    std::array<Splice, 2> splices;

    [[nodiscard]] std::span<const Splice> parts() const { return std::span(splices).first(count); }
};

/// The gap after a position of a route.
struct Spot {
    int route = 0;
    int position = 0;
};

/// A plan as classical local search holds it: in double precision, with any move priced in constant
/// time before it is made. Routes keep their numbers; one without stops is an unused vehicle.
class WorkingPlan {
public:
    enum class Fleet : std::uint8_t {
        Fixed, ///< Just the routes that were loaded, empty ones included.
        Open   ///< There is always an empty route of each type of which a vehicle is left.
    };

    explicit WorkingPlan(const SearchSpace& space);

    /// The plan must fit the instance's fleet. It may leave stops out.
    void load(const Plan& plan, Fleet fleet);

    [[nodiscard]] const SearchSpace& space() const { return *space_; }
    [[nodiscard]] int routeCount() const { return static_cast<int>(paths_.size()); }
    [[nodiscard]] const Path& path(int route) const { return paths_[route]; }
    [[nodiscard]] int size(int route) const { return paths_[route].size(); }
    [[nodiscard]] const VehicleType& vehicle(int route) const {
        return space_->instance().fleet[paths_[route].type()];
    }
    [[nodiscard]] bool hasRoomFor(int route, double load) const {
        return paths_[route].load() + load <= vehicle(route).capacity + searchTolerance;
    }
    /// Whether stops may go there. Of several empty routes of one type, only one is usable.
    [[nodiscard]] bool isUsable(int route) const {
        return size(route) > 0 || spares_[paths_[route].type()] == route;
    }
    /// The usable empty route of each type, or Slice::noRoute.
    [[nodiscard]] std::span<const int> spares() const { return spares_; }
    /// The stop must be on a route.
    [[nodiscard]] Spot spotOf(int stop) const { return spots_[stop]; }
    [[nodiscard]] const Tally& tally() const { return tally_; }
    [[nodiscard]] bool feasible() const { return tally_.figures().feasible(); }

    /// Counts the changes so far, and tells at which of them a route last changed.
    [[nodiscard]] std::int64_t clock() const { return clock_; }
    [[nodiscard]] std::int64_t changedAt(int route) const { return changedAt_[route]; }

    [[nodiscard]] Stretch stretchOf(const Slice& slice) const {
        return slice.route == Slice::noRoute
                   ? Stretch::of(*space_, slice.first)
                   : paths_[slice.route].stretch(*space_, slice.first, slice.last, slice.backwards);
    }
    [[nodiscard]] RouteValue valueOf(const Splice& splice) const;
    [[nodiscard]] Effect effectOf(const Move& move) const;
    /// Nothing where a changed route would break a limit.
    [[nodiscard]] std::optional<Effect> feasibleEffect(const Move& move) const;
    /// These two are quicker than a whole effect, for ruling moves out.
    [[nodiscard]] bool fitsCapacity(const Move& move) const;
    [[nodiscard]] double costChange(const Move& move) const;

    void apply(const Move& move);
    /// Stops that leave the route must be given to another before any move is priced.
    void rewrite(int route, std::span<const int> stops);
    void appendStops(const Slice& slice, std::vector<int>& stops) const;

    /// With its empty routes, and as `move` would leave it.
    [[nodiscard]] Plan plan(const Move& move = {}) const;

private:
    void assign(int route, int type, std::span<const int> stops);
    void settle();

    const SearchSpace* space_;
    Fleet fleet_ = Fleet::Open;
    std::vector<Path> paths_;
    std::vector<Spot> spots_;
    std::vector<int> spares_;
    Tally tally_;
    Garage garage_; ///< What the used routes leave.
    std::int64_t clock_ = 0;
    std::vector<std::int64_t> changedAt_;
    std::array<std::vector<int>, 2> buffers_;
};

} // namespace paretour
