#pragma once

#include "core/model/simulation.hpp"
#include "ui/document/snapshot.hpp"
#include "ui/document/tasks.hpp"

#include <QTimer>

namespace sb::ui {

class Session;

/// Runs ngspice for a session: when asked, and by itself after a pause in typing.
class Simulator : public QObject {
    Q_OBJECT

public:
    /// Why the current design is not verified.
    enum class State {
        /// Nothing is left to run, or the design is not current.
        idle,
        /// Waiting for the pause, or running.
        busy,
        switched_off,
        /// It would take long, and so waits to be asked.
        too_long,
        cancelled,
        failed,
    };

    explicit Simulator(Session& session);

    /// A setting of the user's, on at first.
    [[nodiscard]] static bool automatic();
    void set_automatic(bool on);

    /// Runs these for the current design. Unlike a run that nobody asked for, it goes on after an edit.
    void start(const std::vector<Scenario>& scenarios, bool bare);
    /// Cancels a run of its own that the design has left behind, and waits for the pause if one is due.
    void follow_session();
    /// Lets a run that failed or was cancelled start again.
    void forget_failure();

    [[nodiscard]] State state() const;
    [[nodiscard]] bool running() const { return task_.running(); }
    /// Of the last run, if that was of the current design; otherwise null.
    [[nodiscard]] const Failure* failure() const;

Q_SIGNALS:
    void changed();

private:
    /// What makes a circuit slow: its network, its number of devices and whether it is a leg.
    using Kind = std::tuple<const Network*, int, std::string>;

    [[nodiscard]] std::vector<Scenario> missing_scenarios() const;
    [[nodiscard]] Kind kind() const;
    void run(const std::vector<Scenario>& scenarios, bool bare, bool asked);

    Session& session_;
    Task task_;
    QTimer pause_;
    /// Of the run under way, or else of the last one.
    Snapshot of_;
    bool asked_ = false;
    std::optional<Failure> failure_;
    /// The last kind of circuit that ran into the time limit unasked.
    std::optional<Kind> slow_;
};

} // namespace sb::ui
