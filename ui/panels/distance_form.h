#pragma once

#include "ui/document/view_state.h"

#include <QWidget>

namespace paretour::ui {

/// A form for the distance between plans: the weights of its three terms, and how routes are
/// matched.
class DistanceForm : public QWidget {
    Q_OBJECT

public:
    explicit DistanceForm(ViewState& viewState);
};

} // namespace paretour::ui
