#pragma once

#include <QFrame>

#include <functional>

class QLabel;
class QPushButton;

namespace paretour::ui {

/// A message across the top of the window, which stays until it is dismissed and blocks nothing.
class Banner : public QFrame {
    Q_OBJECT

public:
    explicit Banner(QWidget* parent = nullptr);

    void showError(const QString& text);
    void showNotice(const QString& text);
    void showWarning(const QString& text);
    /// Shows a notice with a button, which hides the banner and calls `accept`.
    void showOffer(const QString& text, const QString& button, std::function<void()> accept);
    [[nodiscard]] QString text() const { return text_; }

signals:
    void dismissed();

private:
    void showMessage(const QString& text, const QColor& background);

    QLabel* label_;
    QWidget* showAll_;
    QPushButton* offer_;
    std::function<void()> accept_;
    QString text_;
};

} // namespace paretour::ui
