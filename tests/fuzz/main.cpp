#include "tests/fuzz/targets.h"

#include <fmt/format.h>

#include <cstdint>
#include <cstdlib>

namespace {

paretour::fuzz::Target chosen;

} // namespace

// NOLINTBEGIN(readability-identifier-naming): libFuzzer calls these.

/// Takes the target that PARETOUR_FUZZ_TARGET names. Without one, it lists them all.
extern "C" int LLVMFuzzerInitialize(int* /*count*/, char*** /*arguments*/) {
    const char* const name = std::getenv("PARETOUR_FUZZ_TARGET");
    for (const paretour::fuzz::Target& target : paretour::fuzz::targets()) {
        if (name == nullptr) {
            fmt::print("{}\n", target.name);
        } else if (target.name == name) {
            chosen = target;
            return 0;
        }
    }
    if (name != nullptr) {
        fmt::print(stderr, "There is no target '{}'.\n", name);
    }
    std::exit(name == nullptr ? 0 : 2);
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    chosen.run({data, data + size});
    return 0;
}

// NOLINTEND(readability-identifier-naming)
