#include "tests/bench/scale.h"

#include "solver/methods/solve.h"
#include "tests/bench/process.h"
#include "tests/bench/scattered.h"

#include <fmt/format.h>

#include <iostream>
#include <thread>

namespace paretour::bench {
namespace {

/// The median iterations per second on one thread and on two. The runs alternate, because the pace
/// of a shared machine drifts.
std::array<double, 2> paces(const Instance& instance, SearchSettings settings) {
    constexpr int repeats = 5;
    std::array<std::array<double, repeats>, 2> samples{};
    for (int run = 0; run < 2 * repeats; ++run) {
        settings.threads = 1 + run % 2;
        const SearchResult result = solve(instance, settings);
        samples[run % 2][run / 2] = static_cast<double>(result.iterations) / result.seconds;
    }
    std::ranges::for_each(samples, std::ranges::sort);
    return {samples[0][repeats / 2], samples[1][repeats / 2]};
}

/// The seconds until the first plan, and from a stop request in mid-run until the search returns.
std::pair<double, double> latencies(const Instance& instance, const SearchSettings& settings) {
    std::stop_source stop;
    Clock::time_point requested;
    std::jthread stopper([&] {
        std::this_thread::sleep_for(std::chrono::duration<double>(settings.seconds * 0.8));
        requested = Clock::now();
        stop.request_stop();
    });
    double firstPlan = unlimited;
    const auto note = [&](const SearchResult& found) {
        firstPlan = found.front.empty() ? firstPlan : std::min(firstPlan, found.seconds);
    };
    std::ignore = solve(instance, settings, {stop.get_token(), note});
    stopper.join();
    return {firstPlan, secondsSince(requested)};
}

} // namespace

void runScale(double seconds) {
    std::cout << "stops\tfirst plan s\tstop s\tcost: µs per iteration\ttwo threads / one\t"
                 "front: µs per iteration\ttwo threads / one\tpeak MB\n";
    for (const int stops : {100, 1000, 10'000, maxStops}) {
        const Instance instance = scattered(stops);
        SearchSettings front;
        front.seconds = seconds;
        SearchSettings cost = front;
        cost.objectives = {Objective::Cost};
        const auto [firstPlan, stopping] = latencies(instance, front);
        std::cout << fmt::format("{}\t{:.3f}\t{:.3f}", stops, firstPlan, stopping);
        for (const SearchSettings& settings : {cost, front}) {
            const auto [one, two] = paces(instance, settings);
            std::cout << fmt::format("\t{:.2f}\t{:.2f}", 1e6 / one, two / one);
        }
        std::cout << fmt::format("\t{:.0f}\n", peakMegabytes()) << std::flush;
    }
}

} // namespace paretour::bench
