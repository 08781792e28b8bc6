#include "tests/fuzz/checks.h"

#include "solver/io/encoding.h"
#include "solver/io/exports/export.h"
#include "solver/io/plan_formats.h"
#include "solver/project/input.h"
#include "solver/project/project_json.h"

#include <fmt/format.h>

namespace paretour::fuzz {
namespace {

bool areEqual(const Instance& first, const Instance& second) {
    return first.name == second.name && first.comment == second.comment &&
           isSameProblem(first, second);
}

/// In any order, since a .sol file numbers them as the instance lists its vehicles.
std::vector<Route> usedRoutesOf(Plan plan) {
    std::erase_if(plan.routes, [](const Route& route) { return route.stops.empty(); });
    std::ranges::sort(plan.routes);
    return plan.routes;
}

/// With up to three vehicle types, and without the last of several stops.
Plan anyPlanFor(const Instance& instance) {
    Plan plan;
    for (int type = 0; type < std::min(instance.typeCount(), 3); ++type) {
        plan.routes.push_back({type, {}});
    }
    for (const int stop :
         instance.stops() | std::views::take(std::max(1, instance.stopCount() - 1))) {
        plan.routes[stop % plan.routeCount()].stops.push_back(stop);
    }
    return plan;
}

void checkExports(const Instance& instance, const LabelledPlan& plan) {
    require(std::ranges::all_of(plan.evaluation().values,
                                [](double value) { return std::isfinite(value); }),
            "a plan's objectives are finite");
    const std::vector<Route> routes = usedRoutesOf(plan.plan());
    for (const ExportFormat& format : exportFormats()) {
        // A workbook goes through temporary files, and has the cells of the CSV file.
        if (format.name == ".xlsx" || !format.takes(instance)) {
            continue;
        }
        const std::string text = format.write(instance, {&plan, 1});
        checkText(text);
        if (format.writeSummary != nullptr) {
            checkText(format.writeSummary(instance, {&plan, 1}));
        }
        if (!format.needsLatitudes && !routes.empty()) {
            Notices notices;
            const std::vector<ImportedPlan> read = readPlans("export", text, instance, notices);
            require(usedRoutesOf(read.front().plan) == routes, "an export reads back", text);
        }
    }
}

} // namespace

void require(bool holds, std::string_view property, std::string_view evidence) {
    if (!holds) {
        throw std::logic_error(fmt::format("it is not true that {}\n{}", property, evidence));
    }
}

void checkText(std::string_view text) {
    require(isUtf8(text), "all text is UTF-8", text);
}

void checkRefusal(const std::exception& error) {
    require(*error.what() != '\0', "a refusal has a message");
    checkText(error.what());
}

void checkProject(const Project& project) {
    const Instance& instance = *project.instance;
    const std::optional<std::string> fault = faultOf(instance);
    require(!fault, "an instance has no fault", fault.value_or(""));

    Project planned = project;
    if (planned.plans.empty()) {
        planned.plans.push_back(
            {"P1", evaluated(instance, project.baseline, anyPlanFor(instance)), true, {}});
    }
    const std::string saved = writeProjectJson(planned);
    const Project opened = readInput("saved", saved, {}).project;
    require(areEqual(instance, *opened.instance), "an instance opens as it was saved", saved);
    require(writeProjectJson(opened) == saved, "a project saves as it was opened", saved);
    for (const ProjectPlan& plan : planned.plans | std::views::take(2)) {
        checkExports(instance, labelledPlans({&plan, 1}).front());
    }
}

void checkPlan(const Instance& instance, const Plan& plan) {
    for (const Route& route : plan.routes) {
        require(route.type >= 0 && route.type < instance.typeCount(), "a route has a vehicle type");
        for (const int stop : route.stops) {
            require(stop >= instance.depotCount && stop < instance.nodeCount(),
                    "a route holds only stops");
        }
    }
    checkExports(instance, {"P1", evaluated(instance, plan)});
}

} // namespace paretour::fuzz
