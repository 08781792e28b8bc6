#include "tests/bench/addresses.h"

#include "solver/model/errors.h"
#include "solver/roads/addresses/address_index.h"
#include "solver/roads/addresses/gazetteer.h"
#include "tests/bench/process.h"

#include <chrono>
#include <fmt/format.h>
#include <random>

namespace paretour::bench {
namespace {

struct DrawnAddress {
    std::string text;
    Point position;
};

/// Swaps the first two plain letters after the initial.
std::string mistyped(std::string name) {
    const auto isPlain = [](char letter) { return letter >= 'a' && letter <= 'z'; };
    for (std::size_t at = 1; at + 1 < name.size(); ++at) {
        if (isPlain(name[at]) && isPlain(name[at + 1])) {
            std::swap(name[at], name[at + 1]);
            break;
        }
    }
    return name;
}

/// Draws houses, or points on streets if the map has fewer houses than are wanted.
std::vector<DrawnAddress> drawAddresses(const addresses::Gazetteer& map, std::size_t count) {
    std::vector<std::pair<const addresses::Street*, const addresses::Site*>> sites;
    for (const auto kind : {addresses::SiteKind::House, addresses::SiteKind::Road}) {
        const bool hasEnough = sites.size() >= count;
        for (const addresses::Street& street : map.streets) {
            for (const addresses::Site& site : street.sites) {
                if (site.kind == kind && !hasEnough) {
                    sites.emplace_back(&street, &site);
                }
            }
        }
    }
    std::mt19937 random(1);
    std::vector<DrawnAddress> drawn(sites.empty() ? 0 : count);
    for (std::size_t index = 0; index < drawn.size(); ++index) {
        const auto [street, site] = sites[random() % sites.size()];
        const std::string& name = street->names.front();
        const std::string number = site->hasNumber() ? site->number.text() : "7";
        const std::string place = map.labelOf(map.localities[site->locality]);
        const auto forms = std::to_array({fmt::format("{} {}, {}", name, number, place),
                                          fmt::format("Flat 2, {} {}, {}", number, name, place),
                                          fmt::format("{} {} {}", place, name, number),
                                          fmt::format("Acme Ltd, {} {}, {}", name, number, place),
                                          fmt::format("{} {}, {}", mistyped(name), number, place)});
        drawn[index] = {forms[index % forms.size()], site->position};
    }
    return drawn;
}

} // namespace

void runAddresses(const std::filesystem::path& map) {
    auto last = std::chrono::steady_clock::now();
    const auto lap = [&] {
        const auto start = std::exchange(last, std::chrono::steady_clock::now());
        return std::chrono::duration<double>(last - start).count();
    };
    const std::string stored = AddressIndex::read(map).serialised();
    const double reading = lap();
    const double megabytes = peakMegabytes();
    const std::vector<DrawnAddress> drawn =
        drawAddresses(addresses::Gazetteer::parse(stored), 1000);
    if (drawn.empty()) {
        throw FileError(map.string(), "the map has no named streets and no addresses");
    }
    static_cast<void>(AddressIndex::open(map)); // Fills the cache.
    lap();
    const AddressIndex index = AddressIndex::open(map);
    const double opening = lap();
    std::array<int, addressMatchNames.size()> counts{};
    int farOff = 0;
    for (const DrawnAddress& address : drawn) {
        const AddressResult result = index.locate(address.text);
        ++counts[static_cast<int>(result.match)];
        if (result.match == AddressMatch::Exact &&
            addresses::metresBetween(result.candidates[0].position, address.position) > 250) {
            ++farOff;
        }
    }
    const double locating = lap();
    fmt::print("reading the extract: {:.2f} s, peak memory {:.0f} MB, {} kB in the cache\n",
               reading, megabytes, stored.size() / 1000);
    fmt::print("opening from the cache: {:.3f} s\n", opening);
    fmt::print("locating {} addresses: {:.3f} s\n", drawn.size(), locating);
    fmt::print("with the opening: {:.2f} s from the cache, {:.2f} s the first time\n",
               opening + locating, reading + locating);
    fmt::print("{} exact ({} of them over 250 m off), {} street, {} ambiguous, {} none\n",
               counts[0], farOff, counts[1], counts[2], counts[3]);
}

} // namespace paretour::bench
