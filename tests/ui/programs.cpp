#include "tests/ui/programs.hpp"

#include "tests/support/designs.hpp"

#include <QFile>
#include <QJsonDocument>
#include <QProcess>

namespace sb::testing {

QJsonObject Outcome::json() const {
    return QJsonDocument::fromJson(out.toUtf8()).object();
}

Outcome run_program(const QString& program, const QStringList& arguments, const QStringList& environment) {
    QProcessEnvironment variables = QProcessEnvironment::systemEnvironment();
    variables.remove("QT_QPA_PLATFORM");
    variables.remove("DISPLAY");
    variables.remove("WAYLAND_DISPLAY");
    for (const QString& each : environment) {
        variables.insert(each.section('=', 0, 0), each.section('=', 1));
    }
    QProcess process;
    process.setProcessEnvironment(variables);
    process.start(program, arguments);
    const bool ended = process.waitForFinished(300000) && process.exitStatus() == QProcess::NormalExit;
    EXPECT_TRUE(ended) << program.toStdString() << " crashed, hung or is missing";
    return {ended ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

Outcome cli(const QStringList& arguments, const QStringList& environment) {
    return run_program(STACKBALANCE_CLI, arguments, environment);
}

QString example_path(const QString& name) {
    return QString::fromStdString(source_path("resources/examples").string()) + '/' + name + ".toml";
}

QString data_path(const QString& name) {
    return QString::fromStdString(source_path("tests/data").string()) + '/' + name;
}

QString content_of(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

QString pdf_text(const QString& path) {
    return run_program("pdftotext", {"-layout", path, "-"}).out;
}

QString InFolder::put(const QString& name, const QString& content) const {
    QFile file(path(name));
    EXPECT_TRUE(file.open(QIODevice::WriteOnly));
    file.write(content.toUtf8());
    file.setPermissions(file.permissions() | QFile::ExeOwner);
    return file.fileName();
}

} // namespace sb::testing
