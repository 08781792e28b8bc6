#include "solver/io/json/instance_json.h"

#include "solver/io/instance_index.h"
#include "solver/io/json/locks_json.h"
#include "solver/io/json/travel_json.h"

#include <fmt/format.h>

namespace paretour {
namespace {

std::vector<std::string> textsAt(const JsonField& json, const std::string& key) {
    std::vector<std::string> texts;
    for (const JsonField& item : json.itemsOf(key)) {
        texts.push_back(item.text());
    }
    return texts;
}

void setIfAny(Json& json, const char* key, const std::vector<std::string>& texts) {
    if (!texts.empty()) {
        json[key] = texts;
    }
}

Json nodesToJson(const Instance& instance, int first, int end) {
    Json nodes = Json::array();
    for (const Node& node : std::span(instance.nodes).subspan(first, end - first)) {
        Json json{{"id", node.id}};
        if (!node.name.empty()) {
            json["name"] = node.name;
        }
        if (instance.hasCoordinates) {
            json["x"] = jsonNumber(node.position.x);
            json["y"] = jsonNumber(node.position.y);
            setUnless(json, "z", node.position.z, 0);
        }
        setUnless(json, "demand", node.demand, 0);
        setUnless(json, "service", node.service, 0);
        setUnless(json, "opens", node.window.opens, 0);
        setUnless(json, "closes", node.window.closes, unlimited);
        setIfAny(json, "extras", node.extras);
        nodes.push_back(std::move(json));
    }
    return nodes;
}

Node nodeFromJson(const JsonField& json, bool hasCoordinates, bool isDepot) {
    json.allowOnly({"id", "name", "x", "y", "z", "demand", "service", "opens", "closes", "extras"});
    Node node;
    node.id = json["id"].text();
    json.read("name", node.name);
    if (hasCoordinates || json.find("x")) {
        node.position = {json["x"].as<double>(), json["y"].as<double>(), 0};
        json.read("z", node.position.z);
    }
    json.read("demand", node.demand);
    json.read("service", node.service);
    json.read("opens", node.window.opens);
    json.read("closes", node.window.closes);
    node.extras = textsAt(json, "extras");
    if (const auto fault = faultOf(node, isDepot)) {
        json.fail(*fault);
    }
    return node;
}

VehicleType vehicleFromJson(const JsonField& json, const InstanceIndex& index) {
    json.allowOnly({"name", "count", "depot", "end_depot", "open", "capacity", "max_duration",
                    "start", "end", "fixed_cost", "cost_per_distance", "extras", "max_stops",
                    "profile"});
    VehicleType type;
    type.name = json["name"].text();
    type.depot = type.endDepot = index.depot(json["depot"].text(), json["depot"]);
    if (const auto end = json.find("end_depot")) {
        type.endDepot = index.depot(end->text(), *end);
    }
    json.read("count", type.count);
    json.read("open", type.open);
    json.read("capacity", type.capacity);
    json.read("max_duration", type.maxDuration);
    json.read("max_stops", type.maxStops);
    json.read("profile", type.profile);
    json.read("start", type.shift.opens);
    json.read("end", type.shift.closes);
    json.read("fixed_cost", type.fixedCost);
    json.read("cost_per_distance", type.costPerDistance);
    type.extras = textsAt(json, "extras");
    return type;
}

void readFleet(const JsonField& json, Instance& instance) {
    const InstanceIndex index(instance);
    for (const JsonField& vehicle : json["vehicles"].items()) {
        instance.fleet.push_back(vehicleFromJson(vehicle, index));
    }
    for (const JsonField& name : json.itemsOf("listed_vehicles")) {
        instance.listedVehicles.push_back(index.type(name.text(), name));
    }
    json.read("vehicles_per_depot", instance.vehiclesPerDepot);
    json.read("fewest_vehicles_first", instance.fewestVehiclesFirst);
}

} // namespace

Json fleetToJson(const Instance& instance) {
    Json fleet = Json::array();
    for (const VehicleType& type : instance.fleet) {
        Json json{{"name", type.name},
                  {"count", type.count == unlimitedCount ? Json() : Json(type.count)},
                  {"depot", instance.nodes[type.depot].id},
                  {"end_depot", instance.nodes[type.endDepot].id},
                  {"open", type.open},
                  {"capacity", jsonNumber(type.capacity)},
                  {"max_duration", jsonNumber(type.maxDuration)},
                  {"start", jsonNumber(type.shift.opens)},
                  {"end", jsonNumber(type.shift.closes)},
                  {"fixed_cost", jsonNumber(type.fixedCost)},
                  {"cost_per_distance", jsonNumber(type.costPerDistance)}};
        if (type.maxStops < unlimitedCount) {
            json["max_stops"] = type.maxStops;
        }
        if (!type.profile.empty()) {
            json["profile"] = type.profile;
        }
        setIfAny(json, "extras", type.extras);
        fleet.push_back(std::move(json));
    }
    return fleet;
}

Json instanceToJson(const Instance& instance) {
    Json json{{"name", instance.name},
              {"comment", instance.comment},
              {"units",
               {{"distance", instance.units.distance},
                {"load", instance.units.load},
                {"clock_times", instance.units.clockTimes}}},
              {"workload", nameIn(workloadNames, instance.workload)}};
    if (instance.targetWorkload) {
        json["target_workload"] = jsonNumber(*instance.targetWorkload);
    }
    setIfAny(json, "stop_columns", instance.stopColumns);
    setIfAny(json, "vehicle_columns", instance.vehicleColumns);
    json["vehicles"] = fleetToJson(instance);
    for (const int type : instance.listedVehicles) {
        json["listed_vehicles"].push_back(instance.fleet[type].name);
    }
    setUnless(json, "vehicles_per_depot", instance.vehiclesPerDepot, unlimitedCount);
    json["fewest_vehicles_first"] = instance.fewestVehiclesFirst;
    if (!instance.locks.empty()) {
        json["locks"] = locksToJson(instance);
    }
    for (const int route : instance.lostRoutes) {
        json["lost_routes"].push_back(route + 1);
    }
    json["depots"] = nodesToJson(instance, 0, instance.depotCount);
    json["stops"] = nodesToJson(instance, instance.depotCount, instance.nodeCount());
    json["travel"] = travelToJson(instance.travel);
    return json;
}

Instance instanceFromJson(const JsonField& json) {
    json.allowOnly({"name", "comment", "units", "workload", "target_workload", "vehicles",
                    "listed_vehicles", "vehicles_per_depot", "fewest_vehicles_first", "depots",
                    "stops", "travel", "stop_columns", "vehicle_columns", "locks", "lost_routes"});
    Instance instance;
    json.read("name", instance.name);
    json.read("comment", instance.comment);
    instance.stopColumns = textsAt(json, "stop_columns");
    instance.vehicleColumns = textsAt(json, "vehicle_columns");
    if (const auto units = json.find("units")) {
        units->allowOnly({"distance", "load", "clock_times"});
        units->read("distance", instance.units.distance);
        units->read("load", instance.units.load);
        units->read("clock_times", instance.units.clockTimes);
    }
    if (const auto workload = json.find("workload")) {
        instance.workload = workload->oneOf(workloadNames);
    }
    if (const auto target = json.find("target_workload")) {
        instance.targetWorkload = target->as<double>();
    }
    const std::vector<JsonField> depots = json["depots"].items();
    instance.depotCount = static_cast<int>(depots.size());
    instance.hasCoordinates = !depots.empty() && depots.front().find("x");
    for (const JsonField& depot : depots) {
        instance.nodes.push_back(nodeFromJson(depot, instance.hasCoordinates, true));
    }
    for (const JsonField& stop : json["stops"].items()) {
        instance.nodes.push_back(nodeFromJson(stop, instance.hasCoordinates, false));
    }
    instance.travel = travelFromJson(json["travel"], instance.nodeCount());
    readFleet(json, instance);
    if (const auto fault = faultOf(instance)) {
        json.fail(*fault);
    }
    instance.locks = locksFromJson(json, instance);
    for (const JsonField& number : json.itemsOf("lost_routes")) {
        instance.lostRoutes.push_back(number.as<int>() - 1);
    }
    return instance;
}

} // namespace paretour
