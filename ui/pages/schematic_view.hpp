#pragma once

#include "ui/document/session.hpp"
#include "ui/schematic/painting.hpp"

#include <QWidget>

namespace sb::ui {

/// The schematic with live values. A click on a part selects it.
class SchematicView : public QWidget {
public:
    enum class Extent { cell, whole };

    SchematicView(Session& session, Extent extent);

    /// Where the parts were last painted.
    [[nodiscard]] const std::vector<PartArea>& areas() const { return areas_; }

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] std::string part_at(QPointF position) const;

    Session& session_;
    Extent extent_;
    std::vector<PartArea> areas_;
};

} // namespace sb::ui
