#pragma once

#include "core/model/field.hpp"
#include "ui/widgets/widgets.hpp"

#include <QLineEdit>

namespace sb::ui {

/// The unit in which bare numbers are read. With a single unit it looks like a label.
class UnitBox : public StillComboBox {
public:
    /// `units` is separated by `|`; empty for the field's own.
    UnitBox(const FieldSpec& field, std::string_view units);

    /// Selects the largest unit in which `value` is at least 1. With `if_needed`, the present unit stays while
    /// it gives a number from 0.001 to 99999.
    void suit(Measure value, bool if_needed);
    [[nodiscard]] QString number_for(Measure value) const;
    /// The selected unit as the parser reads it.
    [[nodiscard]] std::string suffix() const { return currentData().toString().toStdString(); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] double scale(int index) const;

    Unit unit_;
};

/// The editor of a datasheet figure, or of one item of a list. It belongs to no document.
class FigureEdit : public QLineEdit {
public:
    /// `unit` is null for text.
    FigureEdit(const FieldSpec& field, UnitBox* unit);

    [[nodiscard]] const FieldSpec& field() const { return field_; }
    [[nodiscard]] bool blank() const { return text().trimmed().isEmpty(); }
    /// A bare number is in the unit shown; a prefix or unit that is typed overrides it.
    [[nodiscard]] tl::expected<FieldValue, Message> read() const;
    /// Whether the text brings its own prefix or unit.
    [[nodiscard]] bool overrides_unit() const;
    /// Shows a value spelled as in a file; a spelling that cannot be read is shown as it is.
    void load(std::string_view spelling);

private:
    /// Moves a typed prefix or unit out of the text, so that text and unit never disagree.
    void normalise();

    const FieldSpec& field_;
    UnitBox* unit_;
};

} // namespace sb::ui
