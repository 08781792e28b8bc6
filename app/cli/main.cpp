#include "app/cli/arguments.h"
#include "app/cli/console.h"
#include "solver/io/files.h"
#include "solver/model/errors.h"

#include <csignal>
#include <iostream>

namespace {

using paretour::cli::Exit;
using paretour::cli::warn;

Exit run(int argc, const char* const* argv) {
    try {
        const auto arguments = paretour::cli::parseArguments(argc, argv);
        if (paretour::isStandardOutput(arguments.output)) {
            // Standard output must carry only the file, so the command's report goes to standard
            // error.
            std::cout.rdbuf(std::cerr.rdbuf());
        }
        const Exit exit = arguments.command != nullptr ? arguments.command(arguments) : Exit::Done;
        if (!std::cout.flush()) {
            throw paretour::FileError("standard output", "cannot write");
        }
        return exit;
    } catch (const paretour::UsageError& error) {
        warn(std::string(error.what()) + "\nSee 'paretour-cli --help'.");
        return Exit::WrongCall;
    } catch (const std::bad_alloc&) {
        warn("out of memory; nothing was written");
    } catch (const std::system_error& error) {
        warn(error.code() == std::errc::resource_unavailable_try_again
                 ? "out of memory, or at the limit on threads; nothing was written"
                 : error.what());
    } catch (const std::exception& error) {
        warn(error.what());
    }
    return Exit::FileOrSystemError;
}

} // namespace

int main(int argc, char** argv) {
    // A limit on file size should give a message and leave no half-written file behind.
    std::ignore = std::signal(SIGXFSZ, SIG_IGN);
    return static_cast<int>(run(argc, argv));
}
