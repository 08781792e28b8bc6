#pragma once

#include "ui/document/document.h"

#include <QWidget>

namespace paretour::ui {

/// The front's chart, with the choice of its two axes.
class FrontView : public QWidget {
    Q_OBJECT

public:
    explicit FrontView(Document& document);

private:
    std::vector<Objective> objectives_; ///< Those for which the axes were last set.
};

} // namespace paretour::ui
