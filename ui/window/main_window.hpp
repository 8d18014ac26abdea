#pragma once

#include "ui/window/export_commands.hpp"
#include "ui/window/file_commands.hpp"

#include <QComboBox>
#include <QMainWindow>

namespace sb::ui {

class FindingsPanel;
class InputsPanel;
class PageTabs;
class PaneSplitter;
class StatusLabel;

/// Arranges the panels and connects the commands. It knows no single network.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Session& session);

    /// Brings the tab with this object name to the front, and with `run` starts its work. False if there is none.
    bool show_page(const QString& name, bool run = false);
    void open(const QString& path) { files_.open(path); }
    void store_layout() const;

Q_SIGNALS:
    void language_changed();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void add_panels();
    void add_file_menu();
    void add_edit_menu();
    void add_design_menu();
    void add_view_menu();
    void add_help_menu();
    void add_tool_bar();
    QAction* add_command(QMenu& menu, const char* name, const QString& text, const QKeySequence& keys,
                         std::function<void()> action);
    /// A submenu that stores one of `choices` under `key` in the settings.
    void add_setting(QMenu& menu, const QString& title, const QString& key, const QString& current,
                     const QList<std::pair<QString, QString>>& choices,
                     const std::function<void(const QString&)>& changed);
    void go_to_field(const QString& key);
    void show_state();

    Session& session_;
    FileCommands files_;
    ExportCommands exports_;
    QComboBox* network_ = new QComboBox;
    StatusLabel* verdict_;
    PageTabs* pages_ = nullptr;
    QList<PaneSplitter*> splitters_;
    InputsPanel* inputs_ = nullptr;
    FindingsPanel* findings_ = nullptr;
    /// The commands that need a current evaluation.
    QList<QAction*> need_results_;
};

} // namespace sb::ui
