#include "app/cli/option_values.h"

#include "solver/io/text.h"
#include "solver/model/errors.h"
#include "solver/text/numbers.h"

#include <fmt/format.h>

namespace paretour::cli {
namespace {

std::vector<std::string_view> itemsOf(std::string_view list) {
    std::vector<std::string_view> items;
    for (const auto item : list | std::views::split(',')) {
        items.push_back(trimmed({item.begin(), item.end()}));
    }
    return items;
}

} // namespace

void OptionValue::fail(const std::string& wanted) const {
    throw UsageError(fmt::format("{} takes {}, not {}", option, wanted, excerpt(text)));
}

double OptionValue::positive() const {
    const std::optional<double> value = parseNumber(text);
    if (!value || *value <= 0 || *value > maxMagnitude) {
        fail("a number above 0");
    }
    return *value;
}

double OptionValue::notNegative() const {
    const std::optional<double> value = parseNumber(text);
    if (!value || *value < 0 || *value > maxMagnitude) {
        fail("a number from 0 up");
    }
    return *value;
}

std::vector<double> OptionValue::weights() const {
    std::vector<double> values;
    for (const std::string_view item : itemsOf(text)) {
        values.push_back(parseNumber(item).value_or(-1));
    }
    if (values.empty() || std::ranges::min(values) < 0 || std::ranges::max(values) == 0 ||
        std::ranges::max(values) > maxMagnitude) {
        fail("numbers with commas between them, none negative and not all 0");
    }
    return values;
}

AttributeWeights OptionValue::attributeWeights() const {
    const std::vector<double> values = weights();
    if (values.size() != 3) {
        fail("three weights, for stops, arcs and tours");
    }
    return {values[0], values[1], values[2]};
}

std::vector<Objective> OptionValue::objectives() const {
    std::vector<Objective> values;
    for (const std::string_view name : itemsOf(text)) {
        values.push_back(objectiveNamed(name));
    }
    return values;
}

std::array<double, 2> OptionValue::position() const {
    std::vector<double> values;
    for (const std::string_view item : itemsOf(text)) {
        values.push_back(parseNumber(item).value_or(unlimited));
    }
    if (values.size() != 2 || std::max(std::abs(values[0]), std::abs(values[1])) > maxMagnitude) {
        fail("two numbers with a comma between them");
    }
    return {values[0], values[1]};
}

FleetSize OptionValue::fleetSize() const {
    if (text == "min" || text == "unlimited") {
        return {unlimitedCount, text == "min"};
    }
    const int count = parseNumber<int>(text).value_or(0);
    if (count < 1) {
        fail("a whole number from 1 up, min or unlimited");
    }
    return {count, false};
}

std::pair<std::string, std::string> OptionValue::assignment() const {
    const std::size_t equals = text.find('=');
    if (equals == std::string::npos) {
        fail("NAME=VALUE");
    }
    return {text.substr(0, equals), text.substr(equals + 1)};
}

} // namespace paretour::cli
