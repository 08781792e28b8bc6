#pragma once

#include <QWidget>

namespace paretour::ui {

/// A view that refreshes only while it is visible, so that hidden tabs cost nothing.
class LazyPage : public QWidget {
    Q_OBJECT

public:
    /// Calls refresh() now if the page is visible, and otherwise when it is next shown.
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
