#include "ui/window/shell.hpp"

#include "ui/text/language.hpp"
#include "ui/text/wording.hpp"
#include "ui/widgets/widgets.hpp"
#include "ui/window/appearance.hpp"

#include <QFileInfo>
#include <QPushButton>
#include <QSettings>

namespace sb::ui {

Shell::Shell() {
    set_appearance(QSettings().value("appearance", "system").toString());
    make_window();
}

void Shell::make_window() {
    if (window_) {
        window_->store_layout();
    }
    set_language(QSettings().value("language", "system").toString());
    session_.recompute();
    auto fresh = std::make_unique<MainWindow>(session_);
    connect(fresh.get(), &MainWindow::language_changed, this, &Shell::make_window, Qt::QueuedConnection);
    if (window_) {
        fresh->show();
    }
    window_ = std::move(fresh);
}

void Shell::start(const QString& file) {
    window_->show();
    const bool restored = offer_recovery();
    if (file.isEmpty() || (restored && QFileInfo(file) == QFileInfo(session_.document.path()))) {
        return;
    }
    if (restored) {
        beside_ = std::make_unique<Shell>();
        beside_->window().show();
    }
    (restored ? *beside_ : *this).window().open(file);
}

bool Shell::offer_recovery() {
    const auto orphan = Recovery::find_orphan();
    if (!orphan) {
        return false;
    }
    const QString name = orphan->original_path.isEmpty() ? Ui::tr("Untitled") : orphan->original_path;
    PlainMessageBox box(QMessageBox::Question, "StackBalance",
                        Ui::tr("StackBalance closed without saving the changes to %1. Restore them?").arg(name),
                        QMessageBox::Yes | QMessageBox::Discard | QMessageBox::Cancel, window_.get());
    box.button(QMessageBox::Cancel)->setText(Ui::tr("Ask next time"));
    box.setDefaultButton(QMessageBox::Yes);
    const int answer = box.exec();
    if (answer == QMessageBox::Yes) {
        if (const auto restored = session_.document.replace(orphan->text, orphan->original_path, orphan->on_disk);
            !restored) {
            show_error(window_.get(), "StackBalance", describe(restored.error(), orphan->copy));
            return false;
        }
        session_.document.undo_stack().resetClean();
        recovery_.write_copy();
    }
    if (answer != QMessageBox::Cancel) {
        Recovery::discard(*orphan);
    }
    return answer == QMessageBox::Yes;
}

} // namespace sb::ui
