#include "app/cli/instance_options.h"

#include <fmt/format.h>

namespace paretour::cli {
namespace {

/// Adds the options for cells that could be read in two ways.
void addCellOptions(CLI::App& command, TableOptions& options, const std::string& group) {
    addOption(
        command, "--decimal", listNames(decimalMarkNames, "|"),
        "For numbers such as 1,234, where no other tells",
        [&](const OptionValue& value) { options.decimalMark = value.oneOf(decimalMarkNames); })
        ->group(group);
    addOption(command, "--date-order", listNames(dateOrderNames, "|"),
              "For dates such as 03/04/2027, where no other tells",
              [&](const OptionValue& value) { options.dateOrder = value.oneOf(dateOrderNames); })
        ->group(group);
    addAssignments(command, "--unit", "FIELD=UNIT",
                   "The unit, such as s, h or m, of " + listNames(unitFieldNames) +
                       "; may be repeated",
                   [&](const std::string& name, const std::string& unit) {
                       const Field field = OptionValue{"--unit", name}.oneOf(unitFieldNames);
                       if (!isUnitOf(field, unit)) {
                           throw UsageError("--unit: " + excerpt(unit) + " is no unit of " + name);
                       }
                       options.units[field] = unit;
                   })
        ->group(group);
}

void addTableOptions(CLI::App& command, Arguments& arguments) {
    TableRequest& request = arguments.tables;
    const std::string group = "With a table of stops";
    TableOptions& options = request.options;
    options.onCommandLine = true;
    const auto addFile = [&](const std::string& name, std::filesystem::path& path,
                             const std::string& help) {
        command.add_option(name, path, help)->type_name("FILE")->group(group);
    };
    addFile("--fleet", request.fleet, "A table of vehicles");
    addFile("--depots", request.depots, "A table of depots");
    addFile("--places", request.places, "A table of the customers that the orders refer to");
    addFile("--distances", request.distances,
            "A matrix in km, or the reply to an OSRM table request");
    addFile("--times", request.times, "A matrix in minutes, or such a reply");
    command.add_option("--sheet", options.sheet, "The workbook's sheet with the stops")
        ->type_name("NAME")
        ->group(group);
    command.add_option("--encoding", request.encoding, "Of text that is not UTF-8, such as CP1250")
        ->type_name("NAME")
        ->group(group);
    const auto addColumns = [&](const std::string& name, Fields fields, ColumnChoices& choices) {
        addAssignments(
            command, name, "FIELD=TITLE",
            name == "--column" || name == "--fleet-column"
                ? "The column, by title or letter, of " + listNames(fields) + "; may be repeated"
                : "The same as --column, for that table",
            [name, fields, &choices](const std::string& field, const std::string& title) {
                choices[OptionValue{name, field}.oneOf(fields)] = title;
            })
            ->group(group);
    };
    addColumns("--column", stopFields(), options.stopColumns);
    addColumns("--fleet-column", vehicleFields(), options.vehicleColumns);
    addColumns("--depots-column", stopFields(), options.depotColumns);
    addColumns("--places-column", stopFields(), options.placeColumns);
    command.add_option("--depot", options.depots, "The row that is a depot; may be repeated")
        ->type_name("ID")
        ->allow_extra_args(false)
        ->group(group);
    addOption(command, "--depot-at", "LAT,LON", "A depot that is no row; X,Y in a plane",
              [&](const OptionValue& value) { options.depotAt = value.position(); })
        ->group(group);
    command
        .add_option("--day", options.day,
                    "Plan the rows of this date or weekday, and those without any")
        ->type_name("DATE")
        ->group(group);
    addCellOptions(command, options, group);
    addFile("--setup", arguments.setup, "Saved answers to these options; those given here win");
    addFile("--save-setup", arguments.setupOutput,
            "Save the answers, for the next table like this one");
    command.add_flag("--strict", arguments.strict, "Make any warning about the tables an error")
        ->group(group);
}

void addRoadOptions(CLI::App& command, RoadSource& roads) {
    const std::string group = "Real roads";
    CLI::Option* const map =
        command
            .add_option("--roads", roads.map,
                        "An OpenStreetMap extract, for road legs and for locating addresses")
            ->type_name("MAP.osm.pbf")
            ->group(group);
    command
        .add_option("--osrm", roads.server,
                    "Ask this OSRM server for the legs instead; it is sent the stops' positions")
        ->type_name("URL")
        ->excludes(map)
        ->group(group);
    const auto add = [&](const std::string& name, const std::string& placeholder,
                         const std::string& help, const Handler& handle) {
        addOption(command, name, placeholder, help, handle)->needs(map)->group(group);
    };
    add("--profile", listNames(profileNames, "|"),
        "Who travels, unless a vehicle names its own profile (default: car)",
        [&](const OptionValue& value) { roads.profile = value.oneOf(profileNames); });
    add("--truck-height", "METRES", fmt::format("For low bridges (default: {})", roads.truckHeight),
        [&](const OptionValue& value) { roads.truckHeight = value.positive(); });
    add("--truck-weight", "TONNES",
        fmt::format("For weight limits (default: {})", roads.truckWeight),
        [&](const OptionValue& value) { roads.truckWeight = value.positive(); });
}

} // namespace

void addAddressTable(CLI::App& command, Arguments& arguments) {
    TableRequest& request = arguments.tables;
    TableOptions& options = request.options;
    options.onCommandLine = true;
    command.add_option("TABLE", arguments.input, "A table or a list of addresses")
        ->required()
        ->type_name("");
    command.add_option("--roads", request.roads.map, "An OpenStreetMap extract (.osm.pbf)")
        ->type_name("MAP");
    command.add_option("--sheet", options.sheet, "The workbook's sheet with the addresses")
        ->type_name("NAME");
    command.add_option("--encoding", request.encoding, "Of text that is not UTF-8, such as CP1250")
        ->type_name("NAME");
    addAssignments(command, "--column", "FIELD=TITLE",
                   "The column, by title or letter, of address, house_number, postcode, town, "
                   "country, lat or lon; may be repeated",
                   [&](const std::string& field, const std::string& title) {
                       options.stopColumns[OptionValue{"--column", field}.oneOf(stopFields())] =
                           title;
                   });
    addOption(command, "--decimal", listNames(decimalMarkNames, "|"),
              "For numbers such as 1,234, where no other tells", [&](const OptionValue& value) {
                  options.decimalMark = value.oneOf(decimalMarkNames);
              });
    command.add_option("--setup", arguments.setup, "Saved answers and picked positions")
        ->type_name("FILE");
    command.footer("match is exact, street, ambiguous or none. The last two have no position, and "
                   "make the exit status 3.");
}

void addInstance(CLI::App& command, Arguments& arguments) {
    command
        .add_option(
            "INSTANCE", arguments.input,
            "A table of stops (CSV, xlsx, ods or xls); a VROOM, VRPLIB, TSPLIB, Solomon or Cordeau "
            "file; or a project")
        ->required()
        ->type_name("");
    Overrides& changes = arguments.overrides;
    const std::string group = "Changes to the instance";
    CLI::Option* const open = command.add_flag_callback(
        "--open", [&] { changes.open = true; }, "Routes end at their last stop");
    open->group(group);
    command
        .add_flag_callback(
            "--closed", [&] { changes.open = false; }, "Routes return to the depot")
        ->excludes(open)
        ->group(group);
    const auto add = [&](const std::string& name, const std::string& placeholder,
                         const std::string& help, const Handler& handle) {
        addOption(command, name, placeholder, help, handle)->group(group);
    };
    add("--rounding", "RULE", "Of distances from coordinates: " + listNames(roundingNames),
        [&](const OptionValue& value) { changes.rounding = value.oneOf(roundingNames); });
    add("--capacity", "X", "Of every vehicle",
        [&](const OptionValue& value) { changes.capacity = value.positive(); });
    add("--vehicles", "N|min|unlimited",
        "For each depot; min: the fewest first, then the objectives",
        [&](const OptionValue& value) { changes.vehicles = value.fleetSize(); });
    add("--max-duration", "X|none", "Of every route", [&](const OptionValue& value) {
        changes.maxDuration = value.text == "none" ? unlimited : value.positive();
    });
    add("--workload", "KIND", "What balance is measured on: " + listNames(workloadNames),
        [&](const OptionValue& value) { changes.workload = value.oneOf(workloadNames); });
    add("--target-workload", "X", "What the objective deviation is measured from, if not the mean",
        [&](const OptionValue& value) { changes.targetWorkload = value.positive(); });
    add("--detour-factor", "X",
        "A road's length over the straight line's (default with latitudes: 1.3)",
        [&](const OptionValue& value) { changes.detourFactor = value.positive(); });
    add("--speed", "KM/H", "Where there is no matrix of times (default with latitudes: 40)",
        [&](const OptionValue& value) { changes.speed = value.positive(); });
    addRoadOptions(command, arguments.tables.roads);
    addTableOptions(command, arguments);
}

} // namespace paretour::cli
