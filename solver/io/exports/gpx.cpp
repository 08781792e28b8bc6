#include "solver/io/exports/gpx.h"

#include "solver/io/xml_text.h"
#include "solver/model/descriptions.h"
#include "solver/rules/unserved.h"
#include "solver/text/lists.h"
#include "solver/text/numbers.h"
#include "solver/text/quantities.h"

#include <fmt/format.h>
#include <pugixml.hpp>

#include <sstream>

namespace paretour {
namespace {

void addText(pugi::xml_node parent, const char* name, std::string text) {
    parent.append_child(name).text().set(fitForXml(std::move(text)).c_str());
}

void addPoint(pugi::xml_node point, const Instance& instance, int index, std::string description) {
    constexpr int decimals = 7;
    const Node& node = instance.nodes[index];
    point.append_attribute("lat") = formatNumber(node.position.y, decimals).c_str();
    // The schema's longitudes end just before 180.
    const std::string longitude = formatNumber(node.position.x, decimals);
    point.append_attribute("lon") = longitude == "180" ? "-180" : longitude.c_str();
    for (std::size_t column = 0; column < node.extras.size(); ++column) {
        description +=
            node.extras[column].empty()
                ? ""
                : fmt::format("; {}: {}", instance.stopColumns[column], node.extras[column]);
    }
    addText(point, "name", node.label());
    addText(point, "desc", description);
}

void addRoute(pugi::xml_node element, const Instance& instance, const LabelledPlan& plan,
              int index) {
    const Route& route = plan.plan().routes[index];
    const VehicleType& type = instance.fleet[route.type];
    const Schedule schedule = scheduleOf(instance, route);
    addText(element, "name", fmt::format("{} route {} ({})", plan.id, index + 1, type.name));
    addText(element, "desc",
            fmt::format("{}, {}; distances: {}", counted(std::ssize(route.stops), "stop"),
                        formatDistance(instance.units, schedule.length), describeTravel(instance)));
    addText(element, "number", std::to_string(index + 1));
    addPoint(element.append_child("rtept"), instance, type.depot,
             "Leave at " + formatTime(instance.units, schedule.departure));
    for (const Visit& visit : schedule.visits) {
        const double demand = instance.nodes[visit.node].demand;
        addPoint(element.append_child("rtept"), instance, visit.node,
                 "Arrive at " + formatTime(instance.units, visit.arrival) +
                     (demand > 0 ? "; deliver " + formatLoad(instance.units, demand) : ""));
    }
}

} // namespace

std::string writeGpx(const Instance& instance, std::span<const LabelledPlan> plans) {
    pugi::xml_document document;
    pugi::xml_node declaration = document.append_child(pugi::node_declaration);
    declaration.append_attribute("version") = "1.0";
    declaration.append_attribute("encoding") = "UTF-8";
    pugi::xml_node root = document.append_child("gpx");
    root.append_attribute("version") = "1.1";
    root.append_attribute("creator") = "Paretour";
    root.append_attribute("xmlns") = "http://www.topografix.com/GPX/1/1";
    addText(root.append_child("metadata"), "name", instance.name);
    for (const LabelledPlan& plan : plans) {
        for (const Unserved& unserved : unservedBy(instance, *plan.shared)) {
            addPoint(root.append_child("wpt"), instance, unserved.stop,
                     fmt::format("Not served by {}: {}", plan.id, unserved.reason));
        }
    }
    for (const LabelledPlan& plan : plans) {
        for (int index = 0; index < plan.plan().routeCount(); ++index) {
            if (!plan.plan().routes[index].stops.empty()) {
                addRoute(root.append_child("rte"), instance, plan, index);
            }
        }
    }
    std::ostringstream text;
    document.save(text, "  ");
    return std::move(text).str();
}

} // namespace paretour
