#include "solver/roads/osrm/table_answer.h"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace paretour {
namespace {

using Cause = OsrmRefusal::Cause;
using nlohmann::json;

/// Returns null if there is no such member, or if `object` is no object.
const json& memberOf(const json& object, const char* key) {
    static const json absent;
    const auto found = object.find(key);
    return found == object.end() ? absent : *found;
}

/// Returns a server's text as one short line that cannot steer a terminal.
std::string printable(const json& value) {
    constexpr std::size_t longest = 200;
    std::string text = value.is_string() ? value.get<std::string>().substr(0, longest) : "";
    std::ranges::replace_if(text, [](unsigned char byte) { return byte < ' ' || byte > '~'; }, '?');
    return text;
}

std::pair<std::string_view, Cause> meaningOfCode(std::string_view code) {
    if (code == "TooBig") {
        return {"it refuses even the smallest table as too big", Cause::PerhapsSize};
    }
    // OSRM also gives these two for a long URL that something on the way has cut short.
    if (code == "InvalidQuery") {
        return {"it does not understand the request, and may be too old to give distances",
                Cause::PerhapsSize};
    }
    if (code == "InvalidUrl") {
        return {"it does not understand the URL; check the path", Cause::PerhapsSize};
    }
    if (code == "InvalidService" || code == "InvalidVersion") {
        return {"it has no table service at this URL; check the path", Cause::Other};
    }
    if (code == "NoSegment") {
        return {"it found no road near one of the places", Cause::NoRoad};
    }
    if (code == "NoTable" || code == "NoRoute") {
        return {"it found no ways between the places; check that its map covers them",
                Cause::Other};
    }
    if (code == "NotImplemented") {
        return {"it cannot make tables with distances; a newer OSRM can", Cause::Other};
    }
    return {"it refused the request", Cause::Other};
}

std::string meaningOfStatus(const HttpAnswer& answer) {
    if (!answer.redirect.empty()) {
        const std::string target = serverName(answer.redirect);
        return fmt::format("it redirects to {}; if that is your server, give that URL",
                           target.substr(0, std::min<std::size_t>(target.find("/table/v1/"), 200)));
    }
    switch (answer.status) {
    case 401: return "it wants a user and password, or does not accept those in the URL";
    case 403: return "it does not allow this request";
    case 404: return "there is no table service at this URL; check the port and the path";
    case 407: return "the proxy on the way to it wants a password";
    case 413:
    case 414:
    case 431: return "it refuses even the smallest request as too long";
    case 429: return "it has had too many requests; try again later";
    case 502:
    case 503:
    case 504: return "it is not available at the moment";
    default: return answer.status >= 500 ? "it failed; see its log" : "it refused the request";
    }
}

void throwIfRefused(const HttpAnswer& answer, const json& root, const std::string& server) {
    const std::string code = printable(memberOf(root, "code"));
    const std::string message = printable(memberOf(root, "message"));
    const std::string detail = message.empty() ? "" : ": " + message;
    const long status = answer.status;
    const bool isTooLong = status == 413 || status == 414 || status == 422 || status == 431;
    if (!code.empty() && code != "Ok" && (status == 200 || status == 400)) {
        const auto [words, cause] = meaningOfCode(code);
        throw OsrmRefusal(server, fmt::format("{} ({}{})", words, code, detail), cause);
    }
    if (status != 200) {
        throw OsrmRefusal(
            server, fmt::format("{} (HTTP status {}{})", meaningOfStatus(answer), status, detail),
            isTooLong || status == 400 ? Cause::PerhapsSize : Cause::Other);
    }
    if (code.empty()) {
        throw FileError(server, "its answer is not OSRM's; check the port and the path");
    }
}

/// Reads the parts of an answer whose code is "Ok".
struct TableReader {
    const json& root;
    std::size_t rows;
    std::size_t columns;
    const std::string& server;

    [[noreturn]] void fail(const char* key, std::string_view cause) const {
        throw FileError(server, fmt::format(R"(its answer is faulty: "{}" {})", key, cause));
    }

    void checkList(const json& list, std::size_t size, const char* key) const {
        if (!list.is_array() || list.size() != size) {
            fail(key, fmt::format("does not fit the {} by {} places that were asked for", rows,
                                  columns));
        }
    }

    [[nodiscard]] std::vector<Point> waypoints(const char* key, std::size_t count) const {
        checkList(memberOf(root, key), count, key);
        std::vector<Point> points;
        points.reserve(count);
        for (const json& waypoint : memberOf(root, key)) {
            const json& at = memberOf(waypoint, "location");
            if (!at.is_array() || at.size() != 2 || !at[0].is_number() || !at[1].is_number() ||
                std::abs(at[0].get<double>()) > 180 || std::abs(at[1].get<double>()) > 90) {
                fail(key, "has a place without a longitude and latitude");
            }
            points.push_back({at[0].get<double>(), at[1].get<double>(), 0});
        }
        return points;
    }

    [[nodiscard]] std::vector<std::optional<double>> cells(const char* key) const {
        // Between two points on one stretch of road, OSRM's sums can end a little below 0.
        constexpr double least = -100;
        constexpr double most = 1e8;
        checkList(memberOf(root, key), rows, key);
        std::vector<std::optional<double>> values;
        values.reserve(rows * columns);
        for (const json& row : memberOf(root, key)) {
            checkList(row, columns, key);
            for (const json& cell : row) {
                if (cell.is_null()) {
                    values.emplace_back();
                } else if (cell.is_number() && cell.get<double>() >= least &&
                           cell.get<double>() <= most) {
                    values.emplace_back(std::max(0.0, cell.get<double>()));
                } else {
                    fail(key, "has a value that no leg can have");
                }
            }
        }
        return values;
    }

    /// No guesses are asked for, but a proxy may add that option.
    void removeGuesses(OsrmTable& table) const {
        constexpr const char* key = "fallback_speed_cells";
        const auto isBelow = [](const json& index, std::size_t size) {
            return index.is_number_unsigned() && index.get<std::size_t>() < size;
        };
        for (const json& cell : memberOf(root, key)) {
            if (!cell.is_array() || cell.size() != 2 || !isBelow(cell[0], rows) ||
                !isBelow(cell[1], columns)) {
                fail(key, "names a leg that was not asked for");
            }
            table.legs[cell[0].get<std::size_t>() * columns + cell[1].get<std::size_t>()].reset();
        }
    }
};

} // namespace

OsrmTable readTableAnswer(const HttpAnswer& answer, std::size_t sources, std::size_t destinations,
                          const std::string& server) {
    const json root = json::parse(answer.body, nullptr, false);
    throwIfRefused(answer, root, server);
    const TableReader reader{root, sources, destinations, server};
    const std::vector<std::optional<double>> seconds = reader.cells("durations");
    if (memberOf(root, "distances").is_null()) {
        throw FileError(server, "it gives travel times but no distances; a newer OSRM gives both");
    }
    const std::vector<std::optional<double>> metres = reader.cells("distances");
    OsrmTable table{reader.waypoints("sources", sources),
                    reader.waypoints("destinations", destinations),
                    std::vector<std::optional<OsrmTable::Leg>>(seconds.size())};
    for (std::size_t cell = 0; cell < seconds.size(); ++cell) {
        if (seconds[cell] && metres[cell]) {
            table.legs[cell] = OsrmTable::Leg{*metres[cell] / 1000, *seconds[cell] / 60};
        }
    }
    reader.removeGuesses(table);
    return table;
}

} // namespace paretour
