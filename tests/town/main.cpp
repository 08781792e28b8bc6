#include "solver/io/files.h"
#include "tests/town/town.h"

#include <iostream>

int main(int count, char** arguments) {
    if (count != 2) {
        std::cerr << "Writes the sample town's map and stops.\nUsage: paretour-town FOLDER\n";
        return 2;
    }
    try {
        const std::filesystem::path folder = arguments[1];
        const paretour::town::Town town = paretour::town::inventTown();
        town.map.write(folder / "market-averley.osm.pbf");
        paretour::writeFile(folder / "stops.csv", paretour::town::stopsTable(town.customers));
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
