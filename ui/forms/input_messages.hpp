#pragma once

#include "ui/document/session.hpp"

#include <QLabel>

/// What the form says about its inputs, and where.
namespace sb::ui {

struct InputMessage {
    /// An error fails, a contradiction warns, and a note passes.
    Status status = Status::pass;
    QString text;
};

/// The error in an input, or the contradiction that it takes part in. Without either, it passes and has no text.
[[nodiscard]] InputMessage complaint_about(const Session& session, const FieldSpec& field);
/// Where the value comes from, or what applies while the field is empty.
[[nodiscard]] QString note_on(const Session& session, const FieldSpec& field);
/// The background of a field or message that warns or fails.
[[nodiscard]] QColor marked_ground(Status status);

/// Shows one message. Its height is constant, so that no message moves the form.
class MessageArea : public QLabel {
    Q_OBJECT

public:
    MessageArea();
    void show_message(const InputMessage& message);

Q_SIGNALS:
    void clicked();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    Status status_ = Status::pass;
};

} // namespace sb::ui
