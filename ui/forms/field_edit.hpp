#pragma once

#include "ui/document/session.hpp"

#include <QLineEdit>

namespace sb::ui {

/// The editor of one input or part. Every keystroke goes into the document; its object name is the key.
class FieldEdit : public QLineEdit {
    Q_OBJECT

public:
    FieldEdit(Session& session, const FieldSpec& field);

    /// Shows the document's value, or `otherwise` if it has none. What is being typed stays as it is.
    void follow_document(const QString& otherwise = {});
    /// Shows this while the field is empty; without it, the default.
    void show_typical(const QString& value);

    /// How the text was understood, if that is not evident; else empty.
    [[nodiscard]] QString reading() const;

Q_SIGNALS:
    void focused();
    void stepped(bool up);
    /// The text changed in a way that the document may not have noticed.
    void retyped();

protected:
    bool event(QEvent* event) override;

private:
    void commit();
    void mark(Status status);

    Session& session_;
    const FieldSpec& field_;
    QString otherwise_;
    /// While the user types: what the document got from the last keystroke.
    std::optional<std::optional<std::string>> typed_;
    bool joins_undo_ = false;
    std::optional<std::pair<Status, QColor>> marked_;
};

/// The label, key, range and hint of a field.
[[nodiscard]] QString field_tip(const FieldSpec& field);

} // namespace sb::ui
