#include "ui/widgets/banner.h"

#include "ui/style/text.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace paretour::ui {

Banner::Banner(QWidget* parent) : QFrame(parent), label_(plainLabel()) {
    setAutoFillBackground(true);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Maximum);
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* dismiss = new QPushButton(tr("&Dismiss"));
    connect(dismiss, &QPushButton::clicked, this, &QWidget::hide);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 6, 8, 6);
    layout->addWidget(label_, 1);
    layout->addWidget(dismiss);
    hide();
}

void Banner::showError(const QString& text) {
    present(text, QColor(0xfbdcd5));
}

void Banner::showNotice(const QString& text) {
    present(text, QColor(0xfdf1c9));
}

QString Banner::text() const {
    return label_->text();
}

void Banner::present(const QString& text, const QColor& background) {
    QPalette colours;
    colours.setColor(QPalette::Window, background);
    colours.setColor(QPalette::WindowText, Qt::black);
    setPalette(colours);
    label_->setText(text);
    show();
}

} // namespace paretour::ui
