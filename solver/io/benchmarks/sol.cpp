#include "solver/io/benchmarks/sol.h"

#include "solver/io/stated_cost.h"
#include "solver/text/numbers.h"

#include <fmt/format.h>

#include <map>

namespace paretour {
namespace {

constexpr std::string_view routeWord = "ROUTE";
constexpr std::string_view typesKey = "VEHICLE TYPES";

bool startsWith(const Line& line, std::string_view upper) {
    return upperCase(line.text.substr(0, upper.size())) == upper;
}

bool isRoute(const Line& line) {
    return startsWith(line, routeWord) && !startsWith(line, "ROUTES");
}

/// The words after a key, with or without a colon.
std::vector<std::string_view> valuesAfter(const Line& line, std::size_t keyLength) {
    const std::string_view rest = trimmed(line.text.substr(keyLength));
    return wordsOf(rest.starts_with(':') ? rest.substr(1) : rest);
}

struct WrittenRoute {
    Line line;
    std::vector<int> numbers;
};

void readRoute(const Line& line, std::map<int, WrittenRoute>& routes) {
    const std::size_t colon = line.text.find(':');
    if (colon == std::string_view::npos) {
        line.fail("expected 'Route #1: 4 7 2', with a colon");
    }
    std::string_view label = trimmed(line.text.substr(routeWord.size(), colon - routeWord.size()));
    label = trimmed(label.starts_with('#') ? label.substr(1) : label);
    WrittenRoute route{line, {}};
    for (const std::string_view word : wordsOf(line.text.substr(colon + 1))) {
        route.numbers.push_back(line.integer(word, "a stop's number", 0, unlimitedCount));
    }
    if (!routes.emplace(line.integer(label, "the route's number", 0, maxStops), route).second) {
        line.fail(fmt::format("route {} is listed twice", label));
    }
}

/// PyVRP counts all nodes from 0, which differs from counting stops where there are several depots.
bool countsDepotsToo(const Instance& instance, const std::map<int, WrittenRoute>& routes) {
    int least = unlimitedCount;
    int most = 0;
    for (const WrittenRoute& route : routes | std::views::values) {
        for (const int number : route.numbers) {
            least = std::min(least, number);
            most = std::max(most, number);
        }
    }
    return least >= instance.depotCount && most > instance.stopCount() &&
           most < instance.nodeCount();
}

std::vector<int> typesOfRoutes(const Instance& instance, const std::optional<Line>& typesLine) {
    if (!typesLine) {
        return instance.listedVehicles;
    }
    std::vector<int> types;
    for (const std::string_view word : valuesAfter(*typesLine, typesKey.size())) {
        types.push_back(typesLine->integer(word, "a vehicle type", 1, instance.typeCount()) - 1);
    }
    return types;
}

Plan planOf(const Instance& instance, const std::map<int, WrittenRoute>& routes,
            const std::vector<int>& types, int firstStopNumber) {
    Plan plan;
    const int firstRouteNumber = routes.contains(0) ? 0 : 1;
    for (const auto& [number, written] : routes) {
        const int index = number - firstRouteNumber;
        plan.routes.resize(index + 1);
        Route& route = plan.routes.back();
        if (instance.typeCount() > 1 && !written.numbers.empty()) {
            if (index >= std::ssize(types)) {
                written.line.fail("the instance has several depots or vehicle types, and nothing "
                                  "says which of them this route uses");
            }
            route.type = types[index];
        }
        for (const int stop : written.numbers) {
            if (stop < firstStopNumber || stop - firstStopNumber >= instance.stopCount()) {
                written.line.fail(fmt::format("there is no stop {}: the instance has stops 1 to {}",
                                              stop, instance.stopCount()));
            }
            route.stops.push_back(instance.depotCount + stop - firstStopNumber);
        }
    }
    return plan;
}

/// Gives each route the number of a listed vehicle of its type, where there are enough of them.
std::vector<Route> inVehicleOrder(const Instance& instance, const Plan& plan) {
    std::vector<Route> routes;
    routes.reserve(instance.listedVehicles.size());
    for (const int type : instance.listedVehicles) {
        routes.push_back({type, {}});
    }
    for (const Route& route : plan.routes) {
        const auto vehicle = std::ranges::find(routes, Route{route.type, {}});
        if (vehicle == routes.end()) {
            return plan.routes;
        }
        *vehicle = route;
    }
    return routes;
}

} // namespace

bool looksLikeSol(const Text& text) {
    return std::ranges::any_of(text.lines(), [](const Line& line) {
        return isRoute(line) && line.text.find(',') == std::string_view::npos;
    });
}

std::vector<ImportedPlan> readSol(const Text& text, const Instance& instance, Notices& notices) {
    ImportedPlan result{text.stem(), {}, {}};
    std::map<int, WrittenRoute> routes;
    std::optional<Line> typesLine;
    for (const Line& line : text.lines()) {
        if (isRoute(line)) {
            readRoute(line, routes);
        } else if (startsWith(line, typesKey)) {
            typesLine = line;
        } else if (startsWith(line, "COST")) {
            const auto words = valuesAfter(line, 4);
            if (words.size() != 1 || result.statedCost) {
                line.fail("expected one line with one cost, as in 'Cost 784'");
            }
            result.statedCost = readStatedCost(line, words.front());
        } else if (line.startsWithNumber() || line.text.find('#') != std::string_view::npos) {
            line.fail(fmt::format("expected a route or the cost, found {}", excerpt(line.text)));
        } else {
            notices.push_back(
                fmt::format("line {} is ignored: {}", line.number, excerpt(line.text)));
        }
    }
    const bool withDepots = countsDepotsToo(instance, routes);
    if (withDepots) {
        notices.emplace_back("the stops' numbers count the depots too, as PyVRP writes them");
    }
    result.plan = planOf(instance, routes, typesOfRoutes(instance, typesLine),
                         withDepots ? instance.depotCount : 1);
    return {result};
}

std::string writeSol(const Instance& instance, const EvaluatedPlan& plan) {
    const bool severalTypes = instance.typeCount() > 1;
    std::string text;
    std::vector<int> types;
    for (const Route& route :
         severalTypes ? inVehicleOrder(instance, plan.plan) : plan.plan.routes) {
        types.push_back(route.type + 1);
        text += fmt::format("Route #{}:", types.size());
        for (const int stop : route.stops) {
            text += fmt::format(" {}", stop - instance.depotCount + 1);
        }
        text += '\n';
    }
    text += fmt::format("Cost {}\n", formatNumber(plan.evaluation[Objective::Cost], 4));
    return severalTypes ? text + fmt::format("Vehicle types: {}\n", fmt::join(types, " ")) : text;
}

} // namespace paretour
