#pragma once

#include "solver/io/file_descriptor.h"

namespace paretour {

/// A new file beside the one it will replace. It disappears unless it is committed.
class FileReplacement {
public:
    /// `target` need not exist, and is no symbolic link. A FileError calls it `shown`.
    FileReplacement(std::filesystem::path target, std::filesystem::path displayPath);
    FileReplacement(const FileReplacement&) = delete;
    FileReplacement& operator=(const FileReplacement&) = delete;
    ~FileReplacement();

    /// The file keeps its permissions, and its owner and group as far as the user may set them.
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
