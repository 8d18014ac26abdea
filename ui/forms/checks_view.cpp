#include "ui/forms/checks_view.hpp"

#include "core/model/fields.hpp"
#include "core/networks/registry.hpp"
#include "ui/forms/check_rows.hpp"
#include "ui/tables/design_tables.hpp"
#include "ui/text/findings_wording.hpp"
#include "ui/text/provenance.hpp"
#include "ui/text/wording.hpp"
#include "ui/widgets/colours.hpp"

namespace sb::ui {

ChecksView::ChecksView(Session& session) : session_(session), header_(make_check_header(*this)) {
    setObjectName("checks");
    setAccessibleName(Ui::tr("Checks"));
    setWordWrap(true);
    setItemDelegate(make_check_rows(*this));
    setViewportMargins(0, fontMetrics().height() + 4, 0, 0);
    setResizeMode(Adjust);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    for (const auto signal : {&QListWidget::itemClicked, &QListWidget::itemActivated}) {
        connect(this, signal, this, [this](const QListWidgetItem* chosen) { choose(*chosen); });
    }
    connect(&session, &Session::updated, this, &ChecksView::refresh);
    connect(&session.simulator, &Simulator::changed, this, &ChecksView::refresh);
    connect(&session, &Session::completed, this, &ChecksView::refresh);
    refresh();
}

void ChecksView::resizeEvent(QResizeEvent* event) {
    QListWidget::resizeEvent(event);
    header_->setGeometry(viewport()->x(), frameWidth(), viewport()->width(), viewportMargins().top());
}

void ChecksView::choose(const QListWidgetItem& chosen) {
    const Check* check = session_.complete()
                             ? session_.evaluation()->find_check(chosen.data(fix_role).toString().toStdString())
                             : nullptr;
    if (check == nullptr) {
        Q_EMIT field_requested(chosen.data(key_role).toString());
        return;
    }
    std::vector<Edit> edits = check->fix;
    for (Edit& edit : edits) {
        edit = edit.comment ? edit : overwrite(session_.document.file(), *edit.field, edit.spelling);
    }
    // The edit replaces the rows, so it waits until this click is over.
    QMetaObject::invokeMethod(
        this,
        [this, edits, title = Ui::tr("Fix for %1").arg(say(check->title))] {
            session_.document.edit(edits, title);
            scrollToTop();
        },
        Qt::QueuedConnection);
}

QListWidgetItem& ChecksView::put(const QString& text, std::string_view key, const QColor& colour) {
    QListWidgetItem& entry = rows_ < count() ? *item(rows_) : *new QListWidgetItem(this);
    ++rows_;
    entry.setText(with_unbroken_units(text));
    entry.setData(key_role, qt(key));
    entry.setForeground(colour);
    for (const int role : std::array<int, 3>{cells_role, fix_role, Qt::ToolTipRole}) {
        entry.setData(role, {});
    }
    return entry;
}

void ChecksView::put_check(const Check& check) {
    const Colours colours(palette());
    const bool passes = check.status == Status::pass;
    const QString finding = say(check.message);
    const QString title = status_sign(check.status) + ' ' + say(check.title);
    QListWidgetItem& entry = put(title + ": " + finding, check.field != nullptr ? check.field->key : "",
                                 !session_.current() ? palette().color(QPalette::Disabled, QPalette::Text)
                                 : passes            ? colours.ink
                                                     : colours.of(check.status));
    entry.setData(cells_role, QStringList{title, check.value ? spell(*check.value) : QString(),
                                          check.limit ? spell(*check.limit) : QString(), margin_text(check)});
    entry.setData(finding_role, passes && check.limit ? QString() : with_unbroken_units(finding));
    entry.setData(margin_role, check.margin);
    entry.setToolTip(as_rich_text(finding));
    if (passes || !session_.complete()) {
        return;
    }
    if (check.fix.empty()) {
        put(say(check.fix_outcome), {}, colours.faint());
        return;
    }
    QListWidgetItem& fix =
        put(Ui::tr("Fix: %1").arg(say(check.fix)) + '\n' + say(check.fix_outcome), {}, colours.ink);
    fix.setData(fix_role, qt(check.id));
    fix.setToolTip(Ui::tr("This has been tried, and fails nothing that held. Ctrl+Z takes it back."));
}

void ChecksView::refresh() {
    const Colours colours(palette());
    rows_ = 0;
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
        const QColor usual = session_.current() ? colours.ink : palette().color(QPalette::Disabled, QPalette::Text);
        const std::vector<Check> checks = by_severity(evaluation->checks);
        const auto passing = std::ranges::find(checks, Status::pass, &Check::status);
        std::for_each(checks.begin(), passing, [this](const Check& check) { put_check(check); });
        if (session_.simulator.state() == Simulator::State::failed) {
            for (const Problem& problem : session_.simulator.failure()->problems) {
                put(QChar(unchecked_sign) + (' ' + Ui::tr("Not verified: %1").arg(say(problem.message))),
                    problem.key, usual);
            }
        }
        for (const Unchecked& each : evaluation->unchecked) {
            put(QChar(unchecked_sign) + (' ' + say(each)), each.missing.front()->key, usual);
        }
        std::for_each(passing, checks.end(), [this](const Check& check) { put_check(check); });
        put(QChar(typical_sign) + (' ' + say(evaluation->matching())), fields::threshold_spread.key, usual);
        for (const Typical& each : typical_in_use(*evaluation)) {
            if (each.most) {
                put(QChar(typical_sign) + (' ' + say(each)), each.field->key, usual);
            }
        }
        for (const Typical& each : evaluation->given_parasitics) {
            put(QChar(typical_sign) +
                    (' ' + say(each.field->label) + ": " + spell(each.value) + " (" + tolerated_range(each) + ')'),
                each.field->key, usual);
        }
    }
    while (count() > rows_) {
        delete takeItem(rows_);
    }
    scheduleDelayedItemsLayout();
}

} // namespace sb::ui
