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
    /// Offers what a crash left unsaved. True if it was restored.
    bool offer_recovery();

private:
    void make_window();

    Session session_;
    Recovery recovery_{session_.document};
    std::unique_ptr<MainWindow> window_;
};

} // namespace sb::ui
