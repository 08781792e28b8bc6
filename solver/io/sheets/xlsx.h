#pragma once

#include "solver/io/sheets/output_sheet.h"
#include "solver/io/sheets/sheet.h"

#include <span>

namespace paretour {

/// Returns the bytes of an .xlsx workbook. Throws FileError if the sheets do not fit into one, or
/// if the temporary files cannot be written.
[[nodiscard]] std::string writeXlsx(std::span<const OutputSheet> sheets);

} // namespace paretour
