#include "ui/style/picture.h"

#include "solver/io/xml_text.h"

#include <QBuffer>
#include <QPainter>
#include <QSvgGenerator>
#include <QWidget>

namespace paretour::ui {
namespace {

constexpr const char* mark = "isPicture";

/// Paints the view without its keyboard focus indicator.
void paintOn(QPaintDevice& device, QWidget& view) {
    const bool hadFocus = view.hasFocus();
    view.clearFocus();
    QPainter painter(&device);
    view.render(&painter);
    if (hadFocus) {
        view.setFocus();
    }
}

} // namespace

void markAsPicture(QWidget& view) {
    view.setProperty(mark, true);
}

bool isPicture(const QWidget& view) {
    return view.property(mark).toBool();
}

std::string pngOf(QWidget& view) {
    constexpr int leastWidth = 1600;
    const int pixelRatio = 1 + leastWidth / std::max(1, view.width());
    QImage image(view.size() * pixelRatio, QImage::Format_RGB32);
    image.setDevicePixelRatio(pixelRatio);
    image.fill(view.palette().base().color());
    paintOn(image, view);
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data().toStdString();
}

std::string svgOf(QWidget& view) {
    QBuffer buffer;
    QSvgGenerator drawing;
    drawing.setOutputDevice(&buffer);
    drawing.setSize(view.size());
    drawing.setViewBox(view.rect());
    drawing.setResolution(view.logicalDpiY());
    // Qt 6.4 does not escape the title itself.
    drawing.setTitle(view.accessibleName().toHtmlEscaped());
    drawing.setDescription("Paretour");
    paintOn(drawing, view);
    return fitForXml(buffer.data().toStdString());
}

} // namespace paretour::ui
