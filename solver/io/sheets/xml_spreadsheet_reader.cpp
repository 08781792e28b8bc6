#include "solver/io/sheets/iso_time.h"
#include "solver/io/sheets/workbook_builder.h"
#include "solver/io/sheets/workbook_readers.h"
#include "solver/io/sheets/xml_nodes.h"
#include "solver/io/text.h"
#include "solver/text/numbers.h"

#include <algorithm>
#include <map>

namespace paretour {
namespace {

/// The built-in formats are given by name, and a name must not be parsed as a format code.
NumberFormat formatOfNameOrCode(std::string_view text) {
    static const std::map<std::string_view, std::string_view> codes{
        {"General Date", "d h"}, {"Long Date", "d"},    {"Medium Date", "d"}, {"Short Date", "d"},
        {"Long Time", "h"},      {"Medium Time", "h"},  {"Short Time", "h"},  {"Percent", "0%"},
        {"Currency", ""},        {"Euro Currency", ""}, {"Fixed", ""},        {"Standard", ""},
        {"Scientific", ""},      {"Yes/No", ""},        {"True/False", ""},   {"On/Off", ""}};
    return NumberFormat(codes.contains(text) ? codes.at(text) : text);
}

/// Returns the element's text, including that of the nested elements which format parts of it.
std::string allTextIn(const pugi::xml_node& element) {
    std::string text;
    for (pugi::xml_node node = element.first_child(); !node.empty();
         node = nextWithin(element, node, true)) {
        text += isCharacterData(node) ? node.value() : "";
    }
    return text;
}

/// How many more rows or columns an element stands for.
int furtherCount(const pugi::xml_node& element, std::string_view attribute) {
    return std::clamp(attributeNamed(element, attribute).as_int(), 0, maxSheetRows);
}

/// Returns the element's row or column, from 1. An element states it only if it does not follow the
/// last one.
int positionAfter(int last, const pugi::xml_node& element) {
    return std::clamp(attributeNamed(element, "Index").as_int(last + 1), 1, maxSheetRows + 1);
}

class XmlSpreadsheetReader {
public:
    explicit XmlSpreadsheetReader(WorkbookFile& file) : file_(file), builder_(file) {}

    std::vector<Sheet> read(const pugi::xml_node& book) {
        if (!childNamed(childNamed(book, "ExcelWorkbook"), "Date1904").empty()) {
            dayZero_ = DayZero::Of1904;
        }
        for (const pugi::xml_node& style : childNamed(book, "Styles")) {
            const pugi::xml_node own = childNamed(style, "NumberFormat");
            formats_[attributeNamed(style, "ID").value()] =
                own.empty() ? formatOf(attributeNamed(style, "Parent").value())
                            : formatOfNameOrCode(attributeNamed(own, "Format").value());
        }
        for (const pugi::xml_node& sheet : book) {
            if (isNamed(sheet, "Worksheet")) {
                const std::string_view visibility =
                    childNamed(childNamed(sheet, "WorksheetOptions"), "Visible").child_value();
                builder_.startSheet(attributeNamed(sheet, "Name").value(),
                                    visibility.ends_with("Hidden"));
                readTable(childNamed(sheet, "Table"));
            }
        }
        return builder_.take();
    }

private:
    [[nodiscard]] NumberFormat formatOf(std::string_view style) const {
        return formats_.contains(style) ? formats_.at(style) : NumberFormat();
    }

    void readTable(const pugi::xml_node& table) {
        columnStyles_.assign(maxSheetColumns, attributeNamed(table, "StyleID").value());
        merges_.clear();
        int lastColumn = 0;
        int lastRow = 0;
        for (const pugi::xml_node& element : table) {
            if (isNamed(element, "Column")) {
                const int first = std::max(positionAfter(lastColumn, element), lastColumn + 1);
                lastColumn = clampedAdvance(first, furtherCount(element, "Span"));
                for (int column = first; column <= std::min(lastColumn, maxSheetColumns);
                     ++column) {
                    columnStyles_[column - 1] =
                        attributeNamed(element, "StyleID").as_string(columnStyles_[column - 1]);
                }
            } else if (isNamed(element, "Row")) {
                const int number = positionAfter(lastRow, element);
                builder_.addRow(rowOf(element, number),
                                attributeNamed(element, "Hidden").as_bool());
                lastRow = clampedAdvance(number, furtherCount(element, "Span"));
            }
        }
        builder_.fillDown(merges_);
    }

    Row rowOf(const pugi::xml_node& written, int number) {
        const pugi::xml_attribute rowStyle = attributeNamed(written, "StyleID");
        Row row{number, {}};
        int last = 0;
        for (const pugi::xml_node& element : written) {
            if (!isNamed(element, "Cell")) {
                continue;
            }
            const int column = positionAfter(last, element) - 1;
            const char* const inherited =
                rowStyle.as_string(column < maxSheetColumns ? columnStyles_[column] : "");
            const NumberFormat format =
                formatOf(attributeNamed(element, "StyleID").as_string(inherited));
            builder_.put(row, column, cellOf(element, format));
            if (const int below = furtherCount(element, "MergeDown"); below > 0) {
                merges_.push_back({column, number, clampedAdvance(number, below)});
            }
            last = clampedAdvance(column + 1, furtherCount(element, "MergeAcross"));
        }
        return row;
    }

    [[nodiscard]] Cell cellOf(const pugi::xml_node& element, const NumberFormat& format) const {
        const pugi::xml_node data = childNamed(element, "Data");
        const std::string_view type = attributeNamed(data, "Type").value();
        std::string text = file_.checkedUtf8(allTextIn(data));
        const std::string_view value = trimmed(text);
        if (value.empty()) {
            const bool hasFormula = !attributeNamed(element, "Formula").empty();
            return hasFormula && type != "String" ? uncalculatedCell() : Cell();
        }
        if (type == "Boolean") {
            return booleanCell(value == "1" || upperCase(value) == "TRUE");
        }
        if (const std::optional<double> number = parseNumber(value); number && type == "Number") {
            return format.cellOf(*number, dayZero_ == DayZero::Of1904);
        }
        if (type == "DateTime") {
            if (std::optional<Cell> time = cellOfIsoTime(value, format, dayZero_)) {
                return std::move(*time);
            }
        }
        return {std::move(text), type == "Error" ? Cell::Kind::Broken : Cell::Kind::Text};
    }

    WorkbookFile& file_;
    WorkbookBuilder builder_;
    std::map<std::string_view, NumberFormat> formats_; ///< By style.
    DayZero dayZero_ = DayZero::Excel1900;
    std::vector<const char*> columnStyles_; ///< Of the sheet that is being read.
    std::vector<MergedRows> merges_;
};

} // namespace

std::vector<Sheet> readXmlSpreadsheet(WorkbookFile& file, const pugi::xml_node& root) {
    return XmlSpreadsheetReader(file).read(root);
}

} // namespace paretour
