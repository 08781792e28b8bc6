#pragma once

#include <QWidget>

namespace paretour::ui {

/// A view that catches up with changes only while it can be seen, so that hidden tabs cost nothing.
class LazyPage : public QWidget {
    Q_OBJECT

public:
    void invalidate() {
        stale_ = !isVisible();
        if (!stale_) {
            refresh();
        }
    }

protected:
    virtual void refresh() = 0;

    void showEvent(QShowEvent* /*event*/) override {
        if (stale_) {
            invalidate();
        }
    }

private:
    bool stale_ = true;
};

} // namespace paretour::ui
