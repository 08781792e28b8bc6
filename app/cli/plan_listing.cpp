#include "app/cli/plan_listing.h"

#include "app/cli/console.h"
#include "solver/model/objective_text.h"
#include "solver/similarity/changes.h"

namespace paretour::cli {

void printPlans(const Project& project, std::span<const ProjectPlan> plans) {
    std::vector<TableRow> rows{{"Plan"}};
    bool anyBest = false;
    bool anyPadded = false;
    for (const ProjectPlan& plan : plans) {
        const bool isBest = project.isBestForWeights(plan);
        const bool isPadded = project.lighterThan(plan) != nullptr;
        rows.push_back({plan.id + (isBest ? " *" : "") + (isPadded ? " !" : "")});
        anyBest = anyBest || isBest;
        anyPadded = anyPadded || isPadded;
    }
    for (const Objective objective : project.shownObjectives()) {
        std::vector<double> values;
        for (const ProjectPlan& plan : plans) {
            values.push_back(plan.evaluation()[objective]);
        }
        const int decimals = decimalsFor(objective, values);
        const bool compared =
            objective != Objective::Vehicles && objective != Objective::Change && values.size() > 1;
        rows.front().push_back(figureTitleOf(*project.instance, objective));
        if (compared) {
            rows.front().push_back("vs " + plans.front().id);
        }
        for (std::size_t index = 0; index < values.size(); ++index) {
            TableRow& row = rows[index + 1];
            row.push_back(formatFigure(*project.instance, objective, values[index], decimals));
            if (compared) {
                row.push_back(index == 0 ? "" : formatChange(objective, values[index], values[0]));
            }
        }
    }
    for (std::size_t index = 0; project.baseline && index <= plans.size(); ++index) {
        rows[index].push_back(
            index == 0 ? "Stops moved"
                       : std::to_string(movedStops(*project.instance, *plans[index - 1].shared)));
    }
    printTable(rows);
    if (anyBest) {
        print("* the best plan for the weights");
    }
    if (anyPadded) {
        print("! no route is lighter than in another plan, so it is fairer only by adding work");
    }
}

} // namespace paretour::cli
