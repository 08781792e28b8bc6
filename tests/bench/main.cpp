#include "tests/bench/addresses.h"
#include "tests/bench/panel.h"
#include "tests/bench/roads.h"
#include "tests/bench/scale.h"
#include "tests/bench/versus.h"

#include <CLI/CLI.hpp>

#include <iostream>

int main(int argc, char** argv) try {
    using namespace paretour::bench;
    CLI::App app("Measures Paretour's algorithms. See docs/performance.md.", "paretour-bench");
    app.require_subcommand(1);

    PanelSettings settings;
    CLI::App* panel = app.add_subcommand("panel", "The quality of plans on a list of instances");
    panel->add_option("DATA", settings.data, "The folder with the instances")->required();
    panel->add_option("PANEL", settings.panel, "The list, a .tsv file")->required();
    panel->add_option("--time", settings.times, "Seconds for each run, with commas")
        ->delimiter(',');
    panel->add_option("--seeds", settings.seeds, "With commas")->delimiter(',');
    panel->add_option("--threads", settings.threads, "For Paretour");
    panel->add_option("--peer", settings.peer, "HGS-CVRP's program, to run beside it");
    panel->add_option("--plot", settings.plot, "An SVG file for the figure against time");
    panel->add_option("--options", settings.options,
                      "More options of solve, such as the algorithm");
    panel->callback([&] { runPanel(settings); });

    VersusSettings rivals;
    CLI::App* versus = app.add_subcommand("versus", "Algorithms or parameters against each other");
    versus->add_option("DATA", rivals.data, "The folder with the instances")->required();
    versus->add_option("PANEL", rivals.panel, "The list, a .tsv file")->required();
    versus->add_option("--options", rivals.common, "Options of solve for every run");
    versus->add_option("--variant", rivals.variants, "Options of solve for one contender")
        ->required()
        ->allow_extra_args(false);
    versus->add_option("--seeds", rivals.seeds, "With commas")->delimiter(',');
    versus->callback([&] { runVersus(rivals); });

    std::string extract;
    CLI::App* lookUp = app.add_subcommand("addresses", "The time to locate 1,000 addresses");
    lookUp->add_option("MAP", extract, "An .osm.pbf file")->required();
    lookUp->callback([&] { runAddresses(extract); });

    double seconds = 2;
    CLI::App* scale = app.add_subcommand("scale", "Delays, pace and memory as instances grow");
    scale->add_option("--time", seconds, "Seconds for each run");
    scale->callback([&] { runScale(seconds); });

    RoadsSettings extract;
    CLI::App* roads = app.add_subcommand("roads", "Preparing an extract and finding legs in it");
    roads->add_option("MAP", extract.map, "An .osm.pbf file")->required();
    roads->add_option("--profile", extract.profile, "car, truck, bicycle or foot");
    roads->add_option("--places", extract.places, "The matrix's size")->check(CLI::PositiveNumber);
    roads->add_option("--sources", extract.dijkstraSources, "The rows that Dijkstra finds")
        ->check(CLI::PositiveNumber);
    roads->add_option("--tiles", extract.tiles, "Copies of the map to join")
        ->check(CLI::Range(1, 100));
    roads->callback([&] { runRoads(extract); });

    CLI11_PARSE(app, argc, argv);
    return 0;
} catch (const std::exception& error) {
    std::cerr << "paretour-bench: " << error.what() << '\n';
    return 1;
}
