#pragma once

#include "core/search/changes.hpp"

#include <map>
#include <set>

namespace sb {

/// What a change does to the rest of a design, the mildest first.
enum class Harm {
    none,
    /// A new warning, one taken much further, or twice the loss or the parts.
    warning,
    /// A check that can no longer be made, a short circuit no longer covered, or twenty times the loss or the
    /// parts.
    sacrifice,
    /// A new failure, one taken much further, or a design that cannot be calculated. That is never offered.
    damage,
};

/// A calculated check that is to pass, with at least this margin.
struct Goal {
    const Check& check;
    double margin = 0.0;
};

/// What a change does to the checks.
struct Aftermath {
    struct Standing {
        Status status = Status::pass;
        double margin = 0.0;
        Text title;
        Harm harm = Harm::none;
    };

    Change change;
    bool calculated = false;
    /// Whether a full evaluation can differ from a rough one.
    bool studied = false;
    /// Whether it moves any calculated figure.
    bool differs = false;
    std::map<std::string, Standing, std::less<>> checks;
    std::set<std::string_view> unchecked;
    Harm harm = Harm::damage;
    /// The factor on the loss or on the parts, whichever is higher.
    double dearer = 1.0;
    /// Loss times parts, to compare changes with each other.
    double cost = 0.0;
    int failures = 0;
    /// Whether a check objects that did not.
    bool warns_anew = false;
    /// The figures that follow, and what comes off worse.
    Message outcome;

    [[nodiscard]] bool meets(const Goal& goal) const;
};

/// Calculates changes of one design, each only once.
class Trials {
public:
    /// It works on a copy of the cache, so that its studies do not push out those of the design.
    Trials(const Evaluation& evaluation, const Resources& resources, const DeviceLibrary& devices, Progress& watch)
        : before(evaluation), library(devices),
          progress(watch), resources_{resources.stock, resources.spice_model,
                                      std::make_shared<StudyCache>(*resources.studies)} {}

    const Evaluation& before;
    const DeviceLibrary& library;
    Progress& progress;

    [[nodiscard]] Result<Evaluation> evaluated(const Change& change, bool roughly);
    /// For changes of a changed design, which must outlive them. They count towards `spent()`.
    [[nodiscard]] Trials going_on_from(const Evaluation& changed) const;
    /// What is worth trying on `from`, which is the design or a change of it.
    [[nodiscard]] std::vector<Change> candidates(const Evaluation& from, const Check& check, Reach reach) const;
    /// Calculates them roughly, on all cores.
    void try_all(const std::vector<Change>& changes);
    [[nodiscard]] const Aftermath& rough(const Change& change);
    [[nodiscard]] const Aftermath& full(const Change& change);
    /// In full; a change that does not hold roughly is spared that.
    [[nodiscard]] bool holds(const Change& change, const Goal& goal, Harm allowed);
    /// All rough ones that could be calculated, in the order in which they were tried.
    [[nodiscard]] const std::vector<const Aftermath*>& tried() const { return tried_; }

    [[nodiscard]] std::size_t spent() const { return *spent_; }

private:
    const Aftermath& aftermath(const Change& change, bool roughly);
    [[nodiscard]] Aftermath calculated(const Change& change, bool roughly);
    const Aftermath& keep(Aftermath aftermath, const Change& change, bool roughly);
    [[nodiscard]] Resources resources_for(const Design& design) const;

    Resources resources_;
    std::map<std::string, Aftermath> known_;
    std::vector<const Aftermath*> tried_;
    std::shared_ptr<std::size_t> spent_ = std::make_shared<std::size_t>();
};

/// The margin that a calculated check needs if what it is about is really as much worse as `seen` found it.
/// Negative where the calculation is the safe side.
[[nodiscard]] double margin_to_make_up(const Check& seen, const Check& calculated);

} // namespace sb
