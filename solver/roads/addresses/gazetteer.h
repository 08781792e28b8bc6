#pragma once

#include "solver/model/geometry.h"
#include "solver/roads/addresses/house_number.h"

namespace paretour::addresses {

/// A town, or a part of one that people name in addresses.
struct Town {
    std::vector<std::string> names; ///< The first is shown.
};

/// How the map gives a town or a postcode.
enum class Evidence : std::uint8_t {
    Guessed,    ///< From something far away, or not at all.
    Neighbours, ///< From the houses around.
    Stated      ///< By a tag or a boundary.
};

/// The towns and postcodes that some houses and street points share.
struct Locality {
    std::vector<int> towns;     ///< All that an address here may name. The first is shown.
    std::vector<int> postcodes; ///< The likeliest comes first.
    Evidence townEvidence = Evidence::Guessed;
    Evidence postcodeEvidence = Evidence::Guessed;

    auto operator<=>(const Locality&) const = default;
};

/// The kinds that give the better position come first.
enum class SiteKind : std::uint8_t {
    House,
    Tenant,       ///< A shop or the like, which repeats the address of its house.
    Interpolated, ///< A number on an interpolation line.
    NamedHouse,   ///< A house with a name. The name is in its number's suffix.
    Road          ///< A point on the street itself, without a number.
};

struct Site {
    Point position;
    HouseNumber number;
    int locality = 0;
    SiteKind kind = SiteKind::House;

    [[nodiscard]] bool hasNumber() const { return kind <= SiteKind::Interpolated; }
};

/// All that has one name and lies together. It may run through several towns.
struct Street {
    std::vector<std::string> names; ///< The first is shown.
    std::vector<Site> sites;        ///< There is at least one.
    bool isPlace = false;           ///< It is a village or the like that numbers its houses.
};

/// What is kept of an extract to find addresses in it.
struct Gazetteer {
    std::vector<Town> towns;
    std::vector<std::string> regions;   ///< The names of areas too large to tell streets apart.
    std::vector<std::string> countries; ///< The codes that its addresses are tagged with.
    std::vector<std::string> postcodes;
    std::vector<Locality> localities;
    std::vector<Street> streets;

    /// Returns the address as the map has it: "Mill Lane 12, 52062 Averley".
    [[nodiscard]] std::string labelOf(const Street& street, const Site& site) const;
    /// Returns "52062 Averley", or as much of it as is known.
    [[nodiscard]] std::string labelOf(const Locality& locality) const;

    [[nodiscard]] std::string serialised() const;
    /// Throws DamagedData.
    [[nodiscard]] static Gazetteer parse(std::string_view bytes);
};

/// Takes longitudes and latitudes, and is meant for places near each other.
[[nodiscard]] double metresBetween(const Point& one, const Point& other);

/// Returns the point at this share of the way.
[[nodiscard]] Point pointBetween(const Point& from, const Point& to, double share);

} // namespace paretour::addresses
