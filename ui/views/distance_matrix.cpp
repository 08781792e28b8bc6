#include "ui/views/distance_matrix.h"

#include "ui/style/colours.h"
#include "ui/widgets/sections.h"

#include <QHBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPainter>
#include <QStackedWidget>
#include <QTableView>

namespace paretour::ui {
namespace {

/// Shows each plan's badge in place of a title.
class BadgeHeader : public QHeaderView {
public:
    BadgeHeader(Qt::Orientation orientation, int leastSection) : QHeaderView(orientation) {
        setMinimumSectionSize(leastSection);
        setSectionResizeMode(QHeaderView::Stretch);
    }

protected:
    void paintSection(QPainter* painter, const QRect& area, int section) const override {
        painter->fillRect(area, palette().base());
        drawBadge(*painter, QRectF(area).center(),
                  model()->headerData(section, orientation(), Qt::UserRole).toInt());
    }

    [[nodiscard]] QSize sectionSizeFromContents(int /*section*/) const override {
        return {badgeSize + 12, badgeSize + 6};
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

DistanceMatrix::DistanceMatrix(const Document& document) : model_(document) {
    auto* table = new QTableView;
    table->setObjectName("distanceMatrix");
    table->setHorizontalHeader(
        new BadgeHeader(Qt::Horizontal, fontMetrics().horizontalAdvance("0.00") + 12));
    table->setVerticalHeader(new BadgeHeader(Qt::Vertical, badgeSize + 2));
    table->setModel(&model_);
    table->setSelectionMode(QAbstractItemView::NoSelection);
    table->setTabKeyNavigation(false);
    table->setCornerButtonEnabled(false);

    QLabel* empty = hint(tr("Select two or more plans to see how much their routes differ."));
    empty->setAlignment(Qt::AlignCenter);
    empty->setFrameShape(QFrame::StyledPanel);
    auto* pages = new QStackedWidget;
    pages->addWidget(empty);
    pages->addWidget(table);
    QLabel* limit =
        hint(tr("The first %1 selected plans are compared.").arg(DistanceModel::mostPlans));

    QHBoxLayout* row = layOutView(*this, tr("How different the plans are"), pages, limit);
    limit->hide();
    const auto addCaption = [row](const QString& text) {
        QLabel* caption = hint(text);
        caption->setWordWrap(false);
        row->addWidget(caption);
    };
    addCaption(tr("0 the same"));
    row->addWidget(new HeatScale);
    addCaption(tr("1 nothing alike"));

    connect(&model_, &QAbstractItemModel::modelReset, this, [this, &document, pages, limit] {
        pages->setCurrentIndex(model_.rowCount() < 2 ? 0 : 1);
        limit->setVisible(std::ssize(document.selection()) > DistanceModel::mostPlans);
    });
}

} // namespace paretour::ui
