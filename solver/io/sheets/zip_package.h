#pragma once

#include "solver/io/sheets/workbook_file.h"

#include <pugixml.hpp>

#include <memory>

struct zip;

namespace paretour {

/// Reads the XML parts of a zipped .xlsx or .ods workbook. Throws FileError if the archive or a
/// part is damaged, missing or too large.
class ZipPackage {
public:
    /// `file` and `bytes` must outlive the package.
    ZipPackage(WorkbookFile& file, std::string_view bytes);

    [[nodiscard]] bool has(const std::string& part) const;
    /// `spaces` is the pugixml flag that says which whitespace-only text to keep.
    [[nodiscard]] pugi::xml_document read(const std::string& part,
                                          unsigned spaces = pugi::parse_ws_pcdata_single);

private:
    WorkbookFile& file_;
    std::unique_ptr<zip, void (*)(zip*)> archive_;
};

} // namespace paretour
