#include "ui/widgets/table_view.hpp"

#include "ui/text/wording.hpp"
#include "ui/widgets/colours.hpp"
#include "ui/widgets/widgets.hpp"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>

#include <numeric>

namespace sb::ui {
namespace {

constexpr int fold_indent = 16;

} // namespace

TableView::TableView(const QString& object_name, int wide) : wide_(wide) {
    setObjectName(object_name);
    setEditTriggers(NoEditTriggers);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollMode(ScrollPerPixel);
    setAlternatingRowColors(true);
    setShowGrid(false);
    setTextElideMode(Qt::ElideNone);
    verticalHeader()->hide();
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setHighlightSections(false);
}

void TableView::show_table(const Table& table) {
    const Colours colours(palette());
    setColumnCount(static_cast<int>(table.header.size()));
    setRowCount(static_cast<int>(table.rows.size()));
    QStringList header = table.header;
    for (QString& title : header) {
        if (const qsizetype gap = title.lastIndexOf(' ', 12); title.size() > 12 && gap > 0) {
            title[gap] = '\n';
        }
    }
    setHorizontalHeaderLabels(header);
    for (int row = 0; row < rowCount(); ++row) {
        for (int column = 0; column < columnCount(); ++column) {
            const Cell& cell = table.rows[row][column];
            auto* shown = new QTableWidgetItem(with_unbroken_units(cell.text));
            if (cell.status) {
                shown->setForeground(colours.of(*cell.status));
            }
            setItem(row, column, shown);
        }
    }
    fit();
}

int TableView::fit_columns() {
    const int room = viewport()->width();
    const int widest = std::max(150, room / (columnCount() > 4 ? 6 : 4));
    const int wished_wide = wide_ < 0 ? columnCount() - 1 : wide_;
    // A column needs its longest word, and would like its longest line.
    QList<int> needed;
    QList<int> liked;
    int all_needed = 0;
    for (int column = 0; column < columnCount(); ++column) {
        setColumnHidden(column, false);
        int word = std::max(horizontalHeader()->sectionSizeHint(column), column == wished_wide ? 130 : 0);
        int line = 0;
        for (int row = 0; row < rowCount(); ++row) {
            const QString text = item(row, column)->text();
            word = std::max(word, std::min(2 * widest, wrapped_size(font(), text, 1).width() + 10));
            line = std::max(line, std::min(widest, fontMetrics().size(0, text).width() + 14));
        }
        if (needed.size() == column && (column == 0 || all_needed + word <= room)) {
            needed << word;
            liked << std::max(word, line);
            all_needed += word;
        } else {
            setColumnHidden(column, true);
        }
    }
    const auto shown = static_cast<int>(needed.size());
    const int wide = std::min(wished_wide, shown - 1);
    const int wanted = std::accumulate(liked.begin(), liked.end(), 0) - all_needed;
    const double granted = std::clamp((room - all_needed) / (wanted + 1.0), 0.0, 1.0);
    int left = room;
    for (int column = 0; column < shown; ++column) {
        if (column != wide) {
            setColumnWidth(column, needed[column] + static_cast<int>(granted * (liked[column] - needed[column])));
            left -= columnWidth(column);
        }
    }
    setColumnWidth(wide, std::max(left, needed.value(wide)));
    return shown;
}

void TableView::fit() {
    const int shown = fit_columns();
    folded_.clear();
    for (int row = 0; row < rowCount(); ++row) {
        QStringList cells;
        for (int column = 0; column < columnCount(); ++column) {
            QTableWidgetItem& cell = *item(row, column);
            cell.setTextAlignment(Qt::AlignLeft | (shown < columnCount() ? Qt::AlignTop : Qt::AlignVCenter));
            if (column >= shown && !cell.text().isEmpty()) {
                cells << horizontalHeaderItem(column)->text().simplified() + ": " + cell.text().replace('\n', "; ");
            }
        }
        folded_ << cells.join(" · ");
        item(row, 0)->setData(Qt::AccessibleDescriptionRole, folded_.back());
        setRowHeight(row, sizeHintForRow(row) + 6 + folded_height(row));
    }
}

int TableView::folded_height(int row) const {
    const QString text = folded_.value(row);
    return text.isEmpty() ? 0 : wrapped_size(font(), text, viewport()->width() - fold_indent - 4).height();
}

void TableView::paintEvent(QPaintEvent* event) {
    QTableWidget::paintEvent(event);
    QPainter painter(viewport());
    for (int row = std::max(0, rowAt(0)); row < rowCount() && rowViewportPosition(row) < viewport()->height();
         ++row) {
        const int height = folded_height(row);
        painter.setPen(
            palette().color(selectionModel()->isRowSelected(row) ? QPalette::HighlightedText : QPalette::Text));
        painter.drawText(QRect(fold_indent, rowViewportPosition(row) + rowHeight(row) - height - 4,
                               viewport()->width() - fold_indent - 4, height),
                         Qt::TextWordWrap, folded_.value(row));
    }
}

void TableView::resizeEvent(QResizeEvent* event) {
    QTableWidget::resizeEvent(event);
    fit();
}

void TableView::keyPressEvent(QKeyEvent* event) {
    if (!event->matches(QKeySequence::Copy)) {
        QTableWidget::keyPressEvent(event);
        return;
    }
    QString text;
    for (int row = -1; row < rowCount(); ++row) {
        for (int column = 0; column < columnCount(); ++column) {
            text += (row < 0 ? horizontalHeaderItem(column) : item(row, column))->text().simplified() +
                    (column + 1 < columnCount() ? '\t' : '\n');
        }
    }
    QApplication::clipboard()->setText(text);
}

} // namespace sb::ui
