#pragma once

#include "ui/maps/route_map.h"
#include "ui/widgets/lazy_page.h"

class QLabel;
class QListWidget;
class QStackedWidget;

namespace paretour::ui {

/// Shows how the two plans of ViewState::comparedPair() differ: in a sentence, on a map, and stop
/// by stop.
class DifferenceView : public LazyPage {
    Q_OBJECT

public:
    explicit DifferenceView(Document& document);

protected:
    void refresh() override;

private:
    QWidget* createBody();

    Document* document_;
    MapCamera camera_;
    RouteMap* map_;
    QLabel* sentence_;
    QLabel* listTitle_;
    QListWidget* list_;
    QStackedWidget* pages_;
};

} // namespace paretour::ui
