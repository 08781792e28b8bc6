#pragma once

#include "solver/model/names.h"

#include <array>
#include <cstdint>

/// The terms have their own namespace, so that their operator| does not hide Qt's for key codes.
namespace paretour::meaning {

/// What a word in a planner's table can mean, whatever its language.
enum class Term : std::uint8_t {
    Filler, ///< Says nothing by itself: "the", "estimated".
    Id,
    Number,
    Name,
    Type,
    Note,
    Contact, ///< Facts that no plan depends on: a phone, a postcode.
    Money,
    Result, ///< An output of planning rather than an input.
    Customer,
    Order,
    Place,
    Stop,
    Address,
    House, ///< This and the next three are the parts of an address beside its street.
    Postcode,
    Town,
    Country,
    Depot,
    Facility, ///< A place that is neither a customer nor called a depot: a plant, a landfill.
    Vehicle,
    Plate,
    Driver,
    Latitude,
    Longitude,
    South,
    West,
    X,
    Y,
    Coordinates,
    Demand,
    Quantity,
    Weight,
    Gross, ///< With its packing, or for a vehicle with its own weight.
    Each,  ///< Of a single piece: "unit weight".
    Volume,
    Pallets,
    Parcels, ///< Anything counted that is no pallet: boxes, bags, passengers.
    Capacity,
    Delivery,
    Pickup,
    Time,
    Duration,
    Service,
    Window,
    Opens,
    Closes,
    Start,
    End,
    From,
    To,
    Arrival,
    Departure,
    Shift,
    Date,
    Day,
    Travel,
    Distance,
    Matrix,
    Cost,
    Fixed,
    Variable,
    Per,
    Maximum,
    Minimum,
    Total,
    Average,
    Count,
    Available,
    Active,
    Inactive,
    Status,
    Yes,
    No,
    Unlimited,
    Skill,
    Tag, ///< A skill, but only as a whole title, since it is German for a day.
    Priority,
    Penalty,
    Release,
    Break,
    Speed,
    Restriction, ///< A rule that has no term of its own.
    Settings,
    Seconds,
    Minutes,
    Hours,
    Days,
    Metres,
    Kilometres,
    Miles,
    Grams,
    Kilograms,
    Tonnes,
    Pounds,
    Litres,
    CubicMetres,
    Pieces,
    Degrees,
    Currency,
    Numeral ///< Digits, which no vocabulary lists.
};

/// The terms' names in the files of resources/vocabulary.
inline constexpr auto termNames = std::to_array<Named<Term>>({
    {Term::Filler, "filler"},
    {Term::Id, "id"},
    {Term::Number, "number"},
    {Term::Name, "name"},
    {Term::Type, "type"},
    {Term::Note, "note"},
    {Term::Contact, "contact"},
    {Term::Money, "money"},
    {Term::Result, "result"},
    {Term::Customer, "customer"},
    {Term::Order, "order"},
    {Term::Place, "place"},
    {Term::Stop, "stop"},
    {Term::Address, "address"},
    {Term::House, "house"},
    {Term::Postcode, "postcode"},
    {Term::Town, "town"},
    {Term::Country, "country"},
    {Term::Depot, "depot"},
    {Term::Facility, "facility"},
    {Term::Vehicle, "vehicle"},
    {Term::Plate, "plate"},
    {Term::Driver, "driver"},
    {Term::Latitude, "latitude"},
    {Term::Longitude, "longitude"},
    {Term::South, "south"},
    {Term::West, "west"},
    {Term::X, "x"},
    {Term::Y, "y"},
    {Term::Coordinates, "coordinates"},
    {Term::Demand, "demand"},
    {Term::Quantity, "quantity"},
    {Term::Weight, "weight"},
    {Term::Gross, "gross"},
    {Term::Each, "each"},
    {Term::Volume, "volume"},
    {Term::Pallets, "pallets"},
    {Term::Parcels, "parcels"},
    {Term::Capacity, "capacity"},
    {Term::Delivery, "delivery"},
    {Term::Pickup, "pickup"},
    {Term::Time, "time"},
    {Term::Duration, "duration"},
    {Term::Service, "service"},
    {Term::Window, "window"},
    {Term::Opens, "opens"},
    {Term::Closes, "closes"},
    {Term::Start, "start"},
    {Term::End, "end"},
    {Term::From, "from"},
    {Term::To, "to"},
    {Term::Arrival, "arrival"},
    {Term::Departure, "departure"},
    {Term::Shift, "shift"},
    {Term::Date, "date"},
    {Term::Day, "day"},
    {Term::Travel, "travel"},
    {Term::Distance, "distance"},
    {Term::Matrix, "matrix"},
    {Term::Cost, "cost"},
    {Term::Fixed, "fixed"},
    {Term::Variable, "variable"},
    {Term::Per, "per"},
    {Term::Maximum, "maximum"},
    {Term::Minimum, "minimum"},
    {Term::Total, "total"},
    {Term::Average, "average"},
    {Term::Count, "count"},
    {Term::Available, "available"},
    {Term::Active, "active"},
    {Term::Inactive, "inactive"},
    {Term::Status, "status"},
    {Term::Yes, "yes"},
    {Term::No, "no"},
    {Term::Unlimited, "unlimited"},
    {Term::Skill, "skill"},
    {Term::Tag, "tag"},
    {Term::Priority, "priority"},
    {Term::Penalty, "penalty"},
    {Term::Release, "release"},
    {Term::Break, "break"},
    {Term::Speed, "speed"},
    {Term::Restriction, "restriction"},
    {Term::Settings, "settings"},
    {Term::Seconds, "seconds"},
    {Term::Minutes, "minutes"},
    {Term::Hours, "hours"},
    {Term::Days, "days"},
    {Term::Metres, "metres"},
    {Term::Kilometres, "kilometres"},
    {Term::Miles, "miles"},
    {Term::Grams, "grams"},
    {Term::Kilograms, "kilograms"},
    {Term::Tonnes, "tonnes"},
    {Term::Pounds, "pounds"},
    {Term::Litres, "litres"},
    {Term::CubicMetres, "cubic_metres"},
    {Term::Pieces, "pieces"},
    {Term::Degrees, "degrees"},
    {Term::Currency, "currency"},
});

/// A set of terms.
class Terms {
public:
    constexpr Terms() = default;
    /// Implicit, so that a single term serves as a set.
    constexpr Terms(Term term) {
        const auto index = static_cast<unsigned>(term);
        (index < 64 ? low_ : high_) = std::uint64_t{1} << (index % 64);
    }

    [[nodiscard]] constexpr bool empty() const { return low_ == 0 && high_ == 0; }
    [[nodiscard]] constexpr bool hasAny(Terms other) const { return !(*this & other).empty(); }
    [[nodiscard]] constexpr Terms without(Terms other) const {
        return {low_ & ~other.low_, high_ & ~other.high_};
    }
    friend constexpr Terms operator|(Terms one, Terms other) {
        return {one.low_ | other.low_, one.high_ | other.high_};
    }
    friend constexpr Terms operator&(Terms one, Terms other) {
        return {one.low_ & other.low_, one.high_ & other.high_};
    }
    bool operator==(const Terms&) const = default;

private:
    constexpr Terms(std::uint64_t low, std::uint64_t high) : low_(low), high_(high) {}

    std::uint64_t low_ = 0;
    std::uint64_t high_ = 0;
};

static_assert(static_cast<int>(Term::Numeral) < 128);

[[nodiscard]] constexpr Terms operator|(Term one, Term other) {
    return Terms(one) | Terms(other);
}

} // namespace paretour::meaning

namespace paretour {

using meaning::Term;
using meaning::termNames;
using meaning::Terms;

} // namespace paretour
