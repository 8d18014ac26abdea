#pragma once

#include "core/model/failure.hpp"
#include "core/model/progress.hpp"

#include <QObject>
#include <QString>

#include <functional>
#include <list>
#include <memory>
#include <thread>

namespace sb::ui {

/// All work that runs off the GUI thread. Destroying it cancels that work and waits for it.
class Tasks : public QObject {
    Q_OBJECT

public:
    struct Run {
        QString label;
        Progress progress;
        /// Called on the GUI thread when the work ends; null once nobody wants the result.
        std::function<void()> deliver;
        std::thread thread;
    };

    ~Tasks() override;

    std::weak_ptr<Run> start(const QString& label, std::function<void(Progress&)> work,
                             std::function<void()> deliver);
    void cancel_all();
    /// The newest run whose result is still wanted; null if there is none.
    [[nodiscard]] const Run* leading() const;

Q_SIGNALS:
    void activity_changed();

private:
    std::list<std::shared_ptr<Run>> runs_;
};

/// One job at a time for one owner. Starting again, or going away, drops the result of the earlier job,
/// so a result never arrives for inputs that have since changed.
class Task {
public:
    explicit Task(Tasks& tasks) : tasks_(tasks) {}
    ~Task() { abandon(); }
    Task(const Task&) = delete;
    Task& operator=(const Task&) = delete;

    /// `work` takes a `Progress&` and gives a `Result`; it must own all that it uses.
    template <class Work, class Done>
    void start(const QString& label, Work work, Done done) {
        abandon();
        auto result = std::make_shared<std::invoke_result_t<Work, Progress&>>(interrupted());
        const auto guarded = [result, work = std::move(work)](Progress& progress) {
            try {
                *result = work(progress);
            } catch (const std::exception& error) {
                *result = unfinished(verbatim(error.what()));
            }
        };
        run_ = tasks_.start(label, guarded, [result, done = std::move(done)] { done(std::move(*result)); });
    }
    void abandon();
    [[nodiscard]] bool running() const;

private:
    Tasks& tasks_;
    std::weak_ptr<Tasks::Run> run_;
};

} // namespace sb::ui
