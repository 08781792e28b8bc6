#pragma once

#include <QBuffer>
#include <QPainter>
#include <QPalette>
#include <QPdfWriter>

namespace paretour::ui {

/// Fills the pages of a PDF from top to bottom, in the units of a screen's pixels. All text is
/// plain. It needs no widget, and so works on any thread.
class PageWriter {
public:
    struct Column {
        QString title;
        Qt::Alignment alignment = Qt::AlignRight;
    };

    explicit PageWriter(const QString& title);

    [[nodiscard]] QPainter& painter() { return painter_; }
    /// Black on white, whatever the theme.
    [[nodiscard]] const QPalette& palette() const { return palette_; }
    [[nodiscard]] double width() const { return body_.width(); }

    /// Unless the present one is still empty.
    void startPage(const QString& footer);
    void title(const QString& text);
    /// Stays on one page with the `following` height.
    void heading(const QString& text, double following);
    void paragraph(const QString& text);
    /// Cells wrap, and the titles are repeated on each page.
    void table(const QList<Column>& columns, const QList<QStringList>& rows);
    /// Room to draw in.
    [[nodiscard]] QRectF reserve(double height);

    [[nodiscard]] std::string finish();

private:
    void setFont(int pixels, bool bold);
    void write(const QString& text, int pixels, bool bold, double gap);
    void closePage();
    /// Returns whether it took a new page.
    bool makeRoom(double height);
    [[nodiscard]] QList<double> widthsOf(const QList<Column>& columns,
                                         const QList<QStringList>& rows);
    [[nodiscard]] double heightOf(const QStringList& cells, const QList<double>& widths) const;
    void drawRow(const QStringList& cells, const QList<Column>& columns,
                 const QList<double>& widths, double rule);

    QBuffer buffer_;
    QPdfWriter writer_{&buffer_};
    QPainter painter_;
    QPalette palette_{Qt::white, Qt::white};
    QRectF body_;
    double top_ = 0; ///< Of what is still free.
    int page_ = 1;
    QString footer_;
};

} // namespace paretour::ui
