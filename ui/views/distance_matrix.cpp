#include "ui/views/distance_matrix.h"

#include "ui/panels/distance_form.h"
#include "ui/style/drawing.h"
#include "ui/style/picture.h"
#include "ui/widgets/popup_button.h"
#include "ui/widgets/sections.h"

#include <QHBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPainter>
#include <QStackedWidget>
#include <QTableView>

namespace paretour::ui {
namespace {

/// Shows each plan's badge, and at the left its name too.
class BadgeHeader : public QHeaderView {
public:
    BadgeHeader(Qt::Orientation orientation, int leastSection) : QHeaderView(orientation) {
        setMinimumSectionSize(leastSection);
        setSectionResizeMode(QHeaderView::Stretch);
    }

protected:
    void paintSection(QPainter* painter, const QRect& area, int section) const override {
        painter->fillRect(area, palette().base());
        QPointF centre = QRectF(area).center();
        if (orientation() == Qt::Vertical) {
            centre.setX(area.left() + badgeSize / 2.0 + 4);
            const QRect text = area.adjusted(badgeSize + 8, 0, -2, 0);
            painter->setPen(palette().text().color());
            painter->drawText(
                text, Qt::AlignVCenter | Qt::TextSingleLine,
                fontMetrics().elidedText(nameAt(section), Qt::ElideRight, text.width()));
        }
        drawBadge(
            *painter, centre,
            model()->headerData(section, orientation(), DistanceModel::letterIndexRole).toInt());
    }

    [[nodiscard]] QSize sectionSizeFromContents(int section) const override {
        constexpr int widest = 130;
        return {badgeSize + 16 + std::min(widest, fontMetrics().horizontalAdvance(nameAt(section))),
                badgeSize + 2};
    }

private:
    [[nodiscard]] QString nameAt(int section) const {
        return model()->headerData(section, orientation()).toString();
    }
};

class HeatScale : public QWidget {
public:
    HeatScale() { setFixedSize(70, 10); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        for (int x = 0; x < width(); ++x) {
            painter.fillRect(x, 0, 1, height(), heatColour(x / (width() - 1.0)));
        }
    }
};

} // namespace

DistanceMatrix::DistanceMatrix(Document& document) : model_(document) {
    auto* table = new QTableView;
    table->setObjectName("distanceMatrix");
    table->setHorizontalHeader(
        new BadgeHeader(Qt::Horizontal, fontMetrics().horizontalAdvance("0.00") + 12));
    table->setVerticalHeader(new BadgeHeader(Qt::Vertical, badgeSize + 1));
    table->setModel(&model_);
    table->setSelectionMode(QAbstractItemView::NoSelection);
    table->setTabKeyNavigation(false);
    table->setCornerButtonEnabled(false);

    table->setAccessibleName(tr("How different the plans are"));
    markAsPicture(*table);
    table->viewport()->setCursor(Qt::PointingHandCursor);
    QStackedWidget* pages = stackWithPlaceholder(
        table, tr("Select two or more plans to see how much their routes differ."));
    QLabel* limit =
        hintLabel(tr("The first %1 selected plans are compared.").arg(DistanceModel::mostPlans));

    QHBoxLayout* row = layOutPage(*this, pages, limit);
    limit->hide();
    const auto addCaption = [row](const QString& text) {
        QLabel* caption = hintLabel(text);
        caption->setWordWrap(false);
        row->addWidget(caption);
    };
    addCaption(tr("0 the same"));
    row->addWidget(new HeatScale);
    addCaption(tr("1 nothing alike"));
    row->addStretch();
    row->addWidget(new PopupButton("distanceOptions", tr("What counts"),
                                   new DistanceForm(document.viewState()),
                                   PopupButton::Side::Above));

    for (const auto signal : {&QAbstractItemView::clicked, &QAbstractItemView::activated}) {
        connect(table, signal, this, [this, &document](const QModelIndex& cell) {
            document.viewState().choosePair(
                {model_.planAt(cell.row()), model_.planAt(cell.column())});
        });
    }

    connect(&model_, &QAbstractItemModel::modelReset, this, [this, &document, pages, limit] {
        pages->setCurrentIndex(model_.rowCount() < 2 ? 0 : 1);
        limit->setVisible(std::ssize(document.selection()) > DistanceModel::mostPlans);
    });
}

} // namespace paretour::ui
