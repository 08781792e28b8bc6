#include "solver/methods/parameter.h"

#include "solver/model/errors.h"
#include "solver/model/names.h"
#include "solver/text/numbers.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace paretour {

std::string Parameter::rangeText() const {
    return kind == Kind::Choice ? fmt::format("{}", fmt::join(choices, "|"))
                                : fmt::format("{} to {}", textOf(least), textOf(most));
}

std::string Parameter::textOf(double value) const {
    return kind == Kind::Choice ? std::string(choices[static_cast<std::size_t>(value)])
                                : fmt::format("{}", value);
}

double Parameter::parse(std::string_view text) const {
    if (kind == Kind::Choice) {
        if (const auto found = std::ranges::find(choices, text); found != choices.end()) {
            return static_cast<double>(found - choices.begin());
        }
    } else if (const auto value = parseNumber(text); value && *value >= least && *value <= most) {
        if (kind == Kind::Number || *value == std::floor(*value)) {
            return *value;
        }
    }
    throw UsageError(fmt::format("the parameter {} takes {}{}, not '{}'", name,
                                 kind == Kind::Integer ? "a whole number from " : "", rangeText(),
                                 text));
}

ParameterValues::ParameterValues(std::span<const Parameter> known,
                                 const std::map<std::string, std::string>& given) {
    for (const Parameter& parameter : known) {
        values_[std::string(parameter.name)] = parameter.defaultValue;
    }
    for (const auto& [name, text] : given) {
        const auto parameter = std::ranges::find(known, name, &Parameter::name);
        if (parameter == known.end()) {
            throw UsageError(
                fmt::format("unknown parameter '{}'; choose from {}", name, listNames(known)));
        }
        values_[name] = parameter->parse(text);
    }
}

} // namespace paretour
