#include "solver/io/vroom/vroom_clock.h"

#include "solver/io/vroom/route_bounds.h"

#include <fmt/chrono.h>

#include <algorithm>
#include <cmath>

namespace paretour {
namespace {

constexpr double secondsPerDay = 86'400;
constexpr double minutesPerWeek = 7 * 24 * 60;

double midnightBefore(double time) {
    return std::max(0.0, std::floor(time / secondsPerDay) * secondsPerDay);
}

/// A window that opens at 0 only sets a deadline, so its first real time is its end.
double firstTimeOf(const TimeWindow& window) {
    return window.opens > 0 ? window.opens : window.closes;
}

/// Returns the midnight before the first time in the file, or 0 if the times are not timestamps.
double firstMidnightOf(const std::vector<TimeWindow*>& windows) {
    double first = unlimited;
    bool anyFrom0 = false;
    for (const TimeWindow* window : windows) {
        first = std::min(first, firstTimeOf(*window));
        anyFrom0 = anyFrom0 || (window->opens == 0 && window->restricts());
    }
    // Times that count from 0 can also run over days, or end at a huge number that means "never".
    // So if a window opens at 0, only a time in the years 2001 to 2037 counts as a timestamp.
    const bool isDate = first > 1e9 && first < 2.145e9;
    return first < unlimited && (isDate || !anyFrom0) ? midnightBefore(first) : 0;
}

/// In VROOM, a vehicle whose hours have no start may leave at any time. Returns a time before which
/// no such vehicle needs to leave. It goes back at most a week, so that times stay readable.
double earliestDeparture(const Instance& instance) {
    const auto hasNoStart = [](const VehicleType& type) { return type.shift.opens == 0; };
    if (std::ranges::none_of(instance.fleet, hasNoStart)) {
        return unlimited;
    }
    // Matrices mark a missing road with a huge number.
    const std::vector<double> drives = longestDrivesInto(instance, minutesPerWeek);
    double firstOfStops = unlimited;
    // Only stops whose windows have no start can be served before the first time in the file.
    std::vector<double> earlyVisits;
    std::vector<double> earlyVisitsWithDeadline;
    for (const int stop : instance.stops()) {
        const Node& node = instance.nodes[stop];
        firstOfStops = std::min(firstOfStops, firstTimeOf(node.window));
        if (node.window.opens == 0) {
            earlyVisits.push_back(drives[stop] + node.service);
            if (node.window.restricts()) {
                earlyVisitsWithDeadline.push_back(earlyVisits.back());
            }
        }
    }
    const GreatestSums all(std::move(earlyVisits));
    const GreatestSums withDeadline(std::move(earlyVisitsWithDeadline));
    const StopCountBound mostStops(instance);
    const double lastDrive = std::ranges::max(drives);
    double earliest = unlimited;
    for (const VehicleType& type : instance.fleet | std::views::filter(hasNoStart)) {
        const int stops = mostStops.byCapacity(type.capacity);
        // Stops without a deadline can be served later just as well. They add at most one day, or a
        // large problem's times would run to hundreds of hours.
        const double work = type.shift.restricts()
                                ? all.of(stops)
                                : std::min(all.of(stops), withDeadline.of(stops) + 24 * 60);
        const double lead = 60 * std::min(work + lastDrive, minutesPerWeek);
        earliest = std::min(earliest, std::min(firstOfStops, type.shift.closes) - lead);
    }
    return earliest;
}

} // namespace

void convertToClockMinutes(Instance& instance, Notices& notices) {
    std::vector<TimeWindow*> windows;
    windows.reserve(instance.nodes.size() + instance.fleet.size());
    for (Node& node : instance.nodes) {
        windows.push_back(&node.window);
    }
    for (VehicleType& type : instance.fleet) {
        windows.push_back(&type.shift);
    }
    const double first = firstMidnightOf(windows);
    const double midnight =
        first > 0 ? midnightBefore(std::min(first, earliestDeparture(instance))) : 0;
    if (midnight > 0) {
        notices.emplace_back("timestamps are shown as times of day in UTC");
    }
    if (midnight > 0 && midnight < first) {
        notices.push_back(fmt::format(
            "times count from 0:00 on {:%Y-%m-%d}, so that vehicles without a starting time can "
            "leave from then on; the next day's 1:30 is 25:30",
            fmt::gmtime(static_cast<std::time_t>(midnight))));
    }
    for (TimeWindow* window : windows) {
        *window = {std::max(0.0, window->opens - midnight) / 60, (window->closes - midnight) / 60};
    }
}

} // namespace paretour
