#include "app/cli/option_values.h"
#include "solver/io/encoding.h"
#include "solver/io/sheets/csv.h"
#include "solver/io/sheets/number_format.h"
#include "solver/io/sheets/workbook.h"
#include "solver/io/sheets/xlsx.h"
#include "solver/io/tables/cell_editing.h"
#include "solver/io/tables/cell_parsing.h"
#include "solver/io/tables/compound_cells.h"
#include "solver/methods/method.h"
#include "solver/methods/solve.h"
#include "solver/roads/bytes.h"
#include "solver/roads/osrm/table_answer.h"
#include "solver/roads/streets/street_map.h"
#include "solver/text/numbers.h"
#include "tests/fuzz/checks.h"
#include "tests/fuzz/targets.h"

namespace paretour::fuzz {
namespace {

/// The window and the readers pass on nothing else.
bool isText(const std::string& bytes) {
    return isUtf8(bytes) && bytes.find('\0') == std::string::npos;
}

bool isInRange(double value) {
    return std::abs(value) <= maxMagnitude;
}

bool encoding(const std::string& bytes) {
    for (const char* name : {"CP1250", "CP1255", "CP1258", "KOI8-R", "SHIFT_JIS", "GB18030"}) {
        if (const auto text = accepted([&] { return decodeAs(bytes, name, "text"); })) {
            checkText(*text);
            require(decodeAs(bytes + '\n', name, "text") == *text + '\n',
                    "a line end after the text changes nothing in it", name);
        }
    }
    Notices notices;
    const auto text = accepted([&] { return decodeText(bytes, "text", &notices); });
    if (text) {
        require(isText(*text) && !text->starts_with("\xEF\xBB\xBF"), "decoded text is plain",
                *text);
        require(!isText(bytes) || (notices.empty() && bytes.ends_with(*text)), "UTF-8 stays");
    }
    return text.has_value();
}

bool csv(const std::string& bytes) {
    const auto read = [](const std::string& text) {
        return readCsv(Text("table", decodeText(text, "table")));
    };
    const std::optional<Sheet> sheet = accepted([&] { return read(bytes); });
    if (!sheet) {
        return false;
    }
    OutputSheet column{"", {{"number", "text"}}};
    for (const Row& row : sheet->rows) {
        for (const Cell& cell : row.cells) {
            checkText(cell.text);
            column.rows.push_back({1.0, cell.text});
        }
    }
    const std::string written = writeCsv(column);
    require(std::ranges::equal(read(written).rows, column.rows,
                               [](const Row& row, const std::vector<OutputCell>& cells) {
                                   return withoutFormulaGuard(row[1].text) ==
                                          std::get<std::string>(cells[1]);
                               }),
            "any text reads back from a CSV file", written);
    return true;
}

bool workbookText(const std::string& bytes) {
    if (!isText(bytes) || Cell{bytes}.empty()) {
        return false;
    }
    const std::string book = writeXlsx(std::array{OutputSheet{"Sheet", {{bytes}}}});
    const std::string text = readWorkbook("book", book).at(0).rows.at(0)[0].text;
    require(text == bytes, "any text reads back from a workbook", text);
    return true;
}

bool streetMap(const std::string& bytes) {
    StreetMap map;
    try {
        map = StreetMap::parse(bytes);
    } catch (const DamagedData&) {
        return false;
    }
    std::ranges::for_each(map.features, checkText, &MapFeature::name);
    std::ranges::for_each(map.places, checkText, &PlaceName::name);
    require(StreetMap::parse(map.serialised()) == map, "a street map reads back");
    return true;
}

/// Types the text into each cell of a row. What a cell then shows can be typed again.
template <typename Item>
int countTaking(const Instance& instance, const Item& item, const std::vector<Field>& fields,
                const std::string& text) {
    int count = 0;
    for (const Field field : fields) {
        if (const auto changed = accepted([&] { return withCell(instance, item, field, text); })) {
            const std::string shown = cellOf(instance, *changed, field);
            checkText(shown);
            std::ignore = withCell(instance, item, field, shown);
            count += field != Field::Id && field != Field::Name ? 1 : 0;
        }
    }
    return count;
}

bool cellValue(const std::string& bytes) {
    if (!isText(bytes)) {
        return false;
    }
    const Title title(bytes);
    const ParsedNumber figure = parseCell({bytes});
    for (const std::string& text : {folded(bytes), title.key, title.unitAsTyped, figure.unit}) {
        checkText(text);
    }
    require(std::isfinite(figure.likeliest()), "a number is finite");
    if (const std::optional<Date> date = dateOf(bytes)) {
        const int day = date->day(DateOrder::DayFirst);
        require(dateOf(formatDate(day)) == Date{day, day}, "a date reads back");
    }
    int count = clockTimeOf(bytes) || dateOf(bytes) || windowCellsOf({bytes}) ? 1 : 0;
    for (const bool isReal : {false, true}) {
        Instance instance;
        instance.nodes = {{"D", "Yard", {}, 0, 0, {}}, {"E", "", {}, 0, 0, {}}};
        instance.depotCount = 2;
        instance.units.clockTimes = isReal;
        instance.travel.metric = isReal ? Metric::GreatCircle : Metric::Euclidean;
        count += countTaking(instance, Node(), stopColumnsOf(instance), bytes) +
                 countTaking(instance, VehicleType(), vehicleColumnsOf(instance), bytes);
    }
    return count > 0;
}

/// A format's code, then a value.
bool numberFormat(const std::string& bytes) {
    const std::vector<std::string> parts = partsOf(bytes, 2);
    const NumberFormat format(parts[0]);
    const std::optional<double> value = parseNumber(trimmed(parts[1]));
    for (const bool daysFrom1904 : {false, true}) {
        const Cell cell = format.cellOf(value.value_or(0), daysFrom1904);
        checkText(cell.text);
        require(cell.kind != Cell::Kind::Number || parseCell(cell).withPoint == value.value_or(0),
                "a format does not change a number", cell.text);
    }
    return value.has_value();
}

bool optionValue(const std::string& bytes) {
    if (!isText(bytes)) {
        return false;
    }
    const cli::OptionValue value{"--option", bytes};
    bool isAccepted = false;
    const auto check = [&](const auto& readsWell) {
        const std::optional<bool> verdict = accepted(readsWell);
        require(verdict.value_or(true), "an option's value is within its range");
        isAccepted = isAccepted || verdict.has_value();
    };
    check([&] { return value.positive() > 0 && isInRange(value.positive()); });
    check([&] { return value.notNegative() >= 0 && isInRange(value.notNegative()); });
    check([&] { return std::ranges::all_of(value.weights(), isInRange); });
    check([&] { return value.attributeWeights().stops == value.weights().front(); });
    check([&] { return value.objectives().size() <= bytes.size(); });
    check([&] { return value.fleetSize().perDepot > 0; });
    check([&] { return std::ranges::all_of(value.position(), isInRange); });
    check([&] { return value.assignment().first + '=' + value.assignment().second == bytes; });
    check([&] { return value.whole(1, maxThreads) <= maxThreads; });
    check([&] { return value.whole<std::uint64_t>(1) > 0 && !bytes.starts_with('-'); });
    check([&] { return nameIn(roundingNames, value.oneOf(roundingNames)) == bytes; });
    return isAccepted;
}

/// The algorithm's name, then words such as NAME=VALUE.
bool parameters(const std::string& bytes) {
    const std::vector<std::string_view> words = wordsOf(bytes);
    if (!isText(bytes) || words.empty()) {
        return false;
    }
    const std::optional<SearchSettings> settings = accepted([&] {
        SearchSettings given;
        given.algorithm = words.front();
        for (const std::string_view word : words | std::views::drop(1)) {
            given.parameters.insert(cli::OptionValue{"--param", std::string(word)}.assignment());
        }
        checkSettings(given);
        return given;
    });
    if (!settings) {
        return false;
    }
    const std::vector<Parameter>& known = methodNamed(settings->algorithm).parameters;
    const ParameterValues values(known, settings->parameters);
    for (const Parameter& parameter : known) {
        const double value = values.number(std::string(parameter.name));
        require(parameter.parse(parameter.textOf(value)) == value, "a parameter reads back",
                parameter.name);
    }
    return true;
}

/// The server's URL, then the HTTP status and the body of its answer for two by two places.
bool osrmServer(const std::string& bytes) {
    const std::vector<std::string> parts = partsOf(bytes, 3);
    const std::optional<OsrmTable> table = accepted([&] {
        return readTableAnswer({parseNumber<long>(parts[1]).value_or(200), parts[2], {}}, 2, 2,
                               ServerUrl(parts[0], "driving").name());
    });
    if (!table) {
        return false;
    }
    require(table->legs.size() == 4 && table->sources.size() == 2, "a table has its size");
    for (const auto& leg : table->legs) {
        require(!leg || (leg->kilometres >= 0 && leg->minutes >= 0 &&
                         isInRange(leg->kilometres + leg->minutes)),
                "a leg is within its range");
    }
    return true;
}

} // namespace

std::span<const Target> valueTargets() {
    static constexpr auto all = std::to_array<Target>({
        {"encoding", encoding},
        {"csv", csv},
        {"osrm_server", osrmServer},
        {"xlsx_text", workbookText},
        {"street_map", streetMap},
        {"cell", cellValue},
        {"number_format", numberFormat},
        {"option", optionValue},
        {"parameters", parameters},
    });
    return all;
}

} // namespace paretour::fuzz
