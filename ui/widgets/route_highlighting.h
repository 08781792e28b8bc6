#pragma once

#include "ui/document/view_state.h"

class QAbstractItemView;

namespace paretour::ui {

/// Makes `view` highlight the route of the row that the mouse is over or the keyboard moves to. The
/// highlight ends when the mouse or the focus leaves. `labelAt` returns a row's route label.
void highlightRoutesFrom(QAbstractItemView& view, ViewState& viewState,
                         const std::function<int(int)>& labelAt);

} // namespace paretour::ui
