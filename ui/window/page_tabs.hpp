#pragma once

#include "ui/pages/page.hpp"
#include "ui/widgets/tab_row.hpp"

#include <QStackedWidget>

namespace sb::ui {

/// The pages, grouped by the order of work. A group of several pages has a second row of tabs, and remembers which
/// of them was in front.
class PageTabs : public QWidget {
    Q_OBJECT

public:
    struct Entry {
        Page* page = nullptr;
        /// What is shown for it: the page itself, or a view that holds it.
        QWidget* view = nullptr;
        int group = 0;
        QAbstractButton* tab = nullptr;
    };

    explicit PageTabs(Session& session);

    /// In the order of the tabs.
    [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }
    /// Brings the page with this object name to the front. Null if there is none.
    Page* show_page(const QString& name);

private:
    void add_group(const QString& title, const std::vector<Page*>& pages, QWidget* view = nullptr);
    void follow_tabs();

    QVBoxLayout* layout_ = new QVBoxLayout(this);
    TabRow* groups_ = new TabRow("groups");
    /// For each group its second row, or null.
    std::vector<TabRow*> rows_;
    QStackedWidget* views_ = new QStackedWidget;
    std::vector<Entry> entries_;
};

} // namespace sb::ui
