#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/inputs.h"
#include "solver/io/json/plans_json.h"
#include "solver/io/stated_cost.h"
#include "solver/model/descriptions.h"
#include "solver/model/errors.h"
#include "solver/text/lists.h"
#include "solver/text/numbers.h"

#include <fmt/format.h>

#include <iostream>

namespace paretour::cli {
namespace {

struct PlanReport {
    ImportedPlan source;
    Evaluation evaluation;
    CostVerdict verdict;
    std::optional<double> change;
};

void measureChange(const Arguments& arguments, const Instance& instance,
                   std::vector<PlanReport>& reports) {
    const Baseline baseline(instance, loadMatchedPlan(arguments, arguments.baseline, instance));
    for (PlanReport& report : reports) {
        report.change = baseline.changeOf(report.source.plan);
    }
}

Json toJson(const Instance& instance, const PlanReport& report) {
    Json json{{"id", report.source.id},
              {"feasible", report.evaluation.feasible()},
              {"violations", violationsToJson(instance, report.evaluation)},
              {"objectives", objectivesToJson(report.evaluation)}};
    if (report.change) {
        json["objectives"]["change"] = *report.change;
    }
    if (const auto& stated = report.source.statedCost) {
        json["stated_cost"] = jsonNumber(stated->value);
        json["stated_cost_agrees"] = report.verdict.agrees;
    }
    return json;
}

void printReport(const Instance& instance, const PlanReport& report) {
    const std::vector<Violation>& violations = report.evaluation.violations;
    print(fmt::format("{}: {}", report.source.id,
                      violations.empty()
                          ? "feasible"
                          : "not feasible, " + counted(std::ssize(violations), "violation")));
    for (const Violation& violation : violations) {
        print("  - " + describe(instance, violation));
    }
    std::vector<TableRow> rows;
    rows.reserve(objectiveTable.size() + 2);
    for (const ObjectiveInfo& info : plainObjectives) {
        rows.push_back(
            {fmt::format("  {}", info.name), formatNumber(report.evaluation[info.value], 4)});
    }
    if (report.change) {
        rows.push_back({"  change", formatNumber(*report.change, 6)});
    }
    if (const auto& stated = report.source.statedCost) {
        rows.push_back({"  stated cost", formatNumber(stated->value, stated->decimals),
                        report.verdict.agrees ? "(agrees)" : "(differs)"});
    }
    printTable(rows);
}

} // namespace

Exit runEvaluate(const Arguments& arguments) {
    const Input input = loadInstance(arguments);
    const Instance& instance = *input.project.instance;
    std::vector<PlanReport> reports;
    for (const ImportedPlan& plan : loadPlans(arguments, input)) {
        PlanReport& report =
            reports.emplace_back(PlanReport{plan, evaluate(instance, plan.plan), {}, {}});
        if (plan.statedCost) {
            report.verdict = checkStatedCost(instance, plan.plan, *plan.statedCost);
        }
        if (!report.verdict.remark.empty()) {
            warn(plan.id + ": " + report.verdict.remark);
        }
    }
    if (!arguments.baseline.empty()) {
        measureChange(arguments, instance, reports);
    }

    if (arguments.json) {
        Json json{{"distances", describeTravel(instance)}, {"plans", Json::array()}};
        for (const PlanReport& report : reports) {
            json["plans"].push_back(toJson(instance, report));
        }
        std::cout << dumpJson(json);
    } else {
        print(fmt::format("{}; distances: {}; workload: {}", instance.name,
                          describeTravel(instance), nameIn(workloadNames, instance.workload)));
        for (const PlanReport& report : reports) {
            print("");
            printReport(instance, report);
        }
    }
    const auto isFeasible = [](const PlanReport& report) { return report.evaluation.feasible(); };
    return std::ranges::all_of(reports, isFeasible) ? Exit::Done : Exit::Infeasible;
}

} // namespace paretour::cli
