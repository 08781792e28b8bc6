#pragma once

#include "solver/io/text.h"

namespace paretour {

/// Converts a file's bytes to UTF-8 without a byte-order mark. Accepts UTF-8, UTF-16, UTF-32 and
/// legacy code pages; a code page is guessed, and the guess is added to `notices`. Throws
/// FileError, naming `file`, if the bytes are not text.
[[nodiscard]] std::string decodeText(std::string bytes, const std::string& file,
                                     Notices* notices = nullptr);

/// Converts the bytes from the named encoding to UTF-8. Throws FileError if they do not fit it.
[[nodiscard]] std::string decodeAs(std::string bytes, const std::string& encoding,
                                   const std::string& file);

[[nodiscard]] bool isUtf8(std::string_view bytes);

/// Replaces each byte that is not part of a valid UTF-8 character with '?', for use in messages.
[[nodiscard]] std::string withoutBrokenLetters(std::string_view bytes);

} // namespace paretour
