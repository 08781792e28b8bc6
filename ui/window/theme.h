#pragma once

class QMenu;

namespace paretour::ui {

/// Adds the switch for the dark theme to the menu, and applies the theme that was last chosen.
void addThemeChoice(QMenu& menu);

} // namespace paretour::ui
