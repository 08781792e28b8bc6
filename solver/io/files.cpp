#include "solver/io/files.h"

#include "solver/io/encoding.h"
#include "solver/io/file_replacement.h"
#include "solver/io/text.h"
#include "solver/model/errors.h"
#include "solver/text/numbers.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>

namespace paretour {
namespace {

namespace fs = std::filesystem;

struct Closer {
    void operator()(std::FILE* file) const { std::ignore = std::fclose(file); }
};

/// Where a path leads, once its symbolic links are followed.
struct Destination {
    fs::path path; ///< The file need not exist.
    /// The number of a file that the program has open, for a name like /dev/stdout or /dev/fd/3.
    std::optional<int> descriptor = {};
    int error = 0;
};

Destination destinationOf(fs::path path) {
    // The system may forbid following a link, or find that the links form a loop.
    if (struct stat ignored{}; stat(path.c_str(), &ignored) != 0 && errno != ENOENT) {
        const int error = errno;
        return {path, {}, error};
    }
    constexpr int mostLinks = 40;
    for (int links = 0; links <= mostLinks; ++links) {
        std::error_code error;
        const std::optional<int> number = parseNumber<int>(path.filename().string());
        if (number && (fs::equivalent(path.parent_path(), "/proc/self/fd", error) ||
                       path.parent_path() == "/dev/fd")) {
            return {path, number};
        }
        const fs::path next = fs::read_symlink(path, error);
        if (error) {
            return {path};
        }
        path = path.parent_path() / next;
    }
    return {path, {}, ELOOP};
}

Destination writableDestinationOf(const fs::path& path) {
    Destination destination = destinationOf(path);
    if (destination.error != 0) {
        failOnFile(path, "write", destination.error);
    }
    if (destination.descriptor) {
        const int flags = fcntl(*destination.descriptor, F_GETFL);
        if (flags < 0 || (flags & O_ACCMODE) == O_RDONLY) {
            failOnFile(path, "write", EBADF);
        }
    }
    return destination;
}

/// Whether a file begins as Paretour begins a project, or an export of plans in JSON.
bool beginsAsOwnJson(std::string_view text) {
    for (const std::string_view token : {"{", R"("format")", ":"}) {
        text = trimmed(text);
        if (!text.starts_with(token)) {
            return false;
        }
        text.remove_prefix(token.size());
    }
    text = trimmed(text);
    return text.starts_with(R"("paretour")") || text.starts_with(R"("paretour-plans")");
}

void checkFileSize(const fs::path& path, std::uintmax_t size, bool isOwn,
                   std::size_t mostMegabytes) {
    if (size <= mostMegabytes << 20U) {
        return;
    }
    if (!isOwn) {
        throw FileError(path.string(),
                        fmt::format("the file is larger than the limit of {} MB", mostMegabytes));
    }
    static const auto memory = static_cast<std::uintmax_t>(sysconf(_SC_PHYS_PAGES)) *
                               static_cast<std::uintmax_t>(sysconf(_SC_PAGESIZE));
    if (size > memory) {
        throw FileError(path.string(),
                        fmt::format("the file is larger than this machine's memory of {} MB; open "
                                    "it on a machine with more",
                                    memory >> 20U));
    }
}

} // namespace

std::string readFile(const fs::path& path, std::size_t mostMegabytes) {
    const std::unique_ptr<std::FILE, Closer> file(std::fopen(path.c_str(), "rb"));
    if (!file) {
        failOnFile(path, "read", errno);
    }
    std::array<char, 1U << 16U> block{};
    const auto readBlock = [&] {
        const std::size_t count = std::fread(block.data(), 1, block.size(), file.get());
        if (std::ferror(file.get()) != 0) {
            failOnFile(path, "read", errno);
        }
        return std::string_view(block.data(), count);
    };
    std::string bytes(readBlock());
    const bool isOwn = beginsAsOwnJson(bytes);
    std::error_code hasNoSize;
    if (const std::uintmax_t size = fs::file_size(path, hasNoSize); !hasNoSize) {
        checkFileSize(path, size, isOwn, mostMegabytes);
        bytes.reserve(size);
    }
    while (std::feof(file.get()) == 0) {
        const std::string_view more = readBlock();
        checkFileSize(path, bytes.size() + more.size(), isOwn, mostMegabytes);
        bytes.append(more);
    }
    return bytes;
}

std::string readTextFile(const fs::path& path) {
    return decodeText(readFile(path), path.string());
}

void writeFile(const fs::path& path, std::string_view content) {
    const Destination destination = writableDestinationOf(path);
    if (!isStream(path)) {
        FileReplacement(destination.path, path).commit(content);
        return;
    }
    // Opening /dev/stdout anew would write from the start of a file that the shell appends to.
    FileDescriptor stream(destination.descriptor
                              ? fcntl(*destination.descriptor, F_DUPFD_CLOEXEC, 0)
                              : open(path.c_str(), O_WRONLY | O_NOCTTY | O_CLOEXEC));
    if (!stream.isOpen() || !stream.write(content) || !stream.close()) {
        failOnFile(path, "write", errno);
    }
}

void checkWritable(const fs::path& path) {
    const Destination destination = writableDestinationOf(path);
    if (!isStream(path)) {
        const FileReplacement trial(destination.path, path);
    } else if (!destination.descriptor &&
               faccessat(AT_FDCWD, path.c_str(), W_OK, AT_EACCESS) != 0) {
        // The stream is not opened as a test, since closing a pipe would end its reader.
        failOnFile(path, "write", errno);
    }
}

bool isStream(const fs::path& path) {
    std::error_code ignored;
    return fs::is_other(path, ignored) || destinationOf(path).descriptor;
}

bool isStandardOutput(const fs::path& path) {
    if (destinationOf(path).descriptor == STDOUT_FILENO) {
        return true;
    }
    // A terminal or /dev/null under another name does not count, since it can take both the file
    // and what is printed.
    struct stat named{};
    struct stat output{};
    return isStream(path) && stat(path.c_str(), &named) == 0 && !S_ISCHR(named.st_mode) &&
           fstat(STDOUT_FILENO, &output) == 0 && named.st_dev == output.st_dev &&
           named.st_ino == output.st_ino;
}

} // namespace paretour
