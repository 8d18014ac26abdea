#pragma once

#include "ui/document/session.hpp"

#include <QListWidget>

namespace sb::ui {

/// Bad inputs first, then the checks, worst first. Choosing one asks for its field.
class ChecksList : public QListWidget {
    Q_OBJECT

public:
    explicit ChecksList(Session& session);

Q_SIGNALS:
    void field_requested(const QString& key);

private:
    void refresh();

    Session& session_;
};

} // namespace sb::ui
