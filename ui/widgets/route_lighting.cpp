#include "ui/widgets/route_lighting.h"

#include <QAbstractItemView>
#include <QEvent>

namespace paretour::ui {
namespace {

class DarkenOnLeaving : public QObject {
public:
    DarkenOnLeaving(QAbstractItemView& view, Viewpoint& viewpoint)
        : QObject(&view), viewpoint_(&viewpoint) {
        view.installEventFilter(this);
        view.viewport()->installEventFilter(this);
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Leave || event->type() == QEvent::FocusOut) {
            viewpoint_->light(std::nullopt);
        }
        return false;
    }

private:
    Viewpoint* viewpoint_;
};

} // namespace

void lightRoutesFrom(QAbstractItemView& view, Viewpoint& viewpoint,
                     const std::function<int(int)>& labelAt) {
    const auto light = [&viewpoint, labelAt](const QModelIndex& index) {
        viewpoint.light(labelAt(index.row()));
    };
    view.setMouseTracking(true);
    QObject::connect(&view, &QAbstractItemView::entered, &view, light);
    // Merely getting the focus makes the first row current, which the planner did not ask for.
    QObject::connect(view.selectionModel(), &QItemSelectionModel::currentRowChanged, &view,
                     [light](const QModelIndex& current, const QModelIndex& previous) {
                         if (current.isValid() && previous.isValid()) {
                             light(current);
                         }
                     });
    new DarkenOnLeaving(view, viewpoint);
}

} // namespace paretour::ui
