#include "ui/forms/checks_list.hpp"

#include "core/networks/registry.hpp"
#include "ui/tables/design_tables.hpp"
#include "ui/text/findings_wording.hpp"
#include "ui/text/wording.hpp"
#include "ui/widgets/colours.hpp"

#include <QPainter>
#include <QStyledItemDelegate>

namespace sb::ui {
namespace {

/// Measures and paints wrapped text in the same width. Qt's own delegate does not, and cuts lines off.
class WrappingDelegate : public QStyledItemDelegate {
public:
    explicit WrappingDelegate(QListView& view) : QStyledItemDelegate(&view), view_(view) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const QRect room = text_area({0, 0, view_.viewport()->width(), 10000});
        return {room.width(),
                option.fontMetrics.boundingRect(room, Qt::TextWordWrap, index.data().toString()).height() + 4};
    }
    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const bool marked = option.state.testFlag(QStyle::State_HasFocus);
        if (marked) {
            painter->fillRect(option.rect, option.palette.highlight());
        }
        painter->setPen(marked ? option.palette.color(QPalette::HighlightedText)
                               : index.data(Qt::ForegroundRole).value<QBrush>().color());
        painter->drawText(text_area({0, option.rect.top(), view_.viewport()->width(), option.rect.height()}),
                          Qt::TextWordWrap, index.data().toString());
    }

private:
    static QRect text_area(const QRect& row) { return row.adjusted(4, 2, -4, 0); }
    QListView& view_;
};

} // namespace

ChecksList::ChecksList(Session& session) : session_(session) {
    setObjectName("checks");
    setAccessibleName(Ui::tr("Checks"));
    setWordWrap(true);
    setItemDelegate(new WrappingDelegate(*this));
    setResizeMode(Adjust);

    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    const auto request = [this](const QListWidgetItem* chosen) {
        Q_EMIT field_requested(chosen->data(Qt::UserRole).toString());
    };
    connect(this, &QListWidget::itemClicked, this, request);
    connect(this, &QListWidget::itemActivated, this, request);
    connect(&session, &Session::updated, this, &ChecksList::refresh);
    refresh();
}

void ChecksList::refresh() {
    const Colours colours(palette());
    int row = 0;
    const auto put = [&](const QString& text, std::string_view key, const QColor& colour) {
        QListWidgetItem* entry = row < count() ? item(row) : new QListWidgetItem(this);
        entry->setText(with_unbroken_units(text));
        entry->setData(Qt::UserRole, qt(key));
        entry->setForeground(colour);
        entry->setToolTip({});
        ++row;
    };
    for (const Problem& problem : session_.problems()) {
        const FieldSpec* field = find_field(problem.key);
        const QString message = say(problem.message);
        const bool named = field == nullptr || message.startsWith(say(field->label));
        put(status_sign(Status::fail) + ' ' + (named ? message : say(field->label) + ": " + message), problem.key,
            colours.of(Status::fail));
    }
    if (!session_.current()) {
        put(session_.excuse(), {}, colours.ink);
    }
    if (const auto& evaluation = session_.evaluation()) {
        const auto shade = [&](const QColor& colour) {
            return session_.current() ? colour : palette().color(QPalette::Disabled, QPalette::Text);
        };
        const auto put_checks = [&](bool passing) {
            for (const Check& check : by_severity(evaluation->checks)) {
                if ((check.status == Status::pass) == passing) {
                    put(status_sign(check.status) + ' ' + say(check),
                        check.field != nullptr ? check.field->key : "",
                        shade(passing ? colours.ink : colours.of(check.status)));
                    item(row - 1)->setToolTip(Ui::tr("Margin: %1").arg(spell(percent(check.margin), 3)));
                }
            }
        };
        put_checks(false);
        for (const Unchecked& each : evaluation->unchecked) {
            put(QChar(unchecked_sign) + (' ' + say(each)), each.missing.front()->key, shade(colours.ink));
        }
        put_checks(true);
        for (const Typical& each : evaluation->typical) {
            if (each.most) {
                put(QChar(typical_sign) + (' ' + say(each)), each.field->key, shade(colours.ink));
            }
        }
    }
    while (count() > row) {
        delete takeItem(row);
    }
}

} // namespace sb::ui
