#pragma once

#include <QJsonObject>
#include <QStringList>
#include <QTemporaryDir>

#include <gmock/gmock.h>

// NOLINTNEXTLINE(readability-identifier-naming): GoogleTest fixes the name
inline void PrintTo(const QString& text, std::ostream* out) {
    *out << text.toStdString();
}

namespace sb::testing {

/// Matches a QString that contains `part`. A non-breaking space counts as a space.
MATCHER_P(Says, part, std::string("says ") + ::testing::PrintToString(part)) {
    return QString(arg).replace(QChar::Nbsp, ' ').contains(part);
}

struct Outcome {
    int status = -1;
    QString out;
    QString err;
    [[nodiscard]] QJsonObject json() const;
};

/// `environment` holds `NAME=value` items that are added to our own.
[[nodiscard]] Outcome run_program(const QString& program, const QStringList& arguments,
                                  const QStringList& environment = {});
[[nodiscard]] Outcome cli(const QStringList& arguments, const QStringList& environment = {});

[[nodiscard]] QString example_path(const QString& name);
[[nodiscard]] QString data_path(const QString& name);
[[nodiscard]] QString content_of(const QString& path);
[[nodiscard]] QString pdf_text(const QString& path);

/// A test with a folder of its own.
class InFolder : public ::testing::Test {
protected:
    [[nodiscard]] QString path(const QString& name) const { return folder_.filePath(name); }
    QString put(const QString& name, const QString& content) const;

private:
    QTemporaryDir folder_;
};

} // namespace sb::testing
