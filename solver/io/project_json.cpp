#include "solver/io/project_json.h"

#include "solver/io/instance_json.h"
#include "solver/io/plans_json.h"

#include <set>

namespace paretour {
namespace {

Json settingsToJson(const SearchSettings& settings) {
    Json objectives = Json::array();
    for (const Objective objective : settings.objectives) {
        objectives.push_back(infoOf(objective).name);
    }
    return {{"objectives", objectives},
            {"weights", settings.weights},
            {"algorithm", settings.algorithm},
            {"parameters", settings.parameters},
            {"time", jsonNumber(settings.seconds)},
            {"iterations", settings.iterations ? Json(*settings.iterations) : Json()},
            {"threads", settings.threads},
            {"seed", settings.seed},
            {"allow_detours", settings.allowDetours}};
}

SearchSettings settingsFromJson(const JsonField& json) {
    SearchSettings settings;
    settings.objectives.clear();
    for (const JsonField& name : json["objectives"].items()) {
        settings.objectives.push_back(name.oneOf(objectiveTable));
    }
    if (settings.objectives.empty() || settings.objectives.size() > maxObjectives) {
        json["objectives"].fail("a run has one to four objectives");
    }
    for (const JsonField& weight : json.itemsOf("weights")) {
        settings.weights.push_back(weight.as<double>());
    }
    if (!settings.weights.empty() && settings.weights.size() != settings.objectives.size()) {
        json["weights"].fail("expected one weight for each objective");
    }
    json.read("algorithm", settings.algorithm);
    if (const auto parameters = json.find("parameters")) {
        for (const std::string& name : parameters->keys()) {
            settings.parameters[name] = (*parameters)[name].text();
        }
    }
    json.read("time", settings.seconds);
    if (const auto iterations = json.find("iterations")) {
        settings.iterations = iterations->as<std::int64_t>();
    }
    json.read("threads", settings.threads);
    json.read("seed", settings.seed);
    json.read("allow_detours", settings.allowDetours);
    return settings;
}

Json textOrNull(const std::string& text) {
    return text.empty() ? Json() : Json(text);
}

Json runToJson(const Run& run) {
    return {{"id", run.id},
            {"settings", settingsToJson(run.settings)},
            {"seconds", run.seconds},
            {"iterations", run.iterations},
            {"stopped", run.stopped},
            {"complete", run.complete},
            {"best_for_weights", textOrNull(run.bestForWeights)}};
}

Run runFromJson(const JsonField& json) {
    Run run;
    run.id = json["id"].text();
    run.settings = settingsFromJson(json["settings"]);
    json.read("seconds", run.seconds);
    json.read("iterations", run.iterations);
    json.read("stopped", run.stopped);
    json.read("complete", run.complete);
    json.read("best_for_weights", run.bestForWeights);
    return run;
}

Json planToJson(const Instance& instance, const ProjectPlan& plan) {
    Json routes = Json::array();
    for (const Route& route : plan.plan().routes) {
        routes.push_back(routeToJson(instance, route));
    }
    return {{"id", plan.id},
            {"on_front", plan.onFront},
            {"run", textOrNull(plan.run)},
            {"objectives", objectivesToJson(plan.evaluation())},
            {"routes", std::move(routes)}};
}

} // namespace

bool looksLikeJson(const Text& text) {
    return text.lines().front().text.starts_with('{');
}

Project readProjectJson(const Text& text) {
    const Json json = parseJson(text);
    const JsonField root(json, text.file());
    checkFormat(root, projectFormat, projectVersion);
    Project project;
    project.instance = std::make_shared<const Instance>(instanceFromJson(root["instance"]));
    for (const JsonField& run : root.itemsOf("runs")) {
        project.runs.push_back(runFromJson(run));
    }
    const InstanceIndex index(*project.instance);
    std::set<std::string> ids;
    for (const JsonField& written : root.itemsOf("plans")) {
        ProjectPlan plan{written["id"].text(),
                         evaluated(*project.instance, planFromJson(written, index)),
                         true,
                         {}};
        if (plan.id.empty() || !ids.insert(plan.id).second) {
            written["id"].fail("the id is empty, or another plan has it too");
        }
        written.read("on_front", plan.onFront);
        written.read("run", plan.run);
        project.plans.push_back(std::move(plan));
    }
    for (const JsonField& id : root.itemsOf("shortlist")) {
        if (ids.erase(id.text()) == 0) {
            id.fail("there is no such plan, or it is listed twice");
        }
        project.shortlist.push_back(id.text());
    }
    return project;
}

std::string writeProjectJson(const Project& project) {
    Json json{{"format", projectFormat},
              {"version", projectVersion},
              {"instance", instanceToJson(*project.instance)},
              {"runs", Json::array()},
              {"plans", Json::array()},
              {"shortlist", project.shortlist}};
    for (const Run& run : project.runs) {
        json["runs"].push_back(runToJson(run));
    }
    for (const ProjectPlan& plan : project.plans) {
        json["plans"].push_back(planToJson(*project.instance, plan));
    }
    return dumpJson(json);
}

} // namespace paretour
