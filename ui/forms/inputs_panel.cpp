#include "ui/forms/inputs_panel.hpp"

#include "core/device/identity.hpp"
#include "core/model/fields.hpp"
#include "core/networks/registry.hpp"
#include "core/units/strings.hpp"
#include "core/units/unit_table.hpp"
#include "ui/forms/left_overs.hpp"
#include "ui/forms/stock_dialog.hpp"
#include "ui/text/findings_wording.hpp"
#include "ui/text/provenance.hpp"
#include "ui/text/wording.hpp"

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
    setMinimumWidth(fontMetrics().horizontalAdvance('0') * 44);
    connect(&session, &Session::updated, this, &InputsPanel::refresh);
    refresh();
}

void InputsPanel::rebuild() {
    network_ = &session_.network();
    lines_.clear();
    auto* form = new QWidget;
    auto* grid = new QGridLayout(form);
    grid->setContentsMargins(8, 2, 2, 8);
    grid->setVerticalSpacing(2);
    grid->setHorizontalSpacing(5);
    grid->setColumnStretch(2, 1);
    kind_ = device_kind(session_.document.design());
    const FieldList used = used_fields(*network_, session_.document.design());
    for (const Section& section : all_sections()) {
        bool first = true;
        for (const FieldSpec* field : used) {
            if (field->table() == section.table) {
                if (std::exchange(first, false)) {
                    add_heading(*grid, section);
                }
                add_line(*grid, *field);
            }
        }
    }
    grid->setRowStretch(grid->rowCount(), 1);
    // The old form may be in the middle of a signal, if the kind of device was chosen in it.
    if (QWidget* old = takeWidget()) {
        old->deleteLater();
    }
    setWidget(form);
}

void InputsPanel::add_heading(QGridLayout& grid, const Section& section) {
    const int row = grid.rowCount();
    QLabel* heading = heading_label(say(section.title));
    heading->setContentsMargins(0, 9, 0, 2);
    const bool device = section.table == "device";
    grid.addWidget(heading, row, 0, 1, device ? 2 : 4);
    if (device) {
        auto* pick = new QPushButton(Ui::tr("Pick…"));
        pick->setObjectName("pick_device");
        pick->setToolTip(Ui::tr("Choose a device from the library, or import one"));
        connect(pick, &QPushButton::clicked, this, &InputsPanel::device_library_requested);
        grid.addWidget(pick, row, 2, Qt::AlignBottom);
        grid.addWidget(make_left_overs_notice(session_), row + 1, 0, 1, 4);
    }
}

QComboBox* InputsPanel::make_choice(const FieldSpec& field) {
    auto* choice = new StillComboBox;
    choice->setObjectName(qt(field.key));
    choice->setFocusPolicy(Qt::StrongFocus);
    choice->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    choice->addItem(Ui::tr("%1 (default)").arg(qt(field.fallback)));
    for (const std::string_view each : split(field.choices, '|')) {
        choice->addItem(qt(each));
    }
    connect(choice, &QComboBox::activated, this, [this, choice, &field](int index) {
        session_.document.set(field,
                              index == 0 ? std::nullopt : std::optional(choice->itemText(index).toStdString()));
    });
    return choice;
}

void InputsPanel::add_line(QGridLayout& grid, const FieldSpec& field) {
    const int row = grid.rowCount();
    const int digit = fontMetrics().horizontalAdvance('0');
    Line line{.field = &field, .problem = new StatusLabel};
    QWidget* editor = nullptr;
    if (field.kind == FieldKind::choice) {
        editor = line.choice = make_choice(field);
    } else {
        editor = line.edit = new FieldEdit(session_, field);
    }
    QLabel* label = wrapping_label(say(field.label));
    label->setBuddy(editor);
    label->setFixedWidth(digit * 18);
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
        grid.setColumnMinimumWidth(3, digit * 8);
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
        document.set(
            field,
            (document.path().isEmpty() ? path : QDir(document.folder()).relativeFilePath(path)).toStdString());
    }
}

void InputsPanel::refresh_line(const Line& line) {
    const FieldSpec& field = *line.field;
    const Document& document = session_.document;
    const QString problem = session_.problem_with(field);
    line.problem->show_status(problem.isEmpty() ? QString() : status_sign(Status::fail) + ' ' + problem,
                              Status::fail);
    if (line.choice != nullptr) {
        const FieldValue* given = document.design().given(field);
        line.choice->setCurrentIndex(given != nullptr    ? line.choice->findText(qt(spell_field(*given)))
                                     : problem.isEmpty() ? 0
                                                         : -1);
        return;
    }
    line.edit->follow_document();
    const Typical* typical = session_.evaluation() ? session_.evaluation()->find_typical(field) : nullptr;
    line.edit->show_typical(typical != nullptr ? spell(typical->value) : QString());
    if (line.unit != nullptr) {
        const QString reading = line.edit->reading();
        const QString unit = field.kind == FieldKind::share_or_voltage ? "%, V" : qt(unit_info(field.unit).symbol);
        // A value shows its own unit, so the room beside it is free for saying more.
        const bool empty = line.edit->text().isEmpty();
        const bool old = std::ranges::find(left_over_, &field) != left_over_.end();
        line.unit->show_text(!reading.isEmpty()                   ? "=" + reading
                             : old                                ? status_sign(Status::warn) + ' ' + Ui::tr("old")
                             : is_derived(document.file(), field) ? Ui::tr("derived")
                             : empty && typical != nullptr        ? Ui::tr("typical")
                             : empty && !field.fallback.empty()   ? Ui::tr("default")
                             : empty || line.edit->text().back().isDigit() ? unit
                                                                           : QString());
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
        const int scrolled = verticalScrollBar()->value();
        rebuild();
        if (same_form) {
            verticalScrollBar()->setValue(scrolled);
            findChild<QWidget*>(qt(fields::device_kind.key))->setFocus();
        }
    }
    left_over_ = left_over_figures(session_.document.design());
    for (const Line& line : lines_) {
        refresh_line(line);
    }
}

} // namespace sb::ui
