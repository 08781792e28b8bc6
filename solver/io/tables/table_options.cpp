#include "solver/io/tables/table_options.h"

#include "solver/io/tables/cell_parsing.h"
#include "solver/text/numbers.h"

namespace paretour {

bool isUnitOf(Field field, std::string_view unit) {
    if (field == Field::Distance) {
        return kilometresPer(unit).has_value();
    }
    return minutesPer(unit) || isDottedClock(unit) || (field == Field::Window && unit == "hhmm");
}

void TableOptions::setDepot(std::string_view text) {
    depots.clear();
    depotAt.reset();
    const std::size_t comma = std::min(text.find(','), text.size());
    const std::optional<double> first = parseNumber(trimmed(text.substr(0, comma)));
    const std::optional<double> second =
        parseNumber(trimmed(text.substr(std::min(comma + 1, text.size()))));
    if (first && second) {
        depotAt = {*first, *second};
    } else if (!trimmed(text).empty()) {
        depots.emplace_back(trimmed(text));
    }
}

} // namespace paretour
