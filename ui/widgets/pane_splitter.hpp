#pragma once

#include <QSplitter>

#include <functional>

namespace sb::ui {

/// Two panes that are divided by a rule, until the user drags the handle. The dragged share is stored.
class PaneSplitter : public QSplitter {
public:
    /// Gives the size of the first pane from the size of both.
    using Division = std::function<int(int total)>;

    PaneSplitter(const QString& object_name, Qt::Orientation orientation, QWidget* first, QWidget* other,
                 Division division);

    /// Divides again, for when the rule has a new result.
    void arrange();
    /// Forgets the dragged share.
    void reset();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] QString settings_key() const { return "panes/" + objectName(); }
    [[nodiscard]] int total() const;

    Division division_;
    /// Of the first pane; zero unless the user has dragged the handle.
    double share_ = 0.0;
};

} // namespace sb::ui
