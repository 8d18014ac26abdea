#include "core/units/unit_table.hpp"
#include "ui/forms/device_dialogs.hpp"
#include "ui/forms/field_edit.hpp"
#include "ui/text/field_wording.hpp"
#include "ui/text/provenance.hpp"
#include "ui/text/wording.hpp"
#include "ui/widgets/widgets.hpp"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QGridLayout>
#include <QPushButton>
#include <QScrollArea>

namespace sb::ui {
namespace {

class ImportDialog : public QDialog {
public:
    ImportDialog(QWidget* parent, const ImportedDevice& device, const QString& dropped)
        : QDialog(parent), edits(edits_for(device)) {
        setWindowTitle(Ui::tr("Import a device"));
        auto* content = new QWidget;
        auto* grid = new QGridLayout(content);
        grid->setColumnStretch(2, 1);
        grid->setVerticalSpacing(3);
        QStringList warnings;
        std::ranges::transform(device.warnings, std::back_inserter(warnings),
                               [](const Message& each) { return status_sign(Status::warn) + ' ' + say(each); });
        auto* notice = new StatusLabel;
        notice->setObjectName("import_warnings");
        notice->setWordWrap(true);
        notice->show_status((warnings << dropped).join('\n').trimmed(), Status::warn);
        grid->addWidget(notice, 0, 0, 1, 3);
        grid->addWidget(heading_label(Ui::tr("From the datasheet: fill these in now, or later in the form")), 1, 0,
                        1, 3);
        for (const MissingValue& each : device.missing) {
            ask_for(*grid, each);
        }
        grid->addWidget(heading_label(Ui::tr("From the file")), grid->rowCount(), 0, 1, 3);
        for (const ImportedValue& each : device.values) {
            add_row(*grid, *each.field, wrapping_label(say_value(*each.field, each.value)),
                    wrapping_label(say(each.source)));
        }
        auto* scroll = new QScrollArea;
        scroll->setWidgetResizable(true);
        scroll->setWidget(content);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(scroll);
        layout->addWidget(buttons_);
        connect(buttons_, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
        resize(980, 600);
    }

    std::vector<Edit> edits;

private:
    static void add_row(QGridLayout& grid, const FieldSpec& field, QWidget* value, QWidget* remark) {
        const int row = grid.rowCount();
        grid.addWidget(new QLabel(say(field.label)), row, 0);
        grid.addWidget(value, row, 1);
        grid.addWidget(remark, row, 2);
        remark->setMinimumWidth(420);
    }

    void ask_for(QGridLayout& grid, const MissingValue& missing) {
        const FieldSpec& field = *missing.field;
        const QString hint = say(missing.reason) + ' ' + say(field.tip);
        auto* edit = new QLineEdit;
        edit->setObjectName("import." + qt(field.name()));
        edit->setPlaceholderText(qt(unit_info(field.unit).symbol));
        edit->setAccessibleName(say(field.label));
        edit->setToolTip(as_rich_text(field_tip(field)));
        auto* remark = new StatusLabel;
        remark->setWordWrap(true);
        add_row(grid, field, edit, remark);
        remark->show_status(hint, std::nullopt);
        connect(edit, &QLineEdit::textChanged, this, [this, &field, hint, remark](const QString& text) {
            const auto value = parse_field(field, text.toStdString(), form_dialect());
            const bool empty = text.trimmed().isEmpty();
            std::find_if(edits.begin(), edits.end(), [&](const Edit& each) {
                return each.field == &field;
            })->spelling = value && !empty ? std::optional(spell_field(*value)) : std::nullopt;
            std::erase(unreadable_, &field);
            if (empty || value) {
                remark->show_status(empty ? hint : "= " + spell_exactly(*value), std::nullopt);
            } else {
                unreadable_.push_back(&field);
                remark->show_status(status_sign(Status::fail) + ' ' + say(value.error()), Status::fail);
            }
            buttons_->button(QDialogButtonBox::Ok)->setEnabled(unreadable_.empty());
        });
    }

    QDialogButtonBox* buttons_ = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    FieldList unreadable_;
};

} // namespace

bool import_device_file(QWidget* parent, Document& document, const QString& path) {
    const auto device = import_device(to_path(path));
    if (!device) {
        show_error(parent, Ui::tr("Import a device"), describe(device.error(), path));
        return false;
    }
    ImportDialog dialog(parent, *device, dropped_notice(document.design()));
    if (dialog.exec() != QDialog::Accepted) {
        return false;
    }
    document.edit(replacing_device(dialog.edits), Ui::tr("Device"));
    return true;
}

bool ask_and_import_device(QWidget* parent, Document& document) {
    const QString path = QFileDialog::getOpenFileName(parent, Ui::tr("Import a device"), document.folder(),
                                                      Ui::tr("transistordatabase files (*.json)"));
    return !path.isEmpty() && import_device_file(parent, document, path);
}

} // namespace sb::ui
