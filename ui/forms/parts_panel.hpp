#pragma once

#include "ui/forms/field_edit.hpp"
#include "ui/widgets/widgets.hpp"

#include <QCheckBox>
#include <QGridLayout>
#include <QScrollArea>

namespace sb::ui {

/// Each part with its value, which can be typed, stepped and pinned, its range, stress and rating.
class PartsPanel : public QScrollArea {
public:
    explicit PartsPanel(Session& session);

protected:
    void mousePressEvent(QMouseEvent* event) override;

private:
    struct Line {
        const FieldSpec* field = nullptr;
        QLabel* name = nullptr;
        FieldEdit* edit = nullptr;
        QCheckBox* pin = nullptr;
        /// The allowed range; for a part without a value, what it is.
        ShortLabel* allowed = nullptr;
        ShortLabel* rating = nullptr;
        ShortLabel* wiring = nullptr;
        StatusLabel* problem = nullptr;
    };

    void refresh();
    void rebuild();
    void add_line(QGridLayout& grid, const FieldSpec* field);
    void refresh_line(const Line& line, const Part* part);
    void show_selection();
    void set_pinned(const FieldSpec& field, bool pinned);
    /// The evaluation, even if out of date, as long as it is of this network.
    [[nodiscard]] const Evaluation* shown() const;

    Session& session_;
    const Network* network_ = nullptr;
    std::vector<Line> lines_;
};

} // namespace sb::ui
