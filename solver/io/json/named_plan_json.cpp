#include "solver/io/json/named_plan_json.h"

#include "solver/io/imported_plan.h"

#include <fmt/format.h>

namespace paretour {

Json routesToJson(const NamedPlan& plan) {
    Json routes = Json::array();
    for (std::size_t index = 0; index < plan.routes.size(); ++index) {
        const NamedRoute& route = plan.routes[index];
        if (route.stops.empty()) {
            continue;
        }
        Json json{{"depot", route.depot}, {"vehicle", route.vehicle}, {"stops", route.stops}};
        if (index != routes.size()) {
            json["number"] = index + 1;
        }
        if (!route.label.empty()) {
            json["label"] = route.label;
        }
        if (route.isLost) {
            json["lost"] = true;
        }
        routes.push_back(std::move(json));
    }
    return routes;
}

std::vector<std::pair<int, JsonField>> numberedRoutesOf(const JsonField& plan) {
    std::vector<std::pair<int, JsonField>> routes;
    int last = 0;
    for (const JsonField& route : plan["routes"].items()) {
        int number = last + 1;
        route.read("number", number);
        if (number <= last || number > maxStops) {
            route.fail(fmt::format("the routes' numbers must rise, up to {}", maxStops));
        }
        routes.emplace_back(number - 1, route);
        last = number;
    }
    return routes;
}

void checkRouteNumbers(const JsonField& root) {
    std::size_t sum = 0;
    for (const char* key : {"plans", "earlier_plans"}) {
        for (const JsonField& plan : root.itemsOf(key)) {
            for (const JsonField& form : {plan, plan.find("original").value_or(plan)}) {
                const auto routes = numberedRoutesOf(form);
                sum += routes.empty() ? 0 : routes.back().first + 1 - routes.size();
            }
        }
    }
    if (sum > maxRoutesInAllPlans) {
        root.fail(fmt::format("the routes' numbers add up to more than the limit of {}",
                              maxRoutesInAllPlans));
    }
}

Json namedPlanToJson(const NamedPlan& plan) {
    Json json{{"id", plan.id}, {"routes", routesToJson(plan)}};
    if (!plan.formerNames.empty()) {
        json["former_names"] = plan.formerNames;
    }
    return json;
}

NamedPlan namedPlanFromJson(const JsonField& json) {
    NamedPlan plan{json["id"].text(), {}};
    for (const auto& [index, written] : numberedRoutesOf(json)) {
        plan.routes.resize(index + 1);
        NamedRoute& route = plan.routes.back();
        route.depot = written["depot"].text();
        written.read("vehicle", route.vehicle);
        written.read("lost", route.isLost);
        written.read("label", route.label);
        for (const JsonField& stop : written["stops"].items()) {
            route.stops.push_back(stop.text());
        }
    }
    if (const auto names = json.find("former_names")) {
        for (const std::string& id : names->keys()) {
            plan.formerNames[id] = (*names)[id].text();
        }
    }
    return plan;
}

} // namespace paretour
