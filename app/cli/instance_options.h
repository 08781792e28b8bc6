#pragma once

#include "app/cli/arguments.h"
#include "app/cli/options.h"

namespace paretour::cli {

/// Adds the argument INSTANCE, and the options that say how to read it and what to change in it.
void addInstance(CLI::App& command, Arguments& arguments);

/// Adds the argument TABLE of `locate`, with the map and the options for reading it.
void addAddressTable(CLI::App& command, Arguments& arguments);

} // namespace paretour::cli
