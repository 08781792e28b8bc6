#pragma once

#include <QToolButton>

namespace paretour::ui {

/// Opens a small panel under itself, which keeps rarer settings off the first screen.
class PopupButton : public QToolButton {
    Q_OBJECT

public:
    /// Takes `content` over. An arrow follows the title.
    PopupButton(const QString& objectName, const QString& title, QWidget* content);

    void setTitle(const QString& title) { setText((title + " ▾").trimmed()); }

private:
    void open();

    QWidget* popup_;
};

} // namespace paretour::ui
