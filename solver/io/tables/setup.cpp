#include "solver/io/tables/setup.h"

#include "solver/io/encoding.h"
#include "solver/io/files.h"
#include "solver/io/json/json_field.h"
#include "solver/io/tables/address_lookup.h"
#include "solver/io/tables/cell_parsing.h"
#include "solver/io/tables/sheet_roles.h"
#include "solver/roads/osrm/server_url.h"

#include <fmt/format.h>

#include <algorithm>

namespace paretour {
namespace {

struct SetupFile {
    const char* key;
    std::filesystem::path TableRequest::* path;
};

constexpr auto setupFiles = std::to_array<SetupFile>({
    {"fleet", &TableRequest::fleet},
    {"depots", &TableRequest::depots},
    {"places", &TableRequest::places},
    {"distances", &TableRequest::distances},
    {"times", &TableRequest::times},
});

struct SetupColumns {
    const char* key;
    ColumnChoices TableOptions::* choices;
    Fields (*fields)();
};

constexpr auto setupColumns = std::to_array<SetupColumns>({
    {"columns", &TableOptions::stopColumns, stopFields},
    {"fleet_columns", &TableOptions::vehicleColumns, vehicleFields},
    {"depots_columns", &TableOptions::depotColumns, stopFields},
    {"places_columns", &TableOptions::placeColumns, stopFields},
});

struct SetupNumber {
    const char* key;
    std::optional<double> Overrides::* value;
};

constexpr auto setupNumbers = std::to_array<SetupNumber>({
    {"capacity", &Overrides::capacity},
    {"detour_factor", &Overrides::detourFactor},
    {"speed", &Overrides::speed},
});

template <typename Names>
void readByField(const std::optional<JsonField>& object, const Names& names,
                 std::map<Field, std::string>& texts) {
    for (const std::string& key : object ? object->keys() : std::vector<std::string>()) {
        const std::optional<Field> field = valueIn(names, key);
        if (!field) {
            object->fail("expected one of " + listNames(names) + ", not " + excerpt(key));
        }
        texts[*field] = (*object)[key].text();
    }
}

void readTableOptions(const JsonField& root, TableOptions& options) {
    root.read("sheet", options.sheet);
    for (const SetupColumns& columns : setupColumns) {
        readByField(root.find(columns.key), columns.fields(), options.*columns.choices);
    }
    readByField(root.find("units"), unitFieldNames, options.units);
    for (const JsonField& depot : root.itemsOf("depot")) {
        options.depots.push_back(depot.text());
    }
    if (const std::optional<JsonField> position = root.find("depot_at")) {
        const std::vector<JsonField> both = position->items();
        if (both.size() != 2) {
            position->fail("expected a latitude and a longitude, or x and y");
        }
        options.depotAt = {both[0].as<double>(), both[1].as<double>()};
    }
    if (const std::optional<JsonField> mark = root.find("decimal")) {
        options.decimalMark = mark->oneOf(decimalMarkNames);
    }
    if (const std::optional<JsonField> order = root.find("date_order")) {
        options.dateOrder = order->oneOf(dateOrderNames);
    }
}

void readPickedPositions(const JsonField& root, TableOptions& options) {
    for (const JsonField& pick : root.itemsOf("positions")) {
        pick.allowOnly({"address", "lat", "lon"});
        const Point position{pick["lon"].as<double>(), pick["lat"].as<double>(), 0};
        if (std::abs(position.y) > 90 || std::abs(position.x) > 180) {
            pick.fail("expected a latitude from -90 to 90 and a longitude from -180 to 180");
        }
        options.pickedPositions[addressKeyOf(pick["address"].text())] = position;
    }
}

RoadSource readSetupRoads(const JsonField& root, const std::filesystem::path& folder) {
    RoadSource roads;
    if (const std::optional<JsonField> map = root.find("roads")) {
        roads.map = (folder / map->text()).lexically_normal().string();
    }
    root.read("osrm", roads.server);
    if (!roads.map.empty() && !roads.server.empty()) {
        root.fail("expected either 'roads' or 'osrm', not both");
    }
    if (const std::optional<JsonField> profile = root.find("profile")) {
        roads.profile = profile->oneOf(profileNames);
    }
    for (const auto& [key, value] :
         {std::pair("truck_height", &roads.truckHeight), {"truck_weight", &roads.truckWeight}}) {
        root.read(key, *value);
        if (*value <= 0) {
            root[key].fail("expected a number above 0");
        }
    }
    return roads;
}

void readSetupOverrides(const JsonField& root, Overrides& overrides) {
    for (const SetupNumber& number : setupNumbers) {
        if (const std::optional<JsonField> value = root.find(number.key)) {
            if (value->as<double>() <= 0) {
                value->fail("expected a number above 0");
            }
            overrides.*number.value = value->as<double>();
        }
    }
    bool holdsAnyLoad = false;
    root.read("any_load", holdsAnyLoad);
    overrides.capacity = holdsAnyLoad ? unlimited : overrides.capacity;
    FleetSize size;
    root.read("vehicles", size.perDepot);
    root.read("fewest_vehicles_first", size.fewestFirst);
    if (size.perDepot == 0) {
        root["vehicles"].fail("expected a number above 0");
    }
    if (root.find("vehicles") || root.find("fewest_vehicles_first")) {
        overrides.vehicles = size;
    }
}

void writeTableOptions(const TableOptions& options, Json& json) {
    if (!options.sheet.empty()) {
        json["sheet"] = options.sheet;
    }
    for (const SetupColumns& columns : setupColumns) {
        for (const auto& [field, title] : options.*columns.choices) {
            json[columns.key][std::string(nameIn(columns.fields(), field))] = title;
        }
    }
    for (const auto& [field, unit] : options.units) {
        json["units"][std::string(nameIn(unitFieldNames, field))] = unit;
    }
    if (!options.depots.empty()) {
        json["depot"] = options.depots;
    }
    if (options.depotAt) {
        json["depot_at"] = *options.depotAt;
    }
    if (options.decimalMark) {
        json["decimal"] = nameIn(decimalMarkNames, *options.decimalMark);
    }
    if (options.dateOrder) {
        json["date_order"] = nameIn(dateOrderNames, *options.dateOrder);
    }
    for (const auto& [address, position] : options.pickedPositions) {
        json["positions"].push_back(
            {{"address", address}, {"lat", position.y}, {"lon", position.x}});
    }
}

std::filesystem::path folderOfSetup(const std::filesystem::path& path) {
    return std::filesystem::weakly_canonical(std::filesystem::absolute(path).parent_path());
}

std::string pathWithin(const std::filesystem::path& folder, const std::filesystem::path& path) {
    return (folderOfSetup(path) / path.filename()).lexically_proximate(folder).string();
}

void writeSetupRoads(const RoadSource& roads, const std::filesystem::path& folder, Json& json) {
    if (roads.empty()) {
        return;
    }
    if (roads.map.empty()) {
        // Set-ups are passed around, so they hold no password or key.
        json["osrm"] = serverName(roads.server);
    } else {
        json["roads"] = pathWithin(folder, roads.map);
    }
    json["profile"] = nameIn(profileNames, roads.profile);
    if (roads.profile == Profile::Truck) {
        json["truck_height"] = jsonNumber(roads.truckHeight);
        json["truck_weight"] = jsonNumber(roads.truckWeight);
    }
}

} // namespace

std::string writeSetup(const Setup& setup, const std::filesystem::path& folder) {
    Json json{{"format", setupFormat}, {"version", setupVersion}};
    for (const SetupFile& file : setupFiles) {
        if (const std::filesystem::path& path = setup.tables.*file.path; !path.empty()) {
            json[file.key] = pathWithin(folder, path);
        }
    }
    if (!setup.tables.encoding.empty()) {
        json["encoding"] = setup.tables.encoding;
    }
    writeSetupRoads(setup.tables.roads, folder, json);
    writeTableOptions(setup.tables.options, json);
    for (const SetupNumber& number : setupNumbers) {
        if (const std::optional<double>& value = setup.overrides.*number.value;
            value == unlimited) {
            json["any_load"] = true;
        } else if (value) {
            json[number.key] = jsonNumber(*value);
        }
    }
    if (const std::optional<FleetSize>& size = setup.overrides.vehicles) {
        if (size->perDepot != unlimitedCount) {
            json["vehicles"] = size->perDepot;
        }
        json["fewest_vehicles_first"] = size->fewestFirst;
    }
    return dumpJson(json);
}

Setup readSetup(const Text& text, const std::filesystem::path& folder) {
    const Json json = parseJson(text);
    const JsonField root(json, text.file());
    if (const std::optional<JsonField> format = root.find("format");
        !format || format->text() != setupFormat) {
        root.fail("this is no set-up for tables");
    }
    if (root["version"].as<int>() > setupVersion) {
        root.fail("this set-up was saved by a later release of Paretour");
    }
    root.allowOnly({"format",         "version",
                    "fleet",          "depots",
                    "places",         "distances",
                    "times",          "encoding",
                    "sheet",          "columns",
                    "fleet_columns",  "depots_columns",
                    "places_columns", "units",
                    "depot",          "depot_at",
                    "decimal",        "date_order",
                    "capacity",       "any_load",
                    "vehicles",       "fewest_vehicles_first",
                    "detour_factor",  "speed",
                    "roads",          "osrm",
                    "profile",        "truck_height",
                    "truck_weight",   "positions"});
    Setup setup;
    for (const SetupFile& file : setupFiles) {
        if (const std::optional<JsonField> path = root.find(file.key)) {
            setup.tables.*file.path = (folder / path->text()).lexically_normal();
        }
    }
    root.read("encoding", setup.tables.encoding);
    readTableOptions(root, setup.tables.options);
    readPickedPositions(root, setup.tables.options);
    setup.tables.roads = readSetupRoads(root, folder);
    readSetupOverrides(root, setup.overrides);
    return setup;
}

Setup loadSetup(const std::filesystem::path& path) {
    return readSetup(Text(path.string(), decodeText(readFile(path), path.string())),
                     folderOfSetup(path));
}

void saveSetup(const Setup& setup, const std::filesystem::path& path) {
    writeFile(path, writeSetup(setup, folderOfSetup(path)));
}

Setup withDefaultsFrom(Setup own, const Setup& saved) {
    const auto fill = [](auto& value, const auto& other) {
        value = value == std::remove_cvref_t<decltype(value)>() ? other : value;
    };
    for (const SetupFile& file : setupFiles) {
        fill(own.tables.*file.path, saved.tables.*file.path);
    }
    fill(own.tables.encoding, saved.tables.encoding);
    RoadSource& roads = own.tables.roads;
    if (roads.empty()) {
        roads.map = saved.tables.roads.map;
        roads.server = saved.tables.roads.server;
    }
    fill(roads.profile, saved.tables.roads.profile);
    for (const auto limit : {&RoadSource::truckHeight, &RoadSource::truckWeight}) {
        roads.*limit =
            roads.*limit == RoadSource().*limit ? saved.tables.roads.*limit : roads.*limit;
    }
    TableOptions& options = own.tables.options;
    const TableOptions& others = saved.tables.options;
    for (const SetupColumns& columns : setupColumns) {
        const ColumnChoices chosen = options.*columns.choices;
        for (const auto& [field, title] : others.*columns.choices) {
            // If `own` chooses this column for another field, the saved field gets no column.
            const bool isTaken = std::ranges::count(chosen | std::views::values, title) > 0;
            (options.*columns.choices).try_emplace(field, isTaken ? "" : title);
        }
    }
    options.pickedPositions.insert(others.pickedPositions.begin(), others.pickedPositions.end());
    options.units.insert(others.units.begin(), others.units.end());
    if (options.depots.empty() && !options.depotAt) {
        options.depots = others.depots;
        options.depotAt = others.depotAt;
    }
    fill(options.sheet, others.sheet);
    fill(options.decimalMark, others.decimalMark);
    fill(options.dateOrder, others.dateOrder);
    for (const SetupNumber& number : setupNumbers) {
        fill(own.overrides.*number.value, saved.overrides.*number.value);
    }
    own.overrides.vehicles =
        own.overrides.vehicles ? own.overrides.vehicles : saved.overrides.vehicles;
    return own;
}

std::string headerSignatureOf(const TableFile& tableFile) {
    std::set<std::string> headers;
    for (const Sheet& sheet : tableFile.sheets) {
        // A matrix is skipped, since its header lists the stops, which change from day to day.
        if (looksLikeMatrix(sheet) || holdsResultsOrNotes(sheet) || sheet.hidden) {
            continue;
        }
        std::vector<std::string> titles = headerOf(sheet, stopFields(), {}).titles;
        std::ranges::transform(titles, titles.begin(),
                               [](const std::string& title) { return folded(title); });
        std::erase(titles, "");
        std::ranges::sort(titles);
        headers.insert(fmt::format("{}", fmt::join(titles, "\t")));
    }
    headers.erase("");
    return fmt::format("{}", fmt::join(headers, "\n"));
}

} // namespace paretour
