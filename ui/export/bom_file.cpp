#include "ui/export/bom_file.hpp"

#include "core/files/stock/workbook.hpp"
#include "core/spice/scratch_folder.hpp"
#include "core/units/unit_table.hpp"
#include "ui/export/csv.hpp"
#include "ui/export/output_file.hpp"
#include "ui/export/replacement.hpp"
#include "ui/tables/bom_table.hpp"
#include "ui/text/wording.hpp"

#include <QFile>

#include <xlsxwriter.h>

#include <map>

namespace sb::ui {
namespace {

constexpr qsizetype widest_column = 45;

/// Cells hold SI numbers; the format only shows the unit.
std::string number_format(Measure value) {
    const std::string symbol = " \"" + std::string(unit_info(value.unit).symbol) + "\"";
    switch (value.unit) {
    case Unit::count:
        return "0";
    case Unit::percent:
        return "0.0#%";
    case Unit::plain:
        return "0.00##";
    default:
        return (value.value < 0.1 || value.value >= 1e7                          ? "0.00E+00"
                : value.value >= 100.0 || value.value == std::floor(value.value) ? "0"
                                                                                 : "0.00") +
               symbol;
    }
}

lxw_error fill_sheet(lxw_workbook* book, const Table& table) {
    lxw_worksheet* sheet = workbook_add_worksheet(book, Ui::tr("Bill of materials").toUtf8().constData());
    if (sheet == nullptr) {
        return LXW_ERROR_MEMORY_MALLOC_FAILED;
    }
    std::map<std::string, lxw_format*> formats;
    const auto format = [&](const std::string& code) {
        lxw_format*& known = formats[code];
        if (known == nullptr) {
            known = workbook_add_format(book);
            format_set_num_format(known, code.c_str());
            format_set_align(known, LXW_ALIGN_VERTICAL_TOP);
            format_set_text_wrap(known);
            format_set_align(known, code == "@" ? LXW_ALIGN_LEFT : LXW_ALIGN_RIGHT);
            format_set_indent(known, 1);
        }
        return known;
    };
    lxw_format* bold = workbook_add_format(book);
    format_set_bold(bold);
    format_set_align(bold, LXW_ALIGN_CENTER);
    lxw_error error = LXW_NO_ERROR;
    for (lxw_col_t column = 0; column < static_cast<lxw_col_t>(table.header.size()); ++column) {
        worksheet_write_string(sheet, 0, column, table.header[column].toUtf8().constData(), bold);
        qsizetype width = table.header[column].size();
        for (lxw_row_t row = 0; row < table.rows.size() && error == LXW_NO_ERROR; ++row) {
            const Cell& cell = table.rows[row][column];
            width = std::max(width, std::min(cell.text.size(), widest_column));
            error = cell.number ? worksheet_write_number(sheet, row + 1, column, cell.number->value,
                                                         format(number_format(*cell.number)))
                                : worksheet_write_string(sheet, row + 1, column, cell.text.toUtf8().constData(),
                                                         format("@"));
        }
        worksheet_set_column(sheet, column, column, static_cast<double>(width) + 3.0, nullptr);
    }
    // LibreOffice does not make a row as tall as its wrapped text.
    for (lxw_row_t row = 0; row < table.rows.size(); ++row) {
        const qsizetype longest =
            std::ranges::max(table.rows[row], {}, [](const Cell& cell) { return cell.text.size(); }).text.size();
        const qsizetype lines = std::min<qsizetype>(longest / (widest_column - 4) + 1, 27);
        worksheet_set_row(sheet, row + 1, LXW_DEF_ROW_HEIGHT * static_cast<double>(lines), nullptr);
    }
    worksheet_freeze_panes(sheet, 1, 1);
    worksheet_set_landscape(sheet);
    worksheet_fit_to_pages(sheet, 1, 0);
    return error;
}

Result<QByteArray> table_xlsx(const Table& table) try {
    const ScratchFolder folder;
    QFile file(folder.path() / "bom.xlsx");
    lxw_workbook* book = workbook_new((folder.path() / "bom.xlsx").c_str());
    lxw_error error = LXW_ERROR_CREATING_TMPFILE;
    if (book != nullptr) {
        const lxw_error filling = fill_sheet(book, table);
        error = std::max(filling, workbook_close(book));
    }
    // libxlsxwriter does not notice when its temporary files are cut short.
    const QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    if (error != LXW_NO_ERROR || !is_whole_xlsx(bytes.toStdString())) {
        return unfinished({Text::tr("The spreadsheet could not be created: {0}"),
                           {error != LXW_NO_ERROR ? Argument(std::string(lxw_strerror(error)))
                                                  : Text::tr("the temporary folder is full or not writable.")}});
    }
    return bytes;
} catch (const std::system_error& error) {
    return unfinished({Text::tr("The spreadsheet could not be created: {0}"), {std::string(error.what())}});
}

} // namespace

Result<void> write_bom(const Evaluation& evaluation, const QString& path) {
    if (path.endsWith(".xlsx", Qt::CaseInsensitive)) {
        return table_xlsx(bom_table(evaluation)).and_then([&](const QByteArray& bytes) {
            return write_file(path, bytes);
        });
    }
    if (path.endsWith(".csv", Qt::CaseInsensitive) || descriptor_named(path)) {
        return write_file(path, table_csv(bom_table(evaluation)));
    }
    return bad_input(Text::tr("The name of a bill of materials must end in .csv or .xlsx."), path.toStdString());
}

} // namespace sb::ui
