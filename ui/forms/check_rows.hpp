#pragma once

#include <QListView>

namespace sb::ui {

/// What a row of the checks holds besides its text. A row without cells shows that text.
enum CheckRole : int {
    key_role = Qt::UserRole,
    /// Title, value, limit and margin.
    cells_role,
    finding_role,
    margin_role,
    /// The id of the check whose fix the row applies.
    fix_role,
};

/// Measures and paints wrapped text in the same width. Qt's own delegate does not, and cuts lines off.
[[nodiscard]] QAbstractItemDelegate* make_check_rows(QListView& view);
/// The titles of the columns.
[[nodiscard]] QWidget* make_check_header(QListView& view);

} // namespace sb::ui
