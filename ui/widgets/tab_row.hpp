#pragma once

#include <QAbstractButton>
#include <QButtonGroup>
#include <QWidget>

namespace sb::ui {

/// A row of tabs that breaks where the room ends, so that none is ever out of sight.
class TabRow : public QWidget {
    Q_OBJECT

public:
    explicit TabRow(const QString& object_name);

    void add_tab(const QString& title);
    void clear();
    [[nodiscard]] int count() const { return static_cast<int>(tabs_.buttons().size()); }
    [[nodiscard]] QAbstractButton& tab(int index) const { return *tabs_.button(index); }
    [[nodiscard]] int current() const { return tabs_.checkedId(); }
    void choose(int index) const { tab(index).setChecked(true); }

Q_SIGNALS:
    void chosen(int index);

private:
    QButtonGroup tabs_;
};

} // namespace sb::ui
