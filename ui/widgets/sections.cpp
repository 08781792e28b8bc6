#include "ui/widgets/sections.h"

#include "ui/style/text.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QPainter>
#include <QStackedWidget>
#include <QStandardItemModel>
#include <QToolButton>

namespace paretour::ui {
namespace {

class Swatch : public QWidget {
public:
    Swatch(int height, std::function<QBrush(const QPalette&)> brush) : brush_(std::move(brush)) {
        setFixedSize(18, height);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter(this).fillRect(rect(), brush_(palette()));
    }

private:
    std::function<QBrush(const QPalette&)> brush_;
};

} // namespace

QLabel* headingLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setBold(true);
    label->setFont(font);
    return label;
}

QLabel* hintLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QHBoxLayout* layOutPage(QWidget& page, QWidget* body, QWidget* footer) {
    auto* row = new QHBoxLayout;
    auto* layout = new QVBoxLayout(&page);
    layout->setContentsMargins(4, 4, 4, 2);
    layout->setSpacing(4);
    layout->addLayout(row);
    layout->addWidget(body, 1);
    if (footer != nullptr) {
        layout->addWidget(footer);
    }
    return row;
}

QToolButton* toolButton(const QString& objectName, const QString& text) {
    auto* button = new QToolButton;
    button->setObjectName(objectName);
    button->setText(text);
    return button;
}

QStackedWidget* stackWithPlaceholder(QWidget* body, const QString& message) {
    QLabel* label = hintLabel(message);
    label->setAlignment(Qt::AlignCenter);
    label->setFrameShape(QFrame::StyledPanel);
    auto* pages = new QStackedWidget;
    pages->addWidget(label);
    pages->addWidget(body);
    return pages;
}

void addLegendEntry(QHBoxLayout& row, const QString& meaning, int height,
                    const std::function<QBrush(const QPalette&)>& brush) {
    QLabel* label = hintLabel(meaning);
    label->setWordWrap(false);
    row.addSpacing(4);
    row.addWidget(new Swatch(height, brush));
    row.addWidget(label);
}

void setDisabledReason(QComboBox& combo, int index, const std::optional<std::string>& reason,
                       std::string_view help) {
    QStandardItem* item = qobject_cast<QStandardItemModel*>(combo.model())->item(index);
    item->setEnabled(!reason);
    item->setToolTip(qt(reason ? *reason : help));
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

QFormLayout* addCollapsibleSection(QFormLayout& form, const QString& title) {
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
