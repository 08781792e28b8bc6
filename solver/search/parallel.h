#pragma once

#include <future>
#include <vector>

namespace paretour {

/// Calls `work(0)` to `work(count - 1)` at the same time, the first on this thread. Returns when
/// all have ended, and passes on an exception from any of them.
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
