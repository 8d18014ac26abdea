#include "ui/forms/check_rows.hpp"

#include "ui/text/wording.hpp"
#include "ui/widgets/symbol_text.hpp"
#include "ui/widgets/widgets.hpp"

#include <QPainter>
#include <QStyledItemDelegate>

namespace sb::ui {
namespace {

constexpr int wrapped_text = static_cast<int>(Qt::AlignTop) | Qt::TextWordWrap | Qt::TextDontClip;

/// Title, value, limit and margin, in a row of this width.
std::array<QRect, 4> check_columns(const QFont& font, int width, int top) {
    const auto length = [&](const QString& text) { return wrapped_size(font, text, 1000).width(); };
    const int number = length("88.88 V/µs") + 6;
    const int margin = std::max(length("+88.8 %"), length(Ui::tr("Margin"))) + 10;
    const int title = width - 8 - 2 * number - margin;
    return {QRect(4, top, title, 1000),
            {4 + title, top, number, 1000},
            {4 + title + number, top, number, 1000},
            {4 + title + 2 * number, top, margin, 1000}};
}

void paint_cells(QPainter& painter, const std::array<QRect, 4>& columns, const QStringList& cells) {
    for (qsizetype i = 0; i < cells.size(); ++i) {
        painter.drawText(columns.at(static_cast<std::size_t>(i)),
                         i == 0 ? wrapped_text : static_cast<int>(Qt::AlignTop | Qt::AlignRight), cells[i]);
    }
}

class CheckRows : public QStyledItemDelegate {
public:
    explicit CheckRows(QListView& view) : QStyledItemDelegate(&view), view_(view) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const Layout layout = laid_out(option, index);
        const int width = view_.viewport()->width();
        if (std::exchange(measured_width_, width) != width) {
            heights_.clear();
        }
        const int lines = index.data(lines_role).toInt();
        const auto height_with = [&](int text_height) {
            return lines > 0 ? std::max(text_height, lines * option.fontMetrics.lineSpacing()) + 10
                             : layout.text.top() - option.rect.top() + text_height + 3;
        };
        int& height = heights_[index.data(identity_role).toString()];
        if (height < height_with(layout.text.height())) {
            // Measured in less width, the text has room for the longer numbers of the next edit.
            const int spare = 5 * option.fontMetrics.averageCharWidth();
            const int narrower = width - layout.text.left() - 12 - spare;
            height = height_with(
                std::max(layout.text.height(), layout.words.isEmpty() || lines > 0
                                                   ? 0
                                                   : wrapped_size(option.font, layout.words, narrower).height()));
        }
        return {width, height};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const Layout layout = laid_out(option, index);
        const bool marked = option.state.testFlag(QStyle::State_HasFocus);
        const QColor colour = marked ? option.palette.color(QPalette::HighlightedText)
                                     : index.data(Qt::ForegroundRole).value<QBrush>().color();
        if (marked) {
            painter->fillRect(option.rect, option.palette.highlight());
        }
        if (layout.button) {
            QStyleOptionButton button;
            button.initFrom(&view_);
            button.state = QStyle::State_Enabled | QStyle::State_Raised | (option.state & QStyle::State_MouseOver);
            button.rect = layout.text.adjusted(-7, -3, 7, 3);
            view_.style()->drawControl(QStyle::CE_PushButtonBevel, &button, painter, &view_);
        }
        painter->setPen(layout.button ? option.palette.color(QPalette::ButtonText) : colour);
        const QStringList cells = index.data(cells_role).toStringList();
        paint_cells(*painter, layout.columns, cells);
        draw_symbol_text(*painter, layout.text.adjusted(0, 0, 1, 0), layout.words);
        if (!cells.value(3).isEmpty()) {
            const QRect& column = layout.columns.back();
            const int length = 1 + static_cast<int>((column.width() - 10) *
                                                    std::min(1.0, std::abs(index.data(margin_role).toDouble())));
            painter->fillRect(column.right() - length, column.top() + option.fontMetrics.height(), length, 2,
                              colour);
        }
    }

private:
    struct Layout {
        std::array<QRect, 4> columns;
        QString words;
        QRect text;
        bool button = false;
    };

    [[nodiscard]] Layout laid_out(const QStyleOptionViewItem& option, const QModelIndex& index) const {
        const QStringList cells = index.data(cells_role).toStringList();
        const int width = view_.viewport()->width();
        Layout layout{check_columns(option.font, width, option.rect.top() + 2),
                      index.data(cells.isEmpty() ? static_cast<int>(Qt::DisplayRole) : finding_role).toString(),
                      {},
                      index.data(fix_role).isValid()};
        const int left = layout.button ? 27 : cells.isEmpty() && !index.data(lines_role).isValid() ? 4 : 20;
        const int top =
            cells.isEmpty()
                ? option.rect.top() + (layout.button ? 4 : 2)
                : layout.columns.front().top() +
                      wrapped_size(option.font, cells.front(), layout.columns.front().width()).height() + 1;
        layout.text = layout.words.isEmpty()
                          ? QRect(left, top, 0, 0)
                          : QRect({left, top}, wrapped_size(option.font, layout.words, width - left - 12));
        return layout;
    }

    QListView& view_;
    mutable QHash<QString, int> heights_;
    mutable int measured_width_ = 0;
};

} // namespace

QAbstractItemDelegate* make_check_rows(QListView& view) {
    return new CheckRows(view);
}

CheckHeader::CheckHeader(QListView& view) : QAbstractButton(&view) {
    setObjectName("checks.notice");
    setFocusPolicy(Qt::NoFocus);
}

void CheckHeader::show_notice(const QString& notice, const QString& tip, const QColor& colour) {
    colour_ = colour;
    setText(notice);
    setShortcut({}); // an ampersand in the user's text is no mnemonic
    setToolTip(tip.isEmpty() ? QString() : as_rich_text(tip));
}

void CheckHeader::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().window());
    if (text().isEmpty()) {
        paint_cells(painter, check_columns(font(), width(), 2),
                    {Ui::tr("Check"), Ui::tr("Value"), Ui::tr("Limit"), Ui::tr("Margin")});
        return;
    }
    painter.setPen(colour_);
    painter.drawText(4, 2 + fontMetrics().ascent(),
                     fontMetrics().elidedText(without_controls(text()), Qt::ElideRight, width() - 6));
}

} // namespace sb::ui
