#pragma once

#include "solver/io/sheets/number_format.h"

#include <pugixml.hpp>

#include <map>
#include <set>
#include <span>

namespace paretour {

/// What the styles of an OpenDocument spreadsheet say about its numbers and its sheets.
class OdsStyles {
public:
    /// Reads the XML elements that list styles. If a name occurs twice, the later style counts.
    explicit OdsStyles(std::span<const pugi::xml_node> lists);

    [[nodiscard]] NumberFormat formatOf(std::string_view cellStyle) const;
    [[nodiscard]] bool hidesSheet(std::string_view tableStyle) const;

private:
    std::map<std::string, NumberFormat, std::less<>> formats_;
    std::set<std::string, std::less<>> hiding_;
};

} // namespace paretour
