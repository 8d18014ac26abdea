#pragma once

#include "core/model/failure.hpp"
#include "ui/plots/canvas.hpp"
#include "ui/widgets/widgets.hpp"

namespace sb::ui {

/// A chart with zoom, a read-out, saving, and a design point that can be dragged or stepped with the keys.
class ChartView : public QWidget {
    Q_OBJECT

public:
    explicit ChartView(const QString& object_name);

    /// The view stays where the user has zoomed, as long as the chart's id is the same.
    /// An `outdated` one is drawn pale.
    void show_chart(Chart chart, bool outdated = false);
    [[nodiscard]] const Chart& chart() const { return chart_; }
    [[nodiscard]] Canvas& canvas() { return canvas_; }
    void reset_view();
    /// Clicks set cursor A, and with Shift or the right button cursor B; so do the arrow keys.
    void enable_cursors();
    /// Saves as PNG, PDF or CSV, by the ending.
    [[nodiscard]] Result<void> save(const QString& path) const;

Q_SIGNALS:
    /// `continuing` is false for the first move of a drag.
    void dragged(sb::Point to, bool continuing);
    void stepped(const sb::FieldSpec* field, bool up);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    bool mouse_event(const QMouseEvent& event);
    bool key_event(const QKeyEvent& event);
    [[nodiscard]] bool draggable() const;
    [[nodiscard]] bool on_design_point(QPointF pixel) const;
    void place_cursor(std::size_t index, double x);
    void show_readout(std::optional<QPointF> pixel);
    void ask_and_save();

    Canvas canvas_{this};
    std::array<ShortLabel*, 2> readouts_{new ShortLabel, new ShortLabel};
    Chart chart_;
    bool zoomed_ = false;
    bool outdated_ = false;
    QWidget* save_ = nullptr;
    bool dragging_ = false;
    bool moved_ = false;
    QPointF pressed_at_;
    bool has_cursors_ = false;
    std::vector<double> cursors_;
};

} // namespace sb::ui
