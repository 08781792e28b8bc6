#include "solver/project/project_json.h"

#include "solver/io/encoding.h"
#include "solver/io/files.h"
#include "solver/io/json/backdrop.h"
#include "solver/io/json/instance_json.h"
#include "solver/io/json/named_plan_json.h"
#include "solver/io/json/plans_json.h"
#include "solver/io/json/project_format.h"
#include "solver/io/sheets/workbook.h"

#include <set>

namespace paretour {
namespace {

Json settingsToJson(const SearchSettings& settings) {
    Json objectives = Json::array();
    for (const Objective objective : settings.objectives) {
        objectives.push_back(infoOf(objective).name);
    }
    Json region = Json::array();
    for (const Span& span : settings.region) {
        region.push_back({{"objective", infoOf(span.objective).name},
                          {"least", span.least},
                          {"most", span.most}});
    }
    return {{"objectives", objectives},
            {"weights", settings.weights},
            {"algorithm", settings.algorithm},
            {"parameters", settings.parameters},
            {"time", jsonNumber(settings.seconds)},
            {"iterations", settings.iterations ? Json(*settings.iterations) : Json()},
            {"threads", settings.threads},
            {"seed", settings.seed},
            {"allow_detours", settings.allowDetours},
            {"region", region}};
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
    for (const JsonField& span : json.itemsOf("region")) {
        settings.region.push_back({span["objective"].oneOf(objectiveTable),
                                   span["least"].objectiveValue(), span["most"].objectiveValue()});
    }
    return settings;
}

Json textOrNull(const std::string& text) {
    return text.empty() ? Json() : Json(text);
}

Json pointsToJson(std::span<const Scores> points, std::size_t objectives) {
    Json json = Json::array();
    for (const Scores& point : points) {
        Json& values = json.emplace_back(Json::array());
        for (const double value : std::span(point).first(objectives)) {
            values.push_back(jsonNumber(value));
        }
    }
    return json;
}

std::vector<Scores> pointsFromJson(std::span<const JsonField> items, std::size_t objectives) {
    std::vector<Scores> points;
    for (const JsonField& point : items) {
        const std::vector<JsonField> values = point.items();
        if (values.size() != objectives) {
            point.fail("expected one value for each of the run's objectives");
        }
        std::ranges::transform(values, points.emplace_back().begin(), &JsonField::objectiveValue);
    }
    return points;
}

Json runToJson(const Run& run) {
    const std::size_t objectives = run.settings.objectives.size();
    Json json{{"id", run.id},
              {"settings", settingsToJson(run.settings)},
              {"seconds", run.seconds},
              {"iterations", run.iterations},
              {"stopped", run.stopped},
              {"complete", run.complete},
              {"best_for_weights", textOrNull(run.bestForWeights)},
              {"remedy", textOrNull(run.remedy)},
              {"history", Json::array()}};
    for (const Milestone& milestone : run.history) {
        json["history"].push_back({{"seconds", milestone.seconds},
                                   {"points", pointsToJson(milestone.points, objectives)}});
    }
    if (!run.front.empty()) {
        json["front"] = pointsToJson(run.front, objectives);
    }
    return json;
}

Run runFromJson(const JsonField& json) {
    Run run;
    run.id = json["id"].text();
    run.settings = settingsFromJson(json["settings"]);
    json.read("seconds", run.seconds);
    json.read("iterations", run.iterations);
    json.read("stopped", run.stopped);
    json.read("complete", run.complete);
    json.read("remedy", run.remedy);
    json.read("best_for_weights", run.bestForWeights);
    const std::size_t objectives = run.settings.objectives.size();
    for (const JsonField& milestone : json.itemsOf("history")) {
        run.history.push_back({milestone["seconds"].as<double>(),
                               pointsFromJson(milestone["points"].items(), objectives)});
    }
    run.front = pointsFromJson(json.itemsOf("front"), objectives);
    return run;
}

Json goodEnoughToJson(const GoodEnough& rule) {
    Json bounds = Json::object();
    for (const auto& [objective, bound] : rule.bounds) {
        bounds[std::string(infoOf(objective).name)] = jsonNumber(bound);
    }
    Json json{{"within", jsonNumber(rule.within.value_or(unlimited))},
              {"max_imbalance", jsonNumber(rule.maxImbalance.value_or(unlimited))},
              {"bounds", bounds},
              {"dominated", rule.dominated}};
    if (rule.nearFront) {
        json["near_front"] = rule.keepsNearFront() ? jsonNumber(*rule.nearFront) : Json("none");
    }
    return json;
}

GoodEnough goodEnoughFromJson(const JsonField& json) {
    json.allowOnly({"within", "max_imbalance", "bounds", "dominated", "near_front"});
    GoodEnough rule;
    if (const auto within = json.find("within")) {
        rule.within = within->as<double>();
    }
    if (const auto imbalance = json.find("max_imbalance")) {
        rule.maxImbalance = imbalance->as<double>();
    }
    if (const auto bounds = json.find("bounds")) {
        for (const std::string& name : bounds->keys()) {
            const std::optional<Objective> objective = valueIn(objectiveTable, name);
            if (!objective) {
                (*bounds)[name].fail("there is no such objective");
            }
            rule.bounds[*objective] = (*bounds)[name].objectiveValue();
        }
    }
    json.read("dominated", rule.dominated);
    if (const auto near = json.find("near_front")) {
        rule.nearFront = near->isText() && near->text() == "none" ? unlimited : near->as<double>();
    }
    return rule;
}

std::vector<std::string> planIdsAt(const JsonField& root, const std::string& key,
                                   std::set<std::string> unused) {
    std::vector<std::string> ids;
    for (const JsonField& id : root.itemsOf(key)) {
        if (unused.erase(id.text()) == 0) {
            id.fail("there is no such plan, or it is listed twice");
        }
        ids.push_back(id.text());
    }
    return ids;
}

Json planToJson(const Instance& instance, const ProjectPlan& plan) {
    Json json{{"id", plan.id}, {"on_front", plan.onFront}, {"run", textOrNull(plan.run)}};
    if (!plan.name.empty() || !plan.note.empty() || plan.pinned) {
        json.update({{"name", plan.name}, {"note", plan.note}, {"pinned", plan.pinned}});
    }
    if (plan.shared->origin != Origin::Search) {
        json["origin"] = nameIn(originNames, plan.shared->origin);
    }
    if (!plan.weights.empty()) {
        json["weights"] = plan.weights;
    }
    if (plan.isUnderThreshold) {
        json["under_threshold"] = true;
    }
    json["objectives"] = objectivesToJson(plan.evaluation());
    json["routes"] = routesToJson(namedPlanOf(instance, plan.plan()));
    if (plan.shared->baseline) {
        json["changes"] = changesToJson(instance, *plan.shared);
    }
    if (plan.original) {
        json["original"] = namedPlanToJson(*plan.original);
    }
    if (plan.evaluation().unserved > 0) {
        json["unserved"] = unservedToJson(instance, unservedBy(instance, *plan.shared));
    }
    return json;
}

ProjectPlan projectPlanFromJson(const JsonField& json, const Project& project,
                                const InstanceIndex& index) {
    const std::optional<JsonField> origin = json.find("origin");
    ProjectPlan plan{json["id"].text(),
                     evaluated(*project.instance, project.baseline, planFromJson(json, index),
                               origin ? origin->oneOf(originNames) : Origin::Search),
                     true,
                     {}};
    json.read("on_front", plan.onFront);
    json.read("run", plan.run);
    json.read("name", plan.name);
    json.read("note", plan.note);
    json.read("pinned", plan.pinned);
    json.read("under_threshold", plan.isUnderThreshold);
    for (const JsonField& weighting : json.itemsOf("weights")) {
        std::vector<double> weights;
        std::ranges::transform(weighting.items(), std::back_inserter(weights),
                               &JsonField::as<double>);
        if (weights.empty()) {
            weighting.fail("expected one weight for each objective");
        }
        plan.weights.insert(std::move(weights));
    }
    if (const auto original = json.find("original")) {
        plan.original = std::make_shared<const NamedPlan>(namedPlanFromJson(*original));
        // If the routes were changed in the file, the original no longer belongs to this plan.
        const Instance& instance = *project.instance;
        if (plan.original->id != plan.id ||
            namedPlanOf(instance, carried(instance, *plan.original).plan) !=
                namedPlanOf(instance, plan.plan())) {
            plan.original.reset();
        }
    }
    return plan;
}

Json earlierToJson(const EarlierPlan& plan) {
    Json json{{"id", plan.routes->id},
              {"problem", plan.problem},
              {"name", plan.name},
              {"note", plan.note}};
    Evaluation figures;
    figures.values = plan.values;
    json["objectives"] = objectivesToJson(figures);
    json.update(namedPlanToJson(*plan.routes));
    return json;
}

EarlierPlan earlierFromJson(const JsonField& json) {
    EarlierPlan plan;
    plan.routes = std::make_shared<const NamedPlan>(namedPlanFromJson(json));
    json.read("problem", plan.problem);
    json.read("name", plan.name);
    json.read("note", plan.note);
    for (const ObjectiveInfo& info : plainObjectives) {
        if (const auto value = json["objectives"].find(std::string(info.name))) {
            plan.values[static_cast<std::size_t>(info.value)] = value->objectiveValue();
        }
    }
    return plan;
}

std::shared_ptr<const Polylines> backdropFromJson(const JsonField& root) {
    const std::optional<JsonField> backdrop = root.find("backdrop");
    return backdrop ? std::make_shared<const Polylines>(polylinesFromGeoJson(*backdrop)) : nullptr;
}

} // namespace

Project readProjectJson(const JsonField& root) {
    checkFormat(root, projectFormat, projectVersion);
    Project project;
    project.instance = std::make_shared<const Instance>(instanceFromJson(root["instance"]));
    for (const JsonField& run : root.itemsOf("runs")) {
        project.runs.push_back(runFromJson(run));
        if (std::ranges::count(project.runs.back().settings.objectives, Objective::Change) > 0 &&
            !root.find("baseline")) {
            run.fail("the run minimised the change, but the project has no baseline");
        }
    }
    checkRouteNumbers(root);
    if (const auto baseline = root.find("baseline")) {
        project.baseline =
            std::make_shared<const Baseline>(*project.instance, namedPlanFromJson(*baseline));
    }
    std::ranges::transform(root.itemsOf("earlier_plans"), std::back_inserter(project.earlier),
                           earlierFromJson);
    const InstanceIndex index(*project.instance);
    std::set<std::string> ids;
    for (const JsonField& written : root.itemsOf("plans")) {
        ProjectPlan plan = projectPlanFromJson(written, project, index);
        if (plan.id.empty() || !ids.insert(plan.id).second) {
            written["id"].fail("the id is empty, or another plan has it too");
        }
        project.plans.push_back(std::move(plan));
    }
    project.shortlist = planIdsAt(root, "shortlist", ids);
    project.selection = planIdsAt(root, "selection", ids);
    if (const auto rule = root.find("good_enough")) {
        project.goodEnough = goodEnoughFromJson(*rule);
    }
    project.backdrop = backdropFromJson(root);
    for (const JsonField& warning : root.itemsOf("warnings")) {
        project.importReport.warnings.push_back(warning.text());
    }
    for (const JsonField& column : root.itemsOf("columns")) {
        project.importReport.columns.push_back(
            {column["table"].text(), column["title"].text(), column["field"].text()});
    }
    return project;
}

std::shared_ptr<const Polylines> readProjectBackdrop(const std::string& file, std::string bytes) {
    if (looksLikeWorkbook(bytes)) {
        return nullptr;
    }
    const Text text(file, decodeText(std::move(bytes), file));
    if (text.lines().empty() || !looksLikeJson(text)) {
        return nullptr;
    }
    const Json json = parseJson(text);
    return backdropFromJson({json, file});
}

Json columnsToJson(const ImportReport& importReport) {
    Json columns = Json::array();
    for (const ColumnMapping& column : importReport.columns) {
        columns.push_back(
            {{"table", column.table}, {"title", column.title}, {"field", column.field}});
    }
    return columns;
}

std::string writeProjectJson(const Project& project) {
    Json json{{"format", projectFormat},
              {"version", projectVersionFor(*project.instance)},
              {"instance", instanceToJson(*project.instance)},
              {"runs", Json::array()},
              {"plans", Json::array()},
              {"shortlist", project.shortlist},
              {"selection", project.selection},
              {"good_enough", goodEnoughToJson(project.goodEnough)}};
    for (const Run& run : project.runs) {
        json["runs"].push_back(runToJson(run));
    }
    for (const ProjectPlan& plan : project.plans) {
        json["plans"].push_back(planToJson(*project.instance, plan));
    }
    if (project.baseline) {
        json["baseline"] = namedPlanToJson(project.baseline->source());
    }
    for (const EarlierPlan& plan : project.earlier) {
        json["earlier_plans"].push_back(earlierToJson(plan));
    }
    if (project.backdrop) {
        json["backdrop"] = polylinesToGeoJson(*project.backdrop);
    }
    if (project.importReport != ImportReport()) {
        json["warnings"] = project.importReport.warnings;
        json["columns"] = columnsToJson(project.importReport);
    }
    return dumpJson(json);
}

void saveProject(const Project& project, const std::filesystem::path& path) {
    writeFile(path, writeProjectJson(project));
}

} // namespace paretour
