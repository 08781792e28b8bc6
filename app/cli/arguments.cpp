#include "app/cli/arguments.h"

#include "app/cli/commands.h"
#include "app/cli/instance_options.h"
#include "app/cli/option_values.h"
#include "solver/io/exports/export.h"
#include "solver/methods/method.h"
#include "solver/model/errors.h"
#include "solver/model/objective_text.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

namespace paretour::cli {
namespace {

void addPlans(CLI::App& command, Arguments& arguments) {
    command
        .add_option("PLAN", arguments.planFiles,
                    "A .sol or .res file, an exported plan, or a project (default: the plans of "
                    "INSTANCE, if that is a project)")
        ->type_name("");
}

CLI::Option* addJson(CLI::App& command, Arguments& arguments) {
    return command.add_flag("--json", arguments.json, "Print JSON");
}

void addProjects(CLI::App& command, const std::string& help, Arguments& arguments) {
    command.add_option("PROJECT", arguments.planFiles, help)->required()->type_name("");
    addOption(command, "--objectives", "LIST", "Those of the front (default: the runs' own)",
              [&](const OptionValue& value) { arguments.objectives = value.objectives(); });
}

void addCompare(CLI::App& command, Arguments& arguments) {
    addProjects(command, "Projects of one instance, or with --summary of any", arguments);
    command.add_flag("--summary", arguments.summary,
                     "A row for each instance and method, with the mean and spread over its runs");
    command.add_flag("--csv", arguments.csv, "Print CSV")->excludes(addJson(command, arguments));
}

std::string objectivesAndMethods() {
    std::string text = "Objectives:\n";
    for (const ObjectiveInfo& info : objectiveTable) {
        text += fmt::format("  {:<11} {}\n", info.name, info.help);
    }
    text += "\nAlgorithms, with their parameters:\n";
    for (const Method& method : methods()) {
        text += fmt::format("  {:<11} {}\n", method.name, method.summary);
        if (!method.paperObjectives.empty()) {
            text += fmt::format("    Up to {} stops; its paper minimises {}\n", method.mostStops,
                                joinNames(method.paperObjectives));
        }
        for (const Parameter& parameter : method.parameters) {
            text += fmt::format("    {}={} ({}): {}\n", parameter.name,
                                parameter.textOf(parameter.defaultValue), parameter.rangeText(),
                                parameter.help);
        }
    }
    return text;
}

void addBudgetOptions(CLI::App& command, SearchSettings& settings, const std::string& aboutTime,
                      double (OptionValue::*readTime)() const) {
    CLI::Option* const time =
        addOption(command, "--time", "SECONDS", "Wall-clock, reading included " + aboutTime,
                  [&settings, readTime](const OptionValue& value) {
                      settings.seconds = (value.*readTime)();
                  });
    addOption(command, "--iterations", "N", "Over all threads; makes the run repeatable",
              [&](const OptionValue& value) { settings.iterations = value.whole<std::int64_t>(1); })
        ->excludes(time);
    addOption(command, "--threads", "N", "Default: one for each core",
              [&](const OptionValue& value) { settings.threads = value.whole(1, maxThreads); });
    addOption(command, "--seed", "N", "Default: 1",
              [&](const OptionValue& value) { settings.seed = value.whole<std::uint64_t>(0); });
}

void addDistanceRule(CLI::App& command, Arguments& arguments) {
    addOption(command, "--matching", listNames(matchingNames, "|"),
              "Which routes count as the same vehicle (default: best)",
              [&](const OptionValue& value) { arguments.matching = value.oneOf(matchingNames); });
    addOption(
        command, "--attribute-weights", "A,B,C", "Of stops, arcs and tours (default: equal)",
        [&](const OptionValue& value) { arguments.attributeWeights = value.attributeWeights(); });
}

void addAlternatives(CLI::App& command, Arguments& arguments) {
    GoodEnough& rule = arguments.goodEnough;
    command.preparse_callback([&](std::size_t) { arguments.settings.seconds = 5; });
    addOption(command, "--count", "N", "How many plans (default: 5)",
              [&](const OptionValue& value) { arguments.count = value.whole(1, maxAlternatives); });
    addOption(command, "--near-front", "PERCENT|none",
              "From the front, in every objective (default without any limit: 2)",
              [&](const OptionValue& value) {
                  rule.nearFront = value.text == "none" ? unlimited : value.notNegative();
              });
    addOption(command, "--within", "PERCENT", "Of the cheapest plan's cost (default: 5)",
              [&](const OptionValue& value) { rule.within = value.notNegative(); });
    addOption(command, "--max-imbalance", "PERCENT",
              "Of each plan's longest route above its shortest",
              [&](const OptionValue& value) { rule.maxImbalance = value.notNegative(); });
    addAssignments(command, "--max", "OBJECTIVE=X", "A bound on an objective; may be repeated",
                   [&](const std::string& name, const std::string& text) {
                       rule.bounds[objectiveNamed(name)] =
                           OptionValue{"--max " + name, text}.notNegative();
                   });
    command.add_flag_callback(
        "--front-only", [&] { rule.dominated = false; }, "Leave dominated plans out");
    command
        .add_option("--pin", arguments.planIds,
                    "Keep this plan in place of the cheapest; may be repeated")
        ->type_name("ID")
        ->allow_extra_args(false);
    addDistanceRule(command, arguments);
    addBudgetOptions(command, arguments.settings, "(default: 5); 0 only picks",
                     &OptionValue::notNegative);
    command.footer("Without any limit, those saved in the project apply.");
}

void addSearch(CLI::App& command, SearchSettings& settings, const std::string& usual) {
    addOption(command, "--objectives", "LIST", "One to four, with commas (default: " + usual + ")",
              [&](const OptionValue& value) { settings.objectives = value.objectives(); });
    addOption(command, "--weights", "LIST",
              "One for each objective: search that trade-off, and mark its best plan",
              [&](const OptionValue& value) { settings.weights = value.weights(); });
    addOption(command, "--algorithm", "NAME", "Default: auto",
              [&](const OptionValue& value) { settings.algorithm = value.text; });
    addAssignments(command, "--param", "NAME=VALUE",
                   "A parameter of the algorithm; may be repeated",
                   [&](const std::string& name, const std::string& text) {
                       settings.parameters[name] = text;
                   });
    addBudgetOptions(command, settings, "(default: 10)", &OptionValue::positive);
    command.add_flag("--allow-detours", settings.allowDetours,
                     "Let routes zigzag where that improves the balance");
    command.footer(objectivesAndMethods());
}

CLI::Option* addPlanFileOption(CLI::App& command, const std::string& name,
                               std::filesystem::path& file, const std::string& help,
                               Arguments& arguments) {
    CLI::Option* const option = command.add_option(name, file, help)->type_name("PLAN");
    command
        .add_option(name + "-id", arguments.sourcePlanId,
                    "Which plan of that file (default: the shortlist's first, or else the first)")
        ->type_name("ID")
        ->needs(option);
    return option;
}

void addReplan(CLI::App& command, Arguments& arguments) {
    command.preparse_callback(
        [&](std::size_t) { arguments.settings.objectives = {Objective::Cost, Objective::Change}; });
    addPlanFileOption(command, "--baseline", arguments.baseline, "The plan to stay close to",
                      arguments)
        ->required();
    command
        .add_option("--lost", arguments.lostRoutes,
                    "The vehicle of this route of the baseline is out of service; may be repeated")
        ->type_name("ROUTE")
        ->allow_extra_args(false);
    addSearch(command, arguments.settings, "cost,change; change is always one");
}

void addOutput(CLI::App& command, const std::string& name, const std::string& help,
               Arguments& arguments) {
    command.add_option("-o,--output", arguments.output, help)->required()->type_name(name);
}

void addSolve(CLI::App& command, Arguments& arguments) {
    command.add_flag("--append", arguments.append,
                     "Add the run to those in PROJECT, if that exists");
    CLI::Option* const start =
        addPlanFileOption(command, "--start", arguments.start,
                          "Start from this plan, and say what the front saves over it", arguments);
    command
        .add_flag("--skip-done", arguments.skipDone,
                  "Do nothing if PROJECT holds this run already, and it was not interrupted")
        ->excludes(start);
    addSearch(command, arguments.settings, "cost,longest");
}

void addCommands(CLI::App& app, Arguments& arguments) {
    const auto add = [&](const std::string& name, const std::string& help,
                         Exit (*run)(const Arguments&)) -> CLI::App& {
        return *app.add_subcommand(name, help)->callback([&arguments, run] {
            arguments.command = run;
        });
    };

    CLI::App& solve = add("solve", "Find the front of plans, and save it as a project", runSolve);
    addInstance(solve, arguments);
    addOutput(solve, "PROJECT", "The .paretour file to write", arguments);
    addSolve(solve, arguments);

    CLI::App& replan =
        add("replan", "Trade cost against the change from a plan, once the problem has changed",
            runReplan);
    addInstance(replan, arguments);
    addOutput(replan, "PROJECT", "The .paretour file to write", arguments);
    addReplan(replan, arguments);

    CLI::App& matrix = add("matrix", "Write the distance and the time of every leg", runMatrix);
    addInstance(matrix, arguments);
    addOutput(matrix, "FILE", "The CSV file to write", arguments);

    CLI::App& info = add("info", "Describe an instance", runInfo);
    addInstance(info, arguments);
    addJson(info, arguments);

    CLI::App& evaluate = add("evaluate", "Check plans, and report every objective", runEvaluate);
    addInstance(evaluate, arguments);
    addPlans(evaluate, arguments);
    addPlanFileOption(evaluate, "--baseline", arguments.baseline,
                      "Also report change: the distance to this plan", arguments);
    addJson(evaluate, arguments);

    CLI::App& distance =
        add("distance", "Measure how different plans are, from 0 to 1", runDistance);
    addInstance(distance, arguments);
    addPlans(distance, arguments);
    addDistanceRule(distance, arguments);
    addJson(distance, arguments);

    CLI::App& alternatives =
        add("alternatives", "Shortlist good plans that really differ", runAlternatives);
    alternatives.add_option("PROJECT", arguments.input, "A .paretour file with plans")
        ->required()
        ->type_name("");
    addOutput(alternatives, "PROJECT", "The .paretour file to write, which may be the same",
              arguments);
    addAlternatives(alternatives, arguments);

    addCompare(add("compare", "Measure runs against their merged front", runCompare), arguments);

    CLI::App& merge = add("merge", "Join projects into one front and pool", runMerge);
    addProjects(merge, "Projects of one instance, in any order", arguments);
    addOutput(merge, "PROJECT", "The .paretour file to write, which may be one of them", arguments);

    CLI::App& exporter = add("export", "Write a project's plans for other programs", runExport);
    exporter.add_option("PROJECT", arguments.input, "A .paretour file")->required()->type_name("");
    addOutput(exporter, "FILE", "Its extension chooses the format: " + listNames(exportFormats()),
              arguments);
    exporter
        .add_option("--plan", arguments.planIds,
                    "May be repeated (default: the shortlist, or else all plans)")
        ->type_name("ID")
        ->allow_extra_args(false);

    CLI::App& locate = add("locate", "Find the positions of a table's addresses", runLocate);
    addAddressTable(locate, arguments);
    addOutput(locate, "FILE", "The .csv file to write: the table, with lat, lon and match",
              arguments);

    addOutput(add("template", "Write a workbook of stops and vehicles to type over", runTemplate),
              "FILE", "The .xlsx file to write", arguments);
}

} // namespace

Arguments parseArguments(int argc, const char* const* argv) {
    Arguments arguments;
    CLI::App app("Finds vehicle routes that trade cost against fairness, waiting and fleet size.",
                 "paretour-cli");
    app.set_version_flag("--version", "paretour-cli " PARETOUR_VERSION);
    app.require_subcommand(0, 1);
    addCommands(app, arguments);
    app.footer("Exit status: 0 done; 1 a file or system error; 2 a wrong call; 3 not all stops can "
               "be served, "
               "or a violation.");
    try {
        app.parse(argc, argv);
    } catch (const CLI::Success& request) {
        app.exit(request);
        return {};
    } catch (const CLI::ParseError& error) {
        throw UsageError(error.what());
    }
    if (arguments.command == nullptr) {
        throw UsageError(
            "name a command: solve, replan, info, evaluate, distance, alternatives, compare, "
            "merge, export, matrix, locate or template");
    }
    return arguments;
}

} // namespace paretour::cli
