#include "solver/io/files.h"

#include "solver/io/encoding.h"
#include "solver/model/errors.h"

#include <fmt/format.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <random>

namespace paretour {
namespace {

namespace fs = std::filesystem;

struct Closer {
    void operator()(std::FILE* file) const { std::ignore = std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, Closer>;

[[noreturn]] void fail(const fs::path& path, std::string_view action, int error = errno) {
    throw FileError(path.string(),
                    fmt::format("cannot {}: {}", action, std::generic_category().message(error)));
}

bool writeAll(std::FILE* file, std::string_view content) {
    return std::fwrite(content.data(), 1, content.size(), file) == content.size() &&
           std::fflush(file) == 0;
}

/// A pipe or a device, which can be written to but not replaced.
bool isStream(const fs::path& path) {
    std::error_code ignored;
    return fs::is_other(path, ignored);
}

/// A new file beside the one it will replace. It disappears unless it is committed.
class Replacement {
public:
    explicit Replacement(fs::path path) : shown_(std::move(path)) {
        std::error_code error;
        // Through a link, so that the link stays one.
        target_ = fs::weakly_canonical(shown_, error);
        if (error || fs::is_directory(target_, error)) {
            fail(shown_, "write", error ? error.value() : EISDIR);
        }
        if (fs::exists(target_, error) && access(target_.c_str(), W_OK) != 0) {
            fail(shown_, "write");
        }
        draft_ =
            target_.parent_path() / fmt::format(".paretour-{:08x}.tmp", std::random_device()());
        file_.reset(std::fopen(draft_.c_str(), "wbx"));
        if (!file_) {
            fail(shown_, "write");
        }
    }
    Replacement(const Replacement&) = delete;
    Replacement& operator=(const Replacement&) = delete;
    ~Replacement() {
        std::error_code ignored;
        fs::remove(draft_, ignored);
    }

    void commit(std::string_view content) {
        std::error_code ignored;
        if (const fs::file_status old = fs::status(target_, ignored); fs::exists(old)) {
            fs::permissions(draft_, old.permissions(), ignored);
        }
        if (!writeAll(file_.get(), content) || fsync(fileno(file_.get())) != 0 ||
            std::fclose(file_.release()) != 0 ||
            std::rename(draft_.c_str(), target_.c_str()) != 0) {
            fail(shown_, "write");
        }
    }

private:
    fs::path shown_;
    fs::path target_;
    fs::path draft_;
    File file_;
};

} // namespace

std::string readFile(const fs::path& path) {
    const File file(std::fopen(path.c_str(), "rb"));
    if (!file) {
        fail(path, "read");
    }
    const auto checkSize = [&](std::uintmax_t size) {
        if (size > maxFileMegabytes << 20U) {
            throw FileError(path.string(), fmt::format("the file is larger than the limit of {} MB",
                                                       maxFileMegabytes));
        }
    };
    std::error_code hasNoSize;
    if (const std::uintmax_t size = fs::file_size(path, hasNoSize); !hasNoSize) {
        checkSize(size);
    }
    std::string bytes;
    std::array<char, 1U << 16U> block{};
    while (std::feof(file.get()) == 0) {
        const std::size_t count = std::fread(block.data(), 1, block.size(), file.get());
        if (std::ferror(file.get()) != 0) {
            fail(path, "read");
        }
        checkSize(bytes.size() + count);
        bytes.append(block.data(), count);
    }
    return bytes;
}

std::string readTextFile(const fs::path& path) {
    return decodeText(readFile(path), path.string());
}

void writeFile(const fs::path& path, std::string_view content) {
    if (!isStream(path)) {
        Replacement(path).commit(content);
    } else if (const File file(std::fopen(path.c_str(), "wb"));
               !file || !writeAll(file.get(), content)) {
        fail(path, "write");
    }
}

void checkWritable(const fs::path& path) {
    if (!isStream(path)) {
        const Replacement trial(path);
    }
}

} // namespace paretour
