#pragma once

#include "ui/editing/editor.h"
#include "ui/widgets/lazy_page.h"

#include <QStandardItemModel>

namespace paretour::ui {

class PlainTable;

/// Lists the plans that were made before the problem was edited, with the objective values that
/// they had then.
class EarlierView : public LazyPage {
    Q_OBJECT

public:
    explicit EarlierView(Editor& editor);

protected:
    void refresh() override;

private:
    const Document* document_;
    QStandardItemModel model_;
    PlainTable* table_;
    std::vector<std::shared_ptr<const NamedPlan>> shown_;
};

} // namespace paretour::ui
