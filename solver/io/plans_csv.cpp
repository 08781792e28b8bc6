#include "solver/io/plans_csv.h"

#include "solver/io/csv.h"
#include "solver/model/wording.h"

#include <fmt/format.h>

namespace paretour {
namespace {

class Columns {
public:
    explicit Columns(const CsvRow& header) : header_(&header) {
        for (std::size_t column = 0; column < header.cells.size(); ++column) {
            places_.emplace(upperCase(header.cells[column]), column);
        }
    }

    [[nodiscard]] std::string_view cell(const CsvRow& row, const std::string& name) const {
        const auto place = places_.find(upperCase(name));
        if (place == places_.end()) {
            header_->line.fail(fmt::format("there is no column '{}'", name));
        }
        if (place->second >= row.cells.size()) {
            row.line.fail(fmt::format("the row ends before the column '{}'", name));
        }
        return fromCsvText(row.cells[place->second]);
    }

private:
    const CsvRow* header_;
    std::map<std::string, std::size_t> places_;
};

/// Stops by their order, so that a table still reads right after it was sorted by another column.
struct OrderedRoute {
    int type = 0;
    std::map<double, int> stops;
};

Plan planOf(const std::map<int, OrderedRoute>& routes) {
    Plan plan;
    for (const auto& [number, ordered] : routes) {
        plan.routes.resize(number);
        plan.routes.back().type = ordered.type;
        std::ranges::copy(ordered.stops | std::views::values,
                          std::back_inserter(plan.routes.back().stops));
    }
    return plan;
}

void writeRoute(std::string& text, const Instance& instance, const std::string& planId, int number,
                const Route& route) {
    const VehicleType& type = instance.fleet[route.type];
    const Schedule schedule = scheduleOf(instance, route);
    int order = 0;
    const auto writeVisit = [&](std::string_view kind, const Visit& visit) {
        const Node& node = instance.nodes[visit.node];
        const auto time = [&](double value) { return formatTime(instance, value); };
        text +=
            fmt::format("{},{},{},{},{},{},{},{},{},{},{},{},{},{}\r\n", csvText(planId), number,
                        csvText(type.name), csvText(instance.nodes[type.depot].id), order++, kind,
                        csvText(node.id), csvText(node.name), time(visit.arrival),
                        time(visit.waiting), time(visit.start), time(visit.departure),
                        formatNumber(visit.load, 4), formatNumber(visit.distance, 4));
    };
    const double leaves = schedule.departure;
    writeVisit("start", {type.depot, 0, leaves, 0, leaves, leaves, schedule.load});
    for (const Visit& visit : schedule.visits) {
        writeVisit(instance.isDepot(visit.node) ? "end" : "stop", visit);
    }
}

} // namespace

bool looksLikePlansCsv(const Text& text) {
    const std::string header = upperCase(text.lines().front().text);
    return std::ranges::all_of(std::array{"PLAN", "ROUTE", "STOP"}, [&](const char* column) {
        return header.find(column) != std::string::npos;
    });
}

std::vector<ImportedPlan> readPlansCsv(const Text& text, const Instance& instance,
                                       Notices& /*notices*/) {
    const std::vector<CsvRow> rows = readCsv(text);
    const Columns columns(rows.front());
    const InstanceIndex index(instance);
    std::vector<ImportedPlan> plans;
    std::map<std::string, std::map<int, OrderedRoute>> routesByPlan;
    for (const CsvRow& row : std::span(rows).subspan(1)) {
        const Line& line = row.line;
        const auto cell = [&](const std::string& name) { return columns.cell(row, name); };
        const std::string kind = upperCase(cell("kind"));
        if (kind == "START" || kind == "END") {
            continue;
        }
        if (kind != "STOP") {
            line.fail(
                fmt::format("the kind must be start, stop or end, not {}", excerpt(cell("kind"))));
        }
        const auto [routes, isNewPlan] = routesByPlan.try_emplace(std::string(cell("plan")));
        if (isNewPlan) {
            plans.push_back({routes->first, {}, {}});
        }
        const int type = index.type(index.depot(cell("depot"), line), cell("vehicle"), line);
        const int number = line.integer(cell("route"), "the route", 1, maxStops);
        OrderedRoute& route =
            routes->second.try_emplace(number, OrderedRoute{type, {}}).first->second;
        if (route.type != type) {
            line.fail(
                fmt::format("route {} has another vehicle or depot in an earlier row", number));
        }
        if (!route.stops
                 .emplace(line.real(cell("order"), "the order"), index.stop(cell("stop"), line))
                 .second) {
            line.fail(
                fmt::format("route {} has two stops with the order {}", number, cell("order")));
        }
    }
    for (ImportedPlan& plan : plans) {
        plan.plan = planOf(routesByPlan[plan.id]);
    }
    return plans;
}

std::string writePlansCsv(const Instance& instance, std::span<const ProjectPlan> plans) {
    std::string text = "plan,route,vehicle,depot,order,kind,stop,name,arrival,waiting,start,"
                       "departure,load,distance\r\n";
    for (const ProjectPlan& plan : plans) {
        for (int index = 0; index < plan.plan().routeCount(); ++index) {
            if (const Route& route = plan.plan().routes[index]; !route.stops.empty()) {
                writeRoute(text, instance, plan.id, index + 1, route);
            }
        }
    }
    // Excel needs the mark to read UTF-8; scripts are better off without it.
    const bool ascii = std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; });
    return ascii ? text : "\xEF\xBB\xBF" + text;
}

} // namespace paretour
