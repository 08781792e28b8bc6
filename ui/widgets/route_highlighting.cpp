#include "ui/widgets/route_highlighting.h"

#include <QAbstractItemView>
#include <QEvent>

namespace paretour::ui {
namespace {

class ClearHighlightOnLeave : public QObject {
public:
    ClearHighlightOnLeave(QAbstractItemView& view, ViewState& viewState)
        : QObject(&view), viewState_(&viewState) {
        view.installEventFilter(this);
        view.viewport()->installEventFilter(this);
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Leave || event->type() == QEvent::FocusOut) {
            viewState_->setHighlightedLabel(std::nullopt);
        }
        return false;
    }

private:
    ViewState* viewState_;
};

} // namespace

void highlightRoutesFrom(QAbstractItemView& view, ViewState& viewState,
                         const std::function<int(int)>& labelAt) {
    const auto highlight = [&viewState, labelAt](const QModelIndex& index) {
        viewState.setHighlightedLabel(labelAt(index.row()));
    };
    view.setMouseTracking(true);
    QObject::connect(&view, &QAbstractItemView::entered, &view, highlight);
    // Merely getting the focus makes the first row current, which the planner did not ask for.
    QObject::connect(view.selectionModel(), &QItemSelectionModel::currentRowChanged, &view,
                     [highlight](const QModelIndex& current, const QModelIndex& previous) {
                         if (current.isValid() && previous.isValid()) {
                             highlight(current);
                         }
                     });
    new ClearHighlightOnLeave(view, viewState);
}

} // namespace paretour::ui
