#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace paretour {

/// A setting of a method, as data from which the window's form, `--param` and `--help` are made.
struct Parameter {
    enum class Kind : std::uint8_t { Integer, Number, Choice };

    std::string_view name;
    std::string_view label;
    std::string_view help;
    Kind kind = Kind::Number;
    double least = 0;
    double most = 0;
    double defaultValue = 0; ///< The default value, or for a choice the default's index.
    std::vector<std::string_view> choices = {};

    /// Describes the allowed values: "1 to 50", or "best|first-best".
    [[nodiscard]] std::string rangeText() const;
    [[nodiscard]] std::string textOf(double value) const;
    /// Throws UsageError for text that is not a value within the range.
    [[nodiscard]] double parse(std::string_view text) const;
};

/// Every parameter of a method, checked and with the defaults filled in.
class ParameterValues {
public:
    /// Throws UsageError for an unknown name or a bad value.
    ParameterValues(std::span<const Parameter> known,
                    const std::map<std::string, std::string>& given);

    [[nodiscard]] double number(const std::string& name) const { return values_.at(name); }
    /// Returns an integer parameter's value, or a choice's index.
    [[nodiscard]] int integer(const std::string& name) const {
        return static_cast<int>(number(name));
    }

private:
    std::map<std::string, double> values_;
};

} // namespace paretour
