#include "ui/document/extracts.h"

#include "ui/style/text.h"

#include <QFileInfo>
#include <QSettings>

namespace paretour::ui {
namespace {

constexpr const char* lastExtractKey = "roads/map";

} // namespace

QString lastUsedExtract() {
    const QString path = QSettings().value(lastExtractKey).toString();
    return QFileInfo(path).isFile() ? path : QString();
}

void setLastUsedExtract(const QString& path) {
    QSettings().setValue(lastExtractKey, path);
}

QString stepsToGetExtract() {
    return QObject::tr(
        "1. In your browser, download a free OpenStreetMap extract that covers your stops. "
        "download.geofabrik.de has regions, and extract.bbbike.org has any area that you draw. "
        "Take the smallest that will do, as a file that ends in .osm.pbf.\n"
        "2. Choose that file here. Your addresses never leave this computer.");
}

Progress progressInWindow(const std::stop_token& stop, const Worker::Deliver& deliver,
                          std::function<void(const QString& stage, int percent)> show) {
    return {stop, [deliver, show = std::move(show), last = std::pair<std::string, int>()](
                      std::string_view stage, double share) mutable {
                const std::pair now(std::string(stage), static_cast<int>(100 * share));
                if (std::exchange(last, now) != now) {
                    deliver([show, now] { show(qt(now.first), now.second); });
                }
            }};
}

} // namespace paretour::ui
