#include "ui/forms/inputs_panel.hpp"

#include "core/device/identity.hpp"
#include "core/model/fields.hpp"
#include "core/networks/registry.hpp"
#include "core/units/strings.hpp"
#include "core/units/unit_table.hpp"
#include "ui/forms/left_overs.hpp"
#include "ui/forms/stock_dialog.hpp"
#include "ui/text/field_wording.hpp"
#include "ui/text/findings_wording.hpp"
#include "ui/text/provenance.hpp"
#include "ui/text/wording.hpp"

#include <QApplication>
#include <QDir>
#include <QFileDialog>
#include <QPushButton>
#include <QScrollBar>
#include <QStyle>

namespace sb::ui {

InputsPanel::InputsPanel(Session& session) : session_(session) {
    setObjectName("inputs");
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(&session, &Session::completed, this, &InputsPanel::refresh);
    connect(&session, &Session::updated, this, &InputsPanel::refresh);
    refresh();
}

void InputsPanel::rebuild() {
    network_ = &session_.network();
    lines_.clear();
    groups_.clear();
    auto* form = new QWidget;
    auto* column = new QVBoxLayout(form);
    column->setContentsMargins(2, 2, 2, 8);
    column->setSpacing(0);
    kind_ = device_kind(session_.document.design());
    const FieldList used = used_fields(*network_, session_.document.design());
    const QFontMetrics metrics = fontMetrics();
    const int digit = metrics.horizontalAdvance('0');
    widths_ = {17 * digit, 0, 8 * digit};
    for (const FieldSpec* field : used) {
        widths_[0] =
            std::max(widths_[0], metrics.boundingRect(0, 0, 1, 0, Qt::TextWordWrap, say(field->label)).width() + 2);
        widths_[1] = std::max(widths_[1], metrics.horizontalAdvance(qt(field->symbol)) + 2);
    }
    for (const QString& remark : {Ui::tr("derived"), Ui::tr("assumed"), Ui::tr("? needed")}) {
        widths_[2] = std::max(widths_[2], metrics.horizontalAdvance(remark) + 2);
    }
    setMinimumWidth(widths_[0] + widths_[1] + widths_[2] + 11 * digit + 24 +
                    verticalScrollBar()->sizeHint().width());
    for (const Section& section : all_sections()) {
        for (const FieldSpec* field : used) {
            if (field->table() == section.table) {
                if (groups_.empty() || groups_.back().first != section.table) {
                    column->addWidget(groups_.emplace_back(section.table, make_group(section)).second);
                }
                add_line(groups_.back().second->grid(), *field);
            }
        }
    }
    column->addStretch();
    // The old form may be in the middle of a signal, if the kind of device was chosen in it.
    if (QWidget* old = takeWidget()) {
        old->deleteLater();
    }
    setWidget(form);
}

InputGroup* InputsPanel::make_group(const Section& section) {
    auto* group = new InputGroup(section);
    group->grid().setColumnMinimumWidth(1, widths_[1]);
    group->grid().setColumnMinimumWidth(3, widths_[2]);
    if (section.table == "device") {
        auto* pick = new QPushButton(Ui::tr("Pick…"));
        pick->setObjectName("pick_device");
        pick->setToolTip(Ui::tr("Choose a device from the library, or import one"));
        connect(pick, &QPushButton::clicked, this, &InputsPanel::device_library_requested);
        group->add_beside(pick);
        group->add_notice(make_left_overs_notice(session_));
    }
    return group;
}

void InputsPanel::reveal(const QWidget& editor) {
    for (const auto& [table, group] : groups_) {
        if (group->isAncestorOf(&editor)) {
            group->unfold();
            QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
        }
    }
}

QComboBox* InputsPanel::make_choice(const FieldSpec& field) {
    auto* choice = new StillComboBox;
    choice->setObjectName(qt(field.key));
    choice->setFocusPolicy(Qt::StrongFocus);
    choice->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    choice->addItem(Ui::tr("%1 (default)").arg(say_choice(field, field.fallback)));
    for (const std::string_view each : split(field.choices, '|')) {
        choice->addItem(say_choice(field, each), qt(each));
    }
    connect(choice, &QComboBox::activated, this, [this, choice, &field](int index) {
        session_.document.set(field, index == 0 ? std::nullopt
                                                : std::optional(choice->itemData(index).toString().toStdString()));
    });
    return choice;
}

void InputsPanel::add_line(QGridLayout& grid, const FieldSpec& field) {
    const int row = grid.rowCount();
    Line line{.field = &field, .problem = new StatusLabel};
    QWidget* editor = nullptr;
    if (field.kind == FieldKind::choice) {
        editor = line.choice = make_choice(field);
    } else {
        editor = line.edit = new FieldEdit(session_, field);
    }
    QLabel* label = wrapping_label(say(field.label));
    label->setBuddy(editor);
    label->setFixedWidth(widths_[0]);
    label->setToolTip(as_rich_text(field_tip(field)));
    QLabel* symbol = wrapping_label(qt(field.symbol));
    symbol->setForegroundRole(QPalette::PlaceholderText);
    grid.addWidget(label, row, 0);
    grid.addWidget(symbol, row, 1);
    grid.addWidget(editor, row, 2, 1, field.numeric() ? 1 : 2);
    if (field.numeric()) {
        line.unit = new ShortLabel;
        line.unit->setObjectName(qt(field.key) + ".unit");
        line.unit->setForegroundRole(QPalette::PlaceholderText);

        grid.addWidget(line.unit, row, 3);
    }
    if (field.kind == FieldKind::path) {
        QAction* browse =
            line.edit->addAction(style()->standardIcon(QStyle::SP_DirOpenIcon), QLineEdit::TrailingPosition);
        browse->setToolTip(Ui::tr("Choose a file"));
        connect(browse, &QAction::triggered, this, [this, &field] { browse_for(field); });
    }
    line.problem->setObjectName(qt(field.key) + ".problem");
    line.problem->setWordWrap(true);
    grid.addWidget(line.problem, row + 1, 0, 1, 4);
    if (line.edit != nullptr) {
        connect(line.edit, &FieldEdit::retyped, this, [this, line] { refresh_line(line); });
    }
    lines_.push_back(line);
}

void InputsPanel::browse_for(const FieldSpec& field) {
    Document& document = session_.document;
    if (&field == &fields::stock_list) {
        if (const QString path = ask_for_stock(this, document); !path.isEmpty()) {
            review_stock(this, document, path);
        }
        return;
    }
    const QString path = QFileDialog::getOpenFileName(this, say(field.label), document.folder());
    if (!path.isEmpty()) {
        document.set(field, document.name_for(path));
    }
}

bool InputsPanel::needed(const FieldSpec& field) const {
    return session_.current() && std::ranges::any_of(session_.evaluation()->unchecked, [&](const Unchecked& each) {
               return std::ranges::find(each.missing, &field) != each.missing.end();
           });
}

QString InputsPanel::remark_on(const Line& line, const Typical* typical) const {
    const FieldSpec& field = *line.field;
    const DesignFile& file = session_.document.file();
    const QString unit = field.kind == FieldKind::share_or_voltage ? "%, V" : qt(unit_info(field.unit).symbol);
    if (line.edit->text().isEmpty()) {
        return needed(field)             ? Ui::tr("? needed")
               : typical != nullptr      ? Ui::tr("typical")
               : !field.fallback.empty() ? Ui::tr("default")
                                         : unit;
    }
    // A value shows its own unit, so the room beside it is free for saying more.
    const QString reading = line.edit->reading();
    return !reading.isEmpty() ? "=" + reading
           : std::ranges::find(left_over_, &field) != left_over_.end()
               ? status_sign(Status::warn) + ' ' + Ui::tr("old")
           : is_assumed(file, field)            ? Ui::tr("assumed")
           : is_derived(file, field)            ? Ui::tr("derived")
           : line.edit->text().back().isDigit() ? unit
                                                : QString();
}

void InputsPanel::summarise_groups() {
    const DesignFile& file = session_.document.file();
    for (const auto& [table, group] : groups_) {
        int assumed = 0;
        bool lacking = false;
        bool troubled = false;
        for (const Line& line : lines_) {
            if (line.field->table() == table) {
                assumed += is_assumed(file, *line.field) ? 1 : 0;
                lacking = lacking || needed(*line.field);
                troubled = troubled || !session_.problem_with(*line.field).isEmpty();
            }
        }
        const QString name =
            table == "device" ? without_controls(qt(file.design.get(fields::device_name))) : QString();
        group->summarise((!name.isEmpty() ? ": " + fontMetrics().elidedText(name, Qt::ElideRight, widths_[0])
                          : assumed > 0 && table != "device" ? " (" + Ui::tr("%n assumed", nullptr, assumed) + ')'
                                                             : QString()) +
                             (lacking ? " ?" : ""),
                         troubled);
    }
}

void InputsPanel::refresh_line(const Line& line) {
    const FieldSpec& field = *line.field;
    const Document& document = session_.document;
    const QString problem = session_.problem_with(field);
    // What applies to an empty field stands below it, if it is too long to stand in it.
    const bool below =
        line.edit != nullptr && field.numeric() && field.fallback.empty() && !document.spelling(field) &&
        wrapped_size(font(), say(field.when_empty), 10000).width() > 10 * fontMetrics().horizontalAdvance('0');
    line.problem->setAlignment(problem.isEmpty() ? Qt::AlignRight : Qt::AlignLeft);
    line.problem->show_status(!problem.isEmpty() ? status_sign(Status::fail) + ' ' + problem
                              : below            ? Ui::tr("If empty: %1").arg(say(field.when_empty))
                                                 : QString(),
                              problem.isEmpty() ? std::nullopt : std::optional(Status::fail));
    if (line.choice != nullptr) {
        const FieldValue* given = document.design().given(field);
        line.choice->setCurrentIndex(given != nullptr    ? line.choice->findData(qt(spell_field(*given)))
                                     : problem.isEmpty() ? 0
                                                         : -1);
        return;
    }
    line.edit->follow_document();
    const Typical* typical = session_.evaluation() ? session_.evaluation()->find_typical(field) : nullptr;
    line.edit->show_typical(typical != nullptr ? spell(typical->value) : below ? " " : QString());
    if (line.unit != nullptr) {
        const bool empty = line.edit->text().isEmpty();
        line.unit->show_text(remark_on(line, typical));
        if (const QString origin = provenance(document.file(), field); !origin.isEmpty()) {
            line.unit->setToolTip(as_rich_text(origin));
        } else if (empty && typical != nullptr) {
            line.unit->setToolTip(as_rich_text(say(*typical)));
        }
    }
}

void InputsPanel::refresh() {
    if (network_ != &session_.network() || kind_ != device_kind(session_.document.design())) {
        const bool same_form = network_ == &session_.network();
        const bool was_editing = isAncestorOf(QApplication::focusWidget());
        const int scrolled = verticalScrollBar()->value();
        rebuild();
        if (same_form) {
            verticalScrollBar()->setValue(scrolled);
            auto* kind = findChild<QWidget*>(qt(fields::device_kind.key));
            if (was_editing) {
                reveal(*kind);
                kind->setFocus();
            }
        }
    }
    left_over_ = left_over_figures(session_.document.design());
    for (const Line& line : lines_) {
        refresh_line(line);
    }
    summarise_groups();
}

} // namespace sb::ui
