#pragma once

#include "ui/document/document.h"
#include "ui/widgets/lazy_page.h"

namespace paretour::ui {

class Timeline;

/// The timeline of the current plan, with its key.
class TimelineView : public LazyPage {
    Q_OBJECT

public:
    explicit TimelineView(Document& document);

protected:
    void refresh() override;

private:
    const Document* document_;
    Timeline* timeline_;
};

} // namespace paretour::ui
