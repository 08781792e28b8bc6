#pragma once

#include "solver/model/objective.h"
#include "solver/model/overrides.h"
#include "solver/similarity/plan_distance.h"
#include "solver/text/numbers.h"

namespace paretour::cli {

/// The text given to an option. Each conversion throws a UsageError that names the option if the
/// text does not fit.
struct OptionValue {
    std::string option;
    std::string text;

    [[noreturn]] void fail(const std::string& wanted) const;

    [[nodiscard]] double positive() const;
    [[nodiscard]] double notNegative() const;
    [[nodiscard]] std::vector<double> weights() const;
    [[nodiscard]] AttributeWeights attributeWeights() const;
    [[nodiscard]] std::vector<Objective> objectives() const;
    [[nodiscard]] FleetSize fleetSize() const;
    [[nodiscard]] std::array<double, 2> position() const;
    /// Splits NAME=VALUE at the first equals sign.
    [[nodiscard]] std::pair<std::string, std::string> assignment() const;

    template <typename Integer>
    [[nodiscard]] Integer whole(Integer least,
                                Integer most = std::numeric_limits<Integer>::max()) const {
        const std::optional<Integer> value = parseNumber<Integer>(text);
        if (!value || *value < least || *value > most) {
            const bool bounded = most < std::numeric_limits<Integer>::max();
            fail("a whole number from " + std::to_string(least) +
                 (bounded ? " to " + std::to_string(most) : " up"));
        }
        return *value;
    }

    template <typename Table>
    [[nodiscard]] auto oneOf(const Table& table) const {
        const auto value = valueIn(table, text);
        if (!value) {
            fail("one of " + listNames(table));
        }
        return *value;
    }
};

} // namespace paretour::cli
