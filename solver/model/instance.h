#pragma once

#include "solver/model/geometry.h"
#include "solver/model/matrix.h"
#include "solver/text/units.h"

#include <limits>
#include <map>
#include <memory>
#include <optional>
#include <ranges>
#include <string>
#include <vector>

namespace paretour {

inline constexpr double unlimited = std::numeric_limits<double>::infinity();
inline constexpr int unlimitedCount = std::numeric_limits<int>::max();

/// A limit counts as broken only when it is exceeded by more than this, to allow for rounding.
inline constexpr double feasibilityTolerance = 1e-6;

inline constexpr int maxStops = 50'000;
inline constexpr int maxDepots = 1'000;
/// The largest number accepted as input. Larger ones would lose their units digit in sums, or
/// overflow in the search.
inline constexpr double maxMagnitude = 1e12;

/// The defaults for geographic instances without a matrix: the ratio of road distance to
/// straight-line distance, and the speed in km/h.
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
    std::vector<std::string> extras = {}; ///< Empty, or a value for each of Instance::stopColumns.

    /// Returns "Mill Bakery (12)", or the id alone for a node without a name.
    [[nodiscard]] std::string label() const { return name.empty() ? id : name + " (" + id + ")"; }
    bool operator==(const Node&) const = default;
};

struct VehicleType {
    std::string name;
    int count = unlimitedCount;
    int depot = 0;
    int endDepot = 0; ///< Ignored if `open` is set.
    bool open = false;
    double capacity = unlimited;
    double maxDuration = unlimited;
    TimeWindow shift;
    double fixedCost = 0;
    double costPerDistance = 1;
    std::vector<std::string> extras = {}; ///< Empty, or one for each of Instance::vehicleColumns.
    int maxStops = unlimitedCount;        ///< The most stops that one route may have.
    /// The key of its legs in Travel::profiles. Without such a key, it has the common legs.
    std::string profile = {};

    bool operator==(const VehicleType&) const = default;
};

struct Roads;

/// The legs of the vehicles that travel differently from the others, such as bicycles.
struct ProfileLegs {
    std::shared_ptr<const Matrix> distances;
    std::shared_ptr<const Matrix> times;

    bool operator==(const ProfileLegs&) const = default;
};

/// Says where distances and travel times come from. A matrix takes precedence over coordinates.
struct Travel {
    Metric metric = Metric::Euclidean;
    Rounding rounding = Rounding::Exact;
    double detourFactor = 1;
    double timePerDistance = 1;
    std::shared_ptr<const Matrix> distances;
    std::shared_ptr<const Matrix> times;
    bool partlyEstimated = false; ///< Whether the matrices hold estimates for added or moved nodes.
    std::shared_ptr<const Roads> roads = {}; ///< Null unless the matrices were computed on roads.
    std::map<std::string, ProfileLegs> profiles = {};

    /// Returns the legs of the type's own profile, or null if it has the common legs.
    [[nodiscard]] const ProfileLegs* profileOf(const VehicleType& type) const;
    /// Lists the matrices that are present, those of the profiles included.
    [[nodiscard]] std::vector<std::shared_ptr<const Matrix>*> matrices();
    [[nodiscard]] std::vector<const Matrix*> matrices() const;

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

/// Ties stops to one vehicle, and may fix their order. A lock must name at least one stop, and no
/// stop may be in two locks.
struct Lock {
    int route = 0; ///< The index that the vehicle's route has in every plan.
    int type = 0;
    std::vector<int> first = {};    ///< The route begins with these stops, in this order.
    std::vector<int> anywhere = {}; ///< The route also serves these stops, at any position.
    bool whole = false;             ///< Whether the route must end after the stops in `first`.

    /// Returns one locked stop, which identifies the vehicle's route however a plan is numbered.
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
    /// The titles of the input's extra columns. The solver ignores these, and exports repeat them.
    std::vector<std::string> stopColumns;
    std::vector<std::string> vehicleColumns;

    std::vector<VehicleType> fleet;
    /// The type of each vehicle, if the input lists the vehicles one by one.
    std::vector<int> listedVehicles;
    int vehiclesPerDepot = unlimitedCount; ///< Limits the sum over all types that start at a depot.
    bool fewestVehiclesFirst = false;
    std::vector<Lock> locks;
    /// The route indices of vehicles that are out of service. No other vehicle may take them.
    std::vector<int> lostRoutes;

    Workload workload = Workload::Length;
    /// The value from which `deviation` is measured. If it is unset, the mean workload is used.
    std::optional<double> targetWorkload;

    [[nodiscard]] int nodeCount() const { return static_cast<int>(nodes.size()); }
    [[nodiscard]] int stopCount() const { return nodeCount() - depotCount; }
    [[nodiscard]] int typeCount() const { return static_cast<int>(fleet.size()); }
    [[nodiscard]] auto stops() const { return std::views::iota(depotCount, nodeCount()); }
    [[nodiscard]] bool isDepot(int node) const { return node < depotCount; }

    [[nodiscard]] double distance(int from, int to) const;
    [[nodiscard]] double travelTime(int from, int to) const;
    /// These two return the leg as a vehicle of this type travels it.
    [[nodiscard]] double distance(int from, int to, const VehicleType& type) const;
    [[nodiscard]] double travelTime(int from, int to, const VehicleType& type) const;

    /// These two return when a vehicle may leave and finish, given its shift and its depots' hours.
    [[nodiscard]] TimeWindow departureWindow(const VehicleType& type) const;
    [[nodiscard]] TimeWindow finishWindow(const VehicleType& type) const;

    [[nodiscard]] double totalDemand() const;
    [[nodiscard]] double largestCapacity() const;
    /// Returns the most routes that a plan may have, or unlimitedCount.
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

/// These two return why a node or vehicle type is invalid, or nothing if it is valid.
[[nodiscard]] std::optional<std::string> faultOf(const Node& node, bool isDepot);
[[nodiscard]] std::optional<std::string> faultOf(const VehicleType& type);
/// Returns the first fault in the instance's size, ids, nodes, fleet or locks, if there is any.
[[nodiscard]] std::optional<std::string> faultOf(const Instance& instance);

} // namespace paretour
