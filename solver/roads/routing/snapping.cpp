#include "solver/roads/routing/snapping.h"

// Boost 1.74's geometry includes headers that Boost itself has deprecated.
#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <boost/geometry/algorithms/disjoint.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <map>

namespace paretour::routing {
namespace {

/// A road where stopping is unlikely is taken only if it is nearer by this much.
constexpr double unlikelyHandicapMetres = 20;
/// A place beside a small island is served from a connected road that is this much farther at most.
constexpr double pastIslandMetres = 500;
/// The same for a place beside a large network of its own, which may lie across a river.
constexpr double pastNetworkMetres = 100;
/// A place beyond the extract's border is served only from a road this near, since the extract may
/// lack its own street.
constexpr double beyondBorderMetres = 100;

/// The point of a segment that is nearest to a place.
struct Projection {
    int segment = 0;
    std::size_t piece = 0; ///< It lies between this point of the shape and the next.
    double share = 0;      ///< Of that piece.
    double metres = HUGE_VAL;
};

class SegmentIndex {
public:
    explicit SegmentIndex(const PreparedRoads& roads) : roads_(&roads), tree_(entriesOf(roads)) {}

    /// Returns the segments at which a vehicle may stop and whose boxes are this near, in order.
    [[nodiscard]] std::vector<int> near(const Point& place, double metres) const {
        std::vector<Entry> entries;
        tree_.query(boost::geometry::index::intersects(
                        boxOf(GeoBox::around({&place, 1}).widened(metres / 1000))),
                    std::back_inserter(entries));
        std::vector<int> segments(entries.size());
        std::ranges::transform(entries, segments.begin(), &Entry::second);
        std::ranges::sort(segments);
        return segments;
    }

    /// Returns the nearest point within reach on a component that `accepts` is true for.
    template <typename Accepts>
    [[nodiscard]] std::optional<Projection> nearest(const Point& place,
                                                    const Accepts& accepts) const {
        std::optional<Projection> best;
        double bestScore = HUGE_VAL;
        for (const double radius : {50.0, 250.0, farthestRoadMetres}) {
            for (const int segment : near(place, radius)) {
                const PreparedRoads::Segment& facts = roads_->segments[segment];
                if (!accepts(facts.component)) {
                    continue;
                }
                const Projection projection = project(place, segment);
                const double score =
                    projection.metres +
                    (facts.stopping == Stopping::Unlikely ? unlikelyHandicapMetres : 0);
                if (score < bestScore && projection.metres <= farthestRoadMetres) {
                    best = projection;
                    bestScore = score;
                }
            }
            if (bestScore <= radius) {
                break;
            }
        }
        return best;
    }

private:
    using Corner = boost::geometry::model::point<double, 2, boost::geometry::cs::cartesian>;
    using Box = boost::geometry::model::box<Corner>;
    using Entry = std::pair<Box, int>;

    static Box boxOf(const GeoBox& box) { return {{box.west, box.south}, {box.east, box.north}}; }

    static std::vector<Entry> entriesOf(const PreparedRoads& roads) {
        std::vector<Entry> entries;
        for (int segment = 0; segment < roads.shapes.size(); ++segment) {
            if (roads.segments[segment].stopping != Stopping::Never) {
                entries.emplace_back(boxOf(GeoBox::around(roads.shapes[segment])), segment);
            }
        }
        return entries;
    }

    [[nodiscard]] Projection project(const Point& place, int segment) const {
        constexpr double metresNorth = 1000 * kilometresPerDegreeNorth;
        const double metresEast = metresNorth * std::cos(place.y * radiansPerDegree);
        const std::span<const Point> shape = roads_->shapes[segment];
        Projection best;
        for (std::size_t piece = 0; piece + 1 < shape.size(); ++piece) {
            const double x = (place.x - shape[piece].x) * metresEast;
            const double y = (place.y - shape[piece].y) * metresNorth;
            const double dx = (shape[piece + 1].x - shape[piece].x) * metresEast;
            const double dy = (shape[piece + 1].y - shape[piece].y) * metresNorth;
            const double square = dx * dx + dy * dy;
            const double share = square > 0 ? std::clamp((x * dx + y * dy) / square, 0.0, 1.0) : 0;
            const double metres = std::hypot(x - share * dx, y - share * dy);
            if (metres < best.metres) {
                best = {segment, piece, share, metres};
            }
        }
        return best;
    }

    const PreparedRoads* roads_;
    boost::geometry::index::rtree<Entry, boost::geometry::index::linear<16>> tree_;
};

class Snapper {
public:
    explicit Snapper(const PreparedRoads& roads) : roads_(&roads), index_(roads) {}

    /// Returns the road that the place would be served from if it were the only place.
    [[nodiscard]] std::optional<Projection> ownRoadOf(const Point& place) const {
        if (!wholeWorld.contains(place)) {
            return std::nullopt;
        }
        const std::optional<Projection> any = index_.nearest(place, [](int) { return true; });
        if (!any || isLarge(componentOf(*any))) {
            return any;
        }
        const std::optional<Projection> large =
            index_.nearest(place, [&](int component) { return isLarge(component); });
        return large && large->metres <= any->metres + pastIslandMetres ? large : any;
    }

    [[nodiscard]] int componentOf(const Projection& projection) const {
        return roads_->segments[projection.segment].component;
    }

    [[nodiscard]] std::pair<RoadAccess, Anchor>
    placeOn(int chosen, const Point& place, const std::optional<Projection>& own) const {
        using Kind = RoadAccess::Kind;
        const bool isCovered = roads_->bounds.contains(place);
        if (!own || (!isCovered && own->metres > beyondBorderMetres)) {
            return {{isCovered ? Kind::NoRoadNear : Kind::OutsideMap, 0}, {}};
        }
        const std::optional<Projection> road =
            componentOf(*own) == chosen
                ? own
                : index_.nearest(place, [&](int component) { return component == chosen; });
        if (chosen == PreparedRoads::noComponent || !road ||
            road->metres > own->metres + pastNetworkMetres) {
            return {{isCovered ? Kind::Unreachable : Kind::OutsideMap, own->metres}, {}};
        }
        return {{Kind::OnRoads, road->metres}, anchorAt(*road)};
    }

private:
    [[nodiscard]] bool isLarge(int component) const {
        return component != PreparedRoads::noComponent && component < roads_->firstSmallComponent;
    }

    void addPositions(int segment, int along, Anchor& anchor) const {
        for (const EdgePosition position :
             {EdgePosition{2 * segment, along},
              EdgePosition{2 * segment + 1, EdgePosition::end - along}}) {
            if (roads_->graph.isOpen(position.edge)) {
                anchor.push_back(position);
            }
        }
    }

    [[nodiscard]] Anchor anchorAt(const Projection& projection) const {
        constexpr double atJunctionMetres = 0.5;
        const std::span<const Point> shape = roads_->shapes[projection.segment];
        double before = 0;
        double total = 0;
        for (std::size_t piece = 0; piece + 1 < shape.size(); ++piece) {
            const double metres = metresBetween(shape[piece], shape[piece + 1]);
            before = piece == projection.piece ? total + projection.share * metres : before;
            total += metres;
        }
        const bool isNearerStart = before <= total - before;
        if (std::min(before, total - before) < atJunctionMetres &&
            !roads_->segments[projection.segment].endsAtBarrier[isNearerStart ? 0 : 1]) {
            return anchorAtJunction(isNearerStart ? shape.front() : shape.back(),
                                    componentOf(projection));
        }
        Anchor anchor;
        const double share = total > 0 ? before / total : 0;
        addPositions(projection.segment, static_cast<int>(std::lround(share * EdgePosition::end)),
                     anchor);
        return anchor;
    }

    /// A place at a junction belongs to all its roads, or a one-way street could force a detour.
    [[nodiscard]] Anchor anchorAtJunction(const Point& junction, int component) const {
        Anchor anchor;
        for (const int segment : index_.near(junction, 1)) {
            if (roads_->segments[segment].component != component) {
                continue;
            }
            if (roads_->shapes[segment].front() == junction) {
                addPositions(segment, 0, anchor);
            }
            if (roads_->shapes[segment].back() == junction) {
                addPositions(segment, EdgePosition::end, anchor);
            }
        }
        return anchor;
    }

    const PreparedRoads* roads_;
    SegmentIndex index_;
};

} // namespace

SnappedPlaces snap(const PreparedRoads& roads, std::span<const Point> places) {
    const Snapper snapper(roads);
    std::vector<std::optional<Projection>> ownRoads;
    ownRoads.reserve(places.size());
    std::map<int, int> votes;
    for (const Point& place : places) {
        if (const std::optional<Projection>& own =
                ownRoads.emplace_back(snapper.ownRoadOf(place))) {
            ++votes[snapper.componentOf(*own)];
        }
    }
    votes[PreparedRoads::noComponent] = 0;
    // A tie goes to the first component, which is the longest.
    const int chosen =
        std::ranges::max_element(votes, {}, [](const auto& vote) { return vote.second; })->first;
    SnappedPlaces snapped{std::vector<RoadAccess>(places.size()),
                          std::vector<Anchor>(places.size())};
    for (std::size_t index = 0; index < places.size(); ++index) {
        std::tie(snapped.access[index], snapped.anchors[index]) =
            snapper.placeOn(chosen, places[index], ownRoads[index]);
    }
    return snapped;
}

} // namespace paretour::routing
