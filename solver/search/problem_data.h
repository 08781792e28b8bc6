#pragma once

#include "solver/model/plan.h"
#include "solver/rules/duration_segment.h"
#include "solver/search/neighbours.h"

#include <cmath>

namespace paretour {

class Baseline;

/// The last node of an open route. It is no distance and no time from anywhere.
inline constexpr int nowhere = -1;

[[nodiscard]] inline int endOf(const VehicleType& vehicle) {
    return vehicle.open ? nowhere : vehicle.endDepot;
}

/// What the inner loops need of one node, in single precision where it only guides them.
struct NodeData {
    double demand = 0;
    double service = 0;
    float x = 0; ///< From the middle of the map, where floats are finest.
    float y = 0;
    DurationSegment<float> timing;
    float depotDistance = 0;
    float cheapestAlone = 0; ///< The least cost of a route that serves only this stop.
    /// How much inserting the stop may save, where a matrix makes the way through it the shorter.
    float shortcut = 0;
};

/// An instance prepared for searching. Immutable, so all threads share one.
class ProblemData {
public:
    /// `instance` and `baseline`, which is for a search that minimises the change, must outlive it.
    explicit ProblemData(const Instance& instance, int threads = 1,
                         const Baseline* baseline = nullptr);

    [[nodiscard]] const Instance& instance() const { return *instance_; }
    [[nodiscard]] const NodeData& nodeData(int node) const { return nodes_[node]; }
    [[nodiscard]] std::span<const std::uint16_t> neighbours(int stop) const {
        return neighbours_.of(stop);
    }

    [[nodiscard]] const Baseline* baseline() const { return baseline_; }
    [[nodiscard]] bool hasLocks() const { return !locks_.empty(); }
    /// Null for none.
    [[nodiscard]] const Lock* lockOf(int stop) const { return hasLocks() ? locks_[stop] : nullptr; }
    [[nodiscard]] const Lock* lockOf(const Route& route) const;
    /// Whether it is a lock's anchor, or in a locked beginning.
    [[nodiscard]] bool isFixed(int stop) const { return hasLocks() && fixed_[stop] != 0; }

    /// The same values as the instance's, sooner. `to` may be `nowhere`.
    [[nodiscard]] double distance(int from, int to) const {
        if (to == nowhere) {
            return 0;
        }
        if (table_) {
            return (*table_)(from, to);
        }
        if (!planar_) {
            return instance_->distance(from, to);
        }
        const double dx = points_[from][0] - points_[to][0];
        const double dy = points_[from][1] - points_[to][1];
        const Travel& travel = instance_->travel;
        return rounded(travel.rounding, std::sqrt(dx * dx + dy * dy) * travel.detourFactor);
    }
    [[nodiscard]] double travelTime(int from, int to, double distance) const {
        const Travel& travel = instance_->travel;
        return travel.times && to != nowhere ? instance_->travelTime(from, to)
                                             : distance * travel.timePerDistance;
    }

    [[nodiscard]] const DurationSegment<double>& timing(int stop) const { return timings_[stop]; }
    [[nodiscard]] const DurationSegment<double>& departure(int type) const {
        return departures_[type];
    }
    [[nodiscard]] const DurationSegment<double>& finish(int type) const { return finishes_[type]; }

    /// Whether a route's timing depends on more than its length and its service times.
    [[nodiscard]] bool timed() const { return timed_; }
    /// Whether distances follow from the sites' x and y alone.
    [[nodiscard]] bool planar() const { return planar_; }
    [[nodiscard]] bool symmetric() const { return symmetric_; }

    /// The usual size of a step between near stops. Temperatures and prices scale with these, so
    /// that no setting depends on the instance's units. All are above 0.
    [[nodiscard]] double typicalDistance() const { return typicalDistance_; }
    [[nodiscard]] double typicalTime() const { return typicalTime_; }
    [[nodiscard]] double typicalCost() const { return typicalCost_; }
    [[nodiscard]] double typicalDemand() const { return typicalDemand_; }

private:
    void prepareLocks();
    void prepareTimings();
    void prepareNodes();
    [[nodiscard]] double shortcutThrough(int stop) const;
    void prepareScales();
    [[nodiscard]] int fifthNeighbour(int stop, bool suitable) const;

    const Instance* instance_;
    const Baseline* baseline_;
    std::vector<const Lock*> locks_; ///< By node, or empty.
    std::vector<char> fixed_;
    Neighbours neighbours_;
    std::shared_ptr<const Matrix> table_;
    std::vector<std::array<double, 2>> points_;
    std::vector<NodeData> nodes_;
    std::vector<DurationSegment<double>> timings_;
    std::vector<DurationSegment<double>> departures_;
    std::vector<DurationSegment<double>> finishes_;
    bool timed_ = false;
    bool planar_ = false;
    bool symmetric_ = true;
    double typicalDistance_ = 1;
    double typicalTime_ = 1;
    double typicalCost_ = 1;
    double typicalDemand_ = 1;
};

} // namespace paretour
