#pragma once

#include "solver/model/plan.h"
#include "solver/rules/route_rules.h"
#include "solver/search/neighbours.h"

namespace paretour {

class Baseline;

/// What the engine's inner loops need of one node. The floats only guide the search.
struct NodeData {
    double demand = 0;
    float x = 0; ///< Measured from the middle of the map, where floats are finest.
    float y = 0;
    DurationSegment<float> timing;
    float depotDistance = 0;
    float cheapestAlone = 0; ///< The least cost of a route that serves only this stop.
    float shortcut = 0; ///< The most cost that inserting it may save, if a matrix has short cuts.
};

/// An instance prepared for searching: its rules, with neighbour lists, locks by stop and typical
/// sizes. It never changes, so all threads share one.
class ProblemData : public RouteRules {
public:
    /// Only a search that minimises the change needs a baseline. Both must outlive this object.
    explicit ProblemData(const Instance& instance, int threads = 1,
                         const Baseline* baseline = nullptr);

    [[nodiscard]] double distance(int from, int to) const { return legs().distance(from, to); }
    [[nodiscard]] const NodeData& nodeData(int node) const { return nodes_[node]; }
    [[nodiscard]] std::span<const std::uint16_t> neighbours(int stop) const {
        return neighbours_.of(stop);
    }
    [[nodiscard]] bool symmetric() const { return symmetric_; }
    /// Whether the instance has a rule beyond the classic ones, which the fast kernels do not know.
    [[nodiscard]] bool needsGeneralKernel() const { return needsGeneralKernel_; }

    [[nodiscard]] const Baseline* baseline() const { return baseline_; }
    [[nodiscard]] bool hasLocks() const { return !locks_.empty(); }
    /// These two return the lock on the stop, or on any stop of the route, or else null.
    [[nodiscard]] const Lock* lockOf(int stop) const { return hasLocks() ? locks_[stop] : nullptr; }
    [[nodiscard]] const Lock* lockOf(const Route& route) const;
    /// Whether the stop may never leave its route: it is a lock's anchor, or in a locked beginning.
    [[nodiscard]] bool isFixed(int stop) const { return hasLocks() && fixed_[stop] != 0; }

    /// These return what one more stop typically adds to a route, which is always above 0.
    /// Temperatures and penalties scale with them, so that no setting depends on the units.
    [[nodiscard]] double typicalDistance() const { return typicalDistance_; }
    [[nodiscard]] double typicalCost() const { return typicalCost_; }
    [[nodiscard]] double typicalUsage(int limit) const { return typicalUsage_[limit]; }
    [[nodiscard]] double typicalTime() const { return typicalUsage(TimeLimit); }
    [[nodiscard]] double typicalDemand() const { return typicalUsage(LoadLimit); }

private:
    void prepareLocks();
    void prepareNodes();
    [[nodiscard]] double shortcutThrough(int stop) const;
    void prepareScales();
    [[nodiscard]] int fifthNeighbour(int stop, bool suitable) const;

    const Baseline* baseline_;
    std::vector<const Lock*> locks_; ///< By node; empty for an instance without locks.
    std::vector<char> fixed_;
    Neighbours neighbours_;
    std::vector<NodeData> nodes_;
    bool symmetric_;
    bool needsGeneralKernel_;
    double typicalDistance_ = 1;
    double typicalCost_ = 1;
    PerLimit<double> typicalUsage_{};
};

} // namespace paretour
