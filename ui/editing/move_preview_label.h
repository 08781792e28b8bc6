#pragma once

#include "ui/document/document.h"

#include <QLabel>

namespace paretour::ui {

/// While a stop is dragged: where it would go, what that does to each objective, and which limits
/// it breaks. It floats beside the view that is dragged in.
class MovePreviewLabel : public QLabel {
    Q_OBJECT

public:
    MovePreviewLabel(const Document& document, QWidget* parent);

private:
    void refresh();

    const Document* document_;
};

} // namespace paretour::ui
