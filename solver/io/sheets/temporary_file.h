#pragma once

#include <string>

namespace paretour {

/// An empty file that only this user can read, for libraries that accept only a path. The
/// destructor removes it.
class TemporaryFile {
public:
    /// Throws FileError if the file cannot be created.
    TemporaryFile();
    TemporaryFile(const TemporaryFile&) = delete;
    TemporaryFile& operator=(const TemporaryFile&) = delete;
    ~TemporaryFile();

    [[nodiscard]] const std::string& path() const { return path_; }

private:
    std::string path_;
};

} // namespace paretour
