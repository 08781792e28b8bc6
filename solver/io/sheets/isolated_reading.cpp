#include "solver/io/sheets/isolated_reading.h"

#include "solver/model/errors.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdio>
#include <memory>
#include <system_error>

namespace paretour {
namespace {

struct IsolatedResult {
    bool ranOutOfMemory = false;
    std::string refusal;
    std::vector<Sheet> sheets;
};

/// One end of the pipe. The same calls send a result at one end and receive it at the other.
class ResultPipe {
public:
    ResultPipe(int descriptor, bool sends)
        : stream_(fdopen(descriptor, sends ? "w" : "r"), std::fclose), sends_(sends) {
        if (!stream_) {
            close(descriptor);
            isWhole_ = false;
        }
    }

    /// Sends or receives the result, and returns whether all of it went through.
    bool transfer(IsolatedResult& result) {
        value(result.ranOutOfMemory);
        text(result.refusal);
        for (Sheet& sheet : sized(result.sheets)) {
            text(sheet.file);
            text(sheet.name);
            value(sheet.hidden);
            value(sheet.hiddenRows);
            value(sheet.mergedCells);
            for (Row& row : sized(sheet.rows)) {
                value(row.number);
                for (Cell& cell : sized(row.cells)) {
                    text(cell.text);
                    value(cell.kind);
                }
            }
        }
        return isWhole_;
    }

private:
    void bytes(void* data, std::size_t size) {
        for (char* next = static_cast<char*>(data); isWhole_ && size > 0;) {
            errno = 0;
            const std::size_t count = sends_ ? std::fwrite(next, 1, size, stream_.get())
                                             : std::fread(next, 1, size, stream_.get());
            // A signal that the program handles cuts a call short.
            isWhole_ = count == size || errno == EINTR;
            next += count;
            size -= count;
        }
    }

    template <typename Value>
    void value(Value& plain) {
        bytes(&plain, sizeof plain);
    }

    template <typename List>
    List& sized(List& list) {
        std::size_t size = list.size();
        value(size);
        list.resize(isWhole_ ? size : list.size());
        return list;
    }

    void text(std::string& letters) {
        sized(letters);
        bytes(letters.data(), letters.size());
    }

    std::unique_ptr<std::FILE, int (*)(std::FILE*)> stream_;
    bool sends_;
    bool isWhole_ = true;
};

/// Lets a crash end this process quietly, and a timer end a hang.
void confineChild(unsigned seconds) {
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, nullptr);
    for (const int number : {SIGABRT, SIGALRM, SIGBUS, SIGFPE, SIGPIPE, SIGSEGV}) {
        std::signal(number, SIG_DFL);
    }
    const rlimit noCore{0, 0};
    setrlimit(RLIMIT_CORE, &noCore);
    if (const int nowhere = open("/dev/null", O_WRONLY); nowhere >= 0) {
        dup2(nowhere, STDERR_FILENO);
    }
    alarm(seconds);
}

/// Always ends the process, so that no exception unwinds into the stack frames copied from the
/// parent.
[[noreturn]] void readAsChild(int descriptor, const std::function<std::vector<Sheet>()>& read) {
    try {
        IsolatedResult result;
        try {
            result.sheets = read();
        } catch (const FileError& error) {
            result.refusal = error.what();
        } catch (const std::bad_alloc&) {
            result.ranOutOfMemory = true;
        }
        ResultPipe(descriptor, true).transfer(result);
    } catch (...) {
        _exit(1);
    }
    _exit(0);
}

/// Waits for the child on destruction, so that no zombie process is left.
class ChildProcess {
public:
    explicit ChildProcess(pid_t id) : id_(id) {}
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;
    ~ChildProcess() { wait(); }

    /// Returns the status that waitpid() gives.
    int wait() {
        int status = 0;
        while (id_ > 0 && waitpid(id_, &status, 0) < 0 && errno == EINTR) {
        }
        id_ = 0;
        return status;
    }

private:
    pid_t id_;
};

} // namespace

std::vector<Sheet> readIsolated(const WorkbookFile& file,
                                const std::function<std::vector<Sheet>()>& read, unsigned seconds) {
    const auto failToStart = [&](int cause) {
        file.fail("cannot start the process that reads it: " +
                  std::generic_category().message(cause));
    };
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0) {
        failToStart(errno);
    }
    const pid_t id = fork();
    const int cause = errno;
    if (id == 0) {
        close(ends[0]);
        confineChild(seconds);
        readAsChild(ends[1], read);
    }
    close(ends[1]);
    ChildProcess child(id);
    IsolatedResult result;
    const bool isWhole = ResultPipe(ends[0], false).transfer(result);
    const int status = child.wait();
    if (id < 0) {
        failToStart(cause);
    }
    if (!isWhole) {
        file.failAsDamaged(WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM
                               ? fmt::format("reading it did not end within {} s", seconds)
                               : "the library that reads it broke down");
    }
    if (result.ranOutOfMemory) {
        throw std::bad_alloc();
    }
    if (!result.refusal.empty()) {
        throw FileError(result.refusal);
    }
    return std::move(result.sheets);
}

} // namespace paretour
