#pragma once

#include "ui/models/shortlist_model.h"
#include "ui/widgets/lazy_page.h"

class QComboBox;
class QListWidget;
class QStackedWidget;
class QTableView;
class QToolButton;

namespace paretour::ui {

/// The shortlisted plans side by side.
class ShortlistView : public LazyPage {
    Q_OBJECT

public:
    explicit ShortlistView(Document& document);

protected:
    void refresh() override;

private:
    void showContrasts();
    void removeCurrent();
    void enableRemoval();

    Document* document_;
    ShortlistModel model_;
    QTableView* table_;
    QListWidget* contrasts_; ///< It has a line for each plan that compares it with the reference.
    QStackedWidget* pages_;
    QComboBox* reference_;
    QToolButton* select_;
    QToolButton* remove_;
};

} // namespace paretour::ui
