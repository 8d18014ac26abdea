#pragma once

#include "ui/document/session.hpp"

#include <QListWidget>

namespace sb::ui {

/// Bad inputs first, then the checks with value, limit and margin, worst first. Choosing one asks for its field,
/// and choosing the fix below it applies that.
class ChecksView : public QListWidget {
    Q_OBJECT

public:
    explicit ChecksView(Session& session);

Q_SIGNALS:
    void field_requested(const QString& key);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();
    void choose(const QListWidgetItem& chosen);
    /// Gives the next row its text for the screen reader and its colour, and clears the rest.
    QListWidgetItem& put(const QString& text, std::string_view key, const QColor& colour);
    void put_check(const Check& check);

    Session& session_;
    QWidget* header_;
    int rows_ = 0;
};

} // namespace sb::ui
