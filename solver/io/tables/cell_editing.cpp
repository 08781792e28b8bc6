#include "solver/io/tables/cell_editing.h"

#include "solver/io/tables/cell_parsing.h"
#include "solver/io/tables/node_finder.h"
#include "solver/io/text.h"
#include "solver/model/errors.h"
#include "solver/text/numbers.h"
#include "solver/text/quantities.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace paretour {
namespace {

std::string numberText(double value) {
    return value == unlimited ? "" : formatNumber(value, 6);
}

std::string clockText(const Instance& instance, double time) {
    return instance.units.clockTimes && time < unlimited ? formatClock(time) : numberText(time);
}

class TypedText {
public:
    TypedText(const Instance& instance, const std::string& text)
        : instance_(&instance), cell_{text} {}

    [[noreturn]] void failToBe(std::string_view wanted) const {
        throw UsageError(fmt::format("expected {}, not {}", wanted,
                                     cell_.empty() ? "an empty cell" : excerpt(cell_.content())));
    }

    /// `absent` is what an empty cell means, if it may be empty.
    [[nodiscard]] double number(std::optional<double> absent,
                                std::string_view wanted = "a number") const {
        if (absent && meansNoLimit(cell_)) {
            return *absent;
        }
        // The window shows a decimal point, so only a comma can be in doubt.
        const ParsedNumber parsed = parseCell(cell_);
        if (!parsed.exists() || !parsed.unit.empty() ||
            std::abs(parsed.likeliest()) > maxMagnitude ||
            (parsed.isAmbiguous() && cell_.text.find(',') != std::string::npos)) {
            failToBe(parsed.isAmbiguous() ? "a number without a comma" : wanted);
        }
        return parsed.likeliest();
    }

    [[nodiscard]] double degrees(std::string_view sides) const {
        const std::optional<double> value = degreesOf(cell_.text, sides);
        return value ? *value : number(std::nullopt, "degrees");
    }

    [[nodiscard]] double minutes(double absent) const {
        const ParsedNumber parsed = parseCell(cell_);
        const std::optional<double> factor = minutesPer(parsed.unit);
        const std::optional<double> duration = factor && parsed.exists() && !parsed.isAmbiguous()
                                                   ? parsed.likeliest() * *factor
                                                   : durationOf(cell_.text);
        return duration && std::abs(*duration) <= maxMagnitude ? *duration
                                                               : number(absent, "minutes or h:mm");
    }

    /// If the instance has clock times, a bare number is refused, since 8 could mean hours or
    /// minutes.
    [[nodiscard]] double time(double absent) const {
        if (!instance_->units.clockTimes || meansNoLimit(cell_)) {
            return number(absent);
        }
        const std::optional<ClockTime> clock = clockTimeOf(cell_.text);
        if (!clock || clock->date) {
            failToBe("a time such as 8:30");
        }
        return clock->minutes;
    }

    [[nodiscard]] int count() const {
        const double value = number(unlimitedCount);
        if (value != std::floor(value) || value < 0 || value > unlimitedCount) {
            failToBe("a whole number, or 'any'");
        }
        return static_cast<int>(value);
    }

    [[nodiscard]] int depot() const {
        const std::optional<int> node = NodeFinder(instance_->nodes)(cell_.content());
        if (!node || !instance_->isDepot(*node)) {
            failToBe("the id or the name of a depot");
        }
        return *node;
    }

    [[nodiscard]] bool truth() const {
        const std::optional<bool> value = booleanOf(cell_.content());
        if (!value) {
            failToBe("yes or no");
        }
        return *value;
    }

private:
    const Instance* instance_;
    Cell cell_;
};

} // namespace

std::vector<Field> stopColumnsOf(const Instance& instance) {
    using enum Field;
    std::vector fields{Id,
                       Name,
                       Demand,
                       Service,
                       Opens,
                       Closes,
                       instance.isGeographic() ? Lat : X,
                       instance.isGeographic() ? Lon : Y};
    fields.resize(fields.size() - (instance.hasCoordinates ? 0 : 2));
    return fields;
}

std::vector<Field> vehicleColumnsOf(const Instance& instance) {
    using enum Field;
    std::vector fields{Name,  Count, Depot, EndDepot,  Capacity,       MaxDuration,
                       Start, End,   Open,  FixedCost, CostPerDistance};
    std::erase_if(fields, [&](Field field) {
        return instance.depotCount == 1 && (field == Depot || field == EndDepot);
    });
    if (std::ranges::any_of(instance.fleet, [](const VehicleType& type) {
            return type.maxStops < unlimitedCount;
        })) {
        fields.insert(std::ranges::find(fields, MaxDuration), MaxStops);
    }
    return fields;
}

std::string columnTitleOf(const Instance& instance, Field field) {
    const auto own = std::ranges::find(stopFields(), field, &FieldInfo::value);
    const FieldInfo& info = own != stopFields().end()
                                ? *own
                                : *std::ranges::find(vehicleFields(), field, &FieldInfo::value);
    const std::string unit = field == Field::Demand || field == Field::Capacity
                                 ? instance.units.load
                             : field == Field::Service && instance.units.clockTimes ? "min"
                                                                                    : "";
    return fmt::format("{}{}", field == Field::Service ? "Service" : info.label,
                       unit.empty() ? "" : " (" + unit + ')');
}

std::string cellOf(const Instance& instance, const Node& node, Field field) {
    switch (field) {
    case Field::Id: return node.id;
    case Field::Name: return node.name;
    case Field::Demand: return numberText(node.demand);
    case Field::Service: return numberText(node.service);
    case Field::Opens: return node.window.opens > 0 ? clockText(instance, node.window.opens) : "";
    case Field::Closes: return clockText(instance, node.window.closes);
    case Field::X:
    case Field::Lon: return numberText(node.position.x);
    default: return numberText(node.position.y);
    }
}

std::string cellOf(const Instance& instance, const VehicleType& type, Field field) {
    switch (field) {
    case Field::Name: return type.name;
    case Field::Count: return type.count == unlimitedCount ? "any" : std::to_string(type.count);
    case Field::Depot: return instance.nodes[type.depot].id;
    case Field::EndDepot: return instance.nodes[type.endDepot].id;
    case Field::Capacity: return numberText(type.capacity);
    case Field::MaxStops:
        return type.maxStops == unlimitedCount ? "" : std::to_string(type.maxStops);
    case Field::MaxDuration: return clockText(instance, type.maxDuration);
    case Field::Start: return type.shift.opens > 0 ? clockText(instance, type.shift.opens) : "";
    case Field::End: return clockText(instance, type.shift.closes);
    case Field::Open: return type.open ? "yes" : "no";
    case Field::FixedCost: return numberText(type.fixedCost);
    default: return numberText(type.costPerDistance);
    }
}

Node withCell(const Instance& instance, Node node, Field field, const std::string& text) {
    const TypedText typed(instance, text);
    switch (field) {
    case Field::Id: node.id = trimmed(text); break;
    case Field::Name: node.name = trimmed(text); break;
    case Field::Demand: node.demand = typed.number(0); break;
    case Field::Service: node.service = typed.minutes(0); break;
    case Field::Opens: node.window.opens = typed.time(0); break;
    case Field::Closes: node.window.closes = typed.time(unlimited); break;
    case Field::Lon: node.position.x = typed.degrees("ew"); break;
    case Field::Lat: node.position.y = typed.degrees("ns"); break;
    case Field::X: node.position.x = typed.number(std::nullopt); break;
    default: node.position.y = typed.number(std::nullopt);
    }
    if (node.window.closes < node.window.opens) {
        throw UsageError(fmt::format("it would close at {}, before it opens at {}",
                                     formatTime(instance.units, node.window.closes),
                                     formatTime(instance.units, node.window.opens)));
    }
    return node;
}

VehicleType withCell(const Instance& instance, VehicleType type, Field field,
                     const std::string& text) {
    const TypedText typed(instance, text);
    switch (field) {
    case Field::Name: type.name = trimmed(text); break;
    case Field::Count: type.count = typed.count(); break;
    case Field::Depot:
        type.endDepot = type.endDepot == type.depot ? typed.depot() : type.endDepot;
        type.depot = typed.depot();
        break;
    case Field::EndDepot: type.endDepot = typed.depot(); break;
    case Field::Capacity: type.capacity = typed.number(unlimited); break;
    case Field::MaxStops: type.maxStops = typed.count(); break;
    case Field::MaxDuration: type.maxDuration = typed.time(unlimited); break;
    case Field::Start: type.shift.opens = typed.time(0); break;
    case Field::End: type.shift.closes = typed.time(unlimited); break;
    case Field::Open: type.open = typed.truth(); break;
    case Field::FixedCost: type.fixedCost = typed.number(0); break;
    default: type.costPerDistance = typed.number(std::nullopt);
    }
    return type;
}

} // namespace paretour
