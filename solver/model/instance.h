#pragma once

#include "solver/model/geometry.h"
#include "solver/model/matrix.h"
#include "solver/text/units.h"

#include <limits>
#include <memory>
#include <optional>
#include <ranges>
#include <string>
#include <vector>

namespace paretour {

inline constexpr double unlimited = std::numeric_limits<double>::infinity();
inline constexpr int unlimitedCount = std::numeric_limits<int>::max();

/// By how much a limit may be passed before it counts as broken; covers rounding in sums.
inline constexpr double feasibilityTolerance = 1e-6;

inline constexpr int maxStops = 50'000;
inline constexpr int maxDepots = 1'000;
/// Larger figures would lose their units digit in sums, or overflow in the search.
inline constexpr double maxMagnitude = 1e12;

/// For real places without a matrix: a road's length over the straight line's, and km/h.
inline constexpr double defaultDetourFactor = 1.3;
inline constexpr double defaultSpeed = 40;

struct TimeWindow {
    double opens = 0;
    double closes = unlimited;

    [[nodiscard]] bool restricts() const { return opens > 0 || closes < unlimited; }
    bool operator==(const TimeWindow&) const = default;
};

/// A stop or a depot. A depot has no demand and no service time.
struct Node {
    std::string id;
    std::string name;
    Point position;
    double demand = 0;
    double service = 0;
    TimeWindow window;
    std::vector<std::string> extras = {}; ///< None, or one for each of Instance::stopColumns.

    /// "Mill Bakery (12)", or the id alone where there is no name.
    [[nodiscard]] std::string label() const { return name.empty() ? id : name + " (" + id + ")"; }
    bool operator==(const Node&) const = default;
};

struct VehicleType {
    std::string name;
    int count = unlimitedCount;
    int depot = 0;
    int endDepot = 0; ///< Unused while `open`.
    bool open = false;
    double capacity = unlimited;
    double maxDuration = unlimited;
    TimeWindow shift;
    double fixedCost = 0;
    double costPerDistance = 1;
    std::vector<std::string> extras = {}; ///< None, or one for each of Instance::vehicleColumns.
    int maxStops = unlimitedCount;        ///< The most stops that one route may have.

    bool operator==(const VehicleType&) const = default;
};

struct Roads;

/// Where distances and travel times come from. A matrix wins over coordinates.
struct Travel {
    Metric metric = Metric::Euclidean;
    Rounding rounding = Rounding::Exact;
    double detourFactor = 1;
    double timePerDistance = 1;
    std::shared_ptr<const Matrix> distances;
    std::shared_ptr<const Matrix> times;
    bool partlyEstimated = false; ///< The matrices have places that were added or moved since.
    std::shared_ptr<const Roads> roads = {}; ///< Null unless the matrices were computed on roads.

    bool operator==(const Travel&) const = default;
};

/// What the balance objectives measure on each route.
enum class Workload : std::uint8_t { Length, Duration, Load, Stops };

inline constexpr auto workloadNames = std::to_array<Named<Workload>>({
    {Workload::Length, "length"},
    {Workload::Duration, "duration"},
    {Workload::Load, "load"},
    {Workload::Stops, "stops"},
});

/// What is promised about one vehicle. It names at least one stop, and none that another lock
/// names.
struct Lock {
    int route = 0; ///< The vehicle's place among the routes of every plan.
    int type = 0;
    std::vector<int> first = {};    ///< The route begins with these stops, in this order.
    std::vector<int> anywhere = {}; ///< It serves these too.
    bool whole = false;             ///< It serves nothing after `first`.

    /// The stop by which the vehicle is known, however a plan is numbered.
    [[nodiscard]] int anchor() const { return (first.empty() ? anywhere : first).front(); }
    [[nodiscard]] std::vector<int> stops() const;
    [[nodiscard]] bool holds(int stop) const;
    bool operator==(const Lock&) const = default;
};

/// A routing problem of any variant. Everything else refers to nodes and vehicle types by index.
struct Instance {
    std::string name;
    std::string comment;
    std::vector<Node> nodes; ///< The depots, then the stops, each in the input's order.
    int depotCount = 1;
    bool hasCoordinates = true;
    Travel travel;
    Units units;
    /// The titles of the planner's own columns, which are only carried through to the exports.
    std::vector<std::string> stopColumns;
    std::vector<std::string> vehicleColumns;

    std::vector<VehicleType> fleet;
    /// The type of each vehicle, where the input lists them one by one.
    std::vector<int> listedVehicles;
    int vehiclesPerDepot = unlimitedCount; ///< Over all the types that start there.
    bool fewestVehiclesFirst = false;
    std::vector<Lock> locks;
    std::vector<int>
        lostRoutes; ///< Of vehicles that are out of service; no other takes their number.

    Workload workload = Workload::Length;
    std::optional<double> targetWorkload; ///< What `deviation` is measured from, if not the mean.

    [[nodiscard]] int nodeCount() const { return static_cast<int>(nodes.size()); }
    [[nodiscard]] int stopCount() const { return nodeCount() - depotCount; }
    [[nodiscard]] int typeCount() const { return static_cast<int>(fleet.size()); }
    [[nodiscard]] auto stops() const { return std::views::iota(depotCount, nodeCount()); }
    [[nodiscard]] bool isDepot(int node) const { return node < depotCount; }

    [[nodiscard]] double distance(int from, int to) const;
    [[nodiscard]] double travelTime(int from, int to) const;

    /// When a vehicle may leave, and when it may finish: its shift within the depots' hours.
    [[nodiscard]] TimeWindow departureWindow(const VehicleType& type) const;
    [[nodiscard]] TimeWindow finishWindow(const VehicleType& type) const;

    [[nodiscard]] double totalDemand() const;
    [[nodiscard]] double largestCapacity() const;
    /// How many routes a plan may have, or unlimitedCount.
    [[nodiscard]] int vehicleLimit() const;
    [[nodiscard]] bool hasStopWindows() const;
    [[nodiscard]] bool hasOpenRoutes() const;
    [[nodiscard]] bool isSymmetric() const;
    /// Whether each position is a longitude and a latitude.
    [[nodiscard]] bool isGeographic() const {
        return hasCoordinates && travel.metric == Metric::GreatCircle;
    }

    bool operator==(const Instance&) const = default;
};

/// Why the node makes no sense (a negative demand, a window that closes before it opens).
[[nodiscard]] std::optional<std::string> faultOf(const Node& node, bool isDepot);
[[nodiscard]] std::optional<std::string> faultOf(const VehicleType& type);
/// The first fault of the whole: its size, its ids, its nodes, its fleet and its locks.
[[nodiscard]] std::optional<std::string> faultOf(const Instance& instance);

} // namespace paretour
