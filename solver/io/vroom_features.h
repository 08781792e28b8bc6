#pragma once

#include "solver/io/json_field.h"

namespace paretour {

/// Throws one FileError that names all in a VROOM problem that the model does not cover. A key that
/// constrains nothing passes.
void refuseUnsupportedVroom(const JsonField& root);

} // namespace paretour
