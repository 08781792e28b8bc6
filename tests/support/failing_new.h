#pragma once

#include <atomic>
#include <cstdlib>
#include <new>

// Replaces the program's operator new, so only one file of a program may include this.

namespace paretour::test {

/// Counts down with each allocation of any thread, and the one that finds 1 fails.
inline std::atomic<std::int64_t> allocationsUntilFailure = 0;
/// Set on a thread whose allocations neither count nor fail.
inline thread_local bool isSpared = false;

} // namespace paretour::test

// NOLINTBEGIN(misc-definitions-in-headers): a replacement cannot be inline
void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
    return std::malloc(size > 0 ? size : 1);
}

void* operator new(std::size_t size) {
    using namespace paretour::test;
    const bool fails = !isSpared && allocationsUntilFailure.load(std::memory_order_relaxed) > 0 &&
                       allocationsUntilFailure.fetch_sub(1, std::memory_order_relaxed) == 1;
    void* const memory = fails ? nullptr : operator new(size, std::nothrow);
    if (memory == nullptr) {
        throw std::bad_alloc();
    }
    return memory;
}

void operator delete(void* memory) noexcept {
    std::free(memory);
}

void operator delete(void* memory, std::size_t /*size*/) noexcept {
    std::free(memory);
}
// NOLINTEND(misc-definitions-in-headers)
