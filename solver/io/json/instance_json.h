#pragma once

#include "solver/io/json/json_field.h"
#include "solver/model/instance.h"

namespace paretour {

[[nodiscard]] Json instanceToJson(const Instance& instance);
[[nodiscard]] Json fleetToJson(const Instance& instance);
[[nodiscard]] Instance instanceFromJson(const JsonField& json);

} // namespace paretour
