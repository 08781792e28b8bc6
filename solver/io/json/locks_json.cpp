#include "solver/io/json/locks_json.h"

#include "solver/io/instance_index.h"

#include <fmt/format.h>

#include <set>

namespace paretour {

Json locksToJson(const Instance& instance) {
    const auto idsOf = [&](const std::vector<int>& stops) {
        Json ids = Json::array();
        for (const int stop : stops) {
            ids.push_back(instance.nodes[stop].id);
        }
        return ids;
    };
    Json locks = Json::array();
    for (const Lock& lock : instance.locks) {
        locks.push_back({{"route", lock.route + 1},
                         {"vehicle", instance.fleet[lock.type].name},
                         {"first", idsOf(lock.first)},
                         {"anywhere", idsOf(lock.anywhere)},
                         {"whole", lock.whole}});
    }
    return locks;
}

std::vector<Lock> locksFromJson(const JsonField& json, const Instance& instance) {
    const InstanceIndex index(instance);
    std::set<int> lockedStops;
    std::set<int> lockedRoutes;
    std::vector<Lock> locks;
    for (const JsonField& written : json.itemsOf("locks")) {
        written.allowOnly({"route", "vehicle", "first", "anywhere", "whole"});
        const JsonField vehicle = written["vehicle"];
        Lock lock{written["route"].as<int>() - 1, index.type(vehicle.text(), vehicle)};
        if (lock.route < 0 || lock.route >= maxStops || !lockedRoutes.insert(lock.route).second) {
            written["route"].fail(
                fmt::format("expected a number from 1 to {} that no other lock has", maxStops));
        }
        for (const auto& [key, stops] :
             {std::pair("first", &lock.first), std::pair("anywhere", &lock.anywhere)}) {
            for (const JsonField& id : written.itemsOf(key)) {
                stops->push_back(index.stop(id.text(), id));
                if (!lockedStops.insert(stops->back()).second) {
                    id.fail("the stop is locked twice");
                }
            }
        }
        written.read("whole", lock.whole);
        if (lock.stops().empty() || (lock.whole && !lock.anywhere.empty())) {
            written.fail("a lock needs stops, and that on a whole route has them all in 'first'");
        }
        locks.push_back(std::move(lock));
    }
    return locks;
}

} // namespace paretour
