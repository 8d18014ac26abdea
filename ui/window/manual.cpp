#include "ui/window/manual.hpp"

#include "core/model/sources.hpp"
#include "ui/text/wording.hpp"

#include <QBoxLayout>
#include <QDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QTextBrowser>
#include <QTextTable>

namespace sb::ui {
namespace {

constexpr int picture_width = 860;

class ManualBrowser : public QTextBrowser {
protected:
    void doSetSource(const QUrl& name, QTextDocument::ResourceType type) override {
        QTextBrowser::doSetSource(name, type);
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            if (auto* table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setCellPadding(4.0);
                format.setCellSpacing(0.0);
                format.setBorderCollapse(true);
                format.setTopMargin(6.0);
                format.setBottomMargin(10.0);
                table->setFormat(format);
            }
        }
    }
    /// Screenshots are wider than the page, and Markdown cannot say how large to show them.
    QVariant loadResource(int type, const QUrl& name) override {
        QVariant resource = QTextBrowser::loadResource(type, name);
        const QImage image =
            type == QTextDocument::ImageResource ? QImage::fromData(resource.toByteArray()) : QImage();
        return image.width() > picture_width ? image.scaledToWidth(picture_width, Qt::SmoothTransformation)
                                             : resource;
    }
};

} // namespace

void show_manual(QWidget& parent) {
    auto* window = parent.findChild<QDialog*>("manual");
    if (window == nullptr) {
        window = new QDialog(&parent);
        window->setObjectName("manual");
        window->setAttribute(Qt::WA_DeleteOnClose); // its links take their colour from the palette of the moment
        window->setWindowTitle(Ui::tr("StackBalance manual"));
        auto* browser = new ManualBrowser;
        browser->setSource(QUrl("qrc:/docs/README.md"));
        auto* bar = new QHBoxLayout;
        for (const auto& [text, action] : {std::pair(Ui::tr("&Back"), &QTextBrowser::backward),
                                           std::pair(Ui::tr("&Contents"), &QTextBrowser::home)}) {
            auto* button = new QPushButton(text);
            button->setAutoDefault(false);
            QObject::connect(button, &QPushButton::clicked, browser, action);
            bar->addWidget(button);
        }
        auto* search = new QLineEdit;
        search->setPlaceholderText(Ui::tr("Find on this page"));
        QObject::connect(search, &QLineEdit::returnPressed, browser, [browser, search] {
            if (!browser->find(search->text())) {
                browser->moveCursor(QTextCursor::Start);
                browser->find(search->text());
            }
        });
        bar->addWidget(search, 1);
        auto* layout = new QVBoxLayout(window);
        layout->addLayout(bar);
        layout->addWidget(browser);
        window->resize(picture_width + 70, 660);
        browser->setFocus();
    }
    window->show();
    window->activateWindow();
}

void show_about(QWidget& parent) {
    QString text = "StackBalance " STACKBALANCE_VERSION "\n" +
                   Ui::tr("Sizes voltage-balancing networks for IGBTs in series.") + "\n\n" +
                   Ui::tr("Free software under the GNU General Public License, version 3 or later, without any "
                          "warranty. It uses Qt and QCustomPlot. The translations were made by a language model.");
    for (const Paper* paper : papers::all) {
        text += "\n\n" + qt(paper->citation);
    }
    QMessageBox::about(&parent, Ui::tr("About StackBalance"), text);
}

} // namespace sb::ui
