#pragma once

#include <algorithm>
#include <atomic>
#include <future>
#include <thread>
#include <vector>

namespace paretour::routing {

[[nodiscard]] inline int coreCount() {
    return static_cast<int>(std::clamp(std::thread::hardware_concurrency(), 1U, 32U));
}

/// Calls `work(thread, index)` for each index below `count`, on up to `threads` threads. The
/// calling thread is number 0, and calls `report(share)` now and then. An exception from either
/// function ends the work and is passed on.
template <typename Work, typename Report>
void forEachIndex(int count, int threads, const Work& work, const Report& report) {
    const int batch = std::clamp(count / (threads * 32), 1, 256);
    std::atomic<int> next = 0;
    const auto run = [&](int thread) {
        try {
            for (int first = next.fetch_add(batch); first < count; first = next.fetch_add(batch)) {
                if (thread == 0) {
                    report(static_cast<double>(first) / count);
                }
                for (int index = first; index < std::min(count, first + batch); ++index) {
                    work(thread, index);
                }
            }
        } catch (...) {
            next = count;
            throw;
        }
    };
    std::vector<std::future<void>> others;
    others.reserve(threads);
    for (int thread = 1; thread < std::min(threads, count); ++thread) {
        others.push_back(std::async(std::launch::async, run, thread));
    }
    run(0);
    for (std::future<void>& other : others) {
        other.get();
    }
}

} // namespace paretour::routing
