#pragma once

#include <QToolButton>

namespace paretour::ui {

/// Opens a small panel beside itself, which keeps rarer settings off the first screen.
class PopupButton : public QToolButton {
    Q_OBJECT

public:
    enum class Side : std::uint8_t { Below, Above };

    /// Takes `content` over. An arrow follows the title. The side should leave in sight the view
    /// that the panel changes.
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
