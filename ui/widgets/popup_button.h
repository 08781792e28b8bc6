#pragma once

#include <QToolButton>

namespace paretour::ui {

/// A button that opens a small panel, which keeps rarely used settings out of the way.
class PopupButton : public QToolButton {
    Q_OBJECT

public:
    enum class Side : std::uint8_t { Below, Above };

    /// Takes ownership of `content`, and appends an arrow to the title. Choose `side` so that the
    /// panel does not cover the view that its settings affect.
    PopupButton(const QString& objectName, const QString& title, QWidget* content,
                Side side = Side::Below);

    void setTitle(const QString& title) { setText((title + " ▾").trimmed()); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void open();
    void place();

    QWidget* popup_;
    Side side_;
};

} // namespace paretour::ui
