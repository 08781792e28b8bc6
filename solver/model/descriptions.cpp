#include "solver/model/descriptions.h"

#include "solver/model/roads.h"
#include "solver/text/lists.h"
#include "solver/text/numbers.h"
#include "solver/text/quantities.h"

#include <filesystem>
#include <fmt/format.h>

namespace paretour {
namespace {

std::string_view labelOf(Metric metric) {
    switch (metric) {
    case Metric::Euclidean: return "straight lines";
    case Metric::Manhattan: return "city blocks";
    case Metric::Maximum: return "the larger of the axes' gaps";
    case Metric::TsplibAtt: return "TSPLIB's ATT rule";
    case Metric::TsplibGeo: return "TSPLIB's GEO rule";
    case Metric::TsplibXray1: return "TSPLIB's XRAY1 rule";
    case Metric::TsplibXray2: return "TSPLIB's XRAY2 rule";
    case Metric::GreatCircle: return "great circles";
    }
    return {};
}

std::string_view labelOf(Rounding rounding) {
    switch (rounding) {
    case Rounding::Nearest: return "rounded to the nearest whole number";
    case Rounding::Truncate1: return "cut to one decimal";
    case Rounding::Exact: return "not rounded";
    case Rounding::Up: return "rounded up";
    case Rounding::Down: return "rounded down";
    }
    return {};
}

} // namespace

std::string describeTravel(const Instance& instance) {
    const Travel& travel = instance.travel;
    const bool isRealWorld = instance.units.distance == "km" && instance.units.clockTimes;
    const std::string speed = isRealWorld && !travel.times
                                  ? ", at " + formatNumber(60 / travel.timePerDistance, 1) + " km/h"
                                  : "";
    if (travel.roads) {
        const RoadSource& source = travel.roads->source;
        std::string profiles(nameIn(profileNames, source.profile));
        for (const auto& [name, legs] : travel.profiles) {
            profiles += " or " + name;
        }
        return (source.map.empty()
                    ? "on roads, from an OSRM server"
                    : fmt::format("by {} on the roads of {}", profiles,
                                  std::filesystem::path(source.map).filename().string())) +
               (travel.partlyEstimated ? ", with estimates for edited stops" : "");
    }
    if (travel.distances) {
        return fmt::format("from the file's matrix{}{}{}",
                           travel.partlyEstimated ? ", with estimates for edited stops" : "",
                           travel.distances->isSymmetric() ? "" : ", asymmetric", speed);
    }
    const std::string factor =
        travel.detourFactor == 1 ? "" : " × " + formatNumber(travel.detourFactor);
    if (!isRealWorld) {
        return fmt::format("{}{}, {}", labelOf(travel.metric), factor, labelOf(travel.rounding));
    }
    return fmt::format(
        "estimated from straight lines{}{}{}", factor, speed,
        travel.rounding == Rounding::Exact ? "" : fmt::format(", {}", labelOf(travel.rounding)));
}

std::string vehicleName(std::string_view typeName, int route) {
    if (typeName.find_first_of("0123456789") != std::string_view::npos ||
        typeName.find(" at ") != std::string_view::npos) {
        return fmt::format("route {} ({})", route + 1, typeName);
    }
    return fmt::format("{} {}", typeName.empty() ? "vehicle" : typeName, route + 1);
}

std::string describe(const Instance& instance, const VehicleType& type) {
    std::string text =
        type.count == unlimitedCount ? "any number of vehicles" : counted(type.count, "vehicle");
    if (instance.depotCount > 1) {
        text += " at depot " + instance.nodes[type.depot].label();
    }
    if (type.capacity < unlimited) {
        text += ", capacity " + formatLoad(instance.units, type.capacity);
    }
    if (type.maxStops < unlimitedCount) {
        text += ", up to " + counted(type.maxStops, "stop");
    }
    if (type.maxDuration < unlimited) {
        text += ", duration up to " + formatTime(instance.units, type.maxDuration);
    }
    if (type.shift.opens > 0) {
        text += ", from " + formatTime(instance.units, type.shift.opens);
    }
    if (type.shift.closes < unlimited) {
        text += ", until " + formatTime(instance.units, type.shift.closes);
    }
    if (type.fixedCost != 0) {
        text += ", fixed cost " + formatNumber(type.fixedCost);
    }
    if (type.costPerDistance != 1) {
        text += ", cost per distance " + formatNumber(type.costPerDistance);
    }
    if (instance.travel.profileOf(type) != nullptr) {
        text += ", by " + type.profile;
    }
    if (type.open) {
        text += ", open routes";
    } else if (type.endDepot != type.depot) {
        text += ", ending at depot " + instance.nodes[type.endDepot].label();
    }
    return text;
}

} // namespace paretour
