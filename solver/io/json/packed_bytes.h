#pragma once

#include "solver/io/json/json_field.h"

namespace paretour {

/// Returns the bytes as text for a JSON file: compressed by zlib, and then in Base64.
[[nodiscard]] std::string packed(std::string_view bytes);

/// Returns the bytes of such a text. Throws FileError if it is damaged, or holds more than `most`.
[[nodiscard]] std::string unpacked(const JsonField& json, std::size_t most);

} // namespace paretour
