#pragma once

#include "ui/editing/editor.h"

class QMenu;

namespace paretour::ui {

/// Adds the actions that edit `stop` and `route`, whichever of them are given. `plan` may be null
/// unless `route` is given. Nothing is added while a search runs.
void addEditActions(QMenu& menu, Editor& editor, const SharedPlan& plan, std::optional<int> stop,
                    std::optional<int> route);

} // namespace paretour::ui
