#include "solver/io/vroom/vroom_job_times.h"

#include <algorithm>

namespace paretour {
namespace {

/// Returns the different values that a job's "service" or "setup" takes for these vehicle types.
std::set<double> durationsOverTypes(const JsonField& job, const std::string& key,
                                    const std::set<std::string>& types) {
    std::set<double> durations;
    std::size_t typesNamed = 0;
    if (const std::optional<JsonField> perType = job.find(key + "_per_type")) {
        for (const std::string& type : perType->keys()) {
            if (type.empty()) {
                perType->fail("a type's name is empty");
            }
            if (const auto duration = (*perType)[type].as<double>(); types.contains(type)) {
                durations.insert(duration);
                ++typesNamed;
            }
        }
    }
    double usual = 0;
    job.read(key, usual);
    if (typesNamed < types.size()) {
        durations.insert(usual);
    }
    return durations;
}

/// Returns the job's window. One that lies outside the fleet's hours does not count as a second
/// window.
TimeWindow onlyWindowOf(const JsonField& job, const TimeWindow& fleetHours,
                        VroomRefusals& refusals) {
    std::vector<TimeWindow> windows;
    std::ranges::transform(job.itemsOf("time_windows"), std::back_inserter(windows), vroomWindowOf);
    const auto isWorked = [&](const TimeWindow& window) {
        return window.opens <= fleetHours.closes && window.closes >= fleetHours.opens;
    };
    refusals.addIf(std::ranges::count_if(windows, isWorked) > 1, job, "time_windows",
                   "several windows for one stop");
    const auto worked = std::ranges::find_if(windows, isWorked);
    return worked != windows.end() ? *worked : windows.empty() ? TimeWindow() : windows.front();
}

} // namespace

TimeWindow vroomWindowOf(const JsonField& window) {
    // VROOM's own window for "any time" closes at the greatest 32-bit number.
    constexpr double never = std::numeric_limits<std::uint32_t>::max();
    const std::vector<JsonField> ends = window.items();
    if (ends.size() != 2) {
        window.fail("expected two numbers");
    }
    const auto opens = ends[0].as<double>();
    const auto closes = ends[1].as<double>();
    if (opens < 0 || closes < opens) {
        window.fail("the time window opens before time 0, or closes before it opens");
    }
    return {opens, closes == never ? unlimited : closes};
}

TimeWindow vroomHoursOf(const JsonField& vehicle) {
    const std::optional<JsonField> window = vehicle.find("time_window");
    return window ? vroomWindowOf(*window) : TimeWindow();
}

std::vector<VroomJobTimes> readVroomJobTimes(std::span<const JsonField> vehicles,
                                             std::span<const JsonField> jobs,
                                             VroomRefusals& refusals) {
    std::set<std::string> types;
    TimeWindow fleetHours{unlimited, 0};
    for (const JsonField& vehicle : vehicles) {
        std::string type;
        vehicle.read("type", type);
        types.insert(std::move(type));
        const TimeWindow hours = vroomHoursOf(vehicle);
        fleetHours = {std::min(fleetHours.opens, hours.opens),
                      std::max(fleetHours.closes, hours.closes)};
    }
    std::vector<VroomJobTimes> times;
    bool anyTakesTime = false;
    for (const JsonField& job : jobs) {
        const std::set<double> services = durationsOverTypes(job, "service", types);
        refusals.addIf(services.size() > 1, job, "service_per_type",
                       "a service time that depends on the vehicle");
        const bool hasSetup = durationsOverTypes(job, "setup", types) != std::set{0.0};
        const std::optional<JsonField> usualSetup = job.find("setup");
        refusals.addIf(hasSetup, job,
                       usualSetup && usualSetup->as<double>() != 0 ? "setup" : "setup_per_type",
                       "time that stops at one place share");
        anyTakesTime = anyTakesTime || hasSetup || *services.rbegin() > 0;
        times.push_back({*services.begin(), onlyWindowOf(job, fleetHours, refusals)});
    }
    for (const JsonField& vehicle : vehicles) {
        if (const std::optional<JsonField> costs = vehicle.find("costs")) {
            double rate = 0;
            costs->read("per_task_hour", rate);
            refusals.addIf(rate != 0 && anyTakesTime, *costs, "per_task_hour",
                           "a cost for service time");
        }
    }
    return times;
}

} // namespace paretour
