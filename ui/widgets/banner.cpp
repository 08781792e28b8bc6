#include "ui/widgets/banner.h"

#include "ui/style/text.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

namespace paretour::ui {
namespace {

constexpr int mostLines = 4;

void showInFull(const QString& text, QWidget* window) {
    auto* dialog = new QDialog(window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    auto* view = new QPlainTextEdit(text);
    view->setReadOnly(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(view);
    layout->addWidget(buttons);
    dialog->resize(800, 420);
    dialog->show();
}

} // namespace

Banner::Banner(QWidget* parent) : QFrame(parent), label_(plainLabel()), offer_(new QPushButton) {
    offer_->setObjectName("bannerOffer");
    connect(offer_, &QPushButton::clicked, this, [this] {
        hide();
        std::exchange(accept_, [] {})();
    });
    auto* showAll = new QPushButton(tr("Show &all…"));
    connect(showAll, &QPushButton::clicked, this, [this] { showInFull(text_, window()); });
    showAll_ = showAll;
    setAutoFillBackground(true);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Maximum);
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* dismiss = new QPushButton(tr("&Dismiss"));
    connect(dismiss, &QPushButton::clicked, this, &QWidget::hide);
    connect(dismiss, &QPushButton::clicked, this, &Banner::dismissed);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 6, 8, 6);
    layout->addWidget(label_, 1);
    layout->addWidget(offer_);
    layout->addWidget(showAll);
    layout->addWidget(dismiss);
    hide();
}

void Banner::showError(const QString& text) {
    showMessage(text, QColor(0xfbdcd5));
}

void Banner::showNotice(const QString& text) {
    showMessage(text, QColor(0xfdf1c9));
}

void Banner::showWarning(const QString& text) {
    showMessage(text, QColor(0xffdca8));
}

void Banner::showOffer(const QString& text, const QString& button, std::function<void()> accept) {
    showNotice(text);
    accept_ = std::move(accept);
    offer_->setText(button);
    offer_->show();
}

void Banner::showMessage(const QString& text, const QColor& background) {
    QPalette colours;
    colours.setColor(QPalette::Window, background);
    colours.setColor(QPalette::WindowText, Qt::black);
    setPalette(colours);
    text_ = text;
    const bool isLong = text.count('\n') >= mostLines;
    label_->setText(isLong ? text.section('\n', 0, mostLines - 1) + " …" : text);
    showAll_->setVisible(isLong);
    offer_->hide();
    show();
}

} // namespace paretour::ui
