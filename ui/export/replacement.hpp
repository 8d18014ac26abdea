#pragma once

#include <QFileDevice>

#include <memory>
#include <optional>

namespace sb::ui {

/// The open descriptor that a path such as /dev/stdout or /dev/fd/3 stands for.
[[nodiscard]] std::optional<int> descriptor_named(const QString& path);

/// The new content of a file. Nothing of it reaches an ordinary file before `commit`. Use it through `write_file`.
class Replacement : public QIODevice {
public:
    explicit Replacement(const QString& path);
    /// The first thing that went wrong; empty if nothing has.
    [[nodiscard]] const QString& trouble() const { return trouble_; }
    void commit();
    [[nodiscard]] bool isSequential() const override { return true; }
    bool waitForBytesWritten(int /*msecs*/) override { return trouble_.isEmpty() && check(file_->flush(), *file_); }

protected:
    qint64 readData(char* /*data*/, qint64 /*size*/) override { return -1; }
    qint64 writeData(const char* data, qint64 size) override;

private:
    enum class Way { directly, by_renaming, in_place };
    bool open_beside();
    void copy_over();
    bool check(bool succeeded, const QIODevice& file);

    QString path_;
    Way way_ = Way::directly;
    std::unique_ptr<QFileDevice> file_;
    QString trouble_;
};

} // namespace sb::ui
