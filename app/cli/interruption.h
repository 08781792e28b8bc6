#pragma once

#include <stop_token>
#include <thread>

namespace paretour::cli {

/// While this object exists, SIGINT, SIGTERM and SIGHUP request a stop through token() instead of
/// ending the program.
class Interruption {
public:
    Interruption();
    Interruption(const Interruption&) = delete;
    Interruption& operator=(const Interruption&) = delete;
    ~Interruption();

    [[nodiscard]] std::stop_token token();

private:
    std::stop_source source_;
    std::jthread watcher_;
};

} // namespace paretour::cli
