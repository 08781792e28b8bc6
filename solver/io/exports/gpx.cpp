#include "solver/io/exports/gpx.h"

#include "solver/io/exports/route_course.h"
#include "solver/io/xml_text.h"
#include "solver/model/descriptions.h"
#include "solver/model/roads.h"
#include "solver/roads/streets/street_map.h"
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

void setPosition(pugi::xml_node point, const Point& position) {
    constexpr int decimals = 7;
    point.append_attribute("lat") = formatNumber(position.y, decimals).c_str();
    // The schema's longitudes end just before 180.
    const std::string longitude = formatNumber(position.x, decimals);
    point.append_attribute("lon") = longitude == "180" ? "-180" : longitude.c_str();
}

void addPoint(pugi::xml_node point, const Instance& instance, int index, std::string description) {
    const Node& node = instance.nodes[index];
    setPosition(point, node.position);
    for (std::size_t column = 0; column < node.extras.size(); ++column) {
        description +=
            node.extras[column].empty()
                ? ""
                : fmt::format("; {}: {}", instance.stopColumns[column], node.extras[column]);
    }
    addText(point, "name", node.label());
    addText(point, "desc", description);
}

std::string gpxNameOf(const Instance& instance, const LabelledPlan& plan, int index) {
    return fmt::format("{} route {} ({})", plan.id, index + 1,
                       instance.fleet[plan.plan().routes[index].type].name);
}

void addTrack(pugi::xml_node element, const Instance& instance, const LabelledPlan& plan,
              int index) {
    addText(element, "name", gpxNameOf(instance, plan, index));
    addText(element, "number", std::to_string(index + 1));
    pugi::xml_node segment = element.append_child("trkseg");
    for (const Point& position : courseOf(instance, plan.plan().routes[index])) {
        setPosition(segment.append_child("trkpt"), position);
    }
}

void addMetadata(pugi::xml_node metadata, const Instance& instance) {
    addText(metadata, "name", instance.name);
    if (needsMapCredit(instance.travel.roads.get())) {
        addText(metadata, "desc", fmt::format("Roads {}", mapCredit));
        pugi::xml_node copyright = metadata.append_child("copyright");
        copyright.append_attribute("author") = "OpenStreetMap contributors";
        addText(copyright, "license", "https://www.openstreetmap.org/copyright");
    }
}

void addRoute(pugi::xml_node element, const Instance& instance, const LabelledPlan& plan,
              int index) {
    const Route& route = plan.plan().routes[index];
    const VehicleType& type = instance.fleet[route.type];
    const Schedule schedule = scheduleOf(instance, route);
    addText(element, "name", gpxNameOf(instance, plan, index));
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
    addMetadata(root.append_child("metadata"), instance);
    for (const LabelledPlan& plan : plans) {
        for (const Unserved& unserved : unservedBy(instance, *plan.shared)) {
            addPoint(root.append_child("wpt"), instance, unserved.stop,
                     fmt::format("Not served by {}: {}", plan.id, unserved.reason));
        }
    }
    const auto addForEachRoute = [&](const char* element, const auto& add) {
        for (const LabelledPlan& plan : plans) {
            for (int index = 0; index < plan.plan().routeCount(); ++index) {
                if (!plan.plan().routes[index].stops.empty()) {
                    add(root.append_child(element), instance, plan, index);
                }
            }
        }
    };
    addForEachRoute("rte", addRoute);
    if (instance.travel.roads && instance.travel.roads->paths) {
        addForEachRoute("trk", addTrack);
    }
    std::ostringstream text;
    document.save(text, "  ");
    return std::move(text).str();
}

} // namespace paretour
