#include "solver/io/benchmarks/vrplib.h"

#include "solver/io/benchmarks/vrplib_fleet.h"
#include "solver/io/benchmarks/vrplib_travel.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace paretour {
namespace {

using Entry = VrplibOutline::Entry;
using Words = std::vector<std::string_view>;

/// What a file of this TYPE must contain.
struct ProblemType {
    std::string_view name;
    bool oneVehicle = false;
    bool loads = true;
    bool windows = false;
    bool open = false;
};

constexpr auto problemTypes = std::to_array<ProblemType>({
    {.name = "TSP", .oneVehicle = true, .loads = false},
    {.name = "ATSP", .oneVehicle = true, .loads = false},
    {.name = "TSPTW", .oneVehicle = true, .loads = false, .windows = true},
    {.name = "VRP"},
    {.name = "CVRP"},
    {.name = "ACVRP"},
    {.name = "DCVRP"},
    {.name = "ADCVRP"},
    {.name = "HFVRP"},
    {.name = "MDVRP"},
    {.name = "OVRP", .open = true},
    {.name = "VRPTW", .windows = true},
    {.name = "CVRPTW", .windows = true},
    {.name = "MDVRPTW", .windows = true},
    {.name = "OVRPTW", .windows = true, .open = true},
});

ProblemType readType(VrplibOutline& outline) {
    const std::optional<Entry> entry = outline.take("TYPE");
    if (!entry || entry->value.empty()) {
        const bool loads = outline.has("DEMAND_SECTION") || outline.has("CAPACITY");
        return {.name = "VRP", .oneVehicle = !loads, .loads = loads};
    }
    const std::string name = upperCase(wordsOf(entry->value).front());
    const auto* const type = std::ranges::find(problemTypes, name, &ProblemType::name);
    if (type == problemTypes.end()) {
        const auto feature = unsupportedFeature(name);
        entry->line.fail(feature ? fmt::format("{} are not supported (TYPE {})", *feature, name)
                                 : fmt::format("the TYPE {} is not supported; known are {}",
                                               excerpt(name), listNames(problemTypes)));
    }
    return *type;
}

class VrplibReader {
public:
    VrplibReader(const Text& text, Notices& notices)
        : text_(&text), outline_(text), notices_(&notices) {}

    Instance read() {
        outline_.refuseUnsupported();
        const ProblemType type = readType(outline_);
        const std::optional<Entry> name = outline_.take("NAME");
        instance_.name = name && !name->value.empty() ? std::string(name->value) : text_->stem();
        instance_.comment = outline_.comment();
        takeNodeSections();
        numberNodes(type);
        const auto [travel, threeDimensional] = readVrplibTravel(outline_, indexOf_);
        instance_.travel = travel;
        readCoordinates(threeDimensional);
        readStopData(type);

        if (type.loads && !outline_.has("CAPACITY") && !outline_.has("CAPACITY_SECTION")) {
            std::ignore = outline_.require("CAPACITY", "this TYPE needs");
        }
        VehicleType basic;
        basic.open = type.open;
        basic.count = type.oneVehicle ? 1 : unlimitedCount;
        readVrplibFleet(outline_, basic, instance_, *notices_);
        outline_.refuseRest();
        return std::move(instance_);
    }

private:
    static int numberOn(const Line& line, std::string_view word) {
        return line.integer(word, "the node's number", 0, unlimitedCount);
    }

    void takeNodeSections() {
        const Entry dimension = outline_.require("DIMENSION", "gives the number of nodes");
        if (dimension.line.real(dimension.value, "DIMENSION") > maxStops + maxDepots) {
            dimension.line.fail(fmt::format("{} nodes are more than the limit of {} stops",
                                            dimension.value, maxStops));
        }
        size_ = dimension.line.integer(dimension.value, "DIMENSION", 2, maxStops + maxDepots);
        for (const char* name : {"NODE_COORD_SECTION", "DISPLAY_DATA_SECTION", "DEMAND_SECTION",
                                 "SERVICE_TIME_SECTION", "TIME_WINDOW_SECTION"}) {
            if (std::optional<Entry> section = outline_.take(name)) {
                checkLength(*section);
                sections_.push_back(std::move(*section));
            }
        }
    }

    void checkLength(const Entry& section) const {
        if (std::ssize(section.rows) != size_) {
            const Line& last = section.rows.empty() ? section.line : section.rows.back();
            last.fail(fmt::format("{} ends here after {} nodes, but DIMENSION is {}", section.name,
                                  section.rows.size(), size_));
        }
    }

    /// Orders the nodes by their numbers, with the depots first, whatever the order of the rows.
    void numberNodes(const ProblemType& type) {
        std::map<int, std::string> ids;
        for (int index = 0; index < size_; ++index) {
            if (sections_.empty()) {
                ids.emplace(index + 1, std::to_string(index + 1));
                continue;
            }
            const Line& line = sections_.front().rows[index];
            const std::string_view id = wordsOf(line.text).front();
            if (!ids.emplace(numberOn(line, id), id).second) {
                line.fail(fmt::format("node {} is listed twice", id));
            }
        }
        const std::set<int> depots = readDepots(ids, type);
        instance_.depotCount = static_cast<int>(depots.size());
        instance_.nodes.resize(size_);
        int nextDepot = 0;
        int nextStop = instance_.depotCount;
        for (const auto& [number, id] : ids) {
            const int index = depots.contains(number) ? nextDepot++ : nextStop++;
            instance_.nodes[index].id = id;
            indexOf_.push_back(index);
            indexByNumber_.emplace(number, index);
        }
    }

    std::set<int> readDepots(const std::map<int, std::string>& ids, const ProblemType& type) {
        if (!outline_.has("DEPOT_SECTION") && (type.oneVehicle || outline_.endsWithEof())) {
            if (!type.oneVehicle) {
                notices_->emplace_back("there is no DEPOT_SECTION, so the first node is the depot");
            }
            return {ids.begin()->first};
        }
        const Entry section = outline_.require("DEPOT_SECTION", "suggests that it was cut off");
        std::set<int> depots;
        bool ended = false;
        for (const Line& line : section.rows) {
            for (const std::string_view word : wordsOf(line.text)) {
                if (ended) {
                    line.fail("there is more after the -1 that ends DEPOT_SECTION");
                }
                ended = line.real(word, "the depot") == -1;
                if (!ended && !(ids.contains(numberOn(line, word)) &&
                                depots.insert(numberOn(line, word)).second)) {
                    line.fail(fmt::format("the depot {} is not a node, or is listed twice", word));
                }
            }
        }
        if (depots.empty()) {
            section.line.fail("DEPOT_SECTION names no depot");
        }
        return depots;
    }

    /// Calls `read` for each row of the section, and returns whether there is such a section.
    template <typename Read>
    bool forEachNode(std::string_view name, std::string_view layout, Read read) {
        const auto section = std::ranges::find(sections_, name, &Entry::name);
        if (section == sections_.end()) {
            return false;
        }
        std::vector<bool> seen(size_);
        for (const Line& line : section->rows) {
            const Words words = line.wordsAs(layout);
            const auto found = indexByNumber_.find(numberOn(line, words[0]));
            if (found == indexByNumber_.end() || seen[found->second]) {
                line.fail(fmt::format("node {} is unknown, or is listed twice", words[0]));
            }
            seen[found->second] = true;
            Node& node = instance_.nodes[found->second];
            read(node, line, words);
            if (const auto fault = faultOf(node, instance_.isDepot(found->second))) {
                line.fail(*fault);
            }
        }
        return true;
    }

    void readCoordinates(bool threeDimensional) {
        std::ignore = outline_.take("DISPLAY_DATA_TYPE");
        const std::optional<Entry> kind = outline_.take("NODE_COORD_TYPE");
        const bool hasMatrix = instance_.travel.distances != nullptr;
        threeDimensional |= hasMatrix && kind && upperCase(kind->value) == "THREED_COORDS";
        const auto place = [](Node& node, const Line& line, const Words& words) {
            node.position = {line.real(words[1], "x"), line.real(words[2], "y"),
                             words.size() > 3 ? line.real(words[3], "z") : 0};
        };
        instance_.hasCoordinates =
            forEachNode("NODE_COORD_SECTION", threeDimensional ? "node x y z" : "node x y",
                        place) ||
            (hasMatrix && forEachNode("DISPLAY_DATA_SECTION", "node x y", place));
        if (!instance_.hasCoordinates && !hasMatrix) {
            std::ignore = outline_.require("NODE_COORD_SECTION", "this EDGE_WEIGHT_TYPE needs");
        }
    }

    void readStopData(const ProblemType& type) {
        if (const auto entry = outline_.take("SERVICE_TIME")) {
            const double service = entry->line.real(entry->value, "SERVICE_TIME");
            if (service < 0) {
                entry->line.fail("SERVICE_TIME is negative");
            }
            for (const int stop : instance_.stops()) {
                instance_.nodes[stop].service = service;
            }
        }
        forEachNode("SERVICE_TIME_SECTION", "node time",
                    [](Node& node, const Line& line, const Words& words) {
                        node.service = line.real(words[1], "the service time");
                    });
        const auto setDemand = [](Node& node, const Line& line, const Words& words) {
            node.demand = line.real(words[1], "the demand");
        };
        if (!forEachNode("DEMAND_SECTION", "node demand", setDemand) && type.loads) {
            std::ignore = outline_.require("DEMAND_SECTION", "this TYPE needs");
        }
        const auto setWindow = [](Node& node, const Line& line, const Words& words) {
            node.window = {line.real(words[1], "the opening time"),
                           line.real(words[2], "the closing time")};
        };
        if (!forEachNode("TIME_WINDOW_SECTION", "node opens closes", setWindow) && type.windows) {
            std::ignore = outline_.require("TIME_WINDOW_SECTION", "this TYPE needs");
        }
    }

    const Text* text_;
    VrplibOutline outline_;
    Notices* notices_;
    Instance instance_;
    int size_ = 0;
    std::vector<Entry> sections_; ///< The sections that have a row for each node.
    std::vector<int> indexOf_;
    std::map<int, int> indexByNumber_;
};

} // namespace

bool looksLikeVrplib(const Text& text) {
    return std::ranges::any_of(text.lines(), [](const Line& line) {
        const std::string start = upperCase(line.text.substr(0, 20));
        return start.starts_with("DIMENSION") || start.starts_with("NODE_COORD_SECTION") ||
               start.starts_with("EDGE_WEIGHT_");
    });
}

Instance readVrplib(const Text& text, Notices& notices) {
    return VrplibReader(text, notices).read();
}

} // namespace paretour
