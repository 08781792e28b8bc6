#include "solver/model/objective_text.h"

#include "solver/text/numbers.h"
#include "solver/text/quantities.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace paretour {
namespace {

std::string timeUnit(const Instance& instance) {
    return instance.units.clockTimes ? "min" : "";
}

std::string workloadUnit(const Instance& instance) {
    switch (instance.workload) {
    case Workload::Length: return instance.units.distance;
    case Workload::Duration: return timeUnit(instance);
    case Workload::Load: return instance.units.load;
    case Workload::Stops: return "stops";
    }
    return {};
}

std::string unitOf(const Instance& instance, Objective objective) {
    const auto costsItsLength = [](const VehicleType& type) {
        return type.fixedCost == 0 && type.costPerDistance == 1;
    };
    std::string workload = workloadUnit(instance);
    switch (infoOf(objective).quantity) {
    case Quantity::Cost:
        return std::ranges::all_of(instance.fleet, costsItsLength) ? instance.units.distance : "";
    case Quantity::Time: return timeUnit(instance);
    case Quantity::Workload: return workload;
    case Quantity::SquaredWorkload: return workload.empty() ? "" : workload + "²";
    default: return {};
    }
}

} // namespace

std::string joinNames(std::span<const Objective> objectives) {
    std::string names;
    for (const Objective objective : objectives) {
        names.append(names.empty() ? "" : ",").append(infoOf(objective).name);
    }
    return names;
}

std::string wordsFor(Objective objective) {
    std::string words(infoOf(objective).label);
    words.front() = static_cast<char>(words.front() - 'A' + 'a');
    return words;
}

std::string titleOf(const Instance& instance, Objective objective) {
    const std::string unit = unitOf(instance, objective);
    std::string title(infoOf(objective).label);
    if (measuresBalance(objective) && instance.workload != Workload::Length && unit != "stops") {
        title.append(" by ").append(nameIn(workloadNames, instance.workload));
    }
    return title + (unit.empty() ? "" : " (" + unit + ")");
}

bool isInMinutes(const Instance& instance, Objective objective) {
    return instance.units.clockTimes && unitOf(instance, objective) == timeUnit(instance);
}

std::string formatFigure(const Instance& instance, Objective objective, double value,
                         int decimals) {
    return isInMinutes(instance, objective) ? formatTime(instance.units, value)
                                            : fmt::format("{:.{}f}", value, decimals);
}

std::string figureTitleOf(const Instance& instance, Objective objective) {
    const std::string title = titleOf(instance, objective);
    return isInMinutes(instance, objective) ? title.substr(0, title.rfind('(')) + "(h:mm)" : title;
}

std::string formatWithUnit(const Instance& instance, Objective objective, double value) {
    const std::string unit = isInMinutes(instance, objective) ? "h" : unitOf(instance, objective);
    return formatFigure(instance, objective, value, decimalsFor(objective, {&value, 1})) +
           (unit.empty() ? "" : " " + unit);
}

int decimalsFor(Objective objective, std::span<const double> values) {
    const Quantity quantity = infoOf(objective).quantity;
    const int most = quantity == Quantity::Share ? 4 : quantity == Quantity::Distance ? 3 : 2;
    for (int decimals = 0; decimals < most; ++decimals) {
        const double scale = std::pow(10.0, decimals);
        const auto fits = [&](double value) {
            return std::abs(value * scale - std::round(value * scale)) < 1e-6;
        };
        if (std::ranges::all_of(values, fits)) {
            return decimals;
        }
    }
    return most;
}

std::string formatChange(Objective objective, double value, double reference) {
    const double change = value - reference;
    if (std::abs(change) < 1e-9) {
        return "±0";
    }
    const std::string_view sign = change < 0 ? "-" : "+";
    if (objective == Objective::Change) {
        return fmt::format("{}{:.3f}", sign, std::abs(change));
    }
    if (objective == Objective::Vehicles || reference < 1e-9) {
        return fmt::format("{}{}", sign, formatNumber(std::abs(change)));
    }
    const double percent = 100 * std::abs(change) / reference;
    return fmt::format("{}{:.{}f} %", sign, percent, percent < 0.05 ? 2 : 1);
}

} // namespace paretour
