#pragma once

#include "ui/document/document.h"
#include "ui/document/worker.h"
#include "ui/widgets/lazy_page.h"

class QLabel;

namespace paretour::ui {

class SimilarityMap;

/// Shows the good-enough and the selected plans on a SimilarityMap. Their positions are computed
/// off the window's thread.
class SimilarityView : public LazyPage {
    Q_OBJECT

public:
    explicit SimilarityView(Document& document);

protected:
    void refresh() override;

private:
    const Document* document_;
    SimilarityMap* map_;
    QLabel* note_;
    Worker worker_;
};

} // namespace paretour::ui
