#include "ui/pages/page.hpp"

#include "ui/text/wording.hpp"

#include <QEvent>
#include <QPainter>

namespace sb::ui {

/// Greys its parent and says why. Clicks go through, so that a drag can go on under it.
class Page::Veil : public QWidget {
public:
    explicit Veil(QWidget* covered) : QWidget(covered) {
        setAttribute(Qt::WA_TransparentForMouseEvents);
        covered->installEventFilter(this);
        hide();
    }

    QString text;

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Resize) {
            setGeometry(parentWidget()->rect());
        }
        return false;
    }
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        QColor mist = palette().color(QPalette::Window);
        mist.setAlpha(190);
        painter.fillRect(rect(), mist);
        const int flags = static_cast<int>(Qt::AlignCenter) | Qt::TextWordWrap;
        const QRect box = painter.boundingRect(rect().adjusted(width() / 6, 0, -width() / 6, 0), flags, text);
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.setBrush(palette().base());
        painter.drawRect(box.adjusted(-14, -9, 14, 9));
        painter.setPen(palette().color(QPalette::Text));
        painter.drawText(box.adjusted(-1, 0, 1, 0), flags, text);
    }
};

Page::Page(Session& session, const QString& object_name, const QString& title)
    : session_(session), layout_(new QVBoxLayout(this)), task_(session.tasks) {
    setObjectName(object_name);
    setWindowTitle(title);
    layout_->setContentsMargins(4, 4, 4, 2);
    layout_->setSpacing(4);
    connect(&session, &Session::updated, this, &Page::invalidate);
}

void Page::set_results(QWidget* results) {
    auto* holder = new QWidget;
    auto* inner = new QVBoxLayout(holder);
    inner->setContentsMargins(0, 0, 0, 0);
    inner->addWidget(results);
    veil_ = new Veil(holder);
    layout_->addWidget(holder, 1);
}

void Page::veil(const QString& reason) {
    if (std::exchange(veil_->text, reason) != reason) {
        veil_->setVisible(!reason.isEmpty());
        veil_->raise();
        veil_->update();
    }
}

QString Page::veil_text() const {
    return veil_->text;
}

QString Page::excuse_for(const Failure& failure) {
    return failure.kind == Failure::Kind::interrupted ? Ui::tr("Cancelled. Press F5 to start again.")
                                                      : describe(failure);
}

void Page::invalidate() {
    task_.abandon();
    dirty_ = !isVisible();
    if (dirty_) {
        return;
    }
    veil(session_.current() ? QString() : session_.excuse());
    if (session_.current()) {
        refresh(*session_.evaluation());
    }
}

void Page::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    if (dirty_) {
        invalidate();
    }
}

} // namespace sb::ui
