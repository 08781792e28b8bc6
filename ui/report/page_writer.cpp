#include "ui/report/page_writer.h"

#include "ui/style/colours.h"

#include <QLocale>

#include <numeric>

namespace paretour::ui {
namespace {

constexpr int textSize = 12;
constexpr double padding = 4;
constexpr int wrapping = Qt::TextWordWrap;

} // namespace

PageWriter::PageWriter(const QString& title) {
    buffer_.open(QIODevice::WriteOnly);
    writer_.setTitle(title);
    writer_.setCreator("Paretour");
    writer_.setResolution(96);
    const QLocale::Territory territory = QLocale::system().territory();
    writer_.setPageSize(QPageSize(territory == QLocale::UnitedStates || territory == QLocale::Canada
                                      ? QPageSize::Letter
                                      : QPageSize::A4));
    writer_.setPageMargins({15, 14, 15, 10}, QPageLayout::Millimeter);
    painter_.begin(&writer_);
    painter_.setRenderHint(QPainter::Antialiasing);
    body_ = QRectF(0, 0, writer_.width(), writer_.height() - 24);
    setFont(textSize, false);
}

void PageWriter::setFont(int pixels, bool bold) {
    QFont font = painter_.font();
    font.setPixelSize(pixels);
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    painter_.setFont(font);
    painter_.setPen(Qt::black);
}

void PageWriter::closePage() {
    painter_.save();
    setFont(10, false);
    painter_.setPen(foregroundShade(palette_, 0.6));
    const QRectF line(0, body_.bottom() + 8, width(), 16);
    painter_.drawText(line, Qt::AlignLeft,
                      painter_.fontMetrics().elidedText(footer_, Qt::ElideMiddle,
                                                        static_cast<int>(width()) - 80));
    painter_.drawText(line, Qt::AlignRight, QObject::tr("Page %1").arg(page_++));
    painter_.restore();
}

void PageWriter::startPage(const QString& footer) {
    makeRoom(body_.height());
    footer_ = footer;
}

bool PageWriter::makeRoom(double height) {
    const bool breaks = top_ > 0 && top_ + height > body_.bottom();
    if (breaks) {
        closePage();
        writer_.newPage();
        top_ = 0;
    }
    return breaks;
}

QRectF PageWriter::reserve(double height) {
    makeRoom(height);
    setFont(textSize - 1, false);
    return {0, std::exchange(top_, top_ + height + 10), width(), height};
}

void PageWriter::write(const QString& text, int pixels, bool bold, double gap) {
    setFont(pixels, bold);
    const double height = painter_.boundingRect(body_, wrapping, text).height();
    makeRoom(height);
    painter_.drawText(QRectF(0, top_, width(), height), wrapping, text);
    top_ += height + gap;
}

void PageWriter::title(const QString& text) {
    write(text, 22, true, 6);
}

void PageWriter::heading(const QString& text, double following) {
    top_ += makeRoom(40 + following) ? 0 : 8;
    write(text, 15, true, 6);
}

void PageWriter::paragraph(const QString& text) {
    write(text, textSize, false, 8);
}

/// If the content is too wide for the page, the widest columns shrink to one common width.
/// Otherwise all columns share the spare width equally.
QList<double> PageWriter::widthsOf(const QList<Column>& columns, const QList<QStringList>& rows) {
    QList<double> widths;
    for (qsizetype column = 0; column < columns.size(); ++column) {
        const auto widthOf = [&](const QString& text) {
            return painter_.boundingRect(QRectF(), Qt::TextDontClip, text).width() + 2 * padding +
                   1;
        };
        setFont(textSize - 1, true);
        widths << widthOf(columns[column].title);
        setFont(textSize - 1, false);
        for (const QStringList& row : rows) {
            widths.back() = std::max(widths.back(), widthOf(row[column]));
        }
    }
    QList<double> ascending = widths;
    std::ranges::sort(ascending);
    double room = width();
    for (qsizetype index = 0; index < ascending.size(); room -= ascending[index++]) {
        if (const double share = room / static_cast<double>(ascending.size() - index);
            ascending[index] > share) {
            std::ranges::replace_if(widths, [&](double one) { return one > share; }, share);
            return widths;
        }
    }
    std::ranges::for_each(widths,
                          [&](double& one) { one += room / static_cast<double>(columns.size()); });
    return widths;
}

double PageWriter::heightOf(const QStringList& cells, const QList<double>& widths) const {
    double height = 0;
    for (qsizetype column = 0; column < cells.size(); ++column) {
        const QRectF room(0, 0, widths[column] - 2 * padding, body_.height());
        height = std::max(height, QFontMetricsF(painter_.font(), &writer_)
                                      .boundingRect(room, wrapping, cells[column])
                                      .height());
    }
    return std::min(height + 2 * padding, body_.height() - 60);
}

void PageWriter::drawRow(const QStringList& cells, const QList<Column>& columns,
                         const QList<double>& widths, double rule) {
    const double height = heightOf(cells, widths);
    double left = 0;
    painter_.setPen(Qt::black);
    for (qsizetype column = 0; column < cells.size(); left += widths[column++]) {
        painter_.drawText(
            QRectF(left, top_, widths[column], height).adjusted(padding, padding, -padding, 0),
            wrapping | static_cast<int>(columns[column].alignment), cells[column]);
    }
    top_ += height;
    painter_.setPen(QPen(foregroundShade(palette_, rule), 0.6));
    painter_.drawLine(QLineF(0, top_, width(), top_));
}

void PageWriter::table(const QList<Column>& columns, const QList<QStringList>& rows) {
    const QList<double> widths = widthsOf(columns, rows);
    QStringList titles;
    for (const Column& column : columns) {
        titles << column.title;
    }
    for (const QStringList& row : rows) {
        const bool isFirst = &row == rows.data();
        if (makeRoom(heightOf(row, widths) + (isFirst ? 40 : 0)) || isFirst) {
            setFont(textSize - 1, true);
            drawRow(titles, columns, widths, 1);
            setFont(textSize - 1, false);
        }
        drawRow(row, columns, widths, 0.25);
    }
    top_ += 10;
}

std::string PageWriter::finish() {
    closePage();
    painter_.end();
    return buffer_.data().toStdString();
}

} // namespace paretour::ui
