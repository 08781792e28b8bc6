#pragma once

#include "solver/io/sheets/sheet.h"
#include "solver/io/sheets/zip_package.h"

/// A reader for each kind of workbook, among which readWorkbook() chooses. All throw FileError.
namespace paretour {

[[nodiscard]] std::vector<Sheet> readXlsx(WorkbookFile& file, ZipPackage& package);

[[nodiscard]] std::vector<Sheet> readOds(WorkbookFile& file, ZipPackage& package);
/// Reads an OpenDocument spreadsheet that is a single XML file, given its root element.
[[nodiscard]] std::vector<Sheet> readFlatOds(WorkbookFile& file, const pugi::xml_node& root);

/// Reads a workbook of Excel 5 to 2003, from an OLE container or from a bare stream of records.
[[nodiscard]] std::vector<Sheet> readXls(WorkbookFile& file, std::string_view bytes);

/// Reads an XML Spreadsheet 2003 file, given its root element.
[[nodiscard]] std::vector<Sheet> readXmlSpreadsheet(WorkbookFile& file, const pugi::xml_node& root);

} // namespace paretour
