#pragma once

#include "solver/io/json/json_field.h"
#include "solver/model/instance.h"

namespace paretour {

[[nodiscard]] Json locksToJson(const Instance& instance);
/// From an object that may have "locks", for an instance that has its nodes and its fleet.
[[nodiscard]] std::vector<Lock> locksFromJson(const JsonField& json, const Instance& instance);

} // namespace paretour
