#include "ui/forms/parts_panel.hpp"

#include "ui/text/parts_wording.hpp"
#include "ui/text/range_wording.hpp"
#include "ui/text/wording.hpp"

#include <QMouseEvent>

namespace sb::ui {

PartsPanel::PartsPanel(Session& session) : session_(session) {
    setObjectName("parts");
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    connect(&session, &Session::ranges_found, this, &PartsPanel::refresh);
    connect(&session, &Session::completed, this, &PartsPanel::refresh);
    connect(&session, &Session::updated, this, &PartsPanel::refresh);
    connect(&session, &Session::selection_changed, this, &PartsPanel::show_selection);
    refresh();
}

const Evaluation* PartsPanel::shown() const {
    const Evaluation* evaluation = session_.evaluation().get();
    return evaluation != nullptr && evaluation->network == network_ ? evaluation : nullptr;
}

void PartsPanel::rebuild() {
    network_ = &session_.network();
    lines_.clear();
    auto* form = new QWidget;
    auto* grid = new QGridLayout(form);
    grid->setContentsMargins(4, 2, 4, 2);
    grid->setVerticalSpacing(2);
    grid->setColumnMinimumWidth(3, fontMetrics().horizontalAdvance("88.8 mH … 88.8 mH "));
    grid->setColumnMinimumWidth(0, fontMetrics().horizontalAdvance("R1111"));
    grid->setColumnStretch(4, 1);
    int column = 0;
    for (const QString& title :
         {Ui::tr("Part"), Ui::tr("Value"), Ui::tr("Pin"), Ui::tr("Allowed"), Ui::tr("Worst stress → rating")}) {
        QLabel* heading = heading_label(title);
        heading->setWordWrap(column == 4);
        grid->addWidget(heading, 0, column++);
    }
    for (const FieldSpec* field : network_->parts) {
        add_line(*grid, field);
    }
    setWidget(form);
}

void PartsPanel::add_line(QGridLayout& grid, const FieldSpec* field) {
    grid.setRowStretch(grid.rowCount() - 1, 0);
    const int row = grid.rowCount();
    Line line{.field = field,
              .name = wrapping_label(),
              .allowed = new ShortLabel,
              .rating = new ShortLabel,
              .wiring = new ShortLabel};
    grid.addWidget(line.name, row, 0);
    grid.addWidget(line.rating, row, 4);
    line.wiring->setForegroundRole(QPalette::PlaceholderText);
    grid.addWidget(line.wiring, row + 1, 1, 1, 4);
    if (field == nullptr) {
        line.allowed->setForegroundRole(QPalette::PlaceholderText);
        grid.addWidget(line.allowed, row, 1, 1, 3);
    } else {
        const QString key = qt(field->key);
        line.name->setText(qt(field->name()));
        line.name->setToolTip(as_rich_text(field_tip(*field)));
        line.rating->setObjectName(key + ".rating");
        line.wiring->setObjectName(key + ".wiring");
        line.edit = new FieldEdit(session_, *field);
        line.edit->setFixedWidth(fontMetrics().horizontalAdvance('0') * 10);
        line.edit->setPlaceholderText(Ui::tr("auto"));
        line.edit->setStatusTip(say(field->tip) + ' ' + Ui::tr("↑ and ↓ step through the standard values."));
        line.pin = new QCheckBox;
        line.pin->setObjectName(key + ".pin");
        line.pin->setAccessibleName(Ui::tr("Pin %1").arg(line.name->text()));
        line.pin->setToolTip(Ui::tr("A pinned part keeps its value. The others are sized around it."));
        line.problem = new StatusLabel;
        line.problem->setObjectName(key + ".problem");
        line.problem->setWordWrap(true);
        grid.addWidget(line.edit, row, 1);
        grid.addWidget(line.pin, row, 2, Qt::AlignHCenter);
        grid.addWidget(line.allowed, row, 3);
        grid.addWidget(line.problem, row + 2, 0, 1, 5);
        connect(line.edit, &FieldEdit::focused, this,
                [this, field] { session_.select_part(std::string(field->name())); });
        connect(line.edit, &FieldEdit::stepped, this, [this, field](bool up) { session_.step_part(*field, up); });
        connect(line.edit, &FieldEdit::retyped, this, &PartsPanel::refresh);
        connect(line.pin, &QCheckBox::clicked, this, [this, field](bool pinned) { set_pinned(*field, pinned); });
    }
    grid.setRowStretch(grid.rowCount(), 1);
    lines_.push_back(line);
}

void PartsPanel::set_pinned(const FieldSpec& field, bool pinned) {
    const Part* part = shown() != nullptr ? shown()->find_part(field.name()) : nullptr;
    session_.document.set(field, pinned && part != nullptr && part->value ? std::optional(spell_field(*part->value))
                                                                          : std::nullopt);
    refresh();
}

void PartsPanel::refresh_line(const Line& line, const Part* part) {
    const QString stress = part != nullptr ? stress_summary(*part) : QString();
    QString built = part != nullptr ? wiring(*part) : QString();
    line.rating->show_text(part == nullptr    ? QString()
                           : stress.isEmpty() ? Ui::tr("not fitted")
                                              : stress + " → " + rating_summary(*part));
    if (line.field == nullptr) {
        line.name->setText(part != nullptr ? qt(part->name) : QString());
        line.allowed->show_text(part == nullptr           ? QString()
                                : part->type_name.empty() ? say(part->description)
                                                          : qt(part->type_name));
    } else {
        const bool pinned = session_.document.spelling(*line.field).has_value();
        const QString problem = session_.problem_with(*line.field);
        line.edit->follow_document(part != nullptr && part->value && !part->pinned ? spell(*part->value, 6)
                                                                                   : QString());
        if (QFont font = line.edit->font(); font.italic() == pinned) {
            font.setItalic(!pinned);
            line.edit->setFont(font);
        }
        line.pin->setChecked(pinned);
        line.allowed->show_text(allowed_range(session_.range_of(*line.field)));
        line.problem->show_status(problem.isEmpty() ? QString() : status_sign(Status::fail) + ' ' + problem,
                                  Status::fail);
        // A comma is the one thing that can be read in two ways.
        if (line.edit->text().contains(',') && !line.edit->reading().isEmpty()) {
            built = line.edit->reading() + (built.isEmpty() ? "" : " = " + built);
        }
    }
    line.wiring->show_text(built.isEmpty() ? QString() : "= " + built);
    line.wiring->setHidden(built.isEmpty());
    for (ShortLabel* label : {line.allowed, line.rating, line.wiring}) {
        label->setEnabled(session_.current());
    }
}

void PartsPanel::refresh() {
    if (network_ != &session_.network()) {
        rebuild();
    }
    std::vector<const Part*> parts;
    for (const FieldSpec* field : network_->parts) {
        parts.push_back(shown() != nullptr ? shown()->find_part(field->name()) : nullptr);
    }
    for (const Part& part : shown() != nullptr ? std::span(shown()->parts) : std::span<const Part>{}) {
        if (part.field == nullptr) {
            parts.push_back(&part);
        }
    }
    while (lines_.size() < parts.size()) {
        add_line(static_cast<QGridLayout&>(*widget()->layout()), nullptr);
    }
    for (std::size_t i = 0; i < lines_.size(); ++i) {
        refresh_line(lines_[i], i < parts.size() ? parts[i] : nullptr);
    }
    show_selection();
}

void PartsPanel::mousePressEvent(QMouseEvent* event) {
    const int y = widget()->mapFromGlobal(event->globalPosition()).toPoint().y();
    for (const Line& line : lines_) {
        if (y >= line.name->y() && y <= line.name->geometry().bottom()) {
            session_.select_part(line.name->text().toStdString());
        }
    }
}

void PartsPanel::show_selection() {
    for (const Line& line : lines_) {
        const bool selected = line.name->text() == qt(session_.selected_part());
        if (QFont font = line.name->font(); font.bold() != selected) {
            font.setBold(selected);
            line.name->setFont(font);
            line.name->setForegroundRole(selected ? QPalette::Link : QPalette::WindowText);
        }
    }
}

} // namespace sb::ui
