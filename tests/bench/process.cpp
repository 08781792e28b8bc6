#include "tests/bench/process.h"

#include "solver/project/input.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <stdexcept>

namespace paretour::bench {

void runProgram(std::vector<std::string> arguments) {
    std::vector<char*> pointers;
    pointers.reserve(arguments.size() + 1);
    for (std::string& argument : arguments) {
        pointers.push_back(argument.data());
    }
    pointers.push_back(nullptr);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    pid_t child = 0;
    const int error =
        posix_spawnp(&child, pointers[0], &actions, nullptr, pointers.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    int status = 0;
    if (error != 0 || waitpid(child, &status, 0) != child || status != 0) {
        throw std::runtime_error(arguments[0] + (error != 0 ? " cannot be started" : " failed"));
    }
}

Project solveByCommandLine(const std::filesystem::path& instance, const std::string& options) {
    std::vector<std::string> call{PARETOUR_CLI, "solve", instance.string(), "-o",
                                  scratchFile().string()};
    for (const std::string_view word : wordsOf(options)) {
        call.emplace_back(word);
    }
    runProgram(call);
    Project project = readInput(scratchFile()).project;
    std::filesystem::remove(scratchFile());
    return project;
}

std::filesystem::path scratchFile() {
    return std::filesystem::temp_directory_path() / ("paretour-bench-" + std::to_string(getpid()));
}

double peakMegabytes() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return static_cast<double>(usage.ru_maxrss) / 1024;
}

} // namespace paretour::bench
