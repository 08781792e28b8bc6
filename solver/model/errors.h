#pragma once

#include <stdexcept>
#include <string>

namespace paretour {

/// Thrown when a file cannot be read, understood or written. The message names the place and cause.
class FileError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
    FileError(const std::string& file, const std::string& cause)
        : std::runtime_error(file + ": " + cause) {}
    FileError(const std::string& file, int line, const std::string& cause)
        : FileError(file + ", line " + std::to_string(line), cause) {}
};

/// Thrown when the caller's request is invalid, whatever the files contain.
class UsageError : public std::invalid_argument {
public:
    using std::invalid_argument::invalid_argument;
};

} // namespace paretour
