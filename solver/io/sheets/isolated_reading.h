#pragma once

#include "solver/io/sheets/sheet.h"
#include "solver/io/sheets/workbook_file.h"

#include <functional>

namespace paretour {

inline constexpr unsigned maxIsolatedSeconds = 60;

/// Calls `read` in a child process, as a protection from libraries that trust their input. Throws
/// FileError if `read` throws one, crashes, or has not ended after `seconds`.
[[nodiscard]] std::vector<Sheet> readIsolated(const WorkbookFile& file,
                                              const std::function<std::vector<Sheet>()>& read,
                                              unsigned seconds = maxIsolatedSeconds);

} // namespace paretour
