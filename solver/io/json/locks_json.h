#pragma once

#include "solver/io/json/json_field.h"
#include "solver/model/instance.h"

namespace paretour {

[[nodiscard]] Json locksToJson(const Instance& instance);
/// Reads the object's "locks", if it has any. The instance must have its nodes and its fleet.
[[nodiscard]] std::vector<Lock> locksFromJson(const JsonField& json, const Instance& instance);

} // namespace paretour
