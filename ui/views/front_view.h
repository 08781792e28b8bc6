#pragma once

#include "ui/document/document.h"

#include <QWidget>

namespace paretour::ui {

/// The front's chart, with the choice of its axes and its colours.
class FrontView : public QWidget {
    Q_OBJECT

public:
    explicit FrontView(Document& document);

signals:
    void searchRequested(const std::vector<paretour::Span>& region);

private:
    /// The project's objectives when the axes were last set from them.
    std::vector<Objective> objectives_;
};

} // namespace paretour::ui
