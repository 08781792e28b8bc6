#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/inputs.h"
#include "solver/io/json/instance_json.h"
#include "solver/io/json/plans_json.h"
#include "solver/model/descriptions.h"
#include "solver/project/project_json.h"
#include "solver/rules/feasibility.h"
#include "solver/text/lists.h"
#include "solver/text/quantities.h"

#include <fmt/format.h>

#include <iostream>

namespace paretour::cli {
namespace {

Json countOrNull(int count) {
    return count == unlimitedCount ? Json() : Json(count);
}

Json factsOf(const Input& input) {
    const Instance& instance = *input.project.instance;
    const Travel& travel = instance.travel;
    return {
        {"name", instance.name},
        {"format", input.format},
        {"stops", instance.stopCount()},
        {"depots", instance.depotCount},
        {"total_demand", jsonNumber(instance.totalDemand())},
        {"capacity", jsonNumber(instance.largestCapacity())},
        {"vehicles", countOrNull(instance.vehicleLimit())},
        {"fewest_vehicles_by_load", countOrNull(vehicleLowerBound(instance, LoadLimit))},
        {"open", instance.hasOpenRoutes()},
        {"time_windows", instance.hasStopWindows()},
        {"symmetric", instance.isSymmetric()},
        {"coordinates", instance.hasCoordinates},
        {"distances", travel.distances ? "matrix" : nameIn(metricNames, travel.metric)},
        {"rounding", nameIn(roundingNames, travel.distances ? Rounding::Exact : travel.rounding)},
        {"roads", travel.roads != nullptr},
        {"workload", nameIn(workloadNames, instance.workload)},
        {"vehicle_types", fleetToJson(instance)},
        {"unservable", unservedToJson(instance, impossibleStops(instance))},
        {"warnings", warningsOf(input.project)},
        {"columns", columnsToJson(input.project.importReport)}};
}

void printFacts(const Input& input) {
    const Instance& instance = *input.project.instance;
    const auto fact = [](std::string_view label, const std::string& value) {
        print(fmt::format("{:<14}{}", label, value));
    };
    fact("Name", instance.name);
    if (!instance.comment.empty()) {
        fact("Comment", instance.comment);
    }
    fact("Format", std::string(input.format));
    fact("Stops", fmt::format("{}{}", instance.stopCount(),
                              instance.hasStopWindows() ? ", with time windows" : ""));
    fact("Depots", std::to_string(instance.depotCount));
    const int fewest = vehicleLowerBound(instance, LoadLimit);
    fact("Total demand",
         formatLoad(instance.units, instance.totalDemand()) +
             (fewest == unlimitedCount ? ", more than the fleet can carry"
                                       : ", for at least " + counted(fewest, "vehicle")));
    fact("Distances", describeTravel(instance));
    std::string_view label = "Fleet";
    for (const VehicleType& type : instance.fleet) {
        fact(std::exchange(label, ""),
             (instance.typeCount() > 1 ? type.name + ": " : "") + describe(instance, type));
    }
    if (instance.vehiclesPerDepot != unlimitedCount) {
        fact("", fmt::format("at most {} from each depot", instance.vehiclesPerDepot));
    }
    if (instance.fewestVehiclesFirst) {
        fact("", "the fewest vehicles come first");
    }
    fact("Workload", std::string(nameIn(workloadNames, instance.workload)));
    if (const std::vector<Unserved> impossible = impossibleStops(instance); !impossible.empty()) {
        print(
            describe(instance, impossible, "cannot be served by any vehicle:", impossible.size()));
    }
}

} // namespace

Exit runInfo(const Arguments& arguments) {
    const Input input = loadInstance(arguments);
    if (arguments.json) {
        std::cout << dumpJson(factsOf(input));
    } else {
        printFacts(input);
    }
    return Exit::Done;
}

} // namespace paretour::cli
