#pragma once

#include "app/cli/option_values.h"

#include <CLI/CLI.hpp>

/// Adds options whose values are passed on as text, since CLI11's own conversions follow the locale
/// and accept "nan".
namespace paretour::cli {

using Handler = std::function<void(const OptionValue&)>;

inline CLI::Option* addOption(CLI::App& command, const std::string& name,
                              const std::string& placeholder, const std::string& help,
                              const Handler& handle) {
    return command
        .add_option_function<std::string>(
            name, [name, handle](const std::string& text) { handle({name, text}); }, help)
        ->type_name(placeholder);
}

inline CLI::Option*
addAssignments(CLI::App& command, const std::string& option, const std::string& placeholder,
               const std::string& help,
               const std::function<void(const std::string&, const std::string&)>& assign) {
    const auto handle = [option, assign](const std::vector<std::string>& texts) {
        for (const std::string& text : texts) {
            std::apply(assign, OptionValue{option, text}.assignment());
        }
    };
    return command.add_option_function<std::vector<std::string>>(option, handle, help)
        ->type_name(placeholder)
        ->allow_extra_args(false);
}

} // namespace paretour::cli
