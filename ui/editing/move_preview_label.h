#pragma once

#include "ui/document/document.h"

#include <QLabel>

namespace paretour::ui {

/// A note that floats beside the view in which a stop is dragged. It says where the stop would go,
/// how each objective would change, and which limits would be broken.
class MovePreviewLabel : public QLabel {
    Q_OBJECT

public:
    MovePreviewLabel(const Document& document, QWidget* parent);

private:
    void refresh();

    const Document* document_;
};

} // namespace paretour::ui
