#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/inputs.h"
#include "solver/io/json/json_field.h"

#include <fmt/format.h>

#include <iostream>

namespace paretour::cli {
namespace {

template <typename Value>
Json matrixJson(const TermsMatrix& terms, Value value) {
    Json rows = Json::array();
    for (const std::vector<DistanceTerms>& row : terms) {
        Json& cells = rows.emplace_back(Json::array());
        for (const DistanceTerms& cell : row) {
            cells.push_back(jsonNumber(std::invoke(value, cell)));
        }
    }
    return rows;
}

} // namespace

Exit runDistance(const Arguments& arguments) {
    const Input input = loadInstance(arguments);
    const Instance& instance = *input.project.instance;
    const std::vector<ImportedPlan> imported = loadPlans(arguments, input);
    std::vector<std::string> ids;
    std::vector<const Plan*> plans;
    for (const ImportedPlan& plan : imported) {
        ids.push_back(plan.id);
        plans.push_back(&plan.plan);
    }
    const TermsMatrix terms = PlanDistance(instance).matrix(plans, arguments.matching);
    const auto weighted = [&](const DistanceTerms& cell) {
        return cell.weighted(arguments.attributeWeights);
    };

    if (arguments.json) {
        std::cout << dumpJson({{"ids", ids},
                               {"matching", nameIn(matchingNames, arguments.matching)},
                               {"matrix", matrixJson(terms, weighted)},
                               {"terms",
                                {{"stops", matrixJson(terms, &DistanceTerms::stops)},
                                 {"arcs", matrixJson(terms, &DistanceTerms::arcs)},
                                 {"tours", matrixJson(terms, &DistanceTerms::tours)}}}});
        return Exit::Done;
    }
    std::vector<TableRow> rows{{""}};
    for (std::size_t index = 0; index < ids.size(); ++index) {
        rows.front().push_back(ids[index]);
        TableRow& row = rows.emplace_back(TableRow{ids[index]});
        for (const DistanceTerms& cell : terms[index]) {
            row.push_back(fmt::format("{:.6f}", weighted(cell)));
        }
    }
    printTable(rows);
    return Exit::Done;
}

} // namespace paretour::cli
