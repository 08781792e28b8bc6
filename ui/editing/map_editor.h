#pragma once

#include "ui/editing/editor.h"
#include "ui/maps/route_map.h"

namespace paretour::ui {

/// What dragging a stop on a map does: it pans, moves the stop to another place in the routes, or
/// changes its position. Dragging anywhere else always pans.
enum class MapTool : std::uint8_t { Pan, Routes, Places };

/// Turns mouse gestures on maps into edits, and adds the edit actions to their context menus.
class MapEditor : public QObject {
    Q_OBJECT

public:
    MapEditor(Editor& editor, QObject* parent);

    void attachTo(RouteMap& map);
    void setTool(MapTool tool) { tool_ = tool; }
    [[nodiscard]] MapTool tool() const { return tool_; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Drag {
        RouteMap* map = nullptr;
        int node = 0;
        QPointF from;
        bool hasMoved = false;
    };

    bool press(RouteMap& map, QPointF pixel);
    void drag(QPointF pixel);
    void drop(QPointF pixel);
    void cancel();
    bool addStopAt(const RouteMap& map, QPointF pixel);
    void fillMenu(RouteMap& map, QMenu& menu, QPointF pixel);
    void showMovePreview();
    [[nodiscard]] std::optional<Destination> destinationAt(QPointF pixel) const;
    [[nodiscard]] std::optional<Point> positionAt(const RouteMap& map, QPointF pixel) const;

    Editor* editor_;
    MapTool tool_ = MapTool::Pan;
    std::optional<Drag> drag_;
    std::vector<RouteMap*> maps_;
};

} // namespace paretour::ui
