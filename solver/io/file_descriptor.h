#pragma once

#include <filesystem>
#include <string_view>

namespace paretour {

/// Owns a file descriptor, and closes it on destruction. The number is negative if opening failed.
class FileDescriptor {
public:
    explicit FileDescriptor(int number) : number_(number) {}
    FileDescriptor(const FileDescriptor&) = delete;
    FileDescriptor& operator=(const FileDescriptor&) = delete;
    ~FileDescriptor();

    [[nodiscard]] int number() const { return number_; }
    [[nodiscard]] bool isOpen() const { return number_ >= 0; }
    /// write() and close() return false on failure, and leave the cause in errno.
    [[nodiscard]] bool write(std::string_view content) const;
    [[nodiscard]] bool close();

private:
    int number_;
};

/// Throws the FileError "PATH: cannot ACTION: CAUSE" for a value of errno.
[[noreturn]] void failOnFile(const std::filesystem::path& path, std::string_view action, int error);

} // namespace paretour
