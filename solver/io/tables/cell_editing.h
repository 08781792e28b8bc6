#pragma once

#include "solver/io/tables/fields.h"
#include "solver/model/instance.h"

/// Converts single fields of stops and vehicles to the text that the window shows, and back from
/// what a planner types. The accepted spellings are those of files. withCell() throws UsageError
/// for an invalid text, and says what it expected.
namespace paretour {

[[nodiscard]] std::vector<Field> stopColumnsOf(const Instance& instance);
[[nodiscard]] std::vector<Field> vehicleColumnsOf(const Instance& instance);
/// Returns the column's title, with its unit if it has one.
[[nodiscard]] std::string columnTitleOf(const Instance& instance, Field field);

[[nodiscard]] std::string cellOf(const Instance& instance, const Node& node, Field field);
[[nodiscard]] std::string cellOf(const Instance& instance, const VehicleType& type, Field field);

[[nodiscard]] Node withCell(const Instance& instance, Node node, Field field,
                            const std::string& text);
[[nodiscard]] VehicleType withCell(const Instance& instance, VehicleType type, Field field,
                                   const std::string& text);

} // namespace paretour
