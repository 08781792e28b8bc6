#pragma once

#include "ui/document/document.h"
#include "ui/widgets/lazy_page.h"

class QLabel;
class QListWidget;

namespace paretour::ui {

/// Lists in words what the current plan changes from the baseline.
class ChangesView : public LazyPage {
    Q_OBJECT

public:
    explicit ChangesView(Document& document);

protected:
    void refresh() override;

private:
    const Document* document_;
    QLabel* summary_;
    QListWidget* list_;
};

} // namespace paretour::ui
