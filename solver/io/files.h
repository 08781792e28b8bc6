#pragma once

#include <filesystem>
#include <string>

/// Reads and writes whole files. A failure is a FileError.
namespace paretour {

inline constexpr std::size_t maxFileMegabytes = 512;

/// Throws FileError if the file is larger than `mostMegabytes`. Paretour's own JSON files are
/// exempt, since whatever was saved must open again.
[[nodiscard]] std::string readFile(const std::filesystem::path& path,
                                   std::size_t mostMegabytes = maxFileMegabytes);
/// Returns the file's text, converted to UTF-8.
[[nodiscard]] std::string readTextFile(const std::filesystem::path& path);

/// Replaces the file atomically, so the earlier file is still whole after a failure or a kill.
/// Follows a symbolic link. A stream is written to directly.
void writeFile(const std::filesystem::path& path, std::string_view content);

/// Throws the FileError that writeFile() would throw, so that a long search is not run in vain.
void checkWritable(const std::filesystem::path& path);

/// Whether the path is a pipe, a device, or a file that the program inherited open, such as
/// /dev/stdout. Such a stream can be written to, but not replaced or read back.
[[nodiscard]] bool isStream(const std::filesystem::path& path);
/// Whether the path is /dev/stdout, or another name for that stream.
[[nodiscard]] bool isStandardOutput(const std::filesystem::path& path);

} // namespace paretour
