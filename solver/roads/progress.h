#pragma once

#include <functional>
#include <stdexcept>
#include <stop_token>
#include <string_view>

namespace paretour {

/// Thrown by slow work on roads once its caller has asked it to stop.
class Cancelled : public std::runtime_error {
public:
    Cancelled() : std::runtime_error("the work on the roads was cancelled") {}
};

/// Lets a caller follow and cancel slow work.
struct Progress {
    std::stop_token stop = {};
    /// Gets a stage in the planner's words, such as "Reading the map", and the share of that stage
    /// that is done. It is called only on the thread that began the work, and may be empty.
    std::function<void(std::string_view stage, double share)> onProgress = {};

    /// Reports the progress. Throws Cancelled if a stop was requested.
    void report(std::string_view stage, double share) const {
        if (stop.stop_requested()) {
            throw Cancelled();
        }
        if (onProgress) {
            onProgress(stage, share);
        }
    }
};

} // namespace paretour
