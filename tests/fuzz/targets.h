#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

/// Every parser as a function from bytes, for libFuzzer and for the test that replays its seeds.
namespace paretour::fuzz {

struct Target {
    std::string_view name; ///< Also that of its folder of seeds.
    /// Returns whether the bytes were accepted. Any exception is a finding.
    bool (*run)(const std::string& bytes);
};

[[nodiscard]] std::vector<Target> targets();
[[nodiscard]] std::span<const Target> addressTargets();
[[nodiscard]] std::span<const Target> fileTargets();
[[nodiscard]] std::span<const Target> valueTargets();
[[nodiscard]] std::span<const Target> routingTargets();

/// For a target with several inputs: exactly `count` of them, between lines that say "%%".
[[nodiscard]] std::vector<std::string> partsOf(std::string_view bytes, std::size_t count);

} // namespace paretour::fuzz
