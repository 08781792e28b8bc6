#pragma once

#include "solver/io/tables/fields.h"
#include "solver/model/instance.h"

/// Single cells of the tables of stops and vehicles, as the window shows them and a planner types
/// them. The spellings are those of files. Reading throws UsageError, saying what was expected.
namespace paretour {

[[nodiscard]] std::vector<Field> stopColumnsOf(const Instance& instance);
[[nodiscard]] std::vector<Field> vehicleColumnsOf(const Instance& instance);
/// With the unit, where there is one.
[[nodiscard]] std::string columnTitleOf(const Instance& instance, Field field);

[[nodiscard]] std::string cellOf(const Instance& instance, const Node& node, Field field);
[[nodiscard]] std::string cellOf(const Instance& instance, const VehicleType& type, Field field);

[[nodiscard]] Node withCell(const Instance& instance, Node node, Field field,
                            const std::string& text);
[[nodiscard]] VehicleType withCell(const Instance& instance, VehicleType type, Field field,
                                   const std::string& text);

} // namespace paretour
