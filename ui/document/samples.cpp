#include "ui/document/samples.h"

#include "solver/io/json/backdrop.h"
#include "ui/style/text.h"

#include <QDir>
#include <QFile>

namespace paretour::ui {
namespace {

constexpr const char* sampleFolder = ":/samples";
constexpr const char* town = ":/samples/town";

/// The town is stored as CSV tables, so that it also serves as an example of a planner's own files.
Input readTown() {
    const auto bytesOf = [](const char* name) { return resourceBytes(QString(town) + '/' + name); };
    TableImport import = importTables({tableFileOf("stops.csv", bytesOf("stops.csv")),
                                       tableFileOf("vehicles.csv", bytesOf("vehicles.csv"))},
                                      {});
    import.instance.name = "Food deliveries in Market Averley";
    import.instance.comment =
        "A town from a spreadsheet: latitudes, opening hours, vans and lorries.";
    import.findings.notices.clear();
    Input input = inputOf(import);
    input.project.backdrop = std::make_shared<const Polylines>(
        readBackdrop(Text("roads.geojson", bytesOf("roads.geojson"))));
    return input;
}

std::vector<Sample> listSamples() {
    std::vector<Sample> found;
    for (const QFileInfo& file : QDir(sampleFolder)
                                     .entryInfoList(QDir::AllEntries | QDir::NoDotAndDotDot,
                                                    QDir::Name | QDir::DirsFirst)) {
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
