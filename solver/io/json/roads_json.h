#pragma once

#include "solver/io/json/json_field.h"
#include "solver/model/roads.h"

namespace paretour {

/// These two write and read the key "roads" of a project: where its legs came from, and what draws
/// them. A server's URL is not written: it may hold a password, and a file that someone else made
/// must not decide where the stops' positions are sent.
[[nodiscard]] Json roadsToJson(const Roads& roads);
[[nodiscard]] Roads roadsFromJson(const JsonField& json);

} // namespace paretour
