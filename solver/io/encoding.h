#pragma once

#include <string>

namespace paretour {

/// A file's bytes as UTF-8 without a byte-order mark. Takes UTF-8, UTF-16, UTF-32 and legacy code
/// pages. Throws FileError, naming `file`, for what is not text.
[[nodiscard]] std::string decodeText(std::string bytes, const std::string& file);

} // namespace paretour
