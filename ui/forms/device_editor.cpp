#include "core/device/identity.hpp"
#include "core/model/fields.hpp"
#include "core/units/strings.hpp"
#include "ui/forms/datasheet_line.hpp"
#include "ui/forms/device_dialogs.hpp"
#include "ui/forms/field_edit.hpp"
#include "ui/text/field_wording.hpp"
#include "ui/text/provenance.hpp"
#include "ui/text/wording.hpp"

#include <QApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QKeyEvent>
#include <QPushButton>
#include <QScrollArea>

namespace sb::ui {
namespace {

class DeviceEditor : public QDialog {
public:
    DeviceEditor(QWidget* parent, const LibraryDevice& start, const QString& dropped)
        : QDialog(parent), start_(start) {
        setObjectName("device_editor");
        setWindowTitle(start.path.isEmpty() ? Ui::tr("New device") : Ui::tr("Edit device"));
        auto* layout = new QVBoxLayout(this);
        layout->addLayout(make_title_block());
        layout->addWidget(DatasheetLine::make_header());
        layout->addWidget(make_sheet(), 1);
        if (!dropped.isEmpty()) {
            layout->addWidget(wrapping_label(dropped, "dropped"));
        }
        layout->addLayout(make_footer());
        resize(1240, 660);
        refresh();
        name_->setFocus();
    }

    std::optional<SavedDevice> saved;

    void reject() override {
        if (!changed_ || confirmed(this, Ui::tr("Discard the entries for this device?"))) {
            QDialog::reject();
        }
    }

protected:
    /// Enter goes to the next field, so that a half-filled sheet is not saved by habit.
    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) {
            QDialog::keyPressEvent(event);
        } else if (auto* button = qobject_cast<QPushButton*>(focusWidget())) {
            button->click();
        } else {
            focusNextChild();
        }
    }

private:
    QLayout* make_title_block() {
        name_->load(start_.file.design.get(fields::device_name));
        name_->setFixedWidth(34 * fontMetrics().horizontalAdvance('0'));
        kind_->setObjectName("datasheet.kind");
        for (const std::string_view choice : split(fields::device_kind.choices, '|')) {
            kind_->addItem(say_choice(fields::device_kind, choice), qt(choice));
        }
        kind_->setCurrentIndex(kind_->findData(qt(start_.file.design.get(fields::device_kind))));
        name_remark_->setObjectName("datasheet.name.remark");
        name_remark_->setWordWrap(true);
        auto* row = new QHBoxLayout;
        row->setContentsMargins(8, 0, 8, 6);
        const auto add = [&](const FieldSpec& field, QWidget* editor) {
            QLabel* label = heading_label(say(field.label));
            label->setBuddy(editor);
            row->addWidget(label);
            row->addWidget(editor);
            row->addSpacing(12);
        };
        add(fields::device_name, name_);
        add(fields::device_kind, kind_);
        row->addWidget(name_remark_, 100);
        row->addStretch(1);
        connect(name_, &QLineEdit::textChanged, this, [this] { take_change(); });
        connect(kind_, &QComboBox::currentIndexChanged, this, [this] { take_change(); });
        return row;
    }

    QWidget* make_sheet() {
        auto* sheet = new QWidget;
        auto* column = new QVBoxLayout(sheet);
        column->setContentsMargins(0, 0, 0, 0);
        column->setSpacing(0);
        for (const DatasheetSection& section : datasheet_sections()) {
            QLabel* heading = heading_label(say(section.title));
            heading->setContentsMargins(8, 3, 8, 3);
            heading->setBackgroundRole(QPalette::Window);
            heading->setAutoFillBackground(true);
            column->addWidget(heading);
            for (const DatasheetRow& row : section.rows) {
                column->addWidget(
                    lines_.emplace_back(new DatasheetLine(row, start_.file, [this] { take_change(); })));
            }
        }
        column->addStretch();
        scroll_->setObjectName("datasheet");
        scroll_->setWidgetResizable(true);
        scroll_->setFocusPolicy(Qt::NoFocus);
        scroll_->setWidget(sheet);
        sheet->setBackgroundRole(QPalette::Base);
        connect(qApp, &QApplication::focusChanged, scroll_, [scroll = scroll_](QWidget*, QWidget* now) {
            if (scroll->isAncestorOf(now)) {
                scroll->ensureWidgetVisible(now, 0, 20);
            }
        });
        return scroll_;
    }

    QLayout* make_footer() {
        summary_->setObjectName("datasheet.summary");
        summary_->setWordWrap(true);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        const auto add = [&](const QString& text, const char* name, bool use) {
            QPushButton* button = buttons->addButton(text, QDialogButtonBox::ActionRole);
            button->setObjectName(name);
            connect(button, &QPushButton::clicked, this, [this, use] { save(use); });
        };
        add(Ui::tr("Save and &use"), "save_and_use", true);
        add(Ui::tr("&Save to library"), "save_to_library", false);
        for (QAbstractButton* button : buttons->buttons()) {
            static_cast<QPushButton*>(button)->setAutoDefault(false);
        }
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        auto* row = new QHBoxLayout;
        row->addWidget(summary_, 1);
        row->addWidget(buttons);
        return row;
    }

    void take_change() {
        changed_ = true;
        refresh();
    }

    [[nodiscard]] QString name() const { return name_->text().trimmed(); }
    [[nodiscard]] bool is_edited(const LibraryDevice* entry) const {
        return entry != nullptr && entry->path == start_.path;
    }
    /// The entry that saving would replace.
    [[nodiscard]] const LibraryDevice* namesake() const {
        const auto own = std::ranges::find(library_, start_.path, &LibraryDevice::path);
        return own != library_.end() && own->name == name() ? &*own : entry_named(library_, name());
    }

    void read_name() {
        if (const auto value = name_->read(); !value) {
            draft_.errors.emplace(&fields::device_name, value.error());
        } else if (const LibraryDevice* entry = namesake(); entry != nullptr && entry->built_in()) {
            draft_.errors.emplace(&fields::device_name,
                                  Text::tr("A built-in device has this name. Enter a different name."));
        } else if (!name_->blank()) {
            draft_.design.set(fields::device_name, *value);
        }
    }

    void read_entries() {
        draft_ = {};
        draft_.design.set(fields::device_kind, kind_->currentData().toString().toStdString());
        read_name();
        for (DatasheetLine* line : lines_) {
            line->read_into(draft_);
        }
        for (const Problem& problem : validate_device(draft_.design)) {
            draft_.errors.emplace(field_for_key(problem.key).value(), problem.message);
        }
        // The library's devices serve designs in any folder.
        if (const QFileInfo model(qt(draft_.design.get(fields::spice_model)));
            !model.filePath().isEmpty() && (model.isRelative() || !model.isFile())) {
            draft_.errors.emplace(&fields::spice_model, Text::tr("Enter the full path of an existing file."));
        }
        for (const auto& [field, message] : contradictions(draft_.design)) {
            draft_.warnings.emplace(field, message);
        }
        draft_.omitted = omissions(draft_.design);
        draft_.copied = copied_figures(start_.file.design, draft_.design);
        FieldList missing = left_out(draft_.design, {&fields::device_name});
        for (const auto& [field, omission] : draft_.omitted) {
            if (omission.required_always()) {
                missing.push_back(field);
            }
        }
        // An empty sheet is not wrong until it is to be saved.
        for (const Problem& problem : missing_inputs(draft_.design, tried_to_save_ ? missing : FieldList{})) {
            draft_.errors.emplace(field_for_key(problem.key).value(), problem.message);
        }
    }

    void show_name_state() {
        const LibraryDevice* entry = namesake();
        const auto error = draft_.errors.find(&fields::device_name);
        std::optional<Status> status;
        QString text;
        if (error != draft_.errors.end()) {
            status = Status::fail;
            text = say(error->second);
        } else if (entry != nullptr && !is_edited(entry)) {
            status = Status::warn;
            text = Ui::tr("Your library already has a device of this name.");
        } else if (!start_.path.isEmpty() && entry == nullptr) {
            text = Ui::tr("A new name makes a new device. %1 stays in the library.").arg(start_.name);
        }
        tint_field(*name_, status.value_or(Status::pass));
        name_remark_->show_status(status ? status_sign(*status) + ' ' + text : text, status);
    }

    void refresh() {
        read_entries();
        show_name_state();
        for (DatasheetLine* line : lines_) {
            line->show_state(draft_);
        }
        const auto among = [](const auto& findings) {
            FieldList list = device_fields();
            std::erase_if(list, [&](const FieldSpec* field) { return !findings.contains(field); });
            return say(list);
        };
        if (!draft_.errors.empty()) {
            summary_->show_status(status_sign(Status::fail) + ' ' +
                                      Ui::tr("Correct before saving: %1.").arg(among(draft_.errors)),
                                  Status::fail);
        } else if (!draft_.warnings.empty()) {
            summary_->show_status(status_sign(Status::warn) + ' ' +
                                      Ui::tr("Inconsistent with other values: %1.").arg(among(draft_.warnings)),
                                  Status::warn);
        } else {
            summary_->show_status(
                Ui::tr("A number is read in the unit beside it, unless you type a unit: 2330 pF."), std::nullopt);
        }
    }

    void save(bool use) {
        tried_to_save_ = true;
        library_ = library_devices();
        refresh();
        if (!draft_.errors.empty()) {
            const auto line = std::ranges::find_if(lines_, &DatasheetLine::first_error);
            QWidget* first = draft_.errors.contains(&fields::device_name) || line == lines_.end()
                                 ? name_
                                 : (*line)->first_error();
            first->setFocus();
            scroll_->ensureWidgetVisible(first);
            return;
        }
        const LibraryDevice* entry = namesake();
        if (entry != nullptr && !is_edited(entry) &&
            !confirmed(this, Ui::tr("Replace the saved device %1?").arg(entry->name))) {
            name_->setFocus();
            return;
        }
        const QString path = entry != nullptr ? entry->path : library_path(name());
        if (const auto written =
                save_to_library(path, describing_device(start_.file, draft_.design), is_edited(entry));
            !written) {
            show_error(this, windowTitle(), describe(written.error()));
            return;
        }
        saved = {path, use};
        accept();
    }

    const LibraryDevice& start_;
    std::vector<LibraryDevice> library_ = library_devices();
    DeviceDraft draft_;
    bool changed_ = false;
    bool tried_to_save_ = false;
    FigureEdit* name_ = new FigureEdit(fields::device_name, nullptr);
    QComboBox* kind_ = new StillComboBox;
    StatusLabel* name_remark_ = new StatusLabel;
    QScrollArea* scroll_ = new QScrollArea;
    std::vector<DatasheetLine*> lines_;
    StatusLabel* summary_ = new StatusLabel;
};

} // namespace

bool confirmed(QWidget* dialog, const QString& question) {
    PlainMessageBox box(QMessageBox::Question, dialog->windowTitle(), question, QMessageBox::Yes | QMessageBox::No,
                        dialog);
    box.setDefaultButton(QMessageBox::No);
    return box.exec() == QMessageBox::Yes;
}

std::optional<SavedDevice> edit_device(QWidget* parent, const LibraryDevice& start, const Design& design) {
    DeviceEditor editor(parent, start, dropped_notice(design));
    editor.exec();
    return editor.saved;
}

} // namespace sb::ui
