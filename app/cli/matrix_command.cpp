#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/inputs.h"
#include "solver/io/exports/leg_table.h"
#include "solver/io/files.h"
#include "solver/model/descriptions.h"
#include "solver/model/errors.h"
#include "solver/text/lists.h"

#include <fmt/format.h>

namespace paretour::cli {

Exit runMatrix(const Arguments& arguments) {
    checkDistinct(arguments.input, arguments.output);
    if (const std::string extension = upperCase(arguments.output.extension().string());
        extension != ".CSV" && !isStandardOutput(arguments.output)) {
        throw UsageError(arguments.output.string() + ": the name must end in .csv");
    }
    checkWritable(arguments.output);
    const Input input = loadInstance(arguments);
    const Instance& instance = *input.project.instance;
    writeFile(arguments.output, writeLegTable(instance));
    print(fmt::format("Wrote {}: the legs between {}, {}", arguments.output.string(),
                      counted(instance.nodeCount(), "place"), describeTravel(instance)));
    return Exit::Done;
}

} // namespace paretour::cli
