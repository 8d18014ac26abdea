#include "ui/forms/figure_edit.hpp"

#include "core/units/unit_table.hpp"
#include "ui/forms/field_edit.hpp"
#include "ui/text/wording.hpp"

#include <QPainter>
#include <QRegularExpression>

namespace sb::ui {

UnitBox::UnitBox(const FieldSpec& field, std::string_view units) : unit_(field.unit) {
    for (const QString& each : qt(units.empty() ? unit_info(field.unit).symbol : units).split('|')) {
        addItem(each, each == "K/kW" ? "mK/W" : each);
    }
    setObjectName("datasheet." + qt(field.name()) + ".unit");
    setAccessibleName(Ui::tr("Unit"));
    // Tab goes from value to value; on the keyboard, the unit is typed after the number.
    setFocusPolicy(count() > 1 ? Qt::ClickFocus : Qt::NoFocus);
    if (count() == 1) {
        setAttribute(Qt::WA_TransparentForMouseEvents);
        setFixedWidth(fontMetrics().horizontalAdvance(currentText()) + 8);
    }
}

double UnitBox::scale(int index) const {
    return parse_measure("1 " + itemData(index).toString().toStdString(), unit_, {0.0, 1e9}).value().value;
}

void UnitBox::suit(Measure value, bool if_needed) {
    const auto number = [&](int index) { return std::abs(value.value) / scale(index); };
    if (const double now = number(currentIndex()); now == 0.0 || (if_needed && now >= 1e-3 && now < 1e5)) {
        return;
    }
    const auto rank = [&](int index) { return std::pair(number(index) < 1.0, std::abs(std::log(number(index)))); };
    for (int index = 0; index < count(); ++index) {
        if (rank(index) < rank(currentIndex())) {
            setCurrentIndex(index);
        }
    }
}

QString UnitBox::number_for(Measure value) const {
    return localised(QString::number(value.value / scale(currentIndex()), 'g', 14));
}

void UnitBox::paintEvent(QPaintEvent* event) {
    if (count() > 1) {
        StillComboBox::paintEvent(event);
        return;
    }
    QPainter painter(this);
    painter.drawText(rect().adjusted(4, 0, 0, 0), Qt::AlignVCenter, currentText());
}

FigureEdit::FigureEdit(const FieldSpec& field, UnitBox* unit) : field_(field), unit_(unit) {
    setObjectName("datasheet." + qt(field.name()));
    setAccessibleName(say(field.label));
    if (field.kind != FieldKind::list) {
        setToolTip(as_rich_text(field_tip(field)));
    }
    if (unit != nullptr) {
        setAlignment(Qt::AlignRight);
        connect(this, &QLineEdit::editingFinished, this, &FigureEdit::normalise);
    }
}

bool FigureEdit::overrides_unit() const {
    static const QRegularExpression exponent(R"([eE](?=[-+−]?\d))");
    const QString typed = text().remove(exponent);
    return unit_ != nullptr && std::ranges::any_of(typed, [](QChar c) { return c.isLetter() || c == '%'; });
}

tl::expected<FieldValue, Message> FigureEdit::read() const {
    const std::string typed = text().trimmed().toStdString();
    if (unit_ == nullptr) {
        return parse_field(field_, typed);
    }
    return parse_measure(overrides_unit() ? typed : typed + ' ' + unit_->suffix(), field_.unit, field_.range,
                         form_dialect());
}

void FigureEdit::load(std::string_view spelling) {
    const auto value =
        unit_ != nullptr ? parse_measure(spelling, field_.unit, field_.range) : tl::unexpected(Message{});
    if (value && field_.numeric()) {
        // Datasheets give a switch's thermal resistance as 0.31 K/W, not as 310 K/kW.
        unit_->suit(*value, field_.unit == Unit::kelvins_per_watt);
    }
    // In a file, a bare number is in the field's own unit.
    const bool bare = field_.numeric() && !spelling.empty() && qt(spelling).back().isDigit();
    setText(value ? unit_->number_for(*value)
                  : qt(spelling) + (bare ? ' ' + qt(unit_info(field_.unit).symbol) : QString()));
    setCursorPosition(0);
}

void FigureEdit::normalise() {
    if (const auto value = read(); value && overrides_unit()) {
        const Measure measure = std::get<Measure>(*value);
        // The items of a list share their unit.
        if (field_.numeric()) {
            unit_->suit(measure, field_.unit == Unit::kelvins_per_watt);
        }
        setText(unit_->number_for(measure));
    }
}

} // namespace sb::ui
