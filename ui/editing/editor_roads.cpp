#include "solver/project/road_travel.h"
#include "ui/document/extracts.h"
#include "ui/editing/editor.h"
#include "ui/style/text.h"

namespace paretour::ui {

void Editor::useRoads(const RoadSource& source) {
    const QString errorPrefix = tr("Cannot use these roads");
    tryEdit(errorPrefix, [&] {
        findRoadLegs({tr("using real roads"), errorPrefix, document_->instance()}, source);
    });
}

void Editor::cancelRoads() {
    if (isFindingRoads_) {
        roadWorker_.abandon();
        setFindingRoads(false);
        emit noticeMessage(tr("The search for roads was interrupted, so that edit was not made."));
    }
}

void Editor::setFindingRoads(bool isFinding) {
    isFindingRoads_ = isFinding;
    emit statusMessage(isFinding ? tr("Finding the roads…") : QString());
    emit findingRoadsChanged(isFinding);
}

void Editor::findRoadLegs(ProblemEdit edit, const RoadSource& source) {
    const bool hasEstimates = needsNewRoadLegs(document_->instance(), edit.problem);
    setFindingRoads(true);
    roadWorker_.start([this, edit = std::move(edit), source, hasEstimates](
                          const std::stop_token& stop, const Worker::Deliver& deliver) mutable {
        const Progress progress =
            progressInWindow(stop, deliver, [this](const QString& stage, int percent) {
                emit statusMessage(tr("%1… %2 %").arg(stage, QString::number(percent)));
            });
        QString refusal;
        try {
            RoadInstance found = withRoadLegs(edit.problem, source, progress);
            edit.problem = std::move(found.instance);
            edit.warnings = std::move(found.warnings);
        } catch (const Cancelled&) {
            return;
        } catch (const OffRoadError& error) {
            refusal = qt(error.what());
        } catch (const UsageError& error) {
            refusal = qt(error.what());
        } catch (const FileError& error) {
            // Without the map, a planner can still add a late order, and is told what that costs.
            refusal = hasEstimates ? QString() : qt(error.what());
            edit.notices << tr("The legs of this place are estimates, because the roads could not "
                               "be read: %1. Choose “Use real roads…” to mend that.")
                                .arg(qt(error.what()));
        }
        deliver([this, edit, refusal] {
            setFindingRoads(false);
            refusal.isEmpty() ? commitEdit(edit)
                              : emit failed(tr("%1: %2").arg(edit.errorPrefix, refusal));
        });
    });
}

} // namespace paretour::ui
