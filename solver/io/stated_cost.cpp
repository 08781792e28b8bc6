#include "solver/io/stated_cost.h"

#include "solver/model/evaluation.h"
#include "solver/text/numbers.h"

#include <fmt/format.h>

#include <cmath>

namespace paretour {
namespace {

/// Whether the costs agree to one unit of the last printed decimal, since some authors truncate and
/// others round. A relative tolerance covers those who print more digits than single precision has.
bool agrees(double cost, StatedCost stated) {
    const double slack = stated.decimals > 0 ? std::pow(10.0, -stated.decimals) : 0.5;
    return std::abs(cost - stated.value) < std::max(slack * 0.999, 1e-7 * cost);
}

/// Some solvers count in hundredths or thousandths, and round each leg to a whole one of those.
std::optional<double> unitThatExplains(double cost, StatedCost stated) {
    for (const double unit : {10.0, 100.0, 1000.0, 0.1, 0.01, 0.001}) {
        if (std::abs(cost * unit - stated.value) <= 1e-5 * stated.value) {
            return unit;
        }
    }
    return std::nullopt;
}

} // namespace

StatedCost readStatedCost(const Line& line, std::string_view word) {
    const std::size_t point = word.find('.');
    return {line.real(word, "the cost"),
            point == std::string_view::npos ? 0 : static_cast<int>(word.size() - point - 1)};
}

CostVerdict checkStatedCost(const Instance& instance, const Plan& plan, StatedCost stated) {
    const double cost = evaluate(instance, plan)[Objective::Cost];
    if (agrees(cost, stated)) {
        return {true, {}};
    }
    const std::string difference =
        fmt::format("the file states a cost of {}, but its routes cost {}",
                    formatNumber(stated.value, stated.decimals), formatNumber(cost, 3));
    Instance other = instance;
    const Rounding own = instance.travel.rounding;
    for (const Rounding rule : {own, Rounding::Exact, Rounding::Nearest, Rounding::Truncate1}) {
        other.travel.rounding = rule;
        const double otherCost = evaluate(other, plan)[Objective::Cost];
        const std::string how = fmt::format("with --rounding {}", nameIn(roundingNames, rule));
        if (agrees(otherCost, stated)) {
            return {false, fmt::format("{}; the two agree {}", difference, how)};
        }
        if (const auto unit = unitThatExplains(otherCost, stated)) {
            return {rule == own, fmt::format("{}; the stated cost is {} times theirs{}", difference,
                                             *unit, rule == own ? "" : " " + how)};
        }
    }
    other = instance;
    const bool open = !instance.hasOpenRoutes();
    for (VehicleType& type : other.fleet) {
        type.open = open;
    }
    if (agrees(evaluate(other, plan)[Objective::Cost], stated)) {
        return {false,
                fmt::format("{}; the two agree with {}", difference, open ? "--open" : "--closed")};
    }
    return {false, difference};
}

} // namespace paretour
