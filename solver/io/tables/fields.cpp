#include "solver/io/tables/fields.h"

#include "solver/io/tables/spelling.h"
#include "solver/io/text.h"

#include <array>

namespace paretour {

Fields stopFields() {
    using enum Field;
    static constexpr auto fields = std::to_array<FieldInfo>({
        {Id, "id", "Id",
         "id stopid customerid orderid jobid locationid nodeid siteid stopno stopnumber customerno "
         "customernumber custno "
         "orderno ordernumber no nr number code ref reference node kundennummer kundennr"},
        {Name, "name", "Name",
         "name stopname customername clientname companyname locationname sitename customer client "
         "company label "
         "stop location site place kunde nom nombre"},
        {Type, "type", "Depot or stop",
         "type kind role stoptype nodetype locationtype isdepot typ"},
        {Lat, "lat", "Latitude", "lat latitude gpslat geolat breite breitengrad latitud"},
        {Lon, "lon", "Longitude",
         "lon longitude lng long gpslon gpslng geolon länge längengrad longitud"},
        {LatLon, "lat_lon", "Latitude, longitude",
         "latlon latlng latlong latitudelongitude coordinates gps"},
        {LonLat, "lon_lat", "Longitude, latitude", "lonlat lnglat longlat longitudelatitude"},
        {X, "x", "x", "x xcoord xcoordinate coordx xpos easting"},
        {Y, "y", "y", "y ycoord ycoordinate coordy ypos northing"},
        {Demand, "demand", "Demand",
         "demand load quantity qty weight amount volume pallets parcels boxes crates packages "
         "units size kg "
         "menge gewicht bedarf quantité poids demande demanda"},
        {Service, "service", "Service time",
         "service servicetime serviceduration stoptime stopduration duration unloadingtime "
         "unloadtime unloading dwelltime dwell servicezeit"},
        {Opens, "opens", "Opens",
         "opens open opensat opening openingtime opentime windowstart timewindowstart twstart "
         "windowfrom windowopen twopen earliest "
         "earliesttime earliestarrival readytime ready notbefore timefrom starttime start from "
         "von"},
        {Closes, "closes", "Closes",
         "closes close closesat closing closingtime closetime windowend timewindowend twend "
         "windowto windowclose twclose latest "
         "latesttime latestarrival duetime duedate due deadline notafter timeto endtime end until "
         "to bis"},
        {Window, "window", "Opens - closes",
         "window timewindow deliverywindow openinghours timeslot zeitfenster"},
    });
    return fields;
}

Fields vehicleFields() {
    using enum Field;
    static constexpr auto fields = std::to_array<FieldInfo>({
        {Name, "name", "Name",
         "name vehicle vehiclename vehicletype type vehicleid id truck van fahrzeug"},
        {Count, "count", "How many",
         "count vehiclecount numberofvehicles vehicles number quantity qty available anzahl"},
        {Depot, "depot", "Depot", "depot depotid startdepot homedepot base warehouse"},
        {EndDepot, "end_depot", "End depot", "enddepot enddepotid returndepot finishdepot"},
        {Capacity, "capacity", "Capacity",
         "capacity cap maxload payload maxweight loadlimit kapazität capacité capacidad"},
        {MaxDuration, "max_duration", "Longest duration",
         "maxduration maximumduration maxrouteduration maxtime maxroutetime shiftlength duration"},
        {Start, "start", "Shift starts",
         "start shiftstart starttime starts earlieststart availablefrom from"},
        {End, "end", "Shift ends",
         "end shiftend endtime ends latestend availableuntil finish until to"},
        {Open, "open", "Open route", "open openroute openroutes oneway"},
        {FixedCost, "fixed_cost", "Fixed cost",
         "fixedcost fixedcosts fixed costperday dailycost fixkosten"},
        {CostPerDistance, "cost_per_distance", "Cost per distance",
         "costperdistance costperkm costkm perkm costpermile costpermi distancecost variablecost "
         "rate"},
    });
    return fields;
}

Fields legFields() {
    using enum Field;
    static constexpr auto fields = std::to_array<FieldInfo>({
        {From, "from", "From", "from fromid origin originid source sourceid inputid von"},
        {To, "to", "To", "to toid destination destinationid dest target targetid nach"},
        {Distance, "distance", "Distance",
         "distance dist length km kilometres kilometers m metres meters miles "
         "totaldistance totallength totalkilometers totalmiles"},
        {Time, "time", "Time",
         "time traveltime drivingtime duration minutes min seconds hours totaltime "
         "totaltraveltime totalminutes"},
        {Value, "value", "Value", "value"},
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

Fields rotaFields() {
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

Title::Title(std::string_view text) {
    const std::string plain = folded(text);
    const std::size_t bracket = std::min(plain.find_first_of("(["), plain.size());
    const std::string_view words = trimmed(std::string_view(plain).substr(0, bracket));
    key = wholeKey = keyOf(words);
    if (bracket < plain.size()) {
        unit = trimmed(std::string_view(plain).substr(
            bracket + 1, plain.find_first_of(")]", bracket) - bracket - 1));
    } else if (const std::size_t gap = words.find_last_of(" _/"); isUnit(words.substr(gap + 1))) {
        unit = words.substr(gap + 1);
        const std::string_view rest = words.substr(0, gap == std::string_view::npos ? 0 : gap);
        key = keyOf(rest.ends_with(" in") || rest.ends_with("_in") ? rest.substr(0, rest.size() - 3)
                                                                   : rest);
    }
    const std::size_t typedAt = upperCase(text).rfind(upperCase(unit));
    unitAsTyped = typedAt == std::string::npos ? unit : text.substr(typedAt, unit.size());
}

std::optional<std::size_t> Title::rankFor(const FieldInfo& field) const {
    if (field.value == Field::MaxDuration && key == "max" && minutesPer(unit)) {
        return field.keys.size();
    }
    const std::optional<std::size_t> rank = placeIn(field.keys, wholeKey);
    return rank ? rank : placeIn(field.keys, key);
}

} // namespace paretour
