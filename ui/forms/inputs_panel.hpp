#pragma once

#include "ui/forms/field_edit.hpp"
#include "ui/widgets/widgets.hpp"

#include <QComboBox>
#include <QGridLayout>
#include <QScrollArea>

namespace sb::ui {

/// The form of all inputs that the selected network uses, made from their descriptions.
class InputsPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit InputsPanel(Session& session);

Q_SIGNALS:
    void device_library_requested();

private:
    struct Line {
        const FieldSpec* field = nullptr;
        FieldEdit* edit = nullptr;
        QComboBox* choice = nullptr;
        ShortLabel* unit = nullptr;
        StatusLabel* problem = nullptr;
    };

    void refresh();
    void rebuild();
    void add_heading(QGridLayout& grid, const Section& section);
    void add_line(QGridLayout& grid, const FieldSpec& field);
    [[nodiscard]] QComboBox* make_choice(const FieldSpec& field);
    void refresh_line(const Line& line);
    void browse_for(const FieldSpec& field);

    Session& session_;
    const Network* network_ = nullptr;
    DeviceKind kind_ = DeviceKind::igbt;
    std::vector<Line> lines_;
    FieldList left_over_;
};

} // namespace sb::ui
