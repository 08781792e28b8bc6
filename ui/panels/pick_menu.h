#pragma once

#include "ui/document/document.h"
#include "ui/document/worker.h"

#include <QMenu>

namespace paretour::ui {

/// Quick picks among the good-enough plans. A pick joins the selection.
class PickMenu : public QMenu {
    Q_OBJECT

public:
    PickMenu(Document& document, QWidget* parent);

signals:
    /// What was picked, for the status bar.
    void statusMessage(const QString& text);

private:
    void fill();
    void selectPick(const QString& what, const SharedPlan& plan);
    /// From the current plan, or without one the two that differ most.
    void pickMostDifferent(const SharedPlan& from);

    Document* document_;
    Worker worker_;
};

} // namespace paretour::ui
