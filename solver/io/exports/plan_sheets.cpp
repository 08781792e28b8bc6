#include "solver/io/exports/plan_sheets.h"

#include "solver/io/text.h"
#include "solver/model/descriptions.h"
#include "solver/model/objective_text.h"
#include "solver/rules/unserved.h"
#include "solver/similarity/changes.h"

#include <cmath>
#include <set>

namespace paretour {
namespace {

using Cells = std::vector<OutputCell>;

OutputCell numberCell(double value) {
    constexpr double scale = 1e4;
    return std::isfinite(value) ? OutputCell(std::round(value * scale) / scale) : OutputCell();
}

OutputCell timeCell(const Instance& instance, double time) {
    return instance.units.clockTimes && std::isfinite(time) ? Minutes{time} : numberCell(time);
}

/// Appends the planner's own titles. One that is already in the header gets the prefix "own ", so
/// that the export can be read back.
void addTitles(Cells& header, const std::vector<std::string>& titles) {
    std::set<std::string> taken;
    for (const OutputCell& cell : header) {
        taken.insert(upperCase(std::get<std::string>(cell)));
    }
    for (std::string title : titles) {
        while (!taken.insert(upperCase(title)).second) {
            title.insert(0, "own ");
        }
        header.emplace_back(std::move(title));
    }
}

void addExtras(Cells& row, const std::vector<std::string>& extras, std::size_t columns) {
    row.insert(row.end(), extras.begin(), extras.end());
    row.resize(row.size() + columns - extras.size());
}

template <typename Visitor>
void forEachRoute(const LabelledPlan& plan, const Visitor& visit) {
    for (int index = 0; index < plan.plan().routeCount(); ++index) {
        if (const Route& route = plan.plan().routes[index]; !route.stops.empty()) {
            visit(index + 1.0, route);
        }
    }
}

/// Appends the node's cells, from the column "demand" on.
void addNode(Cells& row, const Instance& instance, int index, const std::string& remark) {
    const Node& node = instance.nodes[index];
    row.insert(row.end(),
               {numberCell(node.demand),
                node.window.opens > 0 ? timeCell(instance, node.window.opens) : OutputCell(),
                timeCell(instance, node.window.closes)});
    if (instance.isGeographic()) {
        row.insert(row.end(), {node.position.y, node.position.x});
    } else if (instance.hasCoordinates) {
        row.insert(row.end(), {node.position.x, node.position.y});
    }
    row.emplace_back(remark);
    addExtras(row, node.extras, instance.stopColumns.size());
}

void addVisits(OutputSheet& sheet, const Instance& instance, const std::string& plan, double number,
               const Route& route) {
    const VehicleType& type = instance.fleet[route.type];
    const Schedule schedule = scheduleOf(instance, route);
    double order = 0;
    const auto add = [&](const std::string& kind, const Visit& visit) {
        const Node& node = instance.nodes[visit.node];
        Cells& row =
            sheet.rows.emplace_back(Cells{plan, number, type.name, instance.nodes[type.depot].id,
                                          order++, kind, node.id, node.name});
        for (const double time : {visit.arrival, visit.waiting, visit.start, visit.departure}) {
            row.push_back(timeCell(instance, time));
        }
        row.insert(row.end(), {numberCell(visit.load), numberCell(visit.distance)});
        addNode(row, instance, visit.node, {});
        addExtras(row, type.extras, instance.vehicleColumns.size());
    };
    const double leaves = schedule.departure;
    add("start", {type.depot, 0, leaves, 0, leaves, leaves, schedule.load});
    for (const Visit& visit : schedule.visits) {
        add(instance.isDepot(visit.node) ? "end" : "stop", visit);
    }
}

} // namespace

OutputSheet summarySheet(const Instance& instance, std::span<const LabelledPlan> plans) {
    const auto objectives =
        plans.empty() ? plainObjectives : plans.front().evaluation().objectives();
    Cells header{"plan", "name", "served", "unserved", "length"};
    for (const ObjectiveInfo& info : objectives) {
        header.emplace_back(std::string(info.name));
    }
    header.insert(header.end(), {"feasible", "note", "workload", "distance_unit", "distances"});
    OutputSheet sheet{"Summary", {header}};
    for (const LabelledPlan& plan : plans) {
        const Evaluation& evaluation = plan.evaluation();
        double length = 0;
        forEachRoute(plan, [&](double, const Route& route) {
            length += scheduleOf(instance, route).length;
        });
        Cells& row = sheet.rows.emplace_back(
            Cells{plan.id, plan.name, numberCell(instance.stopCount() - evaluation.unserved),
                  numberCell(evaluation.unserved), numberCell(length)});
        for (const ObjectiveInfo& info : objectives) {
            const double value = evaluation[info.value];
            row.push_back(isInMinutes(instance, info.value) ? Minutes{value} : numberCell(value));
        }
        row.insert(row.end(), {evaluation.feasible() ? "yes" : "no", plan.note,
                               std::string(nameIn(workloadNames, instance.workload)),
                               instance.units.distance, describeTravel(instance)});
    }
    return sheet;
}

OutputSheet routesSheet(const Instance& instance, std::span<const LabelledPlan> plans) {
    OutputSheet sheet{"Routes",
                      {Cells{"plan", "route", "vehicle", "depot", "stops", "load", "capacity",
                             "length", "departure", "finish", "duration", "waiting", "cost"}}};
    addTitles(sheet.rows.front(), instance.vehicleColumns);
    for (const LabelledPlan& plan : plans) {
        forEachRoute(plan, [&](double number, const Route& route) {
            const VehicleType& type = instance.fleet[route.type];
            const Schedule schedule = scheduleOf(instance, route);
            Cells& row = sheet.rows.emplace_back(
                Cells{plan.id, number, type.name, instance.nodes[type.depot].id,
                      static_cast<double>(route.stops.size()), numberCell(schedule.load),
                      numberCell(type.capacity), numberCell(schedule.length)});
            for (const double time :
                 {schedule.departure, schedule.finish, schedule.duration(), schedule.waiting}) {
                row.push_back(timeCell(instance, time));
            }
            row.push_back(numberCell(type.fixedCost + type.costPerDistance * schedule.length));
            addExtras(row, type.extras, instance.vehicleColumns.size());
        });
    }
    return sheet;
}

OutputSheet visitsSheet(const Instance& instance, std::span<const LabelledPlan> plans) {
    Cells header{"plan", "route",   "vehicle", "depot", "order",     "kind", "stop",
                 "name", "arrival", "waiting", "start", "departure", "load", "distance"};
    const std::size_t ofTheVisit = header.size();
    header.insert(header.end(), {"demand", "opens", "closes"});
    if (instance.hasCoordinates) {
        header.insert(header.end(), {instance.isGeographic() ? "lat" : "x",
                                     instance.isGeographic() ? "lon" : "y"});
    }
    header.emplace_back("reason");
    addTitles(header, instance.stopColumns);
    addTitles(header, instance.vehicleColumns);
    OutputSheet sheet{"Stops", {header}};
    for (const LabelledPlan& plan : plans) {
        forEachRoute(plan, [&](double number, const Route& route) {
            addVisits(sheet, instance, plan.id, number, route);
        });
        for (const Unserved& unserved : unservedBy(instance, *plan.shared)) {
            const Node& node = instance.nodes[unserved.stop];
            Cells& row = sheet.rows.emplace_back(
                Cells{plan.id, "", "", "", "", "unserved", node.id, node.name});
            row.resize(ofTheVisit);
            addNode(row, instance, unserved.stop, unserved.reason);
        }
    }
    return sheet;
}

OutputSheet changesSheet(const Instance& instance, std::span<const LabelledPlan> plans) {
    OutputSheet sheet{"Changes", {Cells{"plan", "route", "change"}}};
    for (const LabelledPlan& plan : plans) {
        for (const Change& change : changesOf(instance, *plan.shared)) {
            sheet.rows.push_back({plan.id,
                                  change.route ? OutputCell(*change.route + 1.0) : OutputCell(),
                                  change.text});
        }
    }
    return sheet;
}

OutputSheet distancesSheet(std::span<const LabelledPlan> plans, const Matrix& distances) {
    OutputSheet sheet{"Distances", {Cells{"plan"}}};
    for (int from = 0; from < distances.size(); ++from) {
        sheet.rows.front().emplace_back(plans[from].id);
        Cells& row = sheet.rows.emplace_back(Cells{plans[from].id});
        for (int to = 0; to < distances.size(); ++to) {
            row.emplace_back(distances(from, to));
        }
    }
    return sheet;
}

} // namespace paretour
