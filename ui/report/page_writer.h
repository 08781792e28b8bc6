#pragma once

#include <QBuffer>
#include <QPainter>
#include <QPalette>
#include <QPdfWriter>

namespace paretour::ui {

/// Fills the pages of a PDF from top to bottom. Lengths are in pixels at 96 dpi, and no text is
/// read as HTML. It uses no widget, and so works on any thread.
class PageWriter {
public:
    struct Column {
        QString title;
        Qt::Alignment alignment = Qt::AlignRight;
    };

    explicit PageWriter(const QString& title);

    [[nodiscard]] QPainter& painter() { return painter_; }
    /// The palette is black on white, whatever the window's theme.
    [[nodiscard]] const QPalette& palette() const { return palette_; }
    [[nodiscard]] double width() const { return body_.width(); }

    /// Starts a new page, unless the current one is still empty, and sets the footer from there on.
    void startPage(const QString& footer);
    void title(const QString& text);
    /// Writes a heading, on a new page unless `following` pixels of content fit below it.
    void heading(const QString& text, double following);
    void paragraph(const QString& text);
    /// Writes a table. Its cells wrap, and the column titles are repeated on each page.
    void table(const QList<Column>& columns, const QList<QStringList>& rows);
    /// Reserves an area of the page's width and this height, for the caller to draw in.
    [[nodiscard]] QRectF reserve(double height);

    /// Ends the last page, and returns the PDF file's bytes.
    [[nodiscard]] std::string finish();

private:
    void setFont(int pixels, bool bold);
    void write(const QString& text, int pixels, bool bold, double gap);
    void closePage();
    /// Starts a new page if `height` does not fit on this one, and returns whether it did.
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
    double top_ = 0; ///< The y coordinate at which the page's free space begins.
    int page_ = 1;
    QString footer_;
};

} // namespace paretour::ui
