#pragma once

#include "solver/io/json/json_field.h"
#include "solver/model/instance.h"

namespace paretour {

[[nodiscard]] Json instanceToJson(const Instance& instance);
[[nodiscard]] Json fleetToJson(const Instance& instance);
[[nodiscard]] Instance instanceFromJson(const JsonField& json);

/// Reads a square matrix from a list of rows, and divides its values by `perUnit`.
[[nodiscard]] Matrix matrixFromJson(const JsonField& json, int size, double perUnit = 1);

} // namespace paretour
