#pragma once

#include "solver/io/json/json_field.h"
#include "solver/model/instance.h"

/// The JSON input of the VROOM solver.
namespace paretour {

[[nodiscard]] bool looksLikeVroom(const JsonField& root);
[[nodiscard]] Instance readVroom(const JsonField& root, Notices& notices);

} // namespace paretour
