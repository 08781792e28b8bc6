#pragma once

#include "ui/document/view_state.h"

#include <QWidget>

namespace paretour::ui {

/// What counts as a difference: the weights of the three terms, and the matching.
class DistanceForm : public QWidget {
    Q_OBJECT

public:
    explicit DistanceForm(ViewState& viewState);
};

} // namespace paretour::ui
