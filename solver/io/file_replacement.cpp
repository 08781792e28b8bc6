#include "solver/io/file_replacement.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

#include <cerrno>
#include <cstdio>
#include <random>

namespace paretour {
namespace {

namespace fs = std::filesystem;

/// Returns the errno with which replacing the file would fail, or 0 if nothing stands in the way.
int obstacleToReplacing(const fs::path& target, const fs::path& folder) {
    struct stat file{};
    if (stat(target.c_str(), &file) != 0) {
        return errno == ENOENT && target.has_filename() ? 0 : errno;
    }
    if (S_ISDIR(file.st_mode)) {
        return EISDIR;
    }
    if (faccessat(AT_FDCWD, target.c_str(), W_OK, AT_EACCESS) != 0) {
        return errno;
    }
    // In a folder like /tmp, only an owner may replace a file, even one that all may write to.
    struct stat parent{};
    const uid_t user = geteuid();
    const bool isSticky = stat(folder.c_str(), &parent) == 0 && (parent.st_mode & S_ISVTX) != 0;
    return isSticky && user != 0 && user != file.st_uid && user != parent.st_uid ? EPERM : 0;
}

void copyAccessList([[maybe_unused]] const fs::path& from, [[maybe_unused]] int to) {
#ifdef __linux__
    constexpr const char* name = "system.posix_acl_access";
    std::string list(1U << 16U, '\0');
    if (const ssize_t size = getxattr(from.c_str(), name, list.data(), list.size()); size > 0) {
        fsetxattr(to, name, list.data(), static_cast<std::size_t>(size), 0);
    } else {
        // The new file may have inherited a list from its folder.
        fremovexattr(to, name);
    }
#endif
}

/// Failures are ignored: they must not prevent saving, and some file systems have no owners.
void copyOwnerAndPermissions(const fs::path& from, int to) {
    struct stat old{};
    if (stat(from.c_str(), &old) != 0) {
        return;
    }
    // Only root may give a file away, but any member of a group may give it to that group.
    const bool keepsGroup = fchown(to, old.st_uid, old.st_gid) == 0 ||
                            fchown(to, static_cast<uid_t>(-1), old.st_gid) == 0;
    copyAccessList(from, to);
    mode_t mode = old.st_mode & ~static_cast<mode_t>(S_IFMT);
    if (!keepsGroup) {
        // The user's own group must not gain what only the earlier group was allowed.
        mode = (mode & ~static_cast<mode_t>(S_IRWXG)) | ((mode & S_IRWXO) << 3U);
    }
    fchmod(to, mode);
}

/// Until its folder is on the disk too, a power cut can undo a rename.
bool syncFolder(const fs::path& path) {
    const FileDescriptor folder(open(path.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
    // A folder may be closed to reading, and some file systems cannot sync one.
    return !folder.isOpen() || fsync(folder.number()) == 0 ||
           (errno != EIO && errno != ENOSPC && errno != EDQUOT);
}

} // namespace

FileReplacement::FileReplacement(fs::path target, fs::path displayPath)
    : target_(std::move(target)),
      displayPath_(std::move(displayPath)),
      folder_(target_.has_parent_path() ? target_.parent_path() : "."),
      temporary_(folder_ / fmt::format(".paretour-{:08x}.tmp", std::random_device()())),
      file_(createTemporary()) {}

FileReplacement::~FileReplacement() {
    unlink(temporary_.c_str());
}

int FileReplacement::createTemporary() const {
    if (const int obstacle = obstacleToReplacing(target_, folder_); obstacle != 0) {
        failOnFile(displayPath_, "write", obstacle);
    }
    const int number = open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (number < 0) {
        failOnFile(displayPath_, "write", errno);
    }
    return number;
}

void FileReplacement::commit(std::string_view content) {
    copyOwnerAndPermissions(target_, file_.number());
    if (!file_.write(content) || fsync(file_.number()) != 0 || !file_.close() ||
        std::rename(temporary_.c_str(), target_.c_str()) != 0 || !syncFolder(folder_)) {
        failOnFile(displayPath_, "write", errno);
    }
}

} // namespace paretour
