#include "solver/io/sheets/ods_styles.h"

#include "solver/io/sheets/xml_nodes.h"

#include <algorithm>

namespace paretour {
namespace {

std::string_view styleAttribute(const pugi::xml_node& style, std::string_view name) {
    return attributeNamed(style, name).value();
}

std::string digitsCode(const pugi::xml_node& number) {
    constexpr int mostDigits = 30;
    const int digits =
        std::clamp(attributeNamed(number, "min-integer-digits").as_int(), 0, mostDigits);
    const pugi::xml_attribute decimals = attributeNamed(number, "decimal-places");
    return (attributeNamed(number, "grouping").as_bool() ? "#," : "") + std::string(digits, '0') +
           (decimals.as_int() > 0 || digits == 0 ? ".0" : "");
}

std::string literalCode(std::string_view text, bool isPercentage) {
    std::string code = "\"";
    for (const char letter : text) {
        if (letter == '%' && isPercentage) {
            code += "\"%\"";
        } else if (letter != '"' && letter != ';') {
            code += letter;
        }
    }
    return code + '"';
}

/// Translates a number style into the format code of an .xlsx file, as far as NumberFormat needs
/// it.
std::string formatCodeOf(const pugi::xml_node& style) {
    std::string code;
    for (const pugi::xml_node& part : style) {
        const std::string_view name = withoutPrefix(part.name());
        if (name == "number") {
            code += digitsCode(part);
        } else if (name == "text") {
            code += literalCode(part.child_value(), isNamed(style, "percentage-style"));
        } else if (name == "scientific-number" || name == "fraction") {
            code += '#';
        } else if (name == "currency-symbol") {
            code += "[$]";
        } else if (name == "year" || name == "month" || name == "day" || name == "day-of-week") {
            code += 'd';
        } else if (name == "hours" || name == "minutes" || name == "seconds") {
            code += 'h';
        }
    }
    return code;
}

struct CellStyleLinks {
    std::string_view numberStyle;
    std::string_view parent;
};

struct NumberStyle {
    NumberFormat format;
    /// A format of several sections is stored as its last one, which refers to the others.
    std::string_view firstSection;
};

std::string_view inheritedNumberStyle(const std::map<std::string_view, CellStyleLinks>& styles,
                                      CellStyleLinks style) {
    // The limit ends a circle of styles that are each other's parents.
    constexpr int mostAncestors = 32;
    for (int step = 0; step < mostAncestors && style.numberStyle.empty(); ++step) {
        const auto parent = styles.find(style.parent);
        if (parent == styles.end()) {
            break;
        }
        style = parent->second;
    }
    return style.numberStyle;
}

} // namespace

OdsStyles::OdsStyles(std::span<const pugi::xml_node> lists) {
    std::map<std::string_view, CellStyleLinks> cellStyles;
    std::map<std::string_view, NumberStyle> numberStyles;
    for (const pugi::xml_node& list : lists) {
        for (const pugi::xml_node& style : list) {
            const std::string_view name = styleAttribute(style, "name");
            if (name.empty()) {
                continue;
            }
            if (styleAttribute(style, "family") == "table-cell") {
                cellStyles[name] = {styleAttribute(style, "data-style-name"),
                                    styleAttribute(style, "parent-style-name")};
            } else if (styleAttribute(childNamed(style, "table-properties"), "display") ==
                       "false") {
                hiding_.emplace(name);
            } else if (withoutPrefix(style.name()).ends_with("-style")) {
                numberStyles[name] = {NumberFormat(formatCodeOf(style)),
                                      styleAttribute(childNamed(style, "map"), "apply-style-name")};
            }
        }
    }
    for (const auto& [name, links] : cellStyles) {
        if (const auto own = numberStyles.find(inheritedNumberStyle(cellStyles, links));
            own != numberStyles.end()) {
            const auto first = numberStyles.find(own->second.firstSection);
            formats_.emplace(name, (first != numberStyles.end() ? first : own)->second.format);
        }
    }
}

NumberFormat OdsStyles::formatOf(std::string_view cellStyle) const {
    const auto found = formats_.find(cellStyle);
    return found == formats_.end() ? NumberFormat() : found->second;
}

bool OdsStyles::hidesSheet(std::string_view tableStyle) const {
    return hiding_.contains(tableStyle);
}

} // namespace paretour
