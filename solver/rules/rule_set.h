#pragma once

#include "solver/model/instance.h"

namespace paretour {

/// What an instance may ask of a search. A method declares the rules that it keeps, and is refused
/// for an instance with any other.
enum class Rule : std::uint8_t {
    Capacity,
    MaxDuration,
    TimeWindows,
    OpenRoutes,
    SeveralDepots,
    MixedFleet,
    Locks,
    MaxStops,
    Profiles,
};

class RuleSet {
public:
    constexpr RuleSet() = default;

    /// Returns this set with further rules.
    template <typename... More>
    [[nodiscard]] constexpr RuleSet with(More... rules) const {
        RuleSet set = *this;
        ((set.bits_ |= bitOf(rules)), ...);
        return set;
    }
    [[nodiscard]] constexpr bool has(Rule rule) const { return (bits_ & bitOf(rule)) != 0; }

private:
    static constexpr std::uint64_t bitOf(Rule rule) {
        return std::uint64_t{1} << static_cast<unsigned>(rule);
    }

    std::uint64_t bits_ = 0;
};

/// The rules of the textbook variants. A new rule never joins this set.
inline constexpr RuleSet classicRules =
    RuleSet().with(Rule::Capacity, Rule::MaxDuration, Rule::TimeWindows, Rule::OpenRoutes,
                   Rule::SeveralDepots, Rule::MixedFleet);

/// Names the instance's rules that are not in `kept`, in the planner's words, such as "locks".
[[nodiscard]] std::vector<std::string> rulesBeyond(RuleSet kept, const Instance& instance);

} // namespace paretour
