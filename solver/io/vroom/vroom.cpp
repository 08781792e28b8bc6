#include "solver/io/vroom/vroom.h"

#include "solver/io/json/instance_json.h"
#include "solver/io/json/travel_json.h"
#include "solver/io/vroom/vroom_clock.h"
#include "solver/io/vroom/vroom_features.h"
#include "solver/io/vroom/vroom_job_times.h"
#include "solver/io/vroom/vroom_limits.h"
#include "solver/io/vroom/vroom_loads.h"

#include <fmt/format.h>

#include <map>

namespace paretour {
namespace {

constexpr double secondsPerHour = 3600;

struct Location {
    std::optional<std::pair<double, double>> position;
    std::optional<int> index;

    auto operator<=>(const Location&) const = default;
};

struct Rates {
    double perHour = secondsPerHour;
    double perKilometre = 0;
};

/// As in VROOM, an altitude may follow the longitude and the latitude.
std::pair<double, double> vroomPositionOf(const JsonField& list) {
    const std::vector<JsonField> values = list.items();
    if (values.size() != 2 && values.size() != 3) {
        list.fail("expected two numbers");
    }
    return {values[0].as<double>(), values[1].as<double>()};
}

/// Plans refer to types by name, but vehicles may share both their id and their description.
void numberRepeatedNames(std::vector<VehicleType>& types) {
    std::set<std::string> taken;
    for (const VehicleType& type : types) {
        taken.insert(type.name);
    }
    std::map<std::string, int> uses;
    for (VehicleType& type : types) {
        const std::string name = type.name;
        if (int& number = uses[name]; ++number > 1) {
            while (!taken.insert(type.name = fmt::format("{} ({})", name, number)).second) {
                ++number;
            }
        }
    }
}

class VroomReader {
public:
    VroomReader(const JsonField& root, VroomRefusals& refusals, Notices& notices)
        : root_(root),
          refusals_(&refusals),
          notices_(&notices),
          vehicles_(root["vehicles"].items()),
          jobs_(root.itemsOf("jobs")) {
        if (vehicles_.empty() || vehicles_.size() > maxStops || jobs_.size() > maxStops) {
            root.fail(
                fmt::format("there must be 1 to {} vehicles, and at most as many jobs", maxStops));
        }
    }

    Instance read() {
        const VroomLoads loads = readVroomLoads(vehicles_, jobs_, *refusals_, *notices_);
        const std::vector<VroomJobTimes> times = readVroomJobTimes(vehicles_, jobs_, *refusals_);
        matrices_ = vroomMatricesOf(root_, vehicles_.front());
        durations_ = matrices_ ? (*matrices_)["durations"] : root_.find("matrix");
        instance_.units = {"km", "", true};
        instance_.travel = {
            Metric::GreatCircle, Rounding::Exact, defaultDetourFactor, 60 / defaultSpeed, {}, {}};
        for (std::size_t index = 0; index < vehicles_.size(); ++index) {
            addVehicle(vehicles_[index], loads.capacities[index]);
        }
        instance_.depotCount = instance_.nodeCount();
        for (std::size_t index = 0; index < jobs_.size(); ++index) {
            addJob(jobs_[index], loads.demands[index], times[index]);
        }
        if (durations_) {
            readMatrices();
        } else {
            estimateCosts();
        }
        convertToClockMinutes(instance_, *notices_);
        checkVroomLimits(vehicles_, instance_, metresForLimits().get(), *refusals_, *notices_);
        if (std::ranges::any_of(vehicles_, [](const JsonField& vehicle) {
                return !vehicle.itemsOf("steps").empty();
            })) {
            notices_->emplace_back(
                "the vehicles' steps are a plan, not part of the problem, and are left out");
        }
        mergeEqualVehicles();
        return std::move(instance_);
    }

private:
    [[nodiscard]] Location locationOf(const JsonField& holder, const std::string& key) const {
        Location location;
        if (const std::optional<JsonField> position = durations_ ? holder.find(key) : holder[key]) {
            location.position = vroomPositionOf(*position);
        }
        if (durations_) {
            location.index = holder[key + "_index"].as<int>();
        }
        return location;
    }

    Node& addNode(std::string id, const Location& location) {
        instance_.hasCoordinates = instance_.hasCoordinates && location.position;
        indices_.push_back(location.index.value_or(0));
        const auto [x, y] = location.position.value_or(std::pair(0.0, 0.0));
        return instance_.nodes.emplace_back(Node{std::move(id), {}, {x, y, 0}, 0, 0, {}});
    }

    int depotAt(const Location& location) {
        const auto [entry, isNew] = depots_.emplace(location, instance_.nodeCount());
        if (isNew) {
            addNode(fmt::format("depot {}", depots_.size()), location);
        }
        return entry->second;
    }

    void addVehicle(const JsonField& json, double capacity) {
        VehicleType type;
        json.read("description", type.name);
        ids_.push_back(json["id"].as<std::uint64_t>());
        type.count = 1;
        type.open = !json.find("end") && !json.find("end_index");
        type.depot = depotAt(locationOf(json, "start"));
        type.endDepot = type.open ? type.depot : depotAt(locationOf(json, "end"));
        type.capacity = capacity;
        type.maxStops = vroomMaxStopsOf(json, jobs_.size(), *refusals_);
        type.shift = vroomHoursOf(json);
        Rates& rates = rates_.emplace_back();
        if (const std::optional<JsonField> costs = json.find("costs")) {
            hasCosts_ = true;
            costs->read("fixed", type.fixedCost);
            costs->read("per_hour", rates.perHour);
            costs->read("per_km", rates.perKilometre);
        }
        if (const std::optional<std::string> fault = faultOf(type)) {
            json.fail(*fault);
        }
        instance_.fleet.push_back(std::move(type));
    }

    void addJob(const JsonField& json, double demand, const VroomJobTimes& times) {
        Node& node =
            addNode(std::to_string(json["id"].as<std::uint64_t>()), locationOf(json, "location"));
        json.read("description", node.name);
        node.service = times.service / 60;
        node.demand = demand;
        node.window = times.window;
        if (const std::optional<std::string> fault = faultOf(node, false)) {
            json.fail(*fault);
        }
    }

    [[nodiscard]] std::shared_ptr<const Matrix> matrixOf(const JsonField& json,
                                                         double perUnit) const {
        // Many jobs may share one index, so a small file could otherwise expand to a huge matrix.
        constexpr std::size_t mostNodesAnyway = 5000;
        const std::vector<JsonField> rows = json.items();
        if (std::ssize(rows) <= std::ranges::max(indices_)) {
            json.fail(fmt::format("there are {} rows, too few for the index {}", rows.size(),
                                  std::ranges::max(indices_)));
        }
        if (indices_.size() > std::max(mostNodesAnyway, 2 * rows.size())) {
            json.fail(fmt::format("more than {} jobs on so few places are beyond the limit",
                                  mostNodesAnyway));
        }
        return std::make_shared<const Matrix>(
            matrixFromJson(json, static_cast<int>(rows.size()), perUnit).among(indices_));
    }

    [[nodiscard]] std::shared_ptr<const Matrix> metresForLimits() const {
        const bool isNeeded = std::ranges::any_of(vehicles_, [](const JsonField& vehicle) {
            return vehicle.find("max_distance").has_value();
        });
        const auto distances = isNeeded && matrices_ ? matrices_->find("distances") : std::nullopt;
        return distances ? matrixOf(*distances, 1) : nullptr;
    }

    /// With a matrix of costs, VROOM refuses a rate per hour and ignores one per kilometre.
    void checkRatesBesideCosts() {
        for (std::size_t index = 0; index < rates_.size(); ++index) {
            if (rates_[index].perHour != secondsPerHour) {
                vehicles_[index]["costs"].fail(
                    R"(as in VROOM, "per_hour" cannot be set beside a matrix of "costs", which )"
                    "gives each leg's cost itself");
            }
        }
        if (chargesForDistance()) {
            notices_->emplace_back(
                R"(as in VROOM, "per_km" does not count beside a matrix of "costs")");
        }
    }

    [[nodiscard]] bool chargesForDistance() const {
        return std::ranges::any_of(rates_,
                                   [](const Rates& rates) { return rates.perKilometre > 0; });
    }

    /// The model has only one measure of length, so it gets the matrix that VROOM charges for.
    void readMatrices() {
        Travel& travel = instance_.travel;
        travel.times = matrixOf(*durations_, 60);
        const std::optional<JsonField> costs = matrices_ ? matrices_->find("costs") : std::nullopt;
        if (costs) {
            checkRatesBesideCosts();
        }
        const bool byDistance = !costs && chargesForDistance();
        if (byDistance && (!matrices_ || std::ranges::any_of(rates_, [](const Rates& rates) {
                return rates.perHour > 0;
            }))) {
            root_["vehicles"].fail(
                R"(VROOM's "per_km" is supported with a matrix of "distances" only where "per_hour" is 0)");
        }
        travel.distances = byDistance ? matrixOf((*matrices_)["distances"], 1000)
                                      : matrixOf(costs.value_or(*durations_), 1);
        instance_.units.distance = byDistance ? "km" : costs ? "" : "s";
        for (std::size_t type = 0; type < rates_.size(); ++type) {
            instance_.fleet[type].costPerDistance =
                byDistance ? rates_[type].perKilometre : rates_[type].perHour / secondsPerHour;
        }
        if (!byDistance) {
            notices_->push_back(
                fmt::format("a route's length is {}, which is what VROOM minimises",
                            costs ? "the sum of its costs" : "its driving time in seconds"));
        }
        if (!instance_.hasCoordinates) {
            std::ranges::for_each(instance_.nodes, [](Node& node) { node.position = {}; });
        }
    }

    void estimateCosts() {
        notices_->emplace_back("there is no matrix, and Paretour asks no routing server, so "
                               "distances and times are estimates");
        for (std::size_t type = 0; type < rates_.size() && hasCosts_; ++type) {
            instance_.fleet[type].costPerDistance =
                rates_[type].perKilometre + rates_[type].perHour / defaultSpeed;
        }
        if (hasCosts_) {
            notices_->push_back(
                fmt::format("costs per hour become costs per km at {} km/h", defaultSpeed));
        }
    }

    void mergeEqualVehicles() {
        std::vector<VehicleType> types;
        std::map<
            std::tuple<std::string, int, int, bool, double, double, double, double, double, int>,
            std::size_t>
            places;
        std::map<std::string, int> uses;
        for (std::size_t index = 0; index < ids_.size(); ++index) {
            const VehicleType& one = instance_.fleet[index];
            const auto [place, isNew] = places.try_emplace(
                {one.name, one.depot, one.endDepot, one.open, one.capacity, one.shift.opens,
                 one.shift.closes, one.fixedCost, one.costPerDistance, one.maxStops},
                types.size());
            if (isNew) {
                std::string& name = types.emplace_back(one).name;
                name = name.empty()       ? fmt::format("vehicle {}", ids_[index])
                       : ++uses[name] > 1 ? fmt::format("{} ({})", name, ids_[index])
                                          : name;
            } else if (++types[place->second].count == 2 && one.name.empty()) {
                types[place->second].name.insert(0, "like ");
            }
            instance_.listedVehicles.push_back(static_cast<int>(place->second));
        }
        numberRepeatedNames(types);
        instance_.fleet = std::move(types);
    }

    JsonField root_;
    VroomRefusals* refusals_;
    Notices* notices_;
    std::vector<JsonField> vehicles_;
    std::vector<JsonField> jobs_;
    std::optional<JsonField> matrices_;
    std::optional<JsonField> durations_;
    bool hasCosts_ = false;
    Instance instance_;
    std::map<Location, int> depots_;
    std::vector<int> indices_;       ///< Each node's index in the matrices.
    std::vector<Rates> rates_;       ///< By vehicle.
    std::vector<std::uint64_t> ids_; ///< By vehicle.
};

} // namespace

bool looksLikeVroom(const JsonField& root) {
    return !root.find("format") && (root.find("jobs") || root.find("shipments"));
}

Instance readVroom(const JsonField& root, Notices& notices) {
    VroomRefusals refusals;
    checkVroomFeatures(root, refusals);
    Instance instance;
    try {
        instance = VroomReader(root, refusals, notices).read();
    } catch (const FileError&) {
        // A refused key, such as a vehicle without a start, is the likely cause, so it is reported
        // instead.
        refusals.throwIfAny();
        throw;
    }
    refusals.throwIfAny();
    return instance;
}

} // namespace paretour
