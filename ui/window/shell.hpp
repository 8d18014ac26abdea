#pragma once

#include "ui/document/recovery.hpp"
#include "ui/window/main_window.hpp"

namespace sb::ui {

/// The running program: one session, and a window on it that is made anew when the language changes.
class Shell : public QObject {
public:
    /// Takes language and appearance from the settings.
    Shell();

    [[nodiscard]] Session& session() { return session_; }
    [[nodiscard]] MainWindow& window() { return *window_; }
    /// Shows the window and opens `file`: in a window of its own, if this one has restored another design.
    void start(const QString& file);
    [[nodiscard]] Shell* beside() { return beside_.get(); }
    /// Offers what a crash left unsaved. True if it was restored.
    bool offer_recovery();

private:
    void make_window();

    Session session_;
    Recovery recovery_{session_.document};
    std::unique_ptr<MainWindow> window_;
    std::unique_ptr<Shell> beside_;
};

} // namespace sb::ui
