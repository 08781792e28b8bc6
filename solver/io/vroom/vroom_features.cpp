#include "solver/io/vroom/vroom_features.h"

#include "solver/io/tables/cell_parsing.h"
#include "solver/io/vroom/vroom_job_times.h"

#include <map>

namespace paretour {
namespace {

std::set<std::uint64_t> skillsOf(const JsonField& holder) {
    std::set<std::uint64_t> skills;
    for (const JsonField& skill : holder.itemsOf("skills")) {
        skills.insert(skill.as<std::uint64_t>());
    }
    return skills;
}

double numberOr(double otherwise, const JsonField& holder, const std::string& key) {
    holder.read(key, otherwise);
    return otherwise;
}

std::string profileOf(const JsonField& vehicle) {
    std::string profile;
    vehicle.read("profile", profile);
    return profile.empty() ? "car" : profile;
}

bool countsDistance(const JsonField& vehicle) {
    const std::optional<JsonField> costs = vehicle.find("costs");
    return vehicle.find("max_distance") || (costs && numberOr(0, *costs, "per_km") != 0);
}

/// A break that takes no time, and may come at any time and with any load, fits into every route.
bool isNonBindingBreak(const JsonField& pause, const JsonField& vehicle) {
    const TimeWindow hours = vroomHoursOf(vehicle);
    const auto coversHours = [&](const JsonField& json) {
        const TimeWindow window = vroomWindowOf(json);
        return window.opens <= hours.opens && window.closes >= hours.closes;
    };
    const std::vector<JsonField> windows = pause.itemsOf("time_windows");
    return !pause.find("max_load") && numberOr(0, pause, "service") == 0 &&
           (windows.empty() || std::ranges::any_of(windows, coversHours));
}

class VroomFeatureChecker {
public:
    VroomFeatureChecker(const JsonField& root, VroomRefusals& refusals)
        : root_(root),
          refusals_(&refusals),
          vehicles_(root.itemsOf("vehicles")),
          jobs_(root.itemsOf("jobs")),
          usesDistances_(std::ranges::any_of(vehicles_, countsDistance)) {}

    void check() {
        checkKeys(root_, "jobs vehicles shipments matrix matrices options");
        refusals_->addIf(!root_.itemsOf("shipments").empty(), root_, "shipments",
                         "pick-ups with their deliveries");
        std::ranges::for_each(vehicles_, [&](const JsonField& vehicle) { checkVehicle(vehicle); });
        std::ranges::for_each(jobs_, [&](const JsonField& job) { checkJob(job); });
    }

private:
    void checkKeys(const JsonField& holder, std::string_view known) {
        for (const std::string& key : holder.keys()) {
            const std::optional<JsonField> value = holder.find(key);
            refusals_->addIf(!offsetInList(known, key) && value && !value->isEmpty(), holder, key,
                             "an unknown key, which might be a constraint");
        }
    }

    /// Two profiles count as the same if their matrices are equal.
    [[nodiscard]] bool travelsLikeTheFirst(const JsonField& vehicle) const {
        if (profileOf(vehicle) == profileOf(vehicles_.front())) {
            return true;
        }
        const std::optional<JsonField> all = root_.find("matrices");
        const auto own = all ? all->find(profileOf(vehicle)) : std::nullopt;
        const auto first = all ? all->find(profileOf(vehicles_.front())) : std::nullopt;
        const auto agreeIn = [&](const char* key) {
            const std::optional<JsonField> one = own->find(key);
            const std::optional<JsonField> other = first->find(key);
            return one && other ? one->hasSameValue(*other) : !one && !other;
        };
        return own && first && agreeIn("durations") && agreeIn("costs") &&
               (!usesDistances_ || agreeIn("distances"));
    }

    void checkVehicle(const JsonField& vehicle) {
        checkKeys(vehicle, "id description type profile start start_index end end_index capacity "
                           "costs skills time_window breaks "
                           "speed_factor max_tasks max_travel_time max_distance steps");
        refusals_->addIf(!vehicle.find("start") && !vehicle.find("start_index"), vehicle, "end",
                         "a route without a start");
        for (const JsonField& pause : vehicle.itemsOf("breaks")) {
            checkKeys(pause, "id description time_windows service max_load");
            refusals_->addIf(!isNonBindingBreak(pause, vehicle), vehicle, "breaks",
                             "drivers' breaks");
        }
        refusals_->addIf(numberOr(1, vehicle, "speed_factor") != 1, vehicle, "speed_factor",
                         "a vehicle's own speed");
        if (profiles_.insert(profileOf(vehicle)).second) {
            refusals_->addIf(!travelsLikeTheFirst(vehicle), vehicle, "profile",
                             "vehicles with different travel times");
        }
        if (const std::optional<JsonField> costs = vehicle.find("costs")) {
            checkKeys(*costs, "fixed per_hour per_km per_task_hour");
        }
        for (const std::uint64_t skill : skillsOf(vehicle)) {
            ++vehiclesWith_[skill];
        }
    }

    void checkJob(const JsonField& job) {
        checkKeys(job, "id description location location_index setup service setup_per_type "
                       "service_per_type amount delivery pickup skills priority time_windows");
        const auto isRare = [&](std::uint64_t skill) {
            return vehiclesWith_[skill] < vehicles_.size();
        };
        refusals_->addIf(std::ranges::any_of(skillsOf(job), isRare), job, "skills",
                         "stops that only some vehicles may serve");
        // The message points at a job that has the key, which may be the first one.
        refusals_->addIf(numberOr(0, job, "priority") != numberOr(0, jobs_.front(), "priority"),
                         job.find("priority") ? job : jobs_.front(), "priority",
                         "stops that matter more than others");
    }

    JsonField root_;
    VroomRefusals* refusals_;
    std::vector<JsonField> vehicles_;
    std::vector<JsonField> jobs_;
    bool usesDistances_;
    std::set<std::string> profiles_;
    std::map<std::uint64_t, std::size_t> vehiclesWith_; ///< By skill.
};

} // namespace

void checkVroomFeatures(const JsonField& root, VroomRefusals& refusals) {
    VroomFeatureChecker(root, refusals).check();
}

std::optional<JsonField> vroomMatricesOf(const JsonField& root, const JsonField& vehicle) {
    const std::optional<JsonField> all = root.find("matrices");
    if (!all || all->keys().empty()) {
        return std::nullopt;
    }
    JsonField own = (*all)[profileOf(vehicle)];
    own.allowOnly({"durations", "distances", "costs"});
    return own;
}

} // namespace paretour
