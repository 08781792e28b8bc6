#include "ui/style/colours.h"

#include "ui/style/text.h"

#include <QIcon>
#include <QPainter>

#include <array>

namespace paretour::ui {

QColor mix(const QColor& from, const QColor& to, double share) {
    const auto channel = [share](int a, int b) { return qRound(a + (b - a) * share); };
    return {channel(from.red(), to.red()), channel(from.green(), to.green()),
            channel(from.blue(), to.blue())};
}

bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Base).lightness() < 128;
}

QPalette darkPalette() {
    QPalette palette(QColor(0x3a3d42), QColor(0x2e3136));
    palette.setColor(QPalette::Base, QColor(0x1f2226));
    palette.setColor(QPalette::AlternateBase, QColor(0x282b30));
    palette.setColor(QPalette::Highlight, QColor(0x2f72b3));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::PlaceholderText, QColor(0xa0a4aa));
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText}) {
        palette.setColor(role, QColor(0xe6e8eb));
        palette.setColor(QPalette::Disabled, role, QColor(0x85898f));
    }
    return palette;
}

QColor ink(const QPalette& palette, double share) {
    return mix(palette.color(QPalette::Base), palette.color(QPalette::Text), share);
}

QColor planColour(int slot) {
    // Okabe and Ito's palette.
    constexpr std::array<QRgb, 7> colours{0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7,
                                          0xe69f00, 0x56b4e9, 0xf0e442};
    return colours[slot % colours.size()];
}

QColor routeColour(int label, const QPalette& palette) {
    // From Paul Tol's vibrant and muted palettes.
    constexpr std::array<QRgb, 10> colours{0x0077bb, 0xee7733, 0x009988, 0xcc3311, 0x33bbee,
                                           0xee3377, 0x999933, 0x5544aa, 0x117733, 0x882255};
    const QColor colour = colours[label % colours.size()];
    const bool secondRound = label / colours.size() % 2 == 1;
    if (isDark(palette)) {
        return mix(colour, Qt::white, secondRound ? 0.55 : 0.25);
    }
    return secondRound ? mix(colour, Qt::black, 0.4) : colour;
}

QColor heatColour(double value) {
    constexpr std::array<QRgb, 4> stops{0xf4f9e4, 0x9bd7c0, 0x3a9cc0, 0x1b2f7a};
    const double place = std::clamp(value, 0.0, 1.0) * (stops.size() - 1);
    const auto below = std::min(static_cast<std::size_t>(place), stops.size() - 2);
    return mix(stops[below], stops[below + 1], place - static_cast<double>(below));
}

QColor textColourOn(const QColor& background) {
    return qGray(background.rgb()) > 135 ? Qt::black : Qt::white;
}

void drawBadge(QPainter& painter, QPointF centre, int slot) {
    const QRectF disc(centre - QPointF(badgeSize, badgeSize) / 2, QSizeF(badgeSize, badgeSize));
    const QString letter = letterOf(slot);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(planColour(slot));
    painter.drawEllipse(disc);
    QFont font = painter.font();
    font.setBold(true);
    font.setPixelSize(letter.size() == 1 ? 12 : 9);
    painter.setFont(font);
    painter.setPen(textColourOn(planColour(slot)));
    painter.drawText(disc, Qt::AlignCenter, letter);
    painter.restore();
}

QIcon badgeIcon(std::optional<int> slot) {
    constexpr int sharpness = 2;
    QPixmap pixmap(badgeSize * sharpness, badgeSize * sharpness);
    pixmap.setDevicePixelRatio(sharpness);
    pixmap.fill(Qt::transparent);
    if (slot) {
        QPainter painter(&pixmap);
        drawBadge(painter, QPointF(badgeSize, badgeSize) / 2, *slot);
    }
    QIcon icon(pixmap);
    icon.addPixmap(pixmap, QIcon::Selected);
    return icon;
}

} // namespace paretour::ui
