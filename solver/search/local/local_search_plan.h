#pragma once

#include "solver/model/available_vehicles.h"
#include "solver/search/local/cached_route.h"
#include "solver/search/local/objective_tracker.h"
#include "solver/search/problem_data.h"

namespace paretour {

/// The stops of a route from one position through another; none where `last` is before `first`.
struct StopRange {
    static constexpr int noRoute = -1;

    int route = 0;
    int first = 1;
    int last = 0;
    bool backwards = false;

    /// One stop, whether it is on a route or not.
    [[nodiscard]] static StopRange of(int stop) { return {noRoute, stop, stop}; }
    [[nodiscard]] bool empty() const { return last < first; }
};

/// What a route is to become: these slices in a row.
struct RouteProposal {
    int route = 0;
    std::array<StopRange, 5> ranges;
};

/// Every move of a local search is one or two splices, so all are priced and made by the same code.
struct Move {
    int count = 0;
    std::array<RouteProposal, 2> proposals;

    [[nodiscard]] std::span<const RouteProposal> parts() const {
        return std::span(proposals).first(count);
    }
};

/// The gap after a position of a route.
struct RoutePosition {
    int route = 0;
    int position = 0;
};

/// A plan as classical local search holds it: in double precision, with any move priced in constant
/// time before it is made. Routes keep their numbers; one without stops is an unused vehicle.
class LocalSearchPlan {
public:
    enum class Fleet : std::uint8_t {
        Fixed, ///< Just the routes that were loaded, empty ones included.
        Open   ///< There is always an empty route of each type of which a vehicle is left.
    };

    explicit LocalSearchPlan(const ProblemData& data);

    /// The plan must fit the instance's fleet. It may leave stops out.
    void load(const Plan& plan, Fleet fleet);

    [[nodiscard]] const ProblemData& data() const { return *data_; }
    [[nodiscard]] int routeCount() const { return static_cast<int>(routes_.size()); }
    [[nodiscard]] const CachedRoute& routeAt(int route) const { return routes_[route]; }
    [[nodiscard]] int size(int route) const { return routes_[route].size(); }
    [[nodiscard]] const VehicleType& vehicle(int route) const {
        return data_->instance().fleet[routes_[route].type()];
    }
    /// Returns the most load that may still be added to the route.
    [[nodiscard]] double room(int route) const {
        return spareLoad(vehicle(route), routes_[route].load()) + searchTolerance;
    }
    /// Whether stops may go there. Of several empty routes of one type, only one is usable.
    [[nodiscard]] bool isUsable(int route) const {
        return size(route) > 0 || spares_[routes_[route].type()] == route;
    }
    /// The usable empty route of each type, or Slice::noRoute.
    [[nodiscard]] std::span<const int> spares() const { return spares_; }
    /// The stop must be on a route.
    [[nodiscard]] RoutePosition positionOf(int stop) const { return positions_[stop]; }
    [[nodiscard]] const ObjectiveTracker& tracker() const { return tracker_; }
    [[nodiscard]] bool feasible() const { return tracker_.terms().feasible(); }

    /// Counts the changes so far, and tells at which of them a route last changed.
    [[nodiscard]] std::int64_t clock() const { return clock_; }
    [[nodiscard]] std::int64_t changedAt(int route) const { return changedAt_[route]; }

    [[nodiscard]] RouteSegment segmentOf(const StopRange& range) const {
        return range.route == StopRange::noRoute
                   ? RouteSegment::of(*data_, range.first)
                   : routes_[range.route].segment(*data_, range.first, range.last, range.backwards);
    }
    [[nodiscard]] RouteValue valueOf(const RouteProposal& proposal) const;
    [[nodiscard]] MoveEffect effectOf(const Move& move) const;
    /// Nothing where a changed route would break a limit.
    [[nodiscard]] std::optional<MoveEffect> feasibleEffect(const Move& move) const;
    /// These two are quicker than a whole effect, for ruling moves out.
    [[nodiscard]] bool fitsCapacity(const Move& move) const;
    [[nodiscard]] double costChange(const Move& move) const;

    void apply(const Move& move);
    /// Stops that leave the route must be given to another before any move is priced.
    void rewrite(int route, std::span<const int> stops);
    void appendStops(const StopRange& range, std::vector<int>& stops) const;

    /// With its empty routes, and as `move` would leave it.
    [[nodiscard]] Plan plan(const Move& move = {}) const;

private:
    void assign(int route, int type, std::span<const int> stops);
    void refresh();

    const ProblemData* data_;
    Fleet fleet_ = Fleet::Open;
    std::vector<CachedRoute> routes_;
    std::vector<RoutePosition> positions_;
    std::vector<int> spares_;
    ObjectiveTracker tracker_;
    AvailableVehicles available_; ///< What the used routes leave.
    std::int64_t clock_ = 0;
    std::vector<std::int64_t> changedAt_;
    std::array<std::vector<int>, 2> buffers_;
};

} // namespace paretour
