#include "ui/forms/datasheet_line.hpp"

#include "core/units/strings.hpp"
#include "ui/forms/field_edit.hpp"
#include "ui/text/wording.hpp"

#include <QFileDialog>
#include <QStyle>

namespace sb::ui {
namespace {

namespace datasheet_column {
constexpr int parameter = 0;
constexpr int symbol = 1;
constexpr int conditions = 2;
constexpr int value = 3;
constexpr int unit = 4;
constexpr int remark = 5;
/// In digits. The remark takes the rest.
constexpr std::array widths{25, 8, 45, 10, 9};
} // namespace datasheet_column

int digits_wide(const QWidget& widget, int digits) {
    return digits * widget.fontMetrics().horizontalAdvance('0');
}

QGridLayout* make_datasheet_grid(QWidget& holder) {
    auto* grid = new QGridLayout(&holder);
    grid->setContentsMargins(8, 1, 8, 1);
    grid->setVerticalSpacing(2);
    for (int column = 0; const int width : datasheet_column::widths) {
        grid->setColumnMinimumWidth(column++, digits_wide(holder, width));
    }
    grid->setColumnMinimumWidth(datasheet_column::remark, digits_wide(holder, 24));
    grid->setColumnStretch(datasheet_column::remark, 1);
    return grid;
}

/// Takes the width of its column, whatever its content, so that the columns of all rows line up.
template <class Widget>
Widget* column_wide(Widget* widget) {
    QSizePolicy policy = widget->sizePolicy();
    policy.setHorizontalPolicy(QSizePolicy::Ignored);
    widget->setSizePolicy(policy);
    return widget;
}

QString cost_of_omitting(const DatasheetFigure& figure, const DeviceDraft& draft) {
    const FieldSpec& field = *figure.field;
    const auto found = draft.omitted.find(&field);
    const Omission omission = found != draft.omitted.end() ? found->second : Omission{};
    if (omission.required_always()) {
        return Ui::tr("Required.");
    }
    QStringList lost;
    for (const Network* network : omission.required_by) {
        lost << say(network->name);
    }
    if (omission.required_for_simulation) {
        lost << Ui::tr("simulation");
    }
    QString instead;
    if (omission.typical) {
        instead = (lost.isEmpty() ? Ui::tr("Typical value: %1.") : Ui::tr("Elsewhere, typical value: %1."))
                      .arg(spell(*omission.typical));
    } else if (omission.has_typical) {
        instead = lost.isEmpty() ? Ui::tr("Typical value.") : Ui::tr("Elsewhere, typical value.");
    } else if (!field.fallback.empty()) {
        instead = Ui::tr("Default: %1.").arg(localised(qt(field.fallback)));
    }
    QStringList sentences{lost.isEmpty() ? QString() : Ui::tr("Required for: %1.").arg(lost.join(", ")), instead,
                          say(figure.if_omitted)};
    sentences.removeAll(QString());
    const QString otherwise = say(field.when_empty);
    return !sentences.isEmpty() || otherwise.isEmpty() ? sentences.join(' ')
                                                       : otherwise.front().toUpper() + otherwise.mid(1) + '.';
}

std::string_view spelling_in(const DesignFile& file, const FieldSpec& field) {
    const auto found = file.spellings.find(&field);
    return found != file.spellings.end() ? std::string_view(found->second) : std::string_view{};
}

} // namespace

DatasheetLine::DatasheetLine(const DatasheetRow& row, const DesignFile& start, std::function<void()> changed)
    : row_(row), grid_(make_datasheet_grid(*this)) {
    const FieldSpec& field = *row.figure.field;
    QLabel* label = wrapping_label(say(row.title.empty() ? field.label : row.title));
    grid_->addWidget(column_wide(label), 0, datasheet_column::parameter);
    remark_->setObjectName("datasheet." + qt(field.name()) + ".remark");
    remark_->setTextFormat(Qt::RichText);
    remark_->setWordWrap(true);
    // Room for two lines, so that a message does not move the rows below.
    grid_->setRowMinimumHeight(0, 2 * fontMetrics().lineSpacing() + 2);
    if (row.paired.field != nullptr) {
        add_points(start);
    } else {
        label->setToolTip(as_rich_text(field_tip(field)));
        add_figure(start);
    }
    grid_->addWidget(column_wide(remark_), 0, datasheet_column::remark, grid_->rowCount(), 1);
    if (!field.numeric()) { // columns that one widget spans would lose the spacing between them
        const int below = grid_->rowCount();
        for (int column = datasheet_column::symbol; column < datasheet_column::remark; ++column) {
            auto* strut = new QWidget;
            strut->setFixedHeight(0);
            grid_->addWidget(column_wide(strut), below, column);
        }
    }
    changed_ = std::move(changed);
}

QWidget* DatasheetLine::make_header() {
    auto* header = new QWidget;
    QGridLayout* grid = make_datasheet_grid(*header);
    for (int column = 0; const QString& title : {Ui::tr("Parameter"), Ui::tr("Symbol"), Ui::tr("Test conditions"),
                                                 Ui::tr("Value"), Ui::tr("Unit"), Ui::tr("If omitted")}) {
        grid->addWidget(column_wide(heading_label(title)), 0, column++);
    }
    return header;
}

FigureEdit* DatasheetLine::make_edit(const FieldSpec& field, UnitBox* unit) {
    FigureEdit* edit = edits_.emplace_back(new FigureEdit(field, unit));
    connect(edit, &QLineEdit::textChanged, this, [this] {
        if (changed_) {
            changed_();
        }
    });
    return edit;
}

UnitBox* DatasheetLine::make_unit(const DatasheetFigure& figure) {
    auto* unit = new UnitBox(*figure.field, figure.units);
    connect(unit, &QComboBox::activated, this, [this] { changed_(); });
    return unit;
}

QLabel* DatasheetLine::make_symbol(const DatasheetFigure& figure, const QString& after) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::RichText);
    label->setObjectName("datasheet." + qt(figure.field->name()) + ".symbol");
    label->setText(figure.symbol(kind_) + after);
    symbols_.push_back({label, &figure, after});
    return label;
}

void DatasheetLine::add_figure(const DesignFile& start) {
    const FieldSpec& field = *row_.figure.field;
    if (!field.numeric()) {
        FigureEdit* edit = make_edit(field, nullptr);
        grid_->addWidget(column_wide(edit), 0, datasheet_column::conditions, 1, 3);
        if (field.kind == FieldKind::path) {
            QAction* browse =
                edit->addAction(style()->standardIcon(QStyle::SP_DirOpenIcon), QLineEdit::TrailingPosition);
            browse->setToolTip(Ui::tr("Choose a file"));
            connect(browse, &QAction::triggered, this, [this, edit] {
                if (const QString path = QFileDialog::getOpenFileName(this, say(edit->field().label));
                    !path.isEmpty()) {
                    edit->setText(path);
                }
            });
        }
        edit->load(spelling_in(start, field));
        return;
    }
    grid_->addWidget(column_wide(make_symbol(row_.figure)), 0, datasheet_column::symbol);
    auto* cell = new QWidget;
    grid_->addWidget(column_wide(cell), 0, datasheet_column::conditions);
    auto* conditions = new QGridLayout(cell);
    conditions->setContentsMargins(0, 0, 0, 0);
    conditions->setSpacing(2);
    int column = 0;
    for (const DatasheetFigure& condition : row_.conditions) {
        UnitBox* unit = make_unit(condition);
        FigureEdit* edit = make_edit(*condition.field, unit);
        edit->setFixedWidth(digits_wide(*this, 6));
        for (QWidget* part : std::array<QWidget*, 3>{make_symbol(condition, "&nbsp;="), edit, unit}) {
            conditions->addWidget(part, 0, column++);
        }
        conditions->setColumnMinimumWidth(column++, digits_wide(*this, 1));
    }
    conditions->setColumnStretch(column, 1);
    if (const bool beside = row_.conditions.size() < 2; !row_.take.empty()) {
        conditions->addWidget(column_wide(wrapping_label(say(row_.take))), beside ? 0 : 1, beside ? column : 0, 1,
                              beside ? 1 : column + 1);
    }
    UnitBox* unit = make_unit(row_.figure);
    grid_->addWidget(column_wide(make_edit(field, unit)), 0, datasheet_column::value);
    grid_->addWidget(unit->count() > 1 ? column_wide(unit) : unit, 0, datasheet_column::unit);
    for (FigureEdit* edit : edits_) {
        edit->load(spelling_in(start, edit->field()));
    }
}

void DatasheetLine::add_points(const DesignFile& start) {
    grid_->addWidget(column_wide(wrapping_label(say(row_.take))), 0, datasheet_column::conditions, 1, 3);
    auto* table = new QWidget;
    points_ = new QGridLayout(table);
    points_->setContentsMargins(0, 0, 0, 0);
    points_->setSpacing(2);
    // Further bands of points extend the table below its symbols and units.
    grid_->addWidget(column_wide(table), 1, datasheet_column::conditions, 3, 2);
    grid_->setRowStretch(3, 1);
    const std::array figures{&row_.figure, &row_.paired};
    for (int list = 0; list < 2; ++list) {
        grid_->addWidget(column_wide(make_symbol(*figures.at(list))), 1 + list, datasheet_column::symbol);
        UnitBox* unit = point_units_.at(list) = make_unit(*figures.at(list));
        grid_->addWidget(unit->count() > 1 ? column_wide(unit) : unit, 1 + list, datasheet_column::unit);
    }
    add_band_of_points();
    for (std::size_t list = 0; list < 2; ++list) {
        for (std::size_t cell = list;
             const std::string_view item : split(spelling_in(start, *figures.at(list)->field), ';')) {
            if (cell >= edits_.size()) {
                add_band_of_points();
            }
            edits_.at(cell)->load(trimmed(item));
            cell += 2;
        }
    }
}

void DatasheetLine::add_band_of_points() {
    const int points_per_band = row_.points_per_band;
    const int top = edits_.empty() ? 0 : points_->rowCount() + 1;
    if (top > 0) {
        points_->setRowMinimumHeight(top - 1, 6);
    }
    for (int i = 0; i < 2 * points_per_band; ++i) {
        const int point = static_cast<int>(edits_.size()) / 2;
        const FieldSpec& field = *(i % 2 == 0 ? row_.figure : row_.paired).field;
        QWidget* previous = edits_.empty() ? nullptr : edits_.back();
        FigureEdit* edit = make_edit(field, point_units_.at(i % 2));
        edit->setObjectName(edit->objectName() + '.' + QString::number(point + 1));
        edit->setAccessibleName(edit->accessibleName() + ' ' + QString::number(point + 1));
        points_->addWidget(column_wide(edit), top + i % 2, point % points_per_band);
        if (previous != nullptr) {
            setTabOrder(previous, edit);
        }
    }
}

void DatasheetLine::read_into(DeviceDraft& draft) {
    if (points_ != nullptr) {
        read_points(draft);
        return;
    }
    for (const FigureEdit* edit : edits_) {
        if (edit->blank() || !suits_device(draft.design, edit->field())) {
            continue;
        }
        if (const auto value = edit->read()) {
            draft.design.set(edit->field(), *value);
        } else {
            draft.errors.emplace(&edit->field(), value.error());
        }
    }
}

void DatasheetLine::read_points(DeviceDraft& draft) {
    if (!edits_.back()->blank()) {
        add_band_of_points();
    }
    bad_cells_.clear();
    std::array<std::vector<Measure>, 2> lists;
    for (std::size_t cell = 0; cell < edits_.size(); ++cell) {
        const FigureEdit& edit = *edits_[cell];
        if (edit.blank() && edits_[cell ^ 1U]->blank()) {
            continue;
        }
        if (const auto value =
                edit.blank() ? tl::unexpected(Message(Text::tr("Enter both values."))) : edit.read()) {
            lists.at(cell % 2).push_back(std::get<Measure>(*value));
        } else {
            draft.errors.emplace(&edit.field(),
                                 Message(Text::tr("Point {0}:"), {count(cell / 2 + 1)}).then(value.error()));
            bad_cells_.push_back(&edit);
        }
    }
    if (bad_cells_.empty() && !lists[0].empty()) {
        draft.design.set(*row_.figure.field, lists[0]);
        draft.design.set(*row_.paired.field, lists[1]);
    }
}

QString DatasheetLine::remark(const DeviceDraft& draft) const {
    const FieldSpec& field = *row_.figure.field;
    for (const FigureEdit* edit : edits_) {
        if (const auto value = edit->read(); value && edit->overrides_unit()) {
            return "= " + spell_exactly(*value);
        }
    }
    if (draft.design.given(field) == nullptr) {
        return cost_of_omitting(row_.figure, draft).toHtmlEscaped();
    }
    for (const DatasheetFigure& condition : row_.conditions) {
        if (draft.design.given(*condition.field) == nullptr) {
            return Ui::tr("Without %1: %2")
                .arg(condition.symbol(kind_), cost_of_omitting(condition, draft).toHtmlEscaped());
        }
    }
    const auto copied = draft.copied.find(&field);
    return copied != draft.copied.end() ? Ui::tr("Copied from %1.").arg(qt(excerpt(copied->second))).toHtmlEscaped()
                                        : QString();
}

void DatasheetLine::show_state(const DeviceDraft& draft) {
    setHidden(!suits_device(draft.design, *row_.figure.field));
    kind_ = device_kind(draft.design);
    for (const Symbol& each : symbols_) {
        each.label->setText(each.figure->symbol(kind_) + each.after);
    }
    first_error_ = nullptr;
    std::optional<Status> worst;
    QStringList findings;
    for (FigureEdit* edit : edits_) {
        const FieldSpec* field = &edit->field();
        // A fault of a whole list marks all its items; a fault of an item marks that item.
        const bool at_fault =
            points_ == nullptr || (bad_cells_.empty() ? !edit->blank() : std::ranges::count(bad_cells_, edit) > 0);
        const bool wrong = at_fault && draft.errors.contains(field);
        const std::optional<Status> status = wrong ? std::optional(Status::fail)
                                             : at_fault && draft.warnings.contains(field)
                                                 ? std::optional(Status::warn)
                                                 : std::nullopt;
        tint_field(*edit, status.value_or(Status::pass));
        if (status) {
            const bool is_condition = points_ == nullptr && field != row_.figure.field;
            findings << status_sign(*status) + ' ' + (is_condition ? say(field->label) + ": " : QString()) +
                            say((wrong ? draft.errors : draft.warnings).at(field));
            worst = std::max(worst, status);
            first_error_ = wrong && first_error_ == nullptr ? edit : first_error_;
        }
    }
    findings.removeDuplicates();
    if (isVisible()) { // a row that has grown stays so, or the rows below would jump with each keystroke
        setMinimumHeight(height());
    }
    remark_->show_status(
        with_unbroken_units(worst ? findings.join('\n').toHtmlEscaped().replace('\n', "<br>") : remark(draft)),
        worst);
}

} // namespace sb::ui
