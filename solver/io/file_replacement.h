#pragma once

#include "solver/io/file_descriptor.h"

namespace paretour {

/// Replaces a file atomically, through a temporary file in the same folder. The temporary file is
/// removed unless commit() succeeds.
class FileReplacement {
public:
    /// `target` need not exist, but must not be a symbolic link. Error messages use `displayPath`.
    /// Throws FileError if the target cannot be replaced.
    FileReplacement(std::filesystem::path target, std::filesystem::path displayPath);
    FileReplacement(const FileReplacement&) = delete;
    FileReplacement& operator=(const FileReplacement&) = delete;
    ~FileReplacement();

    /// Writes the content and renames it over the target. The file keeps its permissions, and its
    /// owner and group as far as the user may set them. Throws FileError on failure.
    void commit(std::string_view content);

private:
    [[nodiscard]] int createTemporary() const;

    std::filesystem::path target_;
    std::filesystem::path displayPath_;
    std::filesystem::path folder_;
    std::filesystem::path temporary_;
    FileDescriptor file_;
};

} // namespace paretour
