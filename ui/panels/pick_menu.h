#pragma once

#include "ui/document/document.h"
#include "ui/document/worker.h"

#include <QMenu>

namespace paretour::ui {

/// A menu of notable good-enough plans, such as the knee. The plan that is picked is added to the
/// selection.
class PickMenu : public QMenu {
    Q_OBJECT

public:
    PickMenu(Document& document, QWidget* parent);

signals:
    /// Tells the status bar what was picked.
    void statusMessage(const QString& text);

private:
    void fill();
    void selectPick(const QString& what, const SharedPlan& plan);
    /// Selects `from` and the plan that differs most from it. If `from` is null, it selects the two
    /// plans that differ most.
    void pickMostDifferent(const SharedPlan& from);

    Document* document_;
    Worker worker_;
};

} // namespace paretour::ui
