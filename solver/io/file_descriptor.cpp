#include "solver/io/file_descriptor.h"

#include "solver/model/errors.h"

#include <fmt/format.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <utility>

namespace paretour {

FileDescriptor::~FileDescriptor() {
    if (isOpen()) {
        ::close(number_);
    }
}

bool FileDescriptor::write(std::string_view content) const {
    while (!content.empty()) {
        if (const ssize_t count = ::write(number_, content.data(), content.size()); count >= 0) {
            content.remove_prefix(static_cast<std::size_t>(count));
        } else if (errno == EAGAIN) {
            // The pipe is full, and the program that handed it over has made it non-blocking.
            pollfd room{number_, POLLOUT, 0};
            poll(&room, 1, -1);
        } else if (errno != EINTR) {
            return false;
        }
    }
    return true;
}

bool FileDescriptor::close() {
    return ::close(std::exchange(number_, -1)) == 0;
}

void failOnFile(const std::filesystem::path& path, std::string_view action, int error) {
    throw FileError(path.string(),
                    fmt::format("cannot {}: {}", action, std::generic_category().message(error)));
}

} // namespace paretour
