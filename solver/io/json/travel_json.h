#pragma once

#include "solver/io/json/json_field.h"
#include "solver/model/instance.h"

namespace paretour {

/// Reads a square matrix from a list of rows, and divides its values by `perUnit`.
[[nodiscard]] Matrix matrixFromJson(const JsonField& json, int size, double perUnit = 1);

/// These two write and read the key "travel" of a project's instance.
[[nodiscard]] Json travelToJson(const Travel& travel);
[[nodiscard]] Travel travelFromJson(const JsonField& json, int nodeCount);

} // namespace paretour
