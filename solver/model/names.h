#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace paretour {

/// One row of a table that gives an enumerator its spelling in files and on the command line.
/// The functions below take any table whose rows have a `value` and a `name`.
template <typename Enum>
struct Named {
    Enum value;
    std::string_view name;
};

template <typename Table, typename Enum>
[[nodiscard]] constexpr std::string_view nameIn(const Table& table, Enum value) {
    for (const auto& row : table) {
        if (row.value == value) {
            return row.name;
        }
    }
    return {};
}

template <typename Table>
[[nodiscard]] constexpr auto valueIn(const Table& table, std::string_view name)
    -> std::optional<decltype(table[0].value)> {
    for (const auto& row : table) {
        if (row.name == name) {
            return row.value;
        }
    }
    return std::nullopt;
}

template <typename Table>
[[nodiscard]] std::string listNames(const Table& table, std::string_view separator = ", ") {
    std::string names;
    for (const auto& row : table) {
        names.append(names.empty() ? "" : separator).append(row.name);
    }
    return names;
}

} // namespace paretour
