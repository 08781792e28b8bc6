#include "app/cli/interruption.h"

#include <atomic>
#include <csignal>

namespace paretour::cli {
namespace {

// A signal handler may touch nothing but such a flag, hence the thread that watches it.
std::atomic<bool> interrupted = false;

extern "C" void noteInterruption(int /*signal*/) {
    interrupted = true;
}

void handleWith(void (*handler)(int)) {
    std::ignore = std::signal(SIGINT, handler);
    std::ignore = std::signal(SIGTERM, handler);
    // Under nohup, a hang-up stays ignored.
    if (std::signal(SIGHUP, handler) == SIG_IGN) {
        std::ignore = std::signal(SIGHUP, SIG_IGN);
    }
}

} // namespace

Interruption::Interruption()
    : watcher_([this](const std::stop_token& finished) {
          while (!finished.stop_requested() && !interrupted) {
              std::this_thread::sleep_for(std::chrono::milliseconds(10));
          }
          source_.request_stop();
      }) {
    handleWith(noteInterruption);
}

Interruption::~Interruption() {
    handleWith(SIG_DFL);
}

std::stop_token Interruption::token() {
    // A short search could end before the watcher sees a signal that came while loading.
    if (interrupted) {
        source_.request_stop();
    }
    return source_.get_token();
}

} // namespace paretour::cli
