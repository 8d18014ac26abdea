#pragma once

#include "ui/forms/field_edit.hpp"
#include "ui/forms/input_group.hpp"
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

    /// Opens the group that holds this editor, if one does.
    void reveal(const QWidget& editor);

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
    [[nodiscard]] InputGroup* make_group(const Section& section);
    /// What stands beside a value: how it was read, or where it comes from.
    [[nodiscard]] QString remark_on(const Line& line, const Typical* typical) const;
    [[nodiscard]] bool needed(const FieldSpec& field) const;
    void summarise_groups();
    void add_line(QGridLayout& grid, const FieldSpec& field);
    [[nodiscard]] QComboBox* make_choice(const FieldSpec& field);
    void refresh_line(const Line& line);
    void browse_for(const FieldSpec& field);

    Session& session_;
    const Network* network_ = nullptr;
    DeviceKind kind_ = DeviceKind::igbt;
    std::vector<Line> lines_;
    FieldList left_over_;
    std::vector<std::pair<std::string_view, InputGroup*>> groups_;
    /// Of the labels, the symbols and the remarks, alike in all groups.
    std::array<int, 3> widths_{};
};

} // namespace sb::ui
