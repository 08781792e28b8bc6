#pragma once

#include "solver/io/sheets/zip_package.h"

#include <vector>

namespace paretour {

/// How one part of an .xlsx workbook refers to another.
struct XlsxLink {
    std::string id;
    std::string type; ///< The last word of the relationship's type, such as "worksheet".
    std::string part;
};

/// Returns the links from `part`, or those of the package itself if `part` is empty. Throws
/// FileError if they cannot be read.
[[nodiscard]] std::vector<XlsxLink> linksOf(ZipPackage& package, const std::string& part);

} // namespace paretour
