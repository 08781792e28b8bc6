#pragma once

#include "solver/io/sheets/workbook_file.h"

/// The container format of Microsoft Office's binary files, read and written through libgsf.
namespace paretour {

[[nodiscard]] bool isOleContainer(std::string_view bytes);

/// Returns the stream of records of the .xls workbook in the container. Throws FileError if there
/// is none, and then names the kind of file if it is known.
[[nodiscard]] std::string workbookStreamOf(WorkbookFile& file, std::string_view container);

[[nodiscard]] std::string oleContainerOf(const char* streamName, std::string_view stream);

} // namespace paretour
