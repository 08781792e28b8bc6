#include "solver/io/vroom_features.h"

#include "solver/io/findings.h"
#include "solver/io/tables/spelling.h"

#include <fmt/format.h>

#include <map>
#include <set>

namespace paretour {
namespace {

std::set<int> skillsOf(const JsonField& holder) {
    std::set<int> skills;
    for (const JsonField& skill : holder.itemsOf("skills")) {
        skills.insert(skill.as<int>());
    }
    return skills;
}

bool anyAbove0(const JsonField& holder, const std::string& key, std::size_t skipped = 0) {
    const std::vector<JsonField> amounts = holder.itemsOf(key);
    return std::ranges::any_of(amounts | std::views::drop(skipped),
                               [](const JsonField& amount) { return amount.as<double>() != 0; });
}

class Checker {
public:
    explicit Checker(const JsonField& root) {
        checkKeys(root, "jobs vehicles shipments matrix matrices options");
        refuseIf(!root.itemsOf("shipments").empty(), root, "shipments",
                 "pick-ups with their deliveries");
        const std::vector<JsonField> vehicles = root.itemsOf("vehicles");
        for (const JsonField& vehicle : vehicles) {
            checkVehicle(vehicle, vehicles.front());
        }
        for (const JsonField& job : root.itemsOf("jobs")) {
            checkJob(job, std::ssize(vehicles));
        }
    }

    Findings findings;

private:
    /// Each feature once, at its first place.
    void refuseIf(bool isUsed, const JsonField& holder, const std::string& key,
                  std::string_view feature) {
        if (isUsed && refused_.insert(key).second) {
            findings.addFault(holder.place(),
                              fmt::format("VROOM's \"{}\" is not supported ({})", key, feature));
        }
    }

    void refuseUnless(double usual, const JsonField& holder, const std::string& key,
                      std::string_view feature) {
        const std::optional<JsonField> value = holder.find(key);
        refuseIf(value && value->as<double>() != usual, holder, key, feature);
    }

    void checkKeys(const JsonField& holder, std::string_view known) {
        for (const std::string& key : holder.keys()) {
            refuseIf(!placeIn(known, key), holder, key,
                     "an unknown key, which might be a constraint");
        }
    }

    void checkVehicle(const JsonField& vehicle, const JsonField& first) {
        checkKeys(vehicle, "id description type profile start start_index end end_index capacity "
                           "costs skills time_window breaks "
                           "speed_factor max_tasks max_travel_time max_distance steps");
        refuseIf(!vehicle.find("start") && !vehicle.find("start_index"), vehicle, "end",
                 "a route without a start");
        refuseIf(!vehicle.itemsOf("breaks").empty(), vehicle, "breaks", "drivers' breaks");
        refuseUnless(1, vehicle, "speed_factor", "a vehicle's own speed");
        refuseUnless(-1, vehicle, "max_tasks", "a limit on a route's stops");
        refuseUnless(-1, vehicle, "max_travel_time", "a limit on driving time alone");
        refuseUnless(-1, vehicle, "max_distance", "a limit on a route's length");
        const auto profileOf = [](const JsonField& one) {
            return one.find("profile") ? one["profile"].text() : "car";
        };
        refuseIf(profileOf(vehicle) != profileOf(first), vehicle, "profile",
                 "vehicles with different travel times");
        if (const std::optional<JsonField> costs = vehicle.find("costs")) {
            checkKeys(*costs, "fixed per_hour per_km per_task_hour");
            refuseUnless(0, *costs, "per_task_hour", "a cost for service time");
        }
        for (const int skill : skillsOf(vehicle)) {
            ++vehiclesWith_[skill];
        }
    }

    void checkJob(const JsonField& job, std::ptrdiff_t vehicles) {
        checkKeys(job, "id description location location_index setup service amount delivery "
                       "pickup skills priority time_windows");
        refuseIf(anyAbove0(job, "pickup"), job, "pickup", "loads that are collected");
        for (const char* key : {"delivery", "amount"}) {
            refuseIf(anyAbove0(job, key, 1), job, key, "loads in several dimensions");
        }
        refuseIf(job.itemsOf("time_windows").size() > 1, job, "time_windows",
                 "several windows for one stop");
        refuseIf(std::ranges::any_of(skillsOf(job),
                                     [&](int skill) { return vehiclesWith_[skill] < vehicles; }),
                 job, "skills", "stops that only some vehicles may serve");
        refuseUnless(0, job, "priority", "stops that matter more than others");
        refuseUnless(0, job, "setup", "time that stops at one place share");
    }

    std::set<std::string> refused_;
    std::map<int, int> vehiclesWith_; ///< By skill.
};

} // namespace

void refuseUnsupportedVroom(const JsonField& root) {
    Checker(root).findings.throwFaults();
}

} // namespace paretour
