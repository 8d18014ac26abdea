#include "ui/widgets/widgets.hpp"

#include "ui/text/wording.hpp"
#include "ui/widgets/colours.hpp"

#include <QApplication>
#include <QCache>
#include <QFileDialog>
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
    setMinimumHeight(std::clamp(needed, fontMetrics().height(), 8 * fontMetrics().lineSpacing() + 2));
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
    auto* label = new SymbolLabel;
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
