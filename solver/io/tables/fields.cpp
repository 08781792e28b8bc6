#include "solver/io/tables/fields.h"

#include "solver/io/tables/cell_parsing.h"

#include <algorithm>

namespace paretour {
namespace {

/// The words that say whose value a column holds, as in "Customer demand" or "Delivery window".
constexpr Terms subject = Term::Customer | Term::Order | Term::Place | Term::Stop | Term::Delivery;
constexpr Terms position = subject | Term::Coordinates | Term::Degrees | Term::Address | Term::To;
constexpr Terms timeOfDay = subject | timeUnits | Term::Time | Term::Date | Term::Window |
                            Term::Arrival | Term::Service | Term::Available | Term::Shift |
                            Term::Depot | Term::Restriction;
constexpr Terms shiftTime = timeUnits | Term::Time | Term::Window | Term::Shift | Term::Available |
                            Term::Vehicle | Term::Driver | Term::Day;
constexpr Terms legEnd =
    subject | Term::Id | Term::Number | Term::Name | Term::Address | Term::Depot;

/// This namespace lets the tables name the terms without "Term::".
namespace field_titles {
using enum Term;

constexpr auto ofStops = std::to_array<FieldInfo>({
    {Field::Id,
     "id",
     "Id",
     "id stopid customerid orderid jobid locationid nodeid siteid stopno stopnumber customerno "
     "customernumber custno orderno ordernumber no nr number code ref reference node "
     "kundennummer kundennr",
     "",
     {{{Id | Number, Stop},
       {Id | Number, Order | Delivery},
       {Id | Number, Customer},
       {Id | Number, Place | Depot | To | From},
       {Id}}},
     subject | Depot | Id | Number | Pickup},
    {Field::Name,
     "name",
     "Name",
     "name stopname customername clientname companyname locationname sitename customer client "
     "company label stop location site place kunde nom nombre",
     "",
     {{{Name, Customer | Stop | Place}, {Name}, {Customer}, {Place | Stop | Depot | To}}},
     subject | Depot | From | Pickup},
    {Field::Type,
     "type",
     "Depot or stop",
     "type kind role stoptype nodetype locationtype isdepot typ",
     "",
     {{{Type}, {Depot}}},
     subject | Depot | Name},
    {Field::Lat,
     "lat",
     "Latitude",
     "lat latitude gpslat geolat breite breitengrad latitud",
     "breite",
     {{{Latitude, Delivery | To | Customer}, {Latitude}, {Latitude, Pickup | From}}},
     position | Depot | Y},
    {Field::Lon,
     "lon",
     "Longitude",
     "lon longitude lng long gpslon gpslng geolon länge längengrad longitud",
     "long länge",
     {{{Longitude, Delivery | To | Customer}, {Longitude}, {Longitude, Pickup | From}}},
     position | Depot | X},
    {Field::LatLon,
     "lat_lon",
     "Latitude, longitude",
     "latlon latlng latlong latitudelongitude coordinates gps",
     "coordinates gps",
     {{{Latitude, Longitude}, {Coordinates}}},
     position | Depot},
    {Field::LonLat, "lon_lat", "Longitude, latitude", "lonlat lnglat longlat longitudelatitude"},
    {Field::X,
     "x",
     "x",
     "x xcoord xcoordinate coordx xpos easting",
     "",
     {{{X}}},
     position | Depot | lengthUnits},
    {Field::Y,
     "y",
     "y",
     "y ycoord ycoordinate coordy ypos northing",
     "",
     {{{Y}}},
     position | Depot | lengthUnits},
    {Field::Demand,
     "demand",
     "Demand",
     "demand load quantity qty weight amount volume pallets parcels boxes crates packages "
     "units size kg menge gewicht bedarf quantité poids demande demanda",
     "amount units size",
     {{{Demand},
       {Weight, Gross},
       {Weight},
       {Quantity},
       {Volume},
       {Pallets | Parcels},
       {weightUnits | volumeUnits},
       {Pickup, Demand | Quantity | Weight | Volume}}},
     subject | loadUnits | Demand | Quantity | Count | Number | Total | Average | Per | Day |
         Gross},
    {Field::Service,
     "service",
     "Service time",
     "service servicetime serviceduration stoptime stopduration duration unloadingtime "
     "unloadtime unloading dwelltime dwell servicezeit",
     "duration",
     {{{Service}, {Duration}, {Time | timeUnits, Stop}, {Time, Delivery}}},
     subject | timeUnits | Time | Duration | Average | Total | Per | Pickup | Fixed},
    {Field::Opens,
     "opens",
     "Opens",
     "opens open opensat opening openingtime opentime windowstart timewindowstart twstart "
     "windowfrom windowopen twopen earliest earliesttime earliestarrival readytime ready "
     "notbefore timefrom starttime start from von",
     "open ready start from von",
     {{{Opens}, {Start | From}, {Minimum, Time | Window}, {Start | From, Pickup}}},
     timeOfDay | Opens | Start | From},
    {Field::Closes,
     "closes",
     "Closes",
     "closes close closesat closing closingtime closetime windowend timewindowend twend "
     "windowto windowclose twclose latest latesttime latestarrival duetime duedate due "
     "deadline notafter timeto endtime end until to bis",
     "close due duedate end until to bis",
     {{{Closes}, {End | To}, {Maximum, Time | Window}, {End | To, Pickup}}},
     timeOfDay | Closes | End | To | Opens},
    {Field::Window,
     "window",
     "Opens - closes",
     "window timewindow deliverywindow openinghours timeslot zeitfenster",
     "",
     {{{Window}, {Time}}},
     timeOfDay | Opens | Closes},
    // An address is guessed only where positions are missing, by guessAddressColumns().
    {Field::Address, "address", "Address or street", ""},
    {Field::HouseNumber, "house_number", "House number", ""},
    {Field::Postcode, "postcode", "Postcode", ""},
    {Field::Town, "town", "Town", ""},
    {Field::Country, "country", "Country", ""},
    {Field::Place, "place", "Place or customer", ""},
    {Field::Day,
     "day",
     "Day",
     "day",
     "",
     {{{Date | Day, Delivery | Service | Stop | Departure}, {Date | Day}, {Date | Day, Order}}},
     (subject | Service | Closes | Date | Day | Number | Pickup).without(Order)},
    {Field::Active,
     "active",
     "Switched on",
     "active",
     "",
     {{{Active | Inactive}, {Status}, {Available}}},
     subject | Depot | Status},
    {Field::DepotLat,
     "depot_lat",
     "Depot's latitude",
     "depotlat",
     "",
     {{{Latitude, Depot}}},
     Coordinates | Degrees | From | Start | Place},
    {Field::DepotLon,
     "depot_lon",
     "Depot's longitude",
     "depotlon",
     "",
     {{{Longitude, Depot}}},
     Coordinates | Degrees | From | Start | Place},
});

constexpr auto ofVehicles = std::to_array<FieldInfo>({
    {Field::Name,
     "name",
     "Name",
     "name vehicle vehiclename vehicletype type vehicleid id truck van fahrzeug",
     "",
     {{{Name}, {Id | Number, Vehicle}, {Plate}, {Type}, {Vehicle}, {Id}, {Driver}}},
     Vehicle | Name | Id | Number | Type | Plate},
    {Field::Count,
     "count",
     "How many",
     "count vehiclecount numberofvehicles vehicles number quantity qty available anzahl",
     "vehicles number quantity qty available",
     {{{Count | Quantity}, {Available, Vehicle | Number}}},
     Vehicle | Available | Number | Total | Maximum | Pieces | Type | Per},
    {Field::Depot,
     "depot",
     "Depot",
     "depot depotid startdepot homedepot base warehouse",
     "",
     {{{Depot}, {Start | From, Place | Stop | Id}}},
     Vehicle | Id | Number | Name | Place | Start | From | Departure},
    {Field::EndDepot,
     "end_depot",
     "End depot",
     "enddepot enddepotid returndepot finishdepot",
     "",
     {{{End | To | Pickup, Depot | Place | Stop}}},
     Vehicle | Id | Number | Name | Place},
    {Field::Capacity,
     "capacity",
     "Capacity",
     "capacity cap maxload payload maxweight loadlimit kapazität capacité capacidad",
     "",
     {{{Capacity},
       {Capacity | Maximum, Weight},
       {Maximum, Demand | weightUnits},
       {Capacity | Maximum, Volume | volumeUnits},
       {Capacity | Maximum, Pallets | Parcels},
       {Weight | Demand},
       {Volume | Pallets | Parcels}}},
     Vehicle | Capacity | Maximum | Demand | Quantity | Total | Per | loadUnits},
    {Field::MaxDuration,
     "max_duration",
     "Longest duration",
     "maxduration maximumduration maxrouteduration maxtime maxroutetime shiftlength duration",
     "duration",
     {{{Maximum, Time | Duration | timeUnits}, {Shift, Duration | timeUnits}, {Maximum, Shift}}},
     Vehicle | Driver | Shift | Result | Time | Duration | Total | Per | Day | timeUnits},
    {Field::MaxStops,
     "max_stops",
     "Most stops",
     "maxstops maximumstops maxtasks maxdrops maxdeliveries maxorders maxvisits stoplimit "
     "maxstopps",
     "",
     {{{Maximum, Stop | Customer | Order}}},
     Vehicle | Driver | Shift | Result | Number | Count | Total | Per | Day},
    {Field::Profile, "profile", "Road profile", "profile roadprofile routingprofile profil"},
    {Field::Start,
     "start",
     "Shift starts",
     "start shiftstart starttime starts earlieststart availablefrom from",
     "start from",
     {{{Start | Opens | From | Departure}}},
     shiftTime},
    {Field::End,
     "end",
     "Shift ends",
     "end shiftend endtime ends latestend availableuntil finish until to",
     "end until to",
     {{{End | Closes | To}}},
     shiftTime | Arrival | Pickup},
    {Field::Window, "shift", "Shift starts - ends", "", "", {{{Window | Shift}}}, shiftTime},
    {Field::Open,
     "open",
     "Open route",
     "open openroute openroutes oneway",
     "",
     {{{Pickup}}},
     Depot | To | Vehicle | Start},
    {Field::FixedCost,
     "fixed_cost",
     "Fixed cost",
     "fixedcost fixedcosts fixed costperday dailycost fixkosten",
     "fixed",
     {{{Fixed}, {Cost, Day | Vehicle | Start}}},
     Cost | Money | Currency | Vehicle | Per | Day | Result | Travel | Active},
    {Field::CostPerDistance,
     "cost_per_distance",
     "Cost per distance",
     "costperdistance costperkm costkm perkm costpermile costpermi distancecost variablecost "
     "rate",
     "rate",
     {{{Cost | Money | Currency, Kilometres | Miles | Distance}, {Variable, Cost}}},
     Cost | Money | Currency | Vehicle | Per | Variable | Travel | Distance | Contact | Each |
         Kilometres | Miles},
    {Field::Active,
     "active",
     "Switched on",
     "active",
     "",
     {{{Active | Inactive}, {Available}, {Status}}},
     Vehicle | Status},
    {Field::DepotLat,
     "depot_lat",
     "Depot's latitude",
     "depotlat",
     "",
     {{{Latitude, Depot | Start | From}, {Latitude}}},
     Coordinates | Degrees | Place | Vehicle},
    {Field::DepotLon,
     "depot_lon",
     "Depot's longitude",
     "depotlon",
     "",
     {{{Longitude, Depot | Start | From}, {Longitude}}},
     Coordinates | Degrees | Place | Vehicle},
});

} // namespace field_titles

/// Returns nothing if the phrase does not fit the pattern, and otherwise whether all its words are
/// known.
std::optional<bool> fitOf(const Phrase& phrase, const TitlePattern& pattern, Terms context) {
    const auto count = [&](Terms terms) {
        return std::ranges::count_if(phrase.words,
                                     [&](const Word& word) { return word.terms.hasAny(terms); });
    };
    const Terms needed = pattern.head | pattern.qualifier;
    if (count(pattern.head) == 0 ||
        (!pattern.qualifier.empty() && (count(pattern.qualifier) == 0 || count(needed) < 2))) {
        return std::nullopt;
    }
    // The words for the parts of an address rule nothing out: "Village name" may be the name.
    const auto isUnknown = [](const Word& word) {
        return word.terms.without(Term::House | Term::Postcode | Term::Town | Term::Country)
            .empty();
    };
    // "Window 1" is the window, and "Window 2" is another.
    const auto isForeign = [&](const Word& word) {
        return !isUnknown(word) && !word.terms.hasAny(needed | context | Term::Filler) &&
               word.text != "1";
    };
    return std::ranges::any_of(phrase.words, isForeign)
               ? std::nullopt
               : std::optional(std::ranges::none_of(phrase.words, isUnknown));
}

} // namespace

Fields stopFields() {
    return field_titles::ofStops;
}

Fields vehicleFields() {
    return field_titles::ofVehicles;
}

Fields legFields() {
    using enum Term;
    static constexpr auto fields = std::to_array<FieldInfo>({
        {Field::From,
         "from",
         "From",
         "from fromid origin originid source sourceid inputid von",
         "",
         {{{From | Start | Departure}}},
         legEnd},
        {Field::To,
         "to",
         "To",
         "to toid destination destinationid dest target targetid nach",
         "",
         {{{To | End | Arrival}}},
         legEnd},
        {Field::Distance,
         "distance",
         "Distance",
         "distance dist length km kilometres kilometers m metres meters miles totaldistance "
         "totallength totalkilometers totalmiles",
         "",
         {{{Distance}, {lengthUnits}}},
         Travel | Total | Result | Duration | Vehicle | lengthUnits},
        {Field::Time,
         "time",
         "Time",
         "time traveltime drivingtime duration minutes min seconds hours totaltime totaltraveltime "
         "totalminutes",
         "",
         {{{Time | Duration}, {timeUnits}}},
         Travel | Total | Result | Average | Vehicle | timeUnits},
        {Field::Value, "value", "Value", "value"},
    });
    return fields;
}

Fields visitFields() {
    using enum Field;
    static constexpr auto fields = std::to_array<FieldInfo>({
        {Plan, "plan", "Plan", "plan"},
        {Route, "route", "Route", "route"},
        {Vehicle, "vehicle", "Vehicle", "vehicle"},
        {Depot, "depot", "Depot", "depot"},
        {Order, "order", "Order", "order"},
        {Kind, "kind", "Kind", "kind"},
        {Stop, "stop", "Stop", "stop"},
        {Name, "name", "Name", "name"},
    });
    return fields;
}

Fields routeListFields() {
    using enum Field;
    static constexpr auto fields = std::to_array<FieldInfo>({
        {Route, "route", "Route", "route routeid routeno routenumber tour trip driver fahrer"},
        {Vehicle, "vehicle", "Vehicle", "vehicle vehicletype vehicleid van truck fahrzeug"},
        {Depot, "depot", "Depot", "depot"},
        {Order, "order", "Order", "sequence seq position order"},
        {Stop, "stop", "Stop", "stop stopid id customerid customer name"},
    });
    return fields;
}

const FieldInfo& infoOf(Fields fields, Field field) {
    return *std::ranges::find(fields, field, &FieldInfo::value);
}

std::optional<TitleRank> rankOf(const Title& title, const FieldInfo& field) {
    if (field.value == Field::MaxDuration && title.key == "max" && minutesPer(title.unit)) {
        return TitleRank{TitleRank::Fit::Key, field.keys.size()};
    }
    for (const std::string& key : {title.wholeKey, title.key}) {
        if (const std::optional<std::size_t> order = offsetInList(field.keys, key)) {
            return TitleRank{offsetInList(field.vagueKeys, key) ? TitleRank::Fit::VagueKey
                                                                : TitleRank::Fit::Key,
                             *order};
        }
    }
    for (std::size_t order = 0; order < field.patterns.size(); ++order) {
        if (const std::optional<bool> isKnown =
                fitOf(title.phrase, field.patterns[order], field.context)) {
            return TitleRank{*isKnown ? TitleRank::Fit::Words : TitleRank::Fit::SomeWords, order};
        }
    }
    return std::nullopt;
}

} // namespace paretour
