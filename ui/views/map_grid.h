#pragma once

#include "ui/document/worker.h"
#include "ui/editing/map_editor.h"
#include "ui/widgets/lazy_page.h"

class QHBoxLayout;
class QLabel;

namespace paretour::ui {

/// Shows the selected plans' maps side by side. Without a selection there is one map, with only the
/// stops or with the running search's best plan.
class MapGrid : public LazyPage {
    Q_OBJECT

public:
    static constexpr int mostMaps = 9;

    explicit MapGrid(Editor& editor);

protected:
    void refresh() override;

private:
    void addTools(QHBoxLayout& row);
    void showScenes(const std::vector<SharedPlan>& plans);
    /// Finds, off the window's thread, the stops that no vehicle can serve. They are crossed out if
    /// the first map still shows the same problem without a plan by then.
    void crossOutImpossibleStops();
    [[nodiscard]] MapCaption captionOf(const SharedPlan& plan) const;
    void arrange();
    bool eventFilter(QObject* watched, QEvent* event) override;

    const Document* document_;
    MapEditor* mapEditor_;
    MapCamera camera_;
    QWidget* canvas_;
    QLabel* note_;
    std::vector<RouteMap*> maps_;
    std::vector<SharedPlan> shown_; ///< A null plan stands for the map with only the stops.
    Worker worker_;
};

} // namespace paretour::ui
