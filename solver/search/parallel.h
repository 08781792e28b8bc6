#pragma once

#include <future>
#include <vector>

namespace paretour {

/// Calls `work(0)` to `work(count - 1)` in parallel, the first on the calling thread. Returns when
/// all have ended, and rethrows an exception from any of them.
template <typename Work>
void inParallel(int count, const Work& work) {
    std::vector<std::future<void>> others;
    for (int index = 1; index < count; ++index) {
        others.push_back(std::async(std::launch::async, [&work, index] { work(index); }));
    }
    work(0);
    for (std::future<void>& other : others) {
        other.get();
    }
}

} // namespace paretour
