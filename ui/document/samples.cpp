#include "ui/document/samples.h"

#include "solver/io/files.h"
#include "solver/project/road_travel.h"
#include "solver/roads/cache.h"
#include "ui/style/text.h"

#include <QDir>
#include <QFile>
#include <QTemporaryDir>

namespace paretour::ui {
namespace {

constexpr const char* sampleFolder = ":/samples";
constexpr const char* town = ":/samples/town";
constexpr const char* townName = "Food deliveries in Market Averley";
constexpr const char* townDescription =
    "An invented town from a spreadsheet: addresses, streets, opening hours, vans and lorries.";
constexpr const char* townMap = "market-averley.osm.pbf";

std::string townFile(const char* name) {
    return resourceBytes(QString(town) + '/' + name);
}

/// A copy that is right already is not written again, since the cache goes by a map's date.
std::filesystem::path copyTownMapTo(const std::filesystem::path& folder) {
    std::filesystem::path copy = folder / townMap;
    const std::string bytes = townFile(townMap);
    std::error_code ignored;
    if (std::filesystem::file_size(copy, ignored) != bytes.size() || readFile(copy) != bytes) {
        std::filesystem::create_directories(folder, ignored);
        writeFile(copy, bytes);
    }
    return copy;
}

/// Maps are read from real files, and edits to the stops need the file again later.
std::filesystem::path townMapOnDisk() {
    if (const std::filesystem::path cache = cacheFolder(); !cache.empty()) {
        try {
            return copyTownMapTo(cache / "samples");
        } catch (const FileError&) { // NOLINT(bugprone-empty-catch): a temporary folder serves.
        }
    }
    static const QTemporaryDir temporary;
    if (!temporary.isValid()) {
        throw FileError(townMap, "the sample's map can be written neither to the cache folder nor "
                                 "to the folder for temporary files");
    }
    return copyTownMapTo(nativePath(temporary.path()));
}

/// The town is stored as CSV tables, so that it also serves as an example of a planner's own files.
Input readTown() {
    const RoadSource roads{.map = townMapOnDisk().string(), .server = {}};
    TableImport import = importTables({tableFileOf("stops.csv", townFile("stops.csv")),
                                       tableFileOf("vehicles.csv", townFile("vehicles.csv"))},
                                      {}, lookupIn(roads.map));
    import.instance.name = townName;
    import.instance.comment = townDescription;
    Input input = inputOf(import);
    input.project = onRoads(input.project, roads, input.notices);
    input.notices.clear();
    return input;
}

std::vector<Sample> listSamples() {
    std::vector<Sample> found;
    for (const QFileInfo& file : QDir(sampleFolder)
                                     .entryInfoList(QDir::AllEntries | QDir::NoDotAndDotDot,
                                                    QDir::Name | QDir::DirsFirst)) {
        // Listing the samples must not prepare the town's roads.
        if (file.filePath() == town) {
            found.push_back({town, townName, townDescription});
            continue;
        }
        const auto instance = readSample(file.filePath()).project.instance;
        found.push_back({file.filePath(), qt(instance->name), qt(instance->comment)});
    }
    return found;
}

} // namespace

const std::vector<Sample>& samples() {
    static const std::vector<Sample> all = listSamples();
    return all;
}

bool isSample(const QString& path) {
    return path.startsWith(sampleFolder);
}

Input readSample(const QString& path) {
    return path == town ? readTown() : readInput(path.toStdString(), resourceBytes(path), {});
}

std::string resourceBytes(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : std::string();
}

} // namespace paretour::ui
