#include "ui/maps/street_labels.h"

#include "ui/maps/measured_line.h"
#include "ui/maps/street_style.h"
#include "ui/style/drawing.h"
#include "ui/style/text.h"

#include <QFontMetricsF>

#include <ranges>

namespace paretour::ui {
namespace {

/// A rank of place is named between these numbers of metres for each pixel.
struct PlaceStyle {
    double namedAbove;
    double namedBelow;
    int pixels;
    bool isBold;
};

constexpr std::array<PlaceStyle, 5> placeStyles{{{6, 1e9, 13, true},
                                                 {3, 700, 12, true},
                                                 {0, 130, 11, false},
                                                 {0, 40, 11, false},
                                                 {0, 9, 10, false}}};

QFont labelFont(QFont font, int pixels, bool isBold) {
    font.setPixelSize(pixels);
    font.setBold(isBold);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

bool liesOnAny(std::span<const QPolygonF> lines, QPointF point) {
    constexpr double tolerance = 2;
    for (const QPolygonF& line : lines) {
        for (qsizetype next = 1; next < line.size(); ++next) {
            if (distanceToSegment(point, line[next - 1], line[next]) < tolerance) {
                return true;
            }
        }
    }
    return false;
}

class StreetLabeller {
public:
    StreetLabeller(LabelRoom& room, const ProjectedStreets& streets, const QTransform& toPixels,
                   const QFont& font, QPalette palette)
        : room_(&room),
          streets_(&streets),
          toPixels_(toPixels),
          font_(labelFont(font, 10, false)),
          metrics_(font_),
          palette_(std::move(palette)) {}

    void namePlaces() {
        const double metres = metresPerPixelOf(toPixels_);
        for (const PlaceName& place : streets_->map.places) {
            const PlaceStyle& style = placeStyles[static_cast<std::size_t>(place.rank)];
            const QPointF at = toPixels_.map(QPointF(place.position.x, place.position.y));
            if (metres < style.namedAbove || metres > style.namedBelow ||
                !room_->area().contains(at) || isCrowded(at)) {
                continue;
            }
            MapLabel label{qt(place.name), labelFont(font_, style.pixels, style.isBold),
                           foregroundShade(palette_, 0.62)};
            const QSizeF size(QFontMetricsF(label.font).horizontalAdvance(label.text) + 8,
                              style.pixels + 3);
            placeNear(std::move(label), size, at, style.isBold ? 3 : 1);
        }
    }

    /// With `driven` lines, it names only the stretches along them.
    void nameStreets(std::span<const QPolygonF> driven) {
        const Extent shown = extentShownIn(room_->area(), toPixels_);
        const double metres = metresPerPixelOf(toPixels_);
        for (const MapFeature& feature : streets_->map.features | std::views::reverse) {
            const bool suitsScale = driven.empty()
                                        ? metres < featureStyleOf(feature.kind).labelledBelow
                                        : feature.kind >= FeatureKind::Lane;
            if (suitsScale && !feature.name.empty() &&
                streets_->extents[&feature - streets_->map.features.data()].meets(shown)) {
                nameStreet(feature, driven);
            }
        }
    }

    [[nodiscard]] std::vector<MapLabel> takeLabels() { return std::move(labels_); }

private:
    /// Where towns lie close together, naming them all would drown the routes.
    [[nodiscard]] bool isCrowded(QPointF point) const {
        constexpr double leastGap = 50;
        return std::ranges::any_of(
            namedPlaces_, [&](QPointF other) { return QLineF(other, point).length() < leastGap; });
    }

    /// Tries the place itself, and then up to so many rings around it.
    void placeNear(MapLabel label, QSizeF size, QPointF at, int rings) {
        for (int ring = 0; ring <= rings; ++ring) {
            const double across = ring == 0 ? 0 : size.width() / 2 + 8 * ring;
            const double up = 13.0 * ring;
            for (const QPointF shift :
                 {QPointF(0, -up), QPointF(0, up), QPointF(across, 0), QPointF(-across, 0),
                  QPointF(across, -up) * 0.8, QPointF(-across, up) * 0.8}) {
                if (label.centre = at + shift; room_->tryTake(label.centre, size)) {
                    labels_.push_back(std::move(label));
                    namedPlaces_ << at;
                    return;
                }
            }
        }
    }

    void nameStreet(const MapFeature& feature, std::span<const QPolygonF> driven) {
        QPolygonF pixels(std::ssize(feature.lines.front()));
        std::ranges::transform(feature.lines.front(), pixels.begin(), [&](const Point& point) {
            return toPixels_.map(QPointF(point.x, point.y));
        });
        const MeasuredLine line(std::move(pixels));
        if (line.length() < 20) {
            return;
        }
        MapLabel label{qt(feature.name), font_,
                       feature.kind == FeatureKind::River
                           ? mix(waterColour(palette_), palette_.text().color(), 0.5)
                           : foregroundShade(palette_, driven.empty() ? 0.62 : 0.95)};
        const double width = metrics_.horizontalAdvance(label.text);
        // The name of a driven street matters enough to overhang its ends.
        const double stretch = std::min(line.length(), width);
        if (stretch < (driven.empty() ? 0.85 : 0.5) * width) {
            return;
        }
        const double gap = std::max(
            7.5, featureStyleOf(feature.kind).widthAt(metresPerPixelOf(toPixels_)) / 2 + 6);
        // The places tried depend only on the street, so a name stays put while the map is panned.
        const double spare = (line.length() - stretch) / 2;
        const double step = std::max(16.0, spare / 2000);
        for (int tried = 0; step * tried / 2 <= spare; ++tried) {
            const int steps = tried % 2 == 0 ? tried / 2 : -(tried + 1) / 2;
            const double middle = line.length() / 2 + step * steps;
            const QLineF chord = line.chord(middle, stretch);
            if (room_->area().contains(chord.center()) && chord.length() > 0.96 * stretch &&
                !isNamedNear(label.text, chord.center()) &&
                (driven.empty() || (liesOnAny(driven, line.at(middle - stretch / 5)) &&
                                    liesOnAny(driven, line.at(middle + stretch / 5))))) {
                placeBeside(label, width, chord.translated((line.at(middle) - chord.center()) / 2),
                            gap);
            }
        }
    }

    void placeBeside(MapLabel label, double width, const QLineF& chord, double gap) {
        label.degrees = static_cast<int>(std::lround(std::remainder(-chord.angle(), 180)));
        const QPointF above = QLineF::fromPolar(1, 90 - label.degrees).p2();
        // The wider gap clears the lanes of routes.
        for (const double offset : {gap, -gap, gap + 7, -gap - 7}) {
            if (const QPointF centre = chord.center() + above * offset;
                room_->tryTake(centre, {width + 4, 9}, label.degrees)) {
                label.centre = centre;
                labels_.push_back(std::move(label));
                return;
            }
        }
    }

    [[nodiscard]] bool isNamedNear(const QString& name, QPointF point) const {
        constexpr double leastRepeat = 300;
        return std::ranges::any_of(labels_, [&](const MapLabel& label) {
            return label.text == name && QLineF(label.centre, point).length() < leastRepeat;
        });
    }

    LabelRoom* room_;
    const ProjectedStreets* streets_;
    QTransform toPixels_;
    QFont font_;
    QFontMetricsF metrics_;
    QPalette palette_;
    std::vector<MapLabel> labels_;
    QPolygonF namedPlaces_;
};

} // namespace

std::vector<MapLabel> streetLabelsFor(LabelRoom& room, const RoadLayout& roads,
                                      const QTransform& toPixels, const QFont& font,
                                      const QPalette& palette, std::span<const QPolygonF> driven) {
    StreetLabeller labeller(room, roads.streets(), toPixels, font, palette);
    if (!driven.empty()) {
        labeller.nameStreets(driven);
    }
    labeller.namePlaces();
    labeller.nameStreets({});
    return labeller.takeLabels();
}

} // namespace paretour::ui
