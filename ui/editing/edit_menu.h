#pragma once

#include "ui/editing/editor.h"

class QMenu;

namespace paretour::ui {

/// Adds what can be done with a stop, with a route of the plan, or with both. The plan may be null.
void addEditActions(QMenu& menu, Editor& editor, const SharedPlan& plan, std::optional<int> stop,
                    std::optional<int> route);

} // namespace paretour::ui
