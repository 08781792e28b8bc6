#include "solver/io/sheets/workbook.h"

#include "solver/io/encoding.h"
#include "solver/io/sheets/ole_container.h"
#include "solver/io/sheets/workbook_readers.h"
#include "solver/io/sheets/xml_nodes.h"
#include "solver/io/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace paretour {
namespace {

enum class WorkbookKind { None, Zipped, Xls, Xml, WebPage };

/// Whether the bytes start with the first record of Excel's binary formats, without a container.
bool startsWithXlsRecord(std::string_view bytes) {
    using namespace std::string_view_literals;
    return bytes.size() > 4 && bytes[0] == '\x09' && "\0\2\4\x08"sv.find(bytes[1]) != bytes.npos &&
           "\4\6\x08\x10"sv.find(bytes[2]) != bytes.npos && bytes[3] == '\0';
}

/// Returns the ASCII characters at the start in upper case, so that UTF-16 and byte-order marks do
/// not matter.
std::string asciiStartOf(std::string_view bytes) {
    constexpr std::size_t length = 16'384;
    std::string start(bytes.substr(0, length));
    std::erase_if(start, [](unsigned char byte) { return byte == 0 || byte >= 0x80; });
    return upperCase(
        trimmed(start.substr(std::min(start.find_first_not_of("\r\n"), start.size()))));
}

WorkbookKind workbookKindOf(std::string_view bytes) {
    if (bytes.starts_with("PK\x03\x04")) {
        return WorkbookKind::Zipped;
    }
    if (isOleContainer(bytes) || startsWithXlsRecord(bytes)) {
        return WorkbookKind::Xls;
    }
    const std::string start = asciiStartOf(bytes);
    const auto has = [&](std::string_view text) { return start.find(text) != std::string::npos; };
    if (!start.starts_with('<') && !start.starts_with("MIME-VERSION:")) {
        return WorkbookKind::None;
    }
    constexpr std::array webTags{"<!DOCTYPE HTML", "<HTML"};
    if (std::ranges::any_of(webTags, has)) {
        return WorkbookKind::WebPage;
    }
    if (has("URN:SCHEMAS-MICROSOFT-COM:OFFICE:SPREADSHEET") || has("<OFFICE:DOCUMENT")) {
        return WorkbookKind::Xml;
    }
    // Many programs export a table alone, without a page around it.
    return has("<TABLE") && has("<TR") ? WorkbookKind::WebPage : WorkbookKind::None;
}

std::vector<Sheet> readZippedWorkbook(WorkbookFile& file, std::string_view bytes) {
    ZipPackage package(file, bytes);
    if (package.has("_rels/.rels")) {
        return readXlsx(file, package);
    }
    if (package.has("content.xml") || package.has("encrypted-package")) {
        return readOds(file, package);
    }
    file.fail("this is a compressed file, but no .xlsx or .ods workbook");
}

std::vector<Sheet> readXmlWorkbook(WorkbookFile& file, std::string_view bytes) {
    file.countUnpacked(bytes.size());
    constexpr unsigned options =
        pugi::parse_default | pugi::parse_ws_pcdata | pugi::parse_declaration;
    pugi::xml_document document;
    pugi::xml_parse_result result = document.load_buffer(bytes.data(), bytes.size(), options);
    // The parser takes every code page but Latin-1 for UTF-8.
    if (const std::string declared = upperCase(document.child("xml").attribute("encoding").value());
        result.encoding == pugi::encoding_utf8 && !declared.empty() &&
        !declared.starts_with("UTF") && !isUtf8(bytes)) {
        const std::string text =
            decodeAs(std::string(bytes), withoutBrokenLetters(declared), file.name());
        result = document.load_buffer(text.data(), text.size(), options, pugi::encoding_utf8);
    }
    if (!result) {
        file.failAsDamaged(fmt::format("its XML cannot be read near byte {}", result.offset));
    }
    const pugi::xml_node root = document.document_element();
    if (isNamed(root, "Workbook")) {
        return readXmlSpreadsheet(file, root);
    }
    if (root.name() != std::string_view("office:document")) {
        file.fail("this XML file is not a workbook");
    }
    return readFlatOds(file, root);
}

} // namespace

bool looksLikeWorkbook(std::string_view bytes) {
    return workbookKindOf(bytes) != WorkbookKind::None;
}

std::vector<Sheet> readWorkbook(const std::string& file, std::string_view bytes) {
    WorkbookFile workbook(file);
    switch (workbookKindOf(bytes)) {
    case WorkbookKind::Zipped: return readZippedWorkbook(workbook, bytes);
    case WorkbookKind::Xls: return readXls(workbook, bytes);
    case WorkbookKind::Xml: return readXmlWorkbook(workbook, bytes);
    case WorkbookKind::WebPage:
        workbook.fail("this is a web page (HTML), whatever its name says; open it in a spreadsheet "
                      "program and save it as .xlsx");
    case WorkbookKind::None: break;
    }
    workbook.fail("this is not a workbook");
}

} // namespace paretour
