#include "solver/roads/addresses/survey.h"

#include "solver/model/errors.h"
#include "solver/roads/addresses/address_tags.h"
#include "solver/roads/addresses/node_positions.h"

#include <fmt/format.h>
#include <set>
#include <unordered_map>

namespace paretour::addresses {
namespace {

using Ids = std::vector<OsmId>;

constexpr std::size_t nodesPerOutline = 6;
/// Boundaries need nodes too, so there is a limit on nodes beside that on sites.
constexpr std::size_t mostNodesPerSite = 8;

/// Returns so many of the nodes, evenly spread and with both ends.
Ids spreadOver(std::span<const OsmId> nodes, std::size_t count) {
    Ids chosen(std::min(count, nodes.size()));
    for (std::size_t index = 0; index < chosen.size(); ++index) {
        chosen[index] =
            nodes[index * (nodes.size() - 1) / std::max<std::size_t>(chosen.size() - 1, 1)];
    }
    return chosen;
}

Point middleOf(std::span<const Point> points) {
    const GeoBox box = GeoBox::around(points);
    return {(box.west + box.east) / 2, (box.south + box.north) / 2, 0};
}

Point pointAlong(std::span<const Point> line, double share) {
    double left = 0;
    for (std::size_t index = 1; index < line.size(); ++index) {
        left += share * metresBetween(line[index - 1], line[index]);
    }
    for (std::size_t index = 1; index < line.size(); ++index) {
        const double length = metresBetween(line[index - 1], line[index]);
        if (left < length) {
            return pointBetween(line[index - 1], line[index], left / length);
        }
        left -= length;
    }
    return line.back();
}

class Surveyor {
public:
    Surveyor(std::string file, std::size_t mostSites)
        : file_(std::move(file)), mostSites_(mostSites) {
        textIndex("");
    }

    void visit(const OsmRelation& relation);
    void visit(const OsmWay& way);
    void endWays();
    void visit(const OsmNode& node);
    Survey finish(const Progress& progress);

private:
    /// A building or a street, whose sites wait for the positions of its nodes.
    struct Shape {
        std::size_t firstSite = 0;
        std::size_t endSite = 0;
        Ids nodes;
    };
    struct Interpolation {
        SurveyedSite tags;
        std::string kind;
        Ids nodes;
    };

    int textIndex(std::string_view text);
    SurveyedSite addressIn(const OsmTags& tags);
    void add(SurveyedSite site);
    Shape addHouses(const OsmTags& tags, OsmMember::Kind kind, OsmId id);
    void addStreet(const OsmWay& way, int names);
    void want(std::span<const OsmId> nodes);
    void checkSize() const;
    void place(const Shape& shape);
    void interpolate(const Interpolation& line);
    [[nodiscard]] Polylines closedLines(const Ids& ways) const;

    std::string file_;
    std::size_t mostSites_;
    Survey survey_;
    NodePositions positions_;
    std::unordered_map<std::string, int> textIndices_;
    /// The streets of the members of associatedStreet relations, for each kind of member.
    std::array<std::unordered_map<OsmId, int>, 3> streetOfMember_;
    std::unordered_map<OsmId, int> nameOfSquareWay_;
    std::unordered_map<OsmId, Ids> nodesOfMemberWay_;
    std::vector<std::pair<Shape, Ids>> multipolygons_; ///< Each with its ways.
    Ids relationIds_;                                  ///< One for each multipolygon.
    std::vector<Ids> waysOfBoundary_;
    std::vector<Shape> shapes_;
    std::vector<Interpolation> interpolations_;
    std::unordered_map<OsmId, std::optional<SurveyedSite>> interpolationEnds_;
};

int Surveyor::textIndex(std::string_view text) {
    const auto [entry, isNew] =
        textIndices_.try_emplace(std::string(text), static_cast<int>(survey_.texts.size()));
    if (isNew) {
        survey_.texts.push_back(cleaned(text));
    }
    return entry->second;
}

SurveyedSite Surveyor::addressIn(const OsmTags& tags) {
    SurveyedSite address;
    address.street = textIndex(namesIn(tags, "addr:street"));
    address.town = textIndex(tags["addr:city"]);
    address.suburb = textIndex(tags[tags["addr:suburb"].empty() ? "addr:hamlet" : "addr:suburb"]);
    address.postcode = textIndex(tags["addr:postcode"]);
    if (const std::string_view country = tags["addr:country"]; country.size() == 2) {
        survey_.countries.emplace(country);
    }
    if (address.street == 0) {
        address.street = textIndex(namesIn(tags, "addr:place"));
        address.inPlace = address.street != 0;
    }
    return address;
}

void Surveyor::checkSize() const {
    if (survey_.sites.size() > mostSites_ || positions_.size() > mostSites_ * mostNodesPerSite) {
        throw FileError(file_,
                        fmt::format("the map is too large to look up addresses in: the limit "
                                    "is {} addresses and points on streets; use the extract "
                                    "of a smaller region",
                                    mostSites_));
    }
}

void Surveyor::add(SurveyedSite site) {
    survey_.sites.push_back(std::move(site));
    checkSize();
}

void Surveyor::want(std::span<const OsmId> nodes) {
    positions_.want(nodes);
    checkSize();
}

Surveyor::Shape Surveyor::addHouses(const OsmTags& tags, OsmMember::Kind kind, OsmId id) {
    const std::size_t first = survey_.sites.size();
    for (Site& house : housesIn(tags)) {
        SurveyedSite address = addressIn(tags);
        const auto& streets = streetOfMember_[static_cast<int>(kind)];
        if (address.street == 0 && streets.contains(id)) {
            address.street = streets.at(id);
        }
        address.site = std::move(house);
        add(std::move(address));
    }
    return {first, survey_.sites.size(), {}};
}

void Surveyor::addStreet(const OsmWay& way, int names) {
    Shape shape{survey_.sites.size(), 0, spreadOver(way.nodes, 3 + way.nodes.size() / 12)};
    // The ends of a way are mostly junctions, so a straight way gets a point in its middle too.
    for (std::size_t index = 0; index < std::max<std::size_t>(shape.nodes.size(), 3); ++index) {
        add({{{}, {}, 0, SiteKind::Road}, names, 0, 0, 0, false, index > 0});
    }
    shape.endSite = survey_.sites.size();
    want(shape.nodes);
    shapes_.push_back(std::move(shape));
}

void Surveyor::visit(const OsmRelation& relation) {
    const OsmTags& tags = relation.tags;
    if (tags["type"] == "associatedStreet" || tags["type"] == "street") {
        const int names = textIndex(namesIn(tags, tags["name"].empty() ? "addr:street" : "name"));
        for (const OsmMember& member : relation.members) {
            if (member.role != "street") {
                streetOfMember_[static_cast<int>(member.kind)][member.id] = names;
            }
        }
        return;
    }
    Ids ways;
    for (const OsmMember& member : relation.members) {
        if (member.kind == OsmMember::Kind::Way &&
            (member.role.empty() || member.role == "outer" || member.role == "inner")) {
            ways.push_back(member.id);
        }
    }
    if (std::optional<SurveyedBoundary> boundary = boundaryIn(tags)) {
        if (boundary->level > 0 && boundary->level < firstTownLevel) {
            ways.clear();
        }
        survey_.boundaries.push_back(std::move(*boundary));
        waysOfBoundary_.push_back(ways);
    } else if (tags["type"] != "multipolygon" || ways.empty()) {
        return;
    } else {
        if (isNamedStreet(tags)) {
            nameOfSquareWay_[ways.front()] = textIndex(namesIn(tags, "name"));
        }
        const Shape shape = addHouses(tags, OsmMember::Kind::Relation, relation.id);
        if (shape.firstSite == shape.endSite) {
            return;
        }
        multipolygons_.emplace_back(shape, ways);
        relationIds_.push_back(relation.id);
    }
    for (const OsmId way : ways) {
        nodesOfMemberWay_.try_emplace(way);
    }
}

void Surveyor::visit(const OsmWay& way) {
    if (const auto member = nodesOfMemberWay_.find(way.id); member != nodesOfMemberWay_.end()) {
        member->second.assign(way.nodes.begin(), way.nodes.end());
        want(way.nodes);
    }
    if (isNamedStreet(way.tags)) {
        addStreet(way, textIndex(namesIn(way.tags, "name")));
    } else if (nameOfSquareWay_.contains(way.id)) {
        addStreet(way, nameOfSquareWay_.at(way.id));
    }
    Shape shape = addHouses(way.tags, OsmMember::Kind::Way, way.id);
    if (shape.firstSite != shape.endSite) {
        shape.nodes = spreadOver(way.nodes, nodesPerOutline);
        want(shape.nodes);
        shapes_.push_back(std::move(shape));
    } else if (const std::string_view kind = way.tags["addr:interpolation"]; !kind.empty()) {
        interpolations_.push_back(
            {addressIn(way.tags), std::string(kind), {way.nodes.begin(), way.nodes.end()}});
        want(way.nodes);
        for (const OsmId node : way.nodes) {
            interpolationEnds_.try_emplace(node);
            streetOfMember_[static_cast<int>(OsmMember::Kind::Node)].try_emplace(
                node, interpolations_.back().tags.street);
        }
    }
}

void Surveyor::endWays() {
    positions_.seal();
    // A street's relation may come after that of a building which is its member.
    const auto& streets = streetOfMember_[static_cast<int>(OsmMember::Kind::Relation)];
    for (std::size_t index = 0; index < multipolygons_.size(); ++index) {
        auto& [shape, ways] = multipolygons_[index];
        for (std::size_t site = shape.firstSite; site < shape.endSite; ++site) {
            if (survey_.sites[site].street == 0 && streets.contains(relationIds_[index])) {
                survey_.sites[site].street = streets.at(relationIds_[index]);
            }
        }
        for (const OsmId way : ways) {
            const Ids& nodes = nodesOfMemberWay_.at(way);
            shape.nodes.insert(shape.nodes.end(), nodes.begin(), nodes.end());
        }
        shapes_.push_back(std::move(shape));
    }
}

void Surveyor::visit(const OsmNode& node) {
    positions_.offer(node);
    if (node.tags.all().empty()) {
        return;
    }
    const Shape shape = addHouses(node.tags, OsmMember::Kind::Node, node.id);
    for (std::size_t index = shape.firstSite; index < shape.endSite; ++index) {
        SurveyedSite& house = survey_.sites[index];
        house.site.position = node.position;
        if (house.site.hasNumber() && interpolationEnds_.contains(node.id)) {
            interpolationEnds_[node.id] = house;
        }
    }
    if (std::optional<SurveyedPlace> place = placeIn(node.tags)) {
        place->position = node.position;
        survey_.places.push_back(std::move(*place));
    } else if (isNamedRegion(node.tags)) {
        for (std::string& name : partsBetween(namesIn(node.tags, "name"), ";")) {
            survey_.regions.insert(std::move(name));
        }
    }
}

void Surveyor::place(const Shape& shape) {
    std::vector<Point> points = positions_.of(shape.nodes);
    if (points.size() == 2) {
        points.push_back(middleOf(points));
    }
    for (std::size_t index = shape.firstSite; index < shape.endSite; ++index) {
        SurveyedSite& entry = survey_.sites[index];
        const std::size_t nth = entry.site.kind == SiteKind::Road ? index - shape.firstSite : 0;
        if (nth >= points.size()) {
            entry.street = 0; // The extract has cut it off, so finish() drops it.
        } else {
            entry.site.position =
                entry.site.kind == SiteKind::Road ? points[nth] : middleOf(points);
        }
    }
}

void Surveyor::interpolate(const Interpolation& line) {
    const SurveyedSite* from = nullptr;
    Ids stretch;
    for (const OsmId node : line.nodes) {
        stretch.push_back(node);
        const std::optional<SurveyedSite>& to = interpolationEnds_.at(node);
        if (!to) {
            continue;
        }
        const std::vector<Point> points = positions_.of(stretch);
        if (from != nullptr && points.size() == stretch.size()) {
            const std::vector<HouseNumber> numbers =
                numbersBetween(from->site.number, to->site.number, line.kind);
            SurveyedSite house = from->street == 0 ? *to : *from;
            for (std::size_t index = 0; index < numbers.size(); ++index) {
                const double share =
                    static_cast<double>(index + 1) / static_cast<double>(numbers.size() + 1);
                house.site = {pointAlong(points, share), numbers[index], 0, SiteKind::Interpolated};
                add(house);
            }
        }
        from = &*to;
        stretch = {node};
    }
}

Polylines Surveyor::closedLines(const Ids& ways) const {
    Polylines lines;
    std::set<OsmId> openEnds;
    for (const OsmId way : ways) {
        const Ids& nodes = nodesOfMemberWay_.at(way);
        lines.push_back(positions_.of(nodes));
        if (nodes.empty() || lines.back().size() != nodes.size()) {
            return {};
        }
        for (const OsmId end : {nodes.front(), nodes.back()}) {
            if (!openEnds.insert(end).second) {
                openEnds.erase(end);
            }
        }
    }
    return openEnds.empty() ? lines : Polylines();
}

Survey Surveyor::finish(const Progress& progress) {
    for (std::size_t index = 0; index < shapes_.size(); ++index) {
        if (index % 4096 == 0) {
            progress.report("Placing the houses",
                            static_cast<double>(index) / static_cast<double>(shapes_.size()));
        }
        place(shapes_[index]);
    }
    for (const Interpolation& line : interpolations_) {
        interpolate(line);
    }
    for (std::size_t index = 0; index < waysOfBoundary_.size(); ++index) {
        survey_.boundaries[index].lines = closedLines(waysOfBoundary_[index]);
    }
    std::erase_if(survey_.sites, [](const SurveyedSite& site) { return site.street == 0; });
    return std::move(survey_);
}

} // namespace

Survey surveyOf(const std::filesystem::path& map, std::size_t mostSites, const Progress& progress) {
    Surveyor surveyor(map.string(), mostSites);
    const auto visit = [&](const auto& object) { surveyor.visit(object); };
    readOsm(map, {.relation = visit}, progress, "Reading the boundaries");
    readOsm(map, {.way = visit}, progress, "Reading the streets and buildings");
    surveyor.endWays();
    readOsm(map, {.node = visit}, progress, "Reading the addresses");
    return surveyor.finish(progress);
}

} // namespace paretour::addresses
