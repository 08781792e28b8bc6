#include "solver/roads/routing/tag_values.h"

#include "solver/text/numbers.h"

#include <algorithm>
#include <array>
#include <span>
#include <string>

namespace paretour::routing {
namespace {

using Factor = std::pair<std::string_view, double>;

constexpr double kilometresPerMile = 1.609344;

std::string_view withoutSpaces(std::string_view text) {
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(' ')));
    return text.substr(0, text.find_last_not_of(' ') + 1);
}

std::optional<double> factorNamed(std::span<const Factor> factors, std::string_view name) {
    const auto found = std::ranges::find(factors, name, &Factor::first);
    return found == factors.end() ? std::nullopt : std::optional(found->second);
}

/// Adds up numbers that are each followed by one of the units.
std::optional<double> quantityIn(std::string_view text, std::span<const Factor> units) {
    constexpr double largest = 1e7;
    double sum = 0;
    while (!text.empty()) {
        std::string digits(text.substr(0, text.find_first_not_of("0123456789.,")));
        text.remove_prefix(digits.size());
        const std::string_view unit = text.substr(0, text.find_first_of("0123456789"));
        text.remove_prefix(unit.size());
        if (const std::size_t comma = digits.find(','); comma != std::string::npos) {
            const bool groupsThousands = digits.size() - comma == 4 && !unit.empty();
            digits[comma] = '.';
            if (groupsThousands) {
                digits.erase(comma, 1);
            }
        }
        const std::optional<double> number = parseNumber(digits);
        const std::optional<double> factor = factorNamed(units, withoutSpaces(unit));
        if (!number || !factor) {
            return std::nullopt;
        }
        sum += *number * *factor;
    }
    return sum > 0 && sum < largest ? std::optional(sum) : std::nullopt;
}

template <typename Read>
std::optional<double> lowestIn(std::string_view value, const Read& read) {
    std::optional<double> lowest;
    for (const std::string_view part : listedValues(value)) {
        if (const std::optional<double> number = read(part)) {
            lowest = std::min(*number, lowest.value_or(*number));
        }
    }
    return lowest;
}

std::optional<double> oneSpeedIn(std::string_view text) {
    static constexpr auto units = std::to_array<Factor>({{"", 1},
                                                         {"km/h", 1},
                                                         {"kmh", 1},
                                                         {"kph", 1},
                                                         {"mph", kilometresPerMile},
                                                         {"knots", 1.852}});
    // Countries differ by little here, and a road's class caps its speed anyway.
    static constexpr auto zones = std::to_array<Factor>({{"walk", 7},
                                                         {"living_street", 10},
                                                         {"bicycle_road", 30},
                                                         {"urban", 50},
                                                         {"rural", 90},
                                                         {"nsl_restricted", 48},
                                                         {"nsl_single", 96},
                                                         {"nsl_dual", 112},
                                                         {"trunk", 100},
                                                         {"motorroad", 100},
                                                         {"expressway", 100},
                                                         {"motorway", 130}});
    const std::size_t colon = text.find(':');
    std::string_view zone = colon == std::string_view::npos ? text : text.substr(colon + 1);
    if (const std::optional<double> speed = factorNamed(zones, zone)) {
        return speed;
    }
    if (zone.starts_with("zone")) {
        zone.remove_prefix(zone.starts_with("zone:") ? 5 : 4);
    }
    const std::optional<double> speed = quantityIn(zone, units);
    const bool inMiles =
        (text.starts_with("GB:") || text.starts_with("UK:")) && !text.ends_with('h');
    return speed && inMiles ? std::optional(*speed * kilometresPerMile) : speed;
}

} // namespace

std::vector<std::string_view> listedValues(std::string_view value) {
    std::vector<std::string_view> parts;
    while (!value.empty()) {
        const std::string_view part = value.substr(0, value.find(';'));
        parts.push_back(withoutSpaces(part));
        value.remove_prefix(std::min(value.size(), part.size() + 1));
    }
    return parts;
}

std::optional<double> kilometresPerHourIn(std::string_view value) {
    return lowestIn(value, oneSpeedIn);
}

std::optional<double> metresIn(std::string_view value) {
    static constexpr auto units = std::to_array<Factor>({{"", 1},
                                                         {"m", 1},
                                                         {"cm", 0.01},
                                                         {"'", 0.3048},
                                                         {"ft", 0.3048},
                                                         {"\"", 0.0254},
                                                         {"''", 0.0254},
                                                         {"in", 0.0254}});
    return lowestIn(value, [](std::string_view part) {
        const bool lacksInchMark =
            part.find('\'') != std::string_view::npos && part.back() >= '0' && part.back() <= '9';
        return quantityIn(std::string(part) + (lacksInchMark ? "in" : ""), units);
    });
}

std::optional<double> tonnesIn(std::string_view value) {
    static constexpr auto units = std::to_array<Factor>({{"", 1},
                                                         {"t", 1},
                                                         {"T", 1},
                                                         {"kg", 0.001},
                                                         {"st", 0.9071847},
                                                         {"lt", 1.016047},
                                                         {"lbs", 0.00045359237},
                                                         {"lb", 0.00045359237}});
    return lowestIn(value, [](std::string_view part) { return quantityIn(part, units); });
}

std::optional<double> secondsIn(std::string_view value) {
    static constexpr auto units = std::to_array<Factor>({{"", 60},
                                                         {"min", 60},
                                                         {"h", 3600},
                                                         {"D", 86400},
                                                         {"DT", 86400},
                                                         {"H", 3600},
                                                         {"M", 60},
                                                         {"S", 1}});
    if (value.starts_with('P')) {
        return quantityIn(value.substr(value.starts_with("PT") ? 2 : 1), units);
    }
    std::string text(withoutSpaces(value));
    if (const std::size_t first = text.find(':'); first != std::string::npos) {
        text[first] = 'H';
        if (const std::size_t second = text.find(':'); second != std::string::npos) {
            text[second] = 'M';
            text += 'S';
        }
    }
    return quantityIn(text, units);
}

} // namespace paretour::routing
