#include "solver/io/sheets/ods_cell.h"

#include "solver/io/sheets/workbook_builder.h"
#include "solver/io/sheets/xml_nodes.h"
#include "solver/io/text.h"
#include "solver/text/numbers.h"

#include <algorithm>
#include <array>

namespace paretour {
namespace {

bool isParagraph(const pugi::xml_node& node) {
    return isNamed(node, "p") || isNamed(node, "h");
}

void appendParagraph(std::string& text, const pugi::xml_node& paragraph, WorkbookFile& file) {
    for (pugi::xml_node node = paragraph.first_child(); !node.empty();) {
        const std::string_view name = withoutPrefix(node.name());
        if (isCharacterData(node)) {
            text += node.value();
        } else if (name == "s") {
            const int spaces = std::max(0, attributeNamed(node, "c").as_int(1));
            file.countUnpacked(spaces);
            text.append(spaces, ' ');
        } else if (name == "tab") {
            text += '\t';
        } else if (name == "line-break") {
            text += '\n';
        }
        const bool standsAside =
            name == "annotation" || name == "note" || name == "ruby-text" || name == "frame";
        node = nextWithin(paragraph, node, !standsAside);
    }
}

/// Only the cell's own paragraphs count, not those of a comment or a drawing that it anchors.
std::string shownText(const pugi::xml_node& cell, WorkbookFile& file) {
    std::string text;
    const char* lineBreak = "";
    for (const pugi::xml_node& child : cell) {
        if (isParagraph(child)) {
            text += lineBreak;
            appendParagraph(text, child, file);
            lineBreak = "\n";
        }
    }
    return file.checkedUtf8(std::move(text));
}

/// The standard has no type for errors, so OpenOffice stores a 0 and only shows the error.
bool isErrorName(std::string_view text) {
    constexpr auto names = std::to_array<std::string_view>(
        {"#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"});
    return std::ranges::find(names, text) != names.end() ||
           (text.starts_with("Err:") && parseNumber<int>(text.substr(4)));
}

} // namespace

OdsCell::OdsCell(const pugi::xml_node& written) : element(written) {
    for (const pugi::xml_attribute& attribute : element.attributes()) {
        const std::string_view name = withoutPrefix(attribute.name());
        const std::string_view text = attribute.value();
        if ((name == "value-type" && text == "error") || name == "error-value") {
            isError = true;
        } else if (name == "value-type") {
            type = text;
        } else if (name == "date-value" || name == "time-value" || name == "boolean-value" ||
                   (name == "value" && value.empty())) {
            value = trimmed(text);
        } else if (name == "string-value") {
            stringValue = text;
        } else if (name == "style-name") {
            style = text;
        } else if (name == "formula") {
            hasFormula = true;
        } else if (name == "number-columns-repeated") {
            repeats = std::max(1, attribute.as_int());
        } else if (name == "number-rows-spanned") {
            rowsSpanned = std::max(1, attribute.as_int());
        }
    }
}

std::optional<Cell> OdsCell::read(WorkbookFile& file, const NumberFormat& format,
                                  DayZero dayZero) const {
    std::string shown = isPlainValue() ? std::string() : shownText(element, file);
    if (isError || (hasFormula && stringValue.empty() && isErrorName(shown))) {
        return Cell{trimmed(shown).empty() ? "an error value" : shown, Cell::Kind::Broken};
    }
    if (hasFormula && value.empty() && type != "string" &&
        element.find_child(isParagraph).empty()) {
        return uncalculatedCell();
    }
    if (holdsText()) {
        return Cell{stringValue.empty() ? std::move(shown)
                                        : file.checkedUtf8(std::string(stringValue))};
    }
    if (type == "date" || type == "time") {
        return cellOfIsoTime(value, format, dayZero);
    }
    const std::optional<double> number = parseNumber(value);
    if (type == "boolean" &&
        (number || upperCase(value) == "TRUE" || upperCase(value) == "FALSE")) {
        return booleanCell(number ? *number != 0 : upperCase(value) == "TRUE");
    }
    // Without a format for booleans, LibreOffice stores a comparison's result as a number.
    if ((shown == "TRUE" && number == 1.0) || (shown == "FALSE" && number == 0.0)) {
        return booleanCell(number == 1.0);
    }
    if (!number) {
        return std::nullopt;
    }
    return (type == "percentage" ? NumberFormat("0%") : format)
        .cellOf(*number, dayZero == DayZero::Of1904);
}

} // namespace paretour
