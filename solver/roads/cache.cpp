#include "solver/roads/cache.h"

#include <algorithm>
#include <cstdlib>
#include <fmt/format.h>
#include <fstream>
#include <thread>
#include <unistd.h>
#include <zlib.h>

namespace paretour {
namespace {

namespace fs = std::filesystem;

constexpr std::uintmax_t mostCachedBytes = 4'000'000'000;

std::int64_t checksumOf(std::string_view bytes) {
    // NOLINTNEXTLINE(cppcoreguidelines-pro-type-reinterpret-cast)
    return static_cast<std::int64_t>(
        crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size()));
}

std::string firstBytesOf(const fs::path& path, std::uintmax_t count) {
    std::string bytes(count, '\0');
    std::ifstream file(path, std::ios::binary);
    file.read(bytes.data(), std::ssize(bytes));
    bytes.resize(file.gcount());
    return bytes;
}

void removeOldestEntries(const fs::path& folder) {
    std::error_code ignored;
    std::vector<std::pair<fs::file_time_type, fs::path>> entries;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder, ignored)) {
        if (entry.path().filename().string().starts_with("map-") &&
            entry.is_regular_file(ignored)) {
            entries.emplace_back(entry.last_write_time(ignored), entry.path());
        }
    }
    std::ranges::sort(entries, std::greater{});
    std::uintmax_t total = 0;
    for (const auto& [time, path] : entries) {
        const bool isNewest = total == 0;
        const std::uintmax_t size = fs::file_size(path, ignored);
        total += ignored ? 0 : size;
        if (total > mostCachedBytes && !isNewest) {
            fs::remove(path, ignored);
        }
    }
}

} // namespace

fs::path cacheFolder() {
    // NOLINTBEGIN(concurrency-mt-unsafe): nothing changes the environment.
    const char* const cache = std::getenv("XDG_CACHE_HOME");
    const char* const home = std::getenv("HOME");
    // NOLINTEND(concurrency-mt-unsafe)
    if (cache != nullptr && fs::path(cache).is_absolute()) {
        return fs::path(cache) / "paretour";
    }
    return home != nullptr && fs::path(home).is_absolute() ? fs::path(home) / ".cache/paretour"
                                                           : fs::path();
}

CacheEntry::CacheEntry(const fs::path& map, std::string_view variant) {
    constexpr std::uintmax_t sampledBytes = 1 << 20;
    std::error_code error;
    if (!fs::is_regular_file(map, error) || cacheFolder().empty()) {
        return;
    }
    const std::uintmax_t size = fs::file_size(map, error);
    key_ = fmt::format("{} {} {} {} {}", PARETOUR_VERSION, size,
                       fs::last_write_time(map, error).time_since_epoch().count(),
                       checksumOf(firstBytesOf(map, std::min(size, sampledBytes))), variant);
    path_ = cacheFolder() / fmt::format("map-{:016x}", std::hash<std::string>()(key_));
}

std::optional<std::string> CacheEntry::load() const {
    std::error_code error;
    const std::uintmax_t size = fs::file_size(path_, error);
    if (error) {
        return std::nullopt;
    }
    try {
        const std::string file = firstBytesOf(path_, size);
        ByteReader reader(file);
        const std::string key = reader.text();
        const std::int64_t checksum = reader.number(0, UINT32_MAX);
        std::string bytes = reader.text();
        if (key != key_ || checksum != checksumOf(bytes)) {
            return std::nullopt;
        }
        fs::last_write_time(path_, fs::file_time_type::clock::now(), error);
        return bytes;
    } catch (const DamagedData&) {
        return std::nullopt;
    }
}

void CacheEntry::store(std::string_view bytes) const {
    if (path_.empty()) {
        return;
    }
    ByteWriter header;
    header.text(key_);
    header.number(checksumOf(bytes));
    header.number(std::ssize(bytes));
    std::error_code error;
    fs::create_directories(path_.parent_path(), error);
    const fs::path part = fmt::format("{}.{}.{}", path_.string(), getpid(),
                                      std::hash<std::thread::id>()(std::this_thread::get_id()));
    std::ofstream file(part, std::ios::binary);
    file << header.bytes() << bytes;
    file.close();
    if (file) {
        fs::rename(part, path_, error);
    }
    fs::remove(part, error);
    removeOldestEntries(path_.parent_path());
}

} // namespace paretour
