#include "app/cli/instance_options.h"

namespace paretour::cli {
namespace {

void addTableOptions(CLI::App& command, TableRequest& request) {
    const std::string group = "With a table of stops";
    TableOptions& options = request.options;
    options.onCommandLine = true;
    const auto addFile = [&](const std::string& name, std::filesystem::path& path,
                             const std::string& help) {
        command.add_option(name, path, help)->type_name("FILE")->group(group);
    };
    addFile("--fleet", request.fleet, "A table of vehicles");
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
            "The column, by title or letter, of " + listNames(fields) + "; may be repeated",
            [name, fields, &choices](const std::string& field, const std::string& title) {
                choices[OptionValue{name, field}.oneOf(fields)] = title;
            })
            ->group(group);
    };
    addColumns("--column", stopFields(), options.stopColumns);
    addColumns("--fleet-column", vehicleFields(), options.vehicleColumns);
    command.add_option("--depot", options.depots, "The row that is a depot; may be repeated")
        ->type_name("ID")
        ->allow_extra_args(false)
        ->group(group);
    addOption(command, "--depot-at", "LAT,LON", "A depot that is no row; X,Y in a plane",
              [&](const OptionValue& value) { options.depotAt = value.position(); })
        ->group(group);
    addOption(
        command, "--decimal", listNames(decimalMarkNames, "|"),
        "For numbers such as 1,234, where no other tells",
        [&](const OptionValue& value) { options.decimalMark = value.oneOf(decimalMarkNames); })
        ->group(group);
}

} // namespace

void addInstance(CLI::App& command, Arguments& arguments) {
    command
        .add_option("INSTANCE", arguments.input,
                    "A CSV or xlsx table of stops; a VROOM, VRPLIB, TSPLIB, Solomon or Cordeau "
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
    addTableOptions(command, arguments.tables);
}

} // namespace paretour::cli
