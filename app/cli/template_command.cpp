#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "solver/io/files.h"
#include "solver/io/tables/template.h"
#include "solver/model/errors.h"

namespace paretour::cli {

Exit runTemplate(const Arguments& arguments) {
    const std::string name = arguments.output.string();
    if (upperCase(arguments.output.extension().string()) != ".XLSX") {
        throw UsageError(name + ": the name must end in .xlsx");
    }
    // An existing file may be a template that the planner has filled in.
    if (std::filesystem::exists(arguments.output)) {
        throw FileError(name, "the file exists; choose another name");
    }
    writeFile(arguments.output, templateWorkbook());
    print("Wrote " + name);
    return Exit::Done;
}

} // namespace paretour::cli
