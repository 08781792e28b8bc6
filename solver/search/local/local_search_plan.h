#pragma once

#include "solver/model/available_vehicles.h"
#include "solver/search/local/cached_route.h"
#include "solver/search/local/objective_tracker.h"
#include "solver/search/problem_data.h"

namespace paretour {

/// The stops at positions `first` to `last` of a route. The range is empty if `last < first`.
struct StopRange {
    static constexpr int noRoute = -1;

    int route = 0;
    int first = 1;
    int last = 0;
    bool backwards = false;

    /// Returns a range of just this stop, which need not be on any route.
    [[nodiscard]] static StopRange of(int stop) { return {noRoute, stop, stop}; }
    [[nodiscard]] bool empty() const { return last < first; }
};

/// The proposed new contents of a route: the concatenation of these ranges.
struct RouteProposal {
    int route = 0;
    std::array<StopRange, 5> ranges;
};

/// A local search move as proposals for one or two routes, so that all moves share the same code.
struct Move {
    int count = 0;
    std::array<RouteProposal, 2> proposals;

    [[nodiscard]] std::span<const RouteProposal> parts() const {
        return std::span(proposals).first(count);
    }
};

/// A position in a route. As the target of a move, it means the gap after that position.
struct RoutePosition {
    int route = 0;
    int position = 0;
};

/// A plan for classical local search, which evaluates any move in constant time and in double
/// precision before applying it. Routes keep their indices, and an empty one is an unused vehicle.
class LocalSearchPlan {
public:
    enum class Fleet : std::uint8_t {
        Fixed,  ///< The plan has only the routes that were loaded, including the empty ones.
        Growing ///< The plan always has an empty route for each type with a free vehicle.
    };

    explicit LocalSearchPlan(const ProblemData& data);

    /// Replaces all routes. `plan` must fit the instance's fleet, but may leave stops out.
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
    /// Whether moves may put stops on the route. Only one empty route of each type is usable.
    [[nodiscard]] bool isUsable(int route) const {
        return size(route) > 0 || spares_[routes_[route].type()] == route;
    }
    /// Returns the usable empty route of each vehicle type, or StopRange::noRoute.
    [[nodiscard]] std::span<const int> spares() const { return spares_; }
    /// The caller must ensure that the stop is on a route.
    [[nodiscard]] RoutePosition positionOf(int stop) const { return positions_[stop]; }
    [[nodiscard]] const ObjectiveTracker& tracker() const { return tracker_; }
    [[nodiscard]] bool feasible() const { return tracker_.terms().feasible(); }

    /// clock() counts the changes to routes, and changedAt() is its value at a route's last change.
    [[nodiscard]] std::int64_t clock() const { return clock_; }
    [[nodiscard]] std::int64_t changedAt(int route) const { return changedAt_[route]; }

    [[nodiscard]] RouteSegment segmentOf(const StopRange& range) const {
        return range.route == StopRange::noRoute
                   ? RouteSegment::of(*data_, range.first)
                   : routes_[range.route].segment(*data_, range.first, range.last, range.backwards);
    }
    [[nodiscard]] RouteValue valueOf(const RouteProposal& proposal) const;
    [[nodiscard]] MoveEffect effectOf(const Move& move) const;
    /// Returns the move's effect, or nothing if a changed route would break a limit.
    [[nodiscard]] std::optional<MoveEffect> feasibleEffect(const Move& move) const;
    /// These two are faster than effectOf(), and serve to rule moves out early.
    [[nodiscard]] bool fitsCapacity(const Move& move) const;
    [[nodiscard]] double costChange(const Move& move) const;

    void apply(const Move& move);
    /// Replaces a route's stops. The caller must re-route any that leave before evaluating a move.
    void rewrite(int route, std::span<const int> stops);
    void appendStops(const StopRange& range, std::vector<int>& stops) const;

    /// Returns the plan as it would be after `move`, including its empty routes.
    [[nodiscard]] Plan plan(const Move& move = {}) const;

private:
    void assign(int route, int type, std::span<const int> stops);
    void refresh();

    const ProblemData* data_;
    Fleet fleet_ = Fleet::Growing;
    std::vector<CachedRoute> routes_;
    std::vector<RoutePosition> positions_;
    std::vector<int> spares_;
    ObjectiveTracker tracker_;
    AvailableVehicles available_; ///< The vehicles that no non-empty route uses.
    std::int64_t clock_ = 0;
    std::vector<std::int64_t> changedAt_;
    std::array<std::vector<int>, 2> buffers_;
};

} // namespace paretour
