#include "ui/document/samples.h"

#include "ui/style/text.h"

#include <QDir>
#include <QFile>

namespace paretour::ui {
namespace {

constexpr const char* folder = ":/samples";

std::vector<Sample> listSamples() {
    std::vector<Sample> found;
    for (const QFileInfo& file : QDir(folder).entryInfoList(QDir::Files, QDir::Name)) {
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
    return path.startsWith(folder);
}

Input readSample(const QString& path) {
    QFile file(path);
    const QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    return readInput(Text(path.toStdString(), bytes.toStdString()));
}

} // namespace paretour::ui
