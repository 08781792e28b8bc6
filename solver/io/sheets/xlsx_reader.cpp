#include "solver/io/sheets/iso_time.h"
#include "solver/io/sheets/unicode.h"
#include "solver/io/sheets/workbook_builder.h"
#include "solver/io/sheets/workbook_readers.h"
#include "solver/io/sheets/xlsx_links.h"
#include "solver/io/sheets/xml_nodes.h"
#include "solver/io/text.h"
#include "solver/text/numbers.h"

#include <algorithm>
#include <map>
#include <set>

namespace paretour {
namespace {

/// Takes "_x000D_" off the start of the text, and gives the UTF-16 unit for which it stands.
std::optional<char16_t> takeEscape(std::string_view& text) {
    constexpr std::size_t length = 7;
    std::uint16_t unit = 0;
    if (text.size() < length || !text.starts_with("_x") || text[length - 1] != '_' ||
        std::from_chars(&text[2], &text[6], unit, 16).ptr != &text[6]) {
        return std::nullopt;
    }
    text.remove_prefix(length);
    return unit;
}

/// Undoes the escapes by which a workbook holds the characters that XML cannot.
std::string unescaped(std::string_view text) {
    std::string plain;
    while (!text.empty()) {
        // A letter beyond U+FFFF takes two escapes, so neighbours are decoded together.
        std::u16string units;
        while (const std::optional<char16_t> unit = takeEscape(text)) {
            units += *unit;
        }
        const std::string_view literal = text.substr(0, text.find('_', 1));
        plain.append(utf8Of(units)).append(literal);
        text.remove_prefix(literal.size());
    }
    return plain;
}

/// Returns the text, whether plain or in formatted runs, without any phonetic guide.
std::string richTextOf(const pugi::xml_node& item) {
    std::string text;
    for (const pugi::xml_node& child : item) {
        text += isNamed(child, "t")   ? child.child_value()
                : isNamed(child, "r") ? childNamed(child, "t").child_value()
                                      : "";
    }
    return unescaped(text);
}

int columnIn(std::string_view reference) {
    int column = 0;
    for (const char letter : upperCase(reference)) {
        column = letter >= 'A' && letter <= 'Z'
                     ? std::min(column * 26 + letter - 'A' + 1, 2 * maxSheetColumns)
                     : column;
    }
    return column - 1;
}

/// From a range such as "B2:B5".
MergedRows mergedRowsIn(std::string_view range) {
    const std::string_view corner = range.substr(0, range.find(':'));
    return {columnIn(corner), numberAtEnd(corner), numberAtEnd(range)};
}

class XlsxReader {
public:
    XlsxReader(WorkbookFile& file, ZipPackage& package)
        : file_(file), package_(package), builder_(file) {}

    std::vector<Sheet> read() {
        const std::string bookPart = mainPart();
        const pugi::xml_document document = package_.read(bookPart);
        const pugi::xml_node book = document.document_element();
        if (childNamed(book, "sheets").empty()) {
            file_.fail(isNamed(book, "document")       ? "this is a Word document, not a workbook"
                       : isNamed(book, "presentation") ? "this is a presentation, not a workbook"
                                                       : "this Office file is not a workbook");
        }
        daysFrom1904_ = childNamed(book, "workbookPr").attribute("date1904").as_bool();
        std::map<std::string, std::string> worksheets;
        for (const XlsxLink& link : linksOf(package_, bookPart)) {
            if (link.type == "sharedStrings") {
                readStrings(package_.read(link.part).document_element());
            } else if (link.type == "styles") {
                readStyles(package_.read(link.part).document_element());
            } else if (link.type == "worksheet") {
                worksheets[link.id] = link.part;
            }
        }
        for (const pugi::xml_node& entry : childNamed(book, "sheets")) {
            const pugi::xml_attribute id =
                entry.find_attribute([](const pugi::xml_attribute& attribute) {
                    return std::string_view(attribute.name()).ends_with(":id");
                });
            if (const auto part = worksheets.find(id.value()); part != worksheets.end()) {
                const std::string_view state = entry.attribute("state").as_string("visible");
                builder_.startSheet(unescaped(entry.attribute("name").value()), state != "visible");
                readRows(package_.read(part->second).document_element());
            }
        }
        return builder_.take();
    }

private:
    std::string mainPart() {
        for (const XlsxLink& link : linksOf(package_, {})) {
            if (link.type == "officeDocument" && link.part.ends_with(".bin")) {
                file_.fail("this is a binary .xlsb workbook; save it as .xlsx");
            }
            if (link.type == "officeDocument") {
                return link.part;
            }
        }
        file_.fail("this is a compressed file, but no workbook");
    }

    void readStrings(const pugi::xml_node& table) {
        for (const pugi::xml_node& item : table) {
            if (isNamed(item, "si")) {
                strings_.push_back(file_.checkedUtf8(richTextOf(item)));
            }
        }
    }

    void readStyles(const pugi::xml_node& styles) {
        std::map<int, NumberFormat> own;
        for (const pugi::xml_node& format : childNamed(styles, "numFmts")) {
            own[format.attribute("numFmtId").as_int()] =
                NumberFormat(format.attribute("formatCode").value());
        }
        std::vector<bool> isStruck;
        for (const pugi::xml_node& font : childNamed(styles, "fonts")) {
            const pugi::xml_node strike = childNamed(font, "strike");
            isStruck.push_back(!strike.empty() && strike.attribute("val").as_bool(true));
        }
        for (const pugi::xml_node& style : childNamed(styles, "cellXfs")) {
            if (const unsigned font = style.attribute("fontId").as_uint();
                font < isStruck.size() && isStruck[font]) {
                struckStyles_.insert(formats_.size());
            }
            const int id = style.attribute("numFmtId").as_int();
            formats_.push_back(own.contains(id) ? own[id] : NumberFormat::builtIn(id));
        }
    }

    void readRows(const pugi::xml_node& worksheet) {
        int number = 0;
        for (const pugi::xml_node& written : childNamed(worksheet, "sheetData")) {
            number = std::clamp(written.attribute("r").as_int(number + 1), 1, maxSheetRows);
            Row row{number, {}};
            int column = -1;
            for (const pugi::xml_node& entry : written) {
                const pugi::xml_attribute reference = entry.attribute("r");
                column = reference.empty() ? column + 1 : columnIn(reference.value());
                builder_.put(row, column, cellOf(entry));
                if (!struckStyles_.empty() && !row[column].empty() &&
                    struckStyles_.contains(entry.attribute("s").as_uint())) {
                    builder_.markAsStruck(row);
                }
            }
            builder_.addRow(std::move(row), written.attribute("hidden").as_bool());
        }
        std::vector<MergedRows> merges;
        for (const pugi::xml_node& merged : childNamed(worksheet, "mergeCells")) {
            merges.push_back(mergedRowsIn(merged.attribute("ref").value()));
        }
        builder_.fillDown(merges);
    }

    Cell cellOf(const pugi::xml_node& entry) {
        const std::string_view type = entry.attribute("t").as_string("n");
        const std::string_view value = childNamed(entry, "v").child_value();
        if (type == "inlineStr") {
            return {file_.checkedUtf8(richTextOf(childNamed(entry, "is")))};
        }
        if (value.empty()) {
            return type != "str" && !childNamed(entry, "f").empty() ? uncalculatedCell() : Cell();
        }
        if (type == "s") {
            const std::size_t index = parseNumber<std::size_t>(value).value_or(strings_.size());
            if (index >= strings_.size()) {
                file_.failAsDamaged("a cell's text is missing");
            }
            file_.countUnpacked(strings_[index].size());
            return {strings_[index]};
        }
        if (type == "b") {
            return booleanCell(value == "1" || value == "true");
        }
        const unsigned style = entry.attribute("s").as_uint();
        const NumberFormat format = style < formats_.size() ? formats_[style] : NumberFormat();
        if (const std::optional<double> number = parseNumber(trimmed(value));
            number && type == "n") {
            return format.cellOf(*number, daysFrom1904_);
        }
        if (type == "d") {
            const DayZero dayZero = daysFrom1904_ ? DayZero::Of1904 : DayZero::Standard;
            if (std::optional<Cell> time = cellOfIsoTime(trimmed(value), format, dayZero)) {
                return std::move(*time);
            }
        }
        return {file_.checkedUtf8(unescaped(value)),
                type == "e" ? Cell::Kind::Broken : Cell::Kind::Text};
    }

    WorkbookFile& file_;
    ZipPackage& package_;
    WorkbookBuilder builder_;
    std::vector<std::string> strings_;
    std::set<std::size_t> struckStyles_;
    std::vector<NumberFormat> formats_; ///< By style.
    bool daysFrom1904_ = false;
};

} // namespace

std::vector<Sheet> readXlsx(WorkbookFile& file, ZipPackage& package) {
    return XlsxReader(file, package).read();
}

} // namespace paretour
