#pragma once

#include <stdexcept>
#include <string>

namespace paretour {

/// A file cannot be read, understood or written. The message names the place and the cause.
class FileError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
    FileError(const std::string& file, const std::string& cause)
        : std::runtime_error(file + ": " + cause) {}
    FileError(const std::string& file, int line, const std::string& cause)
        : FileError(file + ", line " + std::to_string(line), cause) {}
};

/// The caller asked for something that makes no sense, whatever the files hold.
class UsageError : public std::invalid_argument {
public:
    using std::invalid_argument::invalid_argument;
};

} // namespace paretour
