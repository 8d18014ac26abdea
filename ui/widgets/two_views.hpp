#pragma once

#include <QPushButton>
#include <QSplitter>

#include <array>

namespace sb::ui {

/// Two views side by side, or one at a time where there is no room for both.
class TwoViews : public QSplitter {
    Q_OBJECT

public:
    struct View {
        QWidget* widget = nullptr;
        /// What the switch says while the other one is shown.
        QString invitation;
    };

    TwoViews(Qt::Orientation orientation, const View& first, const View& second);

    /// For the caller to place. It is hidden while both views are shown.
    [[nodiscard]] QPushButton* view_switch() const { return switch_; }
    /// Without the second view, the first has all the room.
    void offer_second(bool offered);
    void prefer_second();

Q_SIGNALS:
    void cramped_changed(bool cramped);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void arrange();

    std::array<QString, 2> invitations_;
    QPushButton* switch_ = new QPushButton;
    bool cramped_ = false;
    bool offered_ = true;
    bool second_ = false;
};

} // namespace sb::ui
