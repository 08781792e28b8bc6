#include "ui/document/run_controller.h"

#include <atomic>

namespace paretour::ui {

RunController::RunController(Document& document, QObject* parent)
    : QObject(parent), document_(&document) {
    connect(&document, &Document::opened, &worker_, &Worker::abandon);
    connect(&worker_, &Worker::failed, this, [this](const QString& message) {
        document_->endRun();
        emit failed(message);
    });
}

void RunController::start(Instance problem, const SearchSettings& settings) {
    checkSettings(settings);
    const auto instance = std::make_shared<const Instance>(std::move(problem));
    document_->beginRun(projectOf(instance, settings, {}));
    worker_.start([this, instance, settings](const std::stop_token& stop,
                                             const Worker::Deliver& deliver) {
        // A window that draws slowly skips snapshots instead of falling behind.
        const auto underWay = std::make_shared<std::atomic<bool>>(false);
        const auto report = [&](const SearchResult& found) {
            if (!underWay->exchange(true)) {
                deliver([this, instance, settings, found, underWay] {
                    document_->updateRun(projectOf(instance, settings, found));
                    emit progressed(found);
                    *underWay = false;
                });
            }
        };
        deliver([this, instance, settings, result = solve(*instance, settings, {stop, report})] {
            document_->updateRun(projectOf(instance, settings, result));
            document_->endRun();
            emit finished(result);
        });
    });
}

} // namespace paretour::ui
