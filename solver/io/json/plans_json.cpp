#include "solver/io/json/plans_json.h"

#include "solver/io/json/named_plan_json.h"
#include "solver/io/json/project_format.h"
#include "solver/io/stated_cost.h"
#include "solver/similarity/changes.h"

#include <fmt/format.h>

namespace paretour {
namespace {

constexpr std::string_view exportFormat = "paretour-plans";
constexpr int exportVersion = 1;

void addTimetable(Json& json, const Instance& instance, const Route& route) {
    const Schedule schedule = scheduleOf(instance, route);
    json["length"] = jsonNumber(schedule.length);
    json["load"] = jsonNumber(schedule.load);
    json["departure"] = jsonNumber(schedule.departure);
    json["finish"] = jsonNumber(schedule.finish);
    json["duration"] = jsonNumber(schedule.duration());
    json["waiting"] = jsonNumber(schedule.waiting);
    json["visits"] = Json::array();
    for (const Visit& visit : schedule.visits | std::views::take(route.stops.size())) {
        const Node& node = instance.nodes[visit.node];
        json["visits"].push_back({{"stop", node.id},
                                  {"name", node.name},
                                  {"arrival", jsonNumber(visit.arrival)},
                                  {"waiting", jsonNumber(visit.waiting)},
                                  {"start", jsonNumber(visit.start)},
                                  {"departure", jsonNumber(visit.departure)},
                                  {"load", jsonNumber(visit.load)},
                                  {"distance", jsonNumber(visit.distance)}});
        for (std::size_t column = 0; column < node.extras.size(); ++column) {
            json["visits"].back()["extras"][instance.stopColumns[column]] = node.extras[column];
        }
    }
}

/// Collects the stops' names and positions from a project's instance, or from an export's visits.
StopDescriptions stopDescriptionsIn(const JsonField& root) {
    StopDescriptions descriptions;
    if (const auto instance = root.find("instance");
        instance && root["format"].text() == projectFormat) {
        for (const JsonField& stop : instance->itemsOf("stops")) {
            StopDescription& description = descriptions[stop["id"].text()];
            stop.read("name", description.name);
            if (stop.find("x")) {
                description.position = {stop["x"].as<double>(), stop["y"].as<double>(), 0};
            }
        }
    }
    for (const JsonField& plan : root["plans"].items()) {
        for (const JsonField& route : plan["routes"].items()) {
            for (const JsonField& visit : route.itemsOf("visits")) {
                visit.read("name", descriptions[visit["stop"].text()].name);
            }
        }
    }
    return descriptions;
}

} // namespace

Json objectivesToJson(const Evaluation& evaluation) {
    Json json;
    for (const ObjectiveInfo& info : evaluation.objectives()) {
        json[std::string(info.name)] = jsonNumber(evaluation[info.value]);
    }
    return json;
}

Json violationsToJson(const Instance& instance, const Evaluation& evaluation) {
    Json list = Json::array();
    for (const Violation& violation : evaluation.violations) {
        Json json{{"kind", nameIn(violationNames, violation.kind)},
                  {"message", describe(instance, violation)},
                  {"actual", jsonNumber(violation.actual)},
                  {"limit", jsonNumber(violation.limit)}};
        if (violation.route) {
            json["route"] = *violation.route + 1;
        }
        if (violation.node) {
            json[instance.isDepot(*violation.node) ? "depot" : "stop"] =
                instance.nodes[*violation.node].id;
        }
        if (violation.type) {
            json["vehicle"] = instance.fleet[*violation.type].name;
        }
        list.push_back(std::move(json));
    }
    return list;
}

Json unservedToJson(const Instance& instance, std::span<const Unserved> stops) {
    Json list = Json::array();
    for (const Unserved& unserved : stops) {
        list.push_back({{"stop", instance.nodes[unserved.stop].id},
                        {"kind", nameIn(unservedCauseNames, unserved.cause)},
                        {"reason", unserved.reason}});
    }
    return list;
}

Json changesToJson(const Instance& instance, const EvaluatedPlan& plan) {
    Json list = Json::array();
    for (const Change& change : changesOf(instance, plan)) {
        list.push_back(change.text);
    }
    return list;
}

Plan planFromJson(const JsonField& json, const InstanceIndex& index) {
    Plan plan;
    for (const auto& [number, written] : numberedRoutesOf(json)) {
        plan.routes.resize(number);
        std::string vehicle;
        written.read("vehicle", vehicle);
        const int depot = index.depot(written["depot"].text(), written["depot"]);
        Route route{index.type(depot, vehicle, written), {}};
        for (const JsonField& stop : written["stops"].items()) {
            route.stops.push_back(index.stop(stop.text(), stop));
        }
        plan.routes.push_back(std::move(route));
    }
    return plan;
}

void checkFormat(const JsonField& root, std::string_view format, int version) {
    const std::optional<JsonField> found = root.find("format");
    if (!found || found->text() != format) {
        root.fail(found && found->text() == exportFormat
                      ? "this is an export of plans, which holds no instance"
                      : "this is JSON, but neither a Paretour project nor a problem for VROOM");
    }
    if (const int written = root["version"].as<int>(); written > version) {
        root.fail(fmt::format("a newer Paretour wrote this file (format version {}; this release "
                              "reads up to {})",
                              written, version));
    }
}

std::vector<ImportedPlan> readPlansJson(const Text& text, const Instance& instance,
                                        Notices& notices, UnknownStops unknownStops) {
    const Json json = parseJson(text);
    const JsonField root(json, text.file());
    if (const auto format = root.find("format")) {
        const bool isExport = format->text() == exportFormat;
        checkFormat(root, isExport ? exportFormat : projectFormat,
                    isExport ? exportVersion : projectVersion);
    }
    checkRouteNumbers(root);
    const InstanceIndex index(instance);
    const auto descriptions =
        unknownStops == UnknownStops::Allow
            ? std::make_shared<const StopDescriptions>(stopDescriptionsIn(root))
            : nullptr;
    const std::vector<JsonField> shortlist = root.itemsOf("shortlist");
    std::vector<ImportedPlan> plans;
    // Plans that were made under other settings all differ alike, so one notice is enough.
    bool noticed = false;
    for (const JsonField& plan : root["plans"].items()) {
        if (unknownStops == UnknownStops::Allow) {
            const NamedPlan named = namedPlanFromJson(plan.find("original").value_or(plan));
            plans.push_back({named.id,
                             {},
                             {},
                             named,
                             !shortlist.empty() && shortlist.front().text() == named.id,
                             descriptions});
            continue;
        }
        plans.push_back({plan["id"].text(), planFromJson(plan, index), {}});
        const std::optional<JsonField> objectives = plan.find("objectives");
        if (const auto cost = objectives ? objectives->find("cost") : std::nullopt;
            cost && !noticed) {
            const CostVerdict verdict =
                checkStatedCost(instance, plans.back().plan, {cost->objectiveValue(), 2});
            noticed = !verdict.agrees;
            if (noticed) {
                notices.push_back(
                    fmt::format("for plan {}, {}", excerpt(plans.back().id), verdict.remark));
            }
        }
    }
    return plans;
}

std::string writePlansJson(const Instance& instance, std::span<const LabelledPlan> plans) {
    Json json{{"format", exportFormat},
              {"version", exportVersion},
              {"instance", instance.name},
              {"plans", Json::array()}};
    for (const LabelledPlan& plan : plans) {
        Json routes = routesToJson(namedPlanOf(instance, plan.plan()));
        auto next = routes.begin();
        for (const Route& route : plan.plan().routes) {
            if (!route.stops.empty()) {
                addTimetable(*next++, instance, route);
            }
        }
        json["plans"].push_back(
            {{"id", plan.id},
             {"name", plan.name},
             {"note", plan.note},
             {"feasible", plan.evaluation().feasible()},
             {"violations", violationsToJson(instance, plan.evaluation())},
             {"objectives", objectivesToJson(plan.evaluation())},
             {"routes", std::move(routes)},
             {"unserved", unservedToJson(instance, unservedBy(instance, *plan.shared))}});
        if (plan.shared->baseline) {
            json["plans"].back()["changes"] = changesToJson(instance, *plan.shared);
        }
    }
    return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

} // namespace paretour
