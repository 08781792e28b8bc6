// Prints the trade-off between cost and the longest route, for a file or for a problem made here,
// and saves it as a project for the window.
#include <paretour.h>

#include <iostream>

namespace {

paretour::Instance sixShops() {
    paretour::Instance instance;
    instance.name = "Six shops";
    instance.nodes = {{"depot", "", {0, 0}, 0, 0, {}}};
    for (const paretour::Point& place :
         {paretour::Point{2, 9}, {6, 8}, {9, 1}, {4, -5}, {-7, -3}, {-5, 6}}) {
        paretour::Node& shop = instance.nodes.emplace_back();
        shop.id = std::to_string(instance.stopCount());
        shop.position = place;
        shop.demand = 10;
    }
    paretour::VehicleType& van = instance.fleet.emplace_back();
    van.name = "Van";
    van.count = 4;
    van.capacity = 40;
    return instance;
}

} // namespace

int main(int argc, char** argv) try {
    using paretour::Objective;

    std::vector<std::string> notices;
    const paretour::Instance instance =
        argc > 1 ? paretour::loadInstance(argv[1], notices) : sixShops();
    for (const std::string& notice : notices) {
        std::cerr << notice << '\n';
    }

    paretour::SearchSettings settings;
    settings.objectives = {Objective::Cost, Objective::Longest};
    settings.iterations = 20'000;
    const paretour::SearchResult result = paretour::solve(instance, settings);
    if (result.front.empty()) {
        std::cerr << "no plan: " << result.obstacle << '\n';
        return 1;
    }

    for (const paretour::SharedPlan& found : result.front) {
        std::cout << "cost " << found->evaluation[Objective::Cost] << ", longest route "
                  << found->evaluation[Objective::Longest] << ':';
        for (const paretour::Route& route : found->plan.routes) {
            std::cout << " |";
            for (const int stop : route.stops) {
                std::cout << ' ' << instance.nodes[stop].id;
            }
        }
        std::cout << '\n';
    }
    paretour::saveRun(instance, settings, result, "example.paretour");
    return 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
