#include "ui/window/activity.hpp"

#include "ui/text/wording.hpp"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QTimer>
#include <QToolButton>

namespace sb::ui {

QWidget* make_activity_bar(Tasks& tasks) {
    auto* bar = new QWidget;
    auto* label = new QLabel;
    auto* progress = new QProgressBar;
    auto* cancel = new QToolButton;
    const int height = bar->fontMetrics().height() + 2;
    progress->setFixedSize(160, height);
    cancel->setFixedHeight(height);
    cancel->setObjectName("cancel");
    cancel->setText(Ui::tr("Cancel"));
    cancel->setShortcut(Qt::Key_Escape);
    auto* layout = new QHBoxLayout(bar);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(label);
    layout->addWidget(progress);
    layout->addWidget(cancel);
    bar->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    bar->hide();

    // Work that is over before the first tick never flickers into view.
    auto* timer = new QTimer(bar);
    timer->setInterval(120);
    QObject::connect(timer, &QTimer::timeout, bar, [=, &tasks] {
        const Tasks::Run* run = tasks.leading();
        bar->setVisible(run != nullptr);
        if (run == nullptr) {
            timer->stop();
            return;
        }
        label->setText(run->label);
        progress->setValue(static_cast<int>(100.0 * run->progress.fraction()));
    });
    QObject::connect(&tasks, &Tasks::activity_changed, timer, [bar, timer, &tasks] {
        if (tasks.leading() == nullptr) {
            bar->hide();
        } else if (!timer->isActive()) {
            timer->start();
        }
    });
    timer->start();
    QObject::connect(cancel, &QToolButton::clicked, &tasks, &Tasks::cancel_all);
    return bar;
}

} // namespace sb::ui
