#include "solver/io/tables/template.h"

#include "solver/io/sheets/xlsx.h"

#include <array>

namespace paretour {
namespace {

Minutes at(int hour, int minute = 0) {
    return {60.0 * hour + minute};
}

OutputSheet stops() {
    return {"Stops",
            {{"id", "name", "type", "lat", "lon", "demand (kg)", "service (min)", "opens", "closes",
              "address", "notes"},
             {"D1", "Depot", "depot", 52.6412, -0.7935, "", "", at(6, 30), at(18),
              "Unit 4, Canal Works", ""},
             {"001", "Market Café", "stop", 52.6538, -0.8121, 120.0, 10.0, at(7), at(9, 30),
              "2 Market Place", "Side door"},
             {"002", "Hill Farm Shop", "stop", 52.6894, -0.8467, 310.0, 15.0, at(9), at(16),
              "Hill Lane", ""},
             {"003", "The Ferry Inn", "stop", 52.6271, -0.8590, 260.0, 15.0, at(10), at(12),
              "Ferry Road", "Cellar hatch"},
             {"004", "Station Kiosk", "stop", 52.6465, -0.8043, 40.0, 5.0, "", "",
              "Station Approach", ""},
             {"005", "East End School", "stop", 52.6602, -0.7518, 220.0, 10.0, at(7, 30), at(10),
              "School Lane", "Ask at the office"},
             {"006", "Lakeside Hotel", "stop", 52.6110, -0.7402, 380.0, 20.0, at(8), at(14),
              "Reservoir Road", ""}}};
}

OutputSheet vehicles() {
    return {"Vehicles",
            {{"name", "count", "depot", "end_depot", "capacity (kg)", "max_duration", "start",
              "end", "open", "fixed_cost", "cost_per_distance"},
             {"Van", 2.0, "D1", "", 600.0, at(8), at(7), at(17), "no", 40.0, 0.5},
             {"Lorry", 1.0, "D1", "", 1500.0, at(8), at(7), at(17), "no", 75.0, 0.8}}};
}

OutputSheet readMe() {
    return {
        "Read me",
        {{"Sheet", "Column", "What it holds"},
         {"Stops", "",
          "A row for each stop and depot. Type over the examples. Only lat and lon are needed."},
         {"", "id", "Any text. One that repeats gets a number."},
         {"", "type", "depot or stop."},
         {"", "lat, lon", "Degrees, as a map gives them. For a plane, call the columns x and y."},
         {"", "demand", "What is delivered, in the unit of the vehicles' capacity."},
         {"", "service", "Minutes at the stop."},
         {"", "opens, closes", "Service must start between the two. Empty means any time."},
         {"", "any other", "Appears in the exports and on the route sheets."},
         {"Vehicles", "", "A row for each kind of vehicle. An empty limit is no limit."},
         {"", "count", "How many there are, or unlimited."},
         {"", "depot, end_depot",
          "The ids of depots. Without an end_depot, a route returns to its own."},
         {"", "max_duration", "The longest that a route may take, as h:mm."},
         {"", "max_stops", "A column that you can add: the most stops that one route may have."},
         {"", "start, end", "The shift."},
         {"", "open", "yes where a route ends at its last stop."},
         {"", "fixed_cost", "For using a vehicle at all."},
         {"", "cost_per_distance", "For each kilometre."},
         {"Distances, Times", "",
          "Sheets that you can add: a square with ids on both edges, or the columns from, to and "
          "value."},
         {"", "",
          "They are in km and minutes. Without them, both are estimated from straight lines."}}};
}

} // namespace

std::string templateWorkbook() {
    return writeXlsx(std::array{stops(), vehicles(), readMe()});
}

} // namespace paretour
