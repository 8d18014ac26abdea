#include "ui/cli/verbs.hpp"
#include "ui/export/output_file.hpp"
#include "ui/text/language.hpp"

#include <QApplication>

#include <iostream>
#include <memory>

int main(int argc, char** argv) try {
    const auto arguments = sb::cli::parse_arguments(argc, argv);
    if (!arguments) {
        return arguments.error();
    }
    // The report draws with widgets, but never on a screen and never at its scale.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    for (const char* name : {"QT_SCALE_FACTOR", "QT_SCREEN_SCALE_FACTORS", "QT_FONT_DPI", "QT_QPA_PLATFORMTHEME"}) {
        qunsetenv(name);
    }
    qputenv("QT_LOGGING_RULES", "default.warning=false");
    int own_arguments = 1;
    const std::unique_ptr<QCoreApplication> application =
        arguments->verb == "report" || arguments->verb == "schematic"
            ? std::make_unique<QApplication>(own_arguments, argv)
            : std::make_unique<QCoreApplication>(own_arguments, argv);
    // As in the window, so that both find the same library.
    QCoreApplication::setOrganizationName("stackbalance");
    QCoreApplication::setApplicationName("stackbalance");
    sb::ui::prepare_for_writing();
    sb::ui::set_language(arguments->language);
    return sb::cli::run(*arguments);
} catch (const std::exception& error) {
    std::cerr << "stackbalance-cli: " << error.what() << '\n';
    return sb::cli::exit_unfinished;
}
