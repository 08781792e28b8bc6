#pragma once

#include <filesystem>
#include <string>

/// Reading and writing whole files. All of these throw FileError.
namespace paretour {

inline constexpr std::size_t maxFileMegabytes = 512;

[[nodiscard]] std::string readFile(const std::filesystem::path& path);
/// The file's text in UTF-8.
[[nodiscard]] std::string readTextFile(const std::filesystem::path& path);

/// Replaces the file all at once: after a failure or a kill, the earlier one is still whole.
void writeFile(const std::filesystem::path& path, std::string_view content);

/// Fails now where writeFile() is bound to fail after a long search.
void checkWritable(const std::filesystem::path& path);

} // namespace paretour
