#include "solver/io/encoding.h"
#include "solver/io/file_descriptor.h"
#include "solver/io/json/named_plan_json.h"
#include "solver/model/errors.h"
#include "solver/project/input.h"
#include "solver/project/project_json.h"
#include "tests/support/instances.h"
#include "tests/support/scratch.h"

#include <QTest>
#include <fcntl.h>
#include <fmt/format.h>
#include <grp.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <future>

using namespace paretour;
using namespace paretour::test;
namespace fs = std::filesystem;

namespace {

/// The inodes of all that was synced, in order.
std::vector<ino_t> synced;

struct stat statusOf(const std::string& path) {
    struct stat status{};
    stat(path.c_str(), &status);
    return status;
}

/// "OWNER:GROUP MODE"
std::string accessTo(const std::string& path) {
    const struct stat status = statusOf(path);
    return fmt::format("{}:{} {:o}", status.st_uid, status.st_gid, status.st_mode & 0777U);
}

std::string faultIn(const std::function<void()>& action) {
    try {
        action();
    } catch (const FileError& error) {
        return error.what();
    }
    return {};
}

/// Whether the user 1003, of the groups 2003 and 2002, manages to write the file "shared".
bool colleagueWrites(const Scratch& scratch) {
    const pid_t child = fork();
    if (child == 0) {
        const gid_t team = 2002;
        const bool isColleague = chdir(scratch.path("").c_str()) == 0 && setgroups(1, &team) == 0 &&
                                 setgid(2003) == 0 && setuid(1003) == 0;
        _exit(isColleague && faultIn([] { writeFile("shared", "theirs"); }).empty() ? 0 : 1);
    }
    int status = -1;
    return waitpid(child, &status, 0) == child && status == 0;
}

std::string nextBytesOf(const FileDescriptor& file) {
    std::string bytes(100, '\0');
    bytes.resize(std::max<ssize_t>(0, read(file.number(), bytes.data(), bytes.size())));
    return bytes;
}

} // namespace

// Takes the place of the C library's, since nothing short of a power cut shows a sync otherwise.
// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name)
extern "C" int fsync(int file) {
    struct stat status{};
    fstat(file, &status);
    synced.push_back(status.st_ino);
    return static_cast<int>(syscall(SYS_fsync, file));
}

class FilesTest : public QObject {
    Q_OBJECT

private slots:
    void ownerAndGroupAreKeptWherePermitted() {
        const Scratch scratch;
        const std::string file = scratch.write("shared", "old");
        if (chown(file.c_str(), 1001, 2002) != 0) {
            QSKIP("only root can set up the files of other users");
        }
        fs::permissions(scratch.path(""), fs::perms::all);
        fs::permissions(file, fs::perms(0660));
        writeFile(file, "new");
        QCOMPARE(accessTo(file), "1001:2002 660");

        QVERIFY(colleagueWrites(scratch));
        QCOMPARE(accessTo(file), "1003:2002 660");

        // The writer's own group must not gain what a group that it is not in was allowed.
        QCOMPARE(chown(file.c_str(), 1003, 2009), 0);
        QVERIFY(colleagueWrites(scratch));
        QCOMPARE(accessTo(file), "1003:2003 600");

        QCOMPARE(chown(file.c_str(), 1001, 2002), 0);
        fs::permissions(file, fs::perms(0640));
        writeFile(file, "mine");
        QVERIFY(!colleagueWrites(scratch));
        QCOMPARE(scratch.read("shared"), "mine");
    }

    void theFileIsSyncedAndThenItsFolder() {
        const Scratch scratch;
        fs::create_directory(scratch.path("real"));
        fs::create_symlink("real/file", scratch.path("link"));
        synced.clear();
        writeFile(scratch.path("link"), "text");
        QCOMPARE(synced, (std::vector{statusOf(scratch.path("real/file")).st_ino,
                                      statusOf(scratch.path("real")).st_ino}));
    }

    void aDanglingLinkGetsItsFile() {
        const Scratch scratch;
        fs::create_directory(scratch.path("week"));
        fs::create_symlink("week/today", scratch.path("latest"));
        fs::create_symlink("monday", scratch.path("week/today"));
        checkWritable(scratch.path("latest"));
        QVERIFY(!scratch.has("week/monday"));
        writeFile(scratch.path("latest"), "text");
        QVERIFY(fs::is_symlink(scratch.path("latest")));
        QVERIFY(fs::is_symlink(scratch.path("week/today")));
        QCOMPARE(scratch.read("week/monday"), "text");
    }

    void aLinkThatLeadsNowhereIsAnError() {
        const Scratch scratch;
        fs::create_symlink("absent/file", scratch.path("astray"));
        fs::create_symlink("loop", scratch.path("loop"));
        for (const std::string name : {"astray", "loop"}) {
            VERIFY_CONTAINS(faultIn([&] { writeFile(scratch.path(name), "text"); }),
                            name + ": cannot write");
            QVERIFY(fs::is_symlink(scratch.path(name)));
        }
    }

    void aPipeGetsMoreThanItHoldsAtOnce() {
        const Scratch scratch;
        const std::string pipe = scratch.path("pipe");
        QCOMPARE(mkfifo(pipe.c_str(), 0600), 0);
        checkWritable(pipe); // Opening it would wait for a reader.
        auto received = std::async(std::launch::async, [&] { return readFile(pipe); });
        const std::string text(300'000, 'x');
        writeFile(pipe, text);
        QVERIFY(received.get() == text);
        QVERIFY(fs::is_fifo(pipe));
    }

    void aDeviceIsWrittenTo() {
        const FileDescriptor terminal(posix_openpt(O_RDWR | O_NOCTTY));
        if (!terminal.isOpen() || unlockpt(terminal.number()) != 0) {
            QSKIP("there are no pseudo-terminals here");
        }
        const std::string device = ptsname(terminal.number());
        const FileDescriptor keptOpen(open(device.c_str(), O_RDWR | O_NOCTTY));
        writeFile(device, "x");
        QCOMPARE(nextBytesOf(terminal), "x");
        QVERIFY(fs::is_character_file(device));
    }

    void anOpenFileIsWrittenWhereItStands() {
        const Scratch scratch;
        const std::string log = scratch.write("log", "before ");
        const FileDescriptor appending(open(log.c_str(), O_WRONLY | O_APPEND));
        writeFile(fmt::format("/dev/fd/{}", appending.number()), "text");
        QVERIFY(appending.write(" after"));
        QCOMPARE(scratch.read("log"), "before text after");

        const FileDescriptor reading(open(log.c_str(), O_RDONLY));
        VERIFY_CONTAINS(
            faultIn([&] { checkWritable(fmt::format("/dev/fd/{}", reading.number())); }),
            "cannot write");
        QVERIFY(!isStream(scratch.write("1", "a file that is only named like a descriptor")));
    }

    void theLimitOnSizeSparesWhatWasSaved() {
        const Scratch scratch;
        Instance instance = onALine({1, 2});
        instance.comment.assign(1U << 20U, 'x');
        const std::string project = scratch.path("large.paretour");
        saveProject({std::make_shared<const Instance>(instance), {}, {}, {}}, project);
        QVERIFY(readInput(project, readFile(project, 1), {}).project.instance->comment ==
                instance.comment);

        const std::string other = scratch.write("other.json", R"({"format": "other")");
        fs::resize_file(other, (maxFileMegabytes << 20U) + 1);
        VERIFY_CONTAINS(faultIn([&] { std::ignore = readFile(other); }), "limit of 512 MB");
    }

    void aLongTextIsCheckedToItsEnd() {
        // The two bytes of the letter lie on both sides of the first megabyte's end.
        const std::string text = std::string((1U << 20U) - 1, 'x') + "é and é";
        QVERIFY(isUtf8(text));
        QVERIFY(!isUtf8(text + "\xE9"));
    }

    void aBaselineMayRememberThousandsOfStops() {
        NamedPlan plan{"P1", {}};
        for (int stop = 0; stop < 2001; ++stop) {
            plan.formerNames[std::to_string(stop)] = "gone";
        }
        const std::string text = dumpJson(namedPlanToJson(plan));
        const std::string file = "plan";
        const Json json = parseJson(Text(file, text));
        QVERIFY(namedPlanFromJson(JsonField(json, file)) == plan);
        VERIFY_CONTAINS(refusalOf(dumpJson({{"names", plan.formerNames}})), "limit of 2000 keys");
    }
};

QTEST_APPLESS_MAIN(FilesTest)
#include "files_test.moc"
