#include "solver/roads/addresses/gazetteer.h"

#include "solver/roads/bytes.h"
#include "solver/roads/geo_box.h"

namespace paretour::addresses {
namespace {

void writeTexts(ByteWriter& out, const std::vector<std::string>& texts) {
    out.number(std::ssize(texts));
    for (const std::string& text : texts) {
        out.text(text);
    }
}

void writeIndices(ByteWriter& out, const std::vector<int>& indices) {
    out.number(std::ssize(indices));
    for (const int index : indices) {
        out.number(index);
    }
}

template <typename Read>
auto readList(ByteReader& in, std::size_t least, Read read) {
    std::vector<decltype(read())> items(in.count());
    if (items.size() < least) {
        throw DamagedData();
    }
    std::ranges::generate(items, read);
    return items;
}

template <typename Enum>
Enum readUpTo(ByteReader& in, Enum last) {
    return static_cast<Enum>(in.number(0, static_cast<int>(last)));
}

Site readSite(ByteReader& in, std::size_t localities) {
    Site site;
    site.position = in.position();
    site.number.first = static_cast<int>(in.number(0, mostHouseNumber));
    site.number.last =
        site.number.first + static_cast<int>(in.number(0, mostHouseNumber - site.number.first));
    site.number.suffix = in.text();
    site.locality = in.index(localities);
    site.kind = readUpTo(in, SiteKind::Road);
    return site;
}

} // namespace

std::string Gazetteer::labelOf(const Street& street, const Site& site) const {
    std::string label = street.names.front();
    if (site.hasNumber()) {
        label += ' ' + site.number.text();
    } else if (site.kind == SiteKind::NamedHouse) {
        label = site.number.suffix + ", " + label;
    }
    const std::string place = labelOf(localities[site.locality]);
    return place.empty() ? label : label + ", " + place;
}

std::string Gazetteer::labelOf(const Locality& locality) const {
    std::string label;
    if (!locality.postcodes.empty() && locality.postcodeEvidence != Evidence::Guessed) {
        label = postcodes[locality.postcodes.front()];
    }
    if (!locality.towns.empty()) {
        label += (label.empty() ? "" : " ") + towns[locality.towns.front()].names.front();
    }
    return label;
}

std::string Gazetteer::serialised() const {
    ByteWriter out;
    out.number(std::ssize(towns));
    for (const Town& town : towns) {
        writeTexts(out, town.names);
    }
    writeTexts(out, regions);
    writeTexts(out, countries);
    writeTexts(out, postcodes);
    out.number(std::ssize(localities));
    for (const Locality& locality : localities) {
        writeIndices(out, locality.towns);
        writeIndices(out, locality.postcodes);
        out.number(static_cast<int>(locality.townEvidence));
        out.number(static_cast<int>(locality.postcodeEvidence));
    }
    out.number(std::ssize(streets));
    for (const Street& street : streets) {
        writeTexts(out, street.names);
        out.number(std::ssize(street.sites));
        for (const Site& site : street.sites) {
            out.position(site.position);
            out.number(site.number.first);
            out.number(site.number.last - site.number.first);
            out.text(site.number.suffix);
            out.number(site.locality);
            out.number(static_cast<int>(site.kind));
        }
        out.number(street.isPlace ? 1 : 0);
    }
    return out.bytes();
}

Gazetteer Gazetteer::parse(std::string_view bytes) {
    ByteReader in(bytes);
    const auto text = [&] { return in.text(); };
    Gazetteer read;
    read.towns = readList(in, 0, [&] { return Town{readList(in, 1, text)}; });
    read.regions = readList(in, 0, text);
    read.countries = readList(in, 0, text);
    read.postcodes = readList(in, 0, text);
    read.localities = readList(in, 0, [&] {
        return Locality{readList(in, 0, [&] { return in.index(read.towns.size()); }),
                        readList(in, 0, [&] { return in.index(read.postcodes.size()); }),
                        readUpTo(in, Evidence::Stated), readUpTo(in, Evidence::Stated)};
    });
    read.streets = readList(in, 0, [&] {
        return Street{readList(in, 1, text),
                      readList(in, 1, [&] { return readSite(in, read.localities.size()); }),
                      in.number(0, 1) == 1};
    });
    if (!in.atEnd()) {
        throw DamagedData();
    }
    return read;
}

double metresBetween(const Point& one, const Point& other) {
    const double north = other.y - one.y;
    const double east = (other.x - one.x) * std::cos(one.y * radiansPerDegree);
    return 1000 * kilometresPerDegreeNorth * std::sqrt(north * north + east * east);
}

Point pointBetween(const Point& from, const Point& to, double share) {
    return {std::lerp(from.x, to.x, share), std::lerp(from.y, to.y, share), 0};
}

} // namespace paretour::addresses
