#pragma once

class QMenu;

namespace paretour::ui {

/// Adds the choice between the desktop's colours and dark ones, and applies the remembered one.
void addThemeChoice(QMenu& menu);

} // namespace paretour::ui
