#pragma once

#include "ui/editing/editor.h"
#include "ui/widgets/lazy_page.h"

class QLabel;

namespace paretour::ui {

class RouteList;

/// Shows the current plan's RouteList, under a note on what is wrong with the plan.
class RouteListView : public LazyPage {
    Q_OBJECT

public:
    explicit RouteListView(Editor& editor);

protected:
    void refresh() override;

private:
    const Document* document_;
    RouteList* list_;
    QLabel* note_;
};

} // namespace paretour::ui
