#pragma once

#include "solver/io/text.h"

namespace paretour {

/// A file's bytes as UTF-8 without a byte-order mark. Takes UTF-8, UTF-16, UTF-32 and legacy code
/// pages, of which it gives notice. Throws FileError, naming `file`, for what is not text.
[[nodiscard]] std::string decodeText(std::string bytes, const std::string& file,
                                     Notices* notices = nullptr);

/// From an encoding that the planner names. Throws FileError where that does not fit.
[[nodiscard]] std::string decodeAs(std::string bytes, const std::string& encoding,
                                   const std::string& file);

[[nodiscard]] bool isUtf8(std::string_view bytes);

/// For messages: each byte that is no part of a UTF-8 letter becomes '?'.
[[nodiscard]] std::string withoutBrokenLetters(std::string_view bytes);

} // namespace paretour
