#include "ui/widgets/sections.h"

#include "ui/style/text.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QToolButton>

namespace paretour::ui {

QLabel* heading(const QString& text) {
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setBold(true);
    label->setFont(font);
    return label;
}

QLabel* hint(const QString& text) {
    QLabel* label = plainLabel(text);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QHBoxLayout* layOutView(QWidget& view, const QString& title, QWidget* body, QWidget* footer) {
    QLabel* label = heading(title);
    label->setWordWrap(false);
    label->setMinimumHeight(QComboBox().sizeHint().height());
    auto* row = new QHBoxLayout;
    row->addWidget(label);
    row->addStretch();
    auto* layout = new QVBoxLayout(&view);
    layout->setContentsMargins(4, 4, 4, 2);
    layout->setSpacing(4);
    layout->addLayout(row);
    layout->addWidget(body, 1);
    if (footer != nullptr) {
        layout->addWidget(footer);
    }
    body->setAccessibleName(title);
    return row;
}

QFormLayout* formIn(QWidget& widget) {
    auto* form = new QFormLayout(&widget);
    form->setContentsMargins(0, 0, 0, 0);
    form->setVerticalSpacing(4);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    return form;
}

QComboBox* narrowCombo(const QString& objectName) {
    auto* combo = new QComboBox;
    combo->setObjectName(objectName);
    combo->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    combo->setMinimumContentsLength(6);
    combo->setMaxVisibleItems(20);
    return combo;
}

QFormLayout* addFold(QFormLayout& form, const QString& title) {
    auto* button = new QToolButton;
    button->setText(title);
    button->setCheckable(true);
    button->setAutoRaise(true);
    button->setArrowType(Qt::RightArrow);
    button->setIconSize({10, 10});
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    auto* body = new QWidget;
    form.addRow(button);
    form.addRow(body);
    body->hide();
    QObject::connect(button, &QToolButton::toggled, body, [button, body](bool open) {
        button->setArrowType(open ? Qt::DownArrow : Qt::RightArrow);
        body->setVisible(open);
    });
    return formIn(*body);
}

} // namespace paretour::ui
