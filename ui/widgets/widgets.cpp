#include "ui/widgets/widgets.hpp"

#include "ui/text/wording.hpp"
#include "ui/widgets/colours.hpp"

#include <QApplication>
#include <QCache>
#include <QClipboard>
#include <QFileDialog>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>

namespace sb::ui {

bool is_narrow(const QWidget& widget) {
    return widget.width() < 112 * widget.fontMetrics().horizontalAdvance('0');
}

QSize wrapped_size(const QFont& font, const QString& text, int width) {
    static QCache<QString, QSize> known(2000);
    const QString key = font.key() + '\n' + QString::number(width) + '\n' + text;
    if (const QSize* size = known.object(key)) {
        return *size;
    }
    const QSize size = QFontMetrics(font).boundingRect(0, 0, width, 0, Qt::TextWordWrap, text).size();
    known.insert(key, new QSize(size));
    return size;
}

ShortLabel::ShortLabel(QWidget* parent) : QLabel(parent) {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
}

void ShortLabel::show_text(const QString& text) {
    // QLabel's own text would lay the panel out again on every edit.
    if (std::exchange(text_, text) != text) {
        setToolTip(text.isEmpty() ? QString() : as_rich_text(text));
        setAccessibleName(text);
        fit();
        update();
    }
}

void ShortLabel::fit() {
    const int needed = wrapped_size(font(), with_unbroken_units(text_), width()).height();
    setMinimumHeight(std::clamp(needed, fontMetrics().height(), 6 * fontMetrics().lineSpacing() + 2));
}

void ShortLabel::resizeEvent(QResizeEvent* event) {
    QLabel::resizeEvent(event);
    fit();
}

void ShortLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setPen(palette().color(foregroundRole()));
    const int flags = static_cast<int>(Qt::AlignVCenter) | Qt::TextWordWrap;
    const QSize needed = wrapped_size(font(), with_unbroken_units(text_), width());
    painter.drawText(rect(), flags,
                     needed.height() <= height() && needed.width() <= width()
                         ? with_unbroken_units(text_)
                         : fontMetrics().elidedText(text_.simplified(), Qt::ElideRight, width()));
}

QLabel* wrapping_label(const QString& text, const QString& object_name) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setWordWrap(true);
    label->setObjectName(object_name);
    return label;
}

QLabel* heading_label(const QString& text) {
    QLabel* label = wrapping_label(text);
    QFont font = label->font();
    font.setBold(true);
    label->setFont(font);
    label->setWordWrap(false);
    return label;
}

StatusLabel::StatusLabel() {
    setForegroundRole(QPalette::WindowText);
    setTextFormat(Qt::PlainText);
}

void StatusLabel::show_status(const QString& text, std::optional<Status> status) {
    setText(text);
    setHidden(text.isEmpty());
    if (std::exchange(status_, status) != status) {
        recolour();
    }
}

void StatusLabel::recolour() {
    const Colours colours(QApplication::palette());
    QPalette own;
    own.setColor(QPalette::WindowText, status_ ? colours.of(*status_) : colours.faint());
    if (palette().color(QPalette::WindowText) != own.color(QPalette::WindowText)) {
        setPalette(own);
    }
}

bool StatusLabel::event(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::Show) {
        recolour();
    }
    return QLabel::event(event);
}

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

void TableView::fit() {
    const int wide = wide_ < 0 ? columnCount() - 1 : wide_;
    const int widest = std::max(150, viewport()->width() / (columnCount() > 4 ? 6 : 4));
    int left = viewport()->width();
    for (int column = 0; column < columnCount(); ++column) {
        if (column != wide) {
            int width = horizontalHeader()->sectionSizeHint(column);
            for (int row = 0; row < rowCount(); ++row) {
                width = std::max(width, std::min(2 * widest, fontMetrics()
                                                                     .boundingRect(0, 0, 1, 0, Qt::TextWordWrap,
                                                                                   item(row, column)->text())
                                                                     .width() +
                                                                 12));
                width = std::max(width,
                                 std::min(widest, fontMetrics().size(0, item(row, column)->text()).width() + 14));
            }
            setColumnWidth(column, width);
            left -= width;
        }
    }
    setColumnWidth(wide, std::max(left, std::max(170, horizontalHeader()->sectionSizeHint(wide))));
    for (int row = 0; row < rowCount(); ++row) {
        setRowHeight(row, sizeHintForRow(row) + 6);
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

PlainMessageBox::PlainMessageBox(Icon icon, const QString& title, const QString& text, StandardButtons buttons,
                                 QWidget* parent)
    : QMessageBox(icon, title, text, buttons, parent) {
    setTextFormat(Qt::PlainText);
}

void show_error(QWidget* parent, const QString& title, const QString& text) {
    PlainMessageBox box(QMessageBox::Warning, title, text, QMessageBox::Ok, parent);
    box.exec();
}

QString ask_for_output(QWidget* parent, const QString& title, const QString& suggestion,
                       const QStringList& filters) {
    QFileDialog dialog(parent, title, suggestion);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    // The dialog itself adds the ending, so that it can ask before it replaces a file.
    const auto follow = [&](const QString& filter) {
        dialog.setDefaultSuffix(filter.section("*.", -1).chopped(1));
    };
    QObject::connect(&dialog, &QFileDialog::filterSelected, follow);
    follow(filters.front());
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

} // namespace sb::ui
