#pragma once

#include <QAbstractButton>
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
    /// Names the row and its verdict. While that stays the same, the row never gets shorter.
    identity_role,
    /// The lines of text for which it always has room.
    lines_role,
};

/// Measures and paints wrapped text in the same width. Qt's own delegate does not, and cuts lines off.
[[nodiscard]] QAbstractItemDelegate* make_check_rows(QListView& view);

/// The titles of the columns, or in their place why the checks are out of date.
class CheckHeader : public QAbstractButton {
public:
    explicit CheckHeader(QListView& view);
    /// An empty text brings the titles back.
    void show_notice(const QString& notice, const QString& tip, const QColor& colour);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QColor colour_;
};

} // namespace sb::ui
