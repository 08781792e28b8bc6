#pragma once

#include "ui/document/document.h"
#include "ui/widgets/lazy_page.h"

#include <QStandardItemModel>

class QLabel;

namespace paretour::ui {

class PlainTable;

/// Lists the stops that the current plan leaves out, with the reasons and with what would help.
class UnservedView : public LazyPage {
    Q_OBJECT

public:
    explicit UnservedView(Document& document);

protected:
    void refresh() override;

private:
    const Document* document_;
    QStandardItemModel model_;
    PlainTable* table_;
    QLabel* remedy_;
};

} // namespace paretour::ui
