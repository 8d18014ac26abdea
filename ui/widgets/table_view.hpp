#pragma once

#include "ui/tables/table.hpp"

#include <QTableWidget>

namespace sb::ui {

/// A read-only `Table` whose rows grow with their text. The last columns, where there is no room for them, become a
/// line under each row. Ctrl+C copies it.
class TableView : public QTableWidget {
public:
    /// Column `wide` takes the width that the others leave; -1 is the last.
    explicit TableView(const QString& object_name, int wide = -1);
    void show_table(const Table& table);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// Gives how many columns stay.
    int fit_columns();
    void fit();
    [[nodiscard]] int folded_height(int row) const;

    int wide_;
    /// For each row, the cells of the columns that have no room.
    QStringList folded_;
};

} // namespace sb::ui
