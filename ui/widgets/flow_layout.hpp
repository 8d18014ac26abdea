#pragma once

#include <QLayout>

namespace sb::ui {

/// Puts its items in a row, and breaks the row where the room ends.
class FlowLayout : public QLayout {
public:
    explicit FlowLayout(int gap = 6);
    ~FlowLayout() override { qDeleteAll(items_); }
    FlowLayout(const FlowLayout&) = delete;
    FlowLayout& operator=(const FlowLayout&) = delete;

    void addItem(QLayoutItem* item) override { items_ << item; }
    [[nodiscard]] int count() const override { return static_cast<int>(items_.size()); }
    [[nodiscard]] QLayoutItem* itemAt(int index) const override { return items_.value(index); }
    QLayoutItem* takeAt(int index) override {
        return index >= 0 && index < count() ? items_.takeAt(index) : nullptr;
    }
    [[nodiscard]] Qt::Orientations expandingDirections() const override { return {}; }
    [[nodiscard]] bool hasHeightForWidth() const override { return true; }
    [[nodiscard]] int heightForWidth(int width) const override { return arrange({0, 0, width, 0}, false); }
    [[nodiscard]] QSize minimumSize() const override;
    [[nodiscard]] QSize sizeHint() const override { return minimumSize(); }
    void setGeometry(const QRect& room) override;

private:
    /// Gives the height that it takes.
    int arrange(const QRect& room, bool move) const;

    QList<QLayoutItem*> items_;
};

} // namespace sb::ui
