#pragma once

#include "solver/model/geometry.h"
#include "solver/text/numbers.h"
#include "tests/support/mock_server.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <optional>

namespace paretour::test {

/// Answers table requests for a MockServer as osrm-routed does, with its checks of the request.
struct MockOsrm {
    std::string path = "/table/v1/driving/";
    std::size_t maxTableSize = 100;
    /// Gives the point on the road for a place, or nothing if there is none within the radius.
    std::function<std::optional<Point>(const Point&)> snap = [](const Point& at) { return at; };
    std::function<bool(const Point&, const Point&)> hasWay = [](auto&, auto&) { return true; };

    /// The way east is longer than the way back. Every leg is driven at 36 km/h.
    [[nodiscard]] static double metres(const Point& from, const Point& to) {
        return std::round(std::abs(to.x - from.x) * (to.x > from.x ? 90'000 : 80'000) +
                          std::abs(to.y - from.y) * 120'000);
    }

    std::string operator()(const std::string& target) const {
        if (!target.starts_with(path)) {
            return refusal("InvalidUrl", "URL string malformed close to position 1");
        }
        std::vector<Point> places;
        for (const std::string& pair : listAfter(target, path)) {
            const std::size_t comma = pair.find(',');
            const std::optional<Point> road =
                snap({parseNumber(pair.substr(0, comma)).value(),
                      parseNumber(pair.substr(comma + 1)).value(), 0});
            if (!road) {
                return refusal("NoSegment", "Could not find a matching segment for coordinate 0");
            }
            places.push_back(*road);
        }
        if (places.size() < 2) {
            return refusal("InvalidOptions", "Number of coordinates needs to be at least two.");
        }
        const std::vector<Point> from = chosen(places, listAfter(target, "sources="));
        const std::vector<Point> to = chosen(places, listAfter(target, "destinations="));
        if (from.size() * to.size() > maxTableSize * maxTableSize) {
            return refusal("TooBig", "Too many table coordinates");
        }
        const bool wantsDistances = target.find("annotations=duration,distance") < target.size();
        return httpReply(
            200, fmt::format(R"({{"code":"Ok","sources":{},"destinations":{},"durations":{}{}}})",
                             waypoints(from), waypoints(to), table(from, to, 10),
                             wantsDistances ? R"(,"distances":)" + table(from, to, 1) : ""));
    }

    [[nodiscard]] static std::string refusal(const char* code, const char* message) {
        return httpReply(400, fmt::format(R"({{"message":"{}","code":"{}"}})", message, code));
    }

    [[nodiscard]] static std::vector<std::string> listAfter(const std::string& target,
                                                            const std::string& key) {
        std::vector<std::string> items;
        std::size_t end = target.find(key);
        for (std::size_t start = end + key.size();
             end != std::string::npos && (items.empty() || target[end] == ';'); start = end + 1) {
            end = target.find_first_of(";?&", start);
            items.push_back(target.substr(start, end - start));
        }
        return items;
    }

    [[nodiscard]] static std::vector<Point> chosen(const std::vector<Point>& places,
                                                   const std::vector<std::string>& indices) {
        std::vector<Point> some;
        some.reserve(indices.size());
        for (const std::string& index : indices) {
            some.push_back(places.at(std::stoul(index)));
        }
        return indices.empty() ? places : some;
    }

    [[nodiscard]] static std::string waypoints(const std::vector<Point>& places) {
        std::vector<std::string> items;
        items.reserve(places.size());
        for (const Point& at : places) {
            items.push_back(fmt::format(R"({{"name":"","location":[{},{}]}})", at.x, at.y));
        }
        return fmt::format("[{}]", fmt::join(items, ","));
    }

    [[nodiscard]] std::string table(const std::vector<Point>& sources,
                                    const std::vector<Point>& destinations, double unit) const {
        std::string text = "[";
        for (const Point& from : sources) {
            text += '[';
            for (const Point& to : destinations) {
                text += hasWay(from, to) ? fmt::format("{},", metres(from, to) / unit) : "null,";
            }
            text.back() = ']';
            text += ',';
        }
        text.back() = ']';
        return text;
    }
};

} // namespace paretour::test
