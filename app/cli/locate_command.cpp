#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/inputs.h"
#include "solver/io/files.h"
#include "solver/io/sheets/csv.h"
#include "solver/io/tables/located_table.h"
#include "solver/model/errors.h"
#include "solver/text/lists.h"

#include <fmt/format.h>

#include <algorithm>

namespace paretour::cli {
namespace {

LocatedTable locateInput(const std::filesystem::path& input, const TableRequest& request) {
    const std::string file = input.string();
    const std::variant<Input, SharedTableFile> opened =
        openInput(file, decodedAs(request.encoding, file, readFile(input)));
    if (!std::holds_alternative<SharedTableFile>(opened)) {
        throw UsageError(file + " is no table, so it has no addresses to locate");
    }
    const ProgressLine line;
    const Progress progress{{},
                            [&](std::string_view stage, double share) { line.show(share, stage); }};
    return locateTable({std::get<SharedTableFile>(opened)}, request.options,
                       lookupIn(request.roads.map, progress));
}

} // namespace

Exit runLocate(const Arguments& arguments) {
    const TableRequest request = setupOf(arguments).tables;
    if (request.roads.map.empty()) {
        throw UsageError("name the OpenStreetMap extract to look in: --roads MAP.osm.pbf");
    }
    if (!isStream(arguments.output) && upperCase(arguments.output.extension().string()) != ".CSV") {
        throw UsageError(arguments.output.string() + ": the name must end in .csv");
    }
    checkDistinct(arguments.input, arguments.output);
    checkWritable(arguments.output);

    LocatedTable located = locateInput(arguments.input, request);
    std::ranges::for_each(located.notices, warn);
    writeFile(arguments.output, writeCsv(located.sheet));
    std::map<AddressMatch, int>& counts = located.rowCounts;
    print(fmt::format("Wrote {} with {}: {} exact, {} street, {} ambiguous, {} none",
                      arguments.output.string(), counted(std::ssize(located.sheet.rows) - 1, "row"),
                      counts[AddressMatch::Exact], counts[AddressMatch::Street],
                      counts[AddressMatch::Ambiguous], counts[AddressMatch::None]));
    return counts[AddressMatch::Ambiguous] + counts[AddressMatch::None] > 0 ? Exit::Infeasible
                                                                            : Exit::Done;
}

} // namespace paretour::cli
