#include "ui/style/colours.h"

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
    palette.setColor(QPalette::Link, QColor(0x7db8f0));
    palette.setColor(QPalette::PlaceholderText, QColor(0xa0a4aa));
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText}) {
        palette.setColor(role, QColor(0xe6e8eb));
        palette.setColor(QPalette::Disabled, role, QColor(0x85898f));
    }
    return palette;
}

QColor foregroundShade(const QPalette& palette, double share) {
    return mix(palette.color(QPalette::Base), palette.color(QPalette::Text), share);
}

QColor planColour(int letterIndex) {
    // Okabe and Ito's palette.
    constexpr std::array<QRgb, 7> colours{0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7,
                                          0xe69f00, 0x56b4e9, 0xf0e442};
    return colours[letterIndex % colours.size()];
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

QColor runColour(int index, const QPalette& palette) {
    return index == 0 ? foregroundShade(palette, 0.6) : routeColour(index, palette);
}

namespace {

QColor gradientAt(const std::array<QRgb, 4>& stops, double value) {
    const double place = std::clamp(value, 0.0, 1.0) * static_cast<double>(stops.size() - 1);
    const auto below = std::min(static_cast<std::size_t>(place), stops.size() - 2);
    return mix(stops[below], stops[below + 1], place - static_cast<double>(below));
}

} // namespace

QColor heatColour(double value) {
    return gradientAt({0xf4f9e4, 0x9bd7c0, 0x3a9cc0, 0x1b2f7a}, value);
}

QColor scaleColour(double value, const QPalette& palette) {
    return mix(gradientAt({0x3b2a8c, 0x9c2e9b, 0xe2595c, 0xf0a81e}, value), Qt::white,
               isDark(palette) ? 0.3 : 0);
}

QColor goodColour(const QPalette& palette) {
    return isDark(palette) ? 0x5fd0a5 : 0x00785a;
}

QColor warningColour(const QPalette& palette) {
    return isDark(palette) ? 0xffc266 : 0x8a5200;
}

QColor faultColour(const QPalette& palette) {
    return isDark(palette) ? 0xff7b6b : 0xc21807;
}

QColor highlightTint(const QPalette& palette) {
    QColor tint = palette.highlight().color();
    tint.setAlpha(56);
    return tint;
}

QColor textColourOn(const QColor& background) {
    return qGray(background.rgb()) > 135 ? Qt::black : Qt::white;
}

} // namespace paretour::ui
