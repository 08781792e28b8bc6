#pragma once

#include "ui/document/view_state.h"

class QAbstractItemView;

namespace paretour::ui {

/// Lights the route of the row that the mouse is over or the keyboard moves to, until either leaves
/// the view. `labelAt` gives a row's route label.
void highlightRoutesFrom(QAbstractItemView& view, ViewState& viewState,
                         const std::function<int(int)>& labelAt);

} // namespace paretour::ui
