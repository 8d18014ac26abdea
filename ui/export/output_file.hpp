#pragma once

#include "core/model/failure.hpp"

#include <QIODevice>
#include <QStringList>

#include <functional>

/// The one way to the disk for all that the program writes.
namespace sb::ui {

enum class Content { design, other };

/// While it lives, no output replaces the files that it names.
class ProtectedInputs {
public:
    explicit ProtectedInputs(QStringList files = {});
    ~ProtectedInputs();
    ProtectedInputs(const ProtectedInputs&) = delete;
    ProtectedInputs& operator=(const ProtectedInputs&) = delete;
    void set(QStringList files);
};

/// Only a design may replace a design, and nothing may replace another input.
[[nodiscard]] Result<void> may_write(const QString& path, Content content = Content::other);

/// A failed or killed write leaves the old file whole, and a good one keeps its links, owner and permissions. A
/// pipe, a device or an open descriptor is written directly. Once a write to the device has failed, all do.
[[nodiscard]] Result<void> write_file(const QString& path, const std::function<Result<void>(QIODevice&)>& write,
                                      Content content = Content::other);
[[nodiscard]] Result<void> write_file(const QString& path, const QByteArray& bytes,
                                      Content content = Content::other);

/// Writes what shows why the work failed into a folder, and gives the paths.
[[nodiscard]] Result<QStringList> write_evidence(const Failure& failure, const QString& folder);

/// Makes a limit on the size of files an ordinary error, and clears what killed runs have left.
void prepare_for_writing();

} // namespace sb::ui
