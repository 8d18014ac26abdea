#pragma once

#include "core/model/progress.hpp"
#include "core/model/simulation.hpp"
#include "core/networks/network.hpp"
#include "core/statistics/studies.hpp"

namespace sb {

/// What an evaluation may draw on besides the design. Copies share the cache.
struct Resources {
    std::shared_ptr<const Stock> stock;
    std::shared_ptr<const SpiceModel> spice_model;
    std::shared_ptr<StudyCache> studies = std::make_shared<StudyCache>();
};

struct EvaluateOptions {
    /// Also make the design windows and spread plots.
    bool charts = false;
    /// Without it no study is run: a design that needs one that is not in the cache gives `interrupted`.
    Progress* progress = nullptr;
    /// For trying many designs: studies draw fewer samples, and tolerated ranges and matching are left out.
    bool rough = false;
    /// Without it the tolerated ranges are left out, and nothing else changes.
    bool tolerated = true;
    /// Finished runs of this very design. All but bare ones count in the checks.
    std::vector<std::shared_ptr<const Simulation>> simulations;
    /// The highest voltage that a scope has seen on a device. It counts in the checks.
    std::optional<Voltage> measured_peak;
    /// Without it only the parasitics and spreads get a tolerated range, and not every typical value.
    bool typical_ranges = true;
    /// Of an evaluation that is not rough.
    Sampling sampling = Sampling::as_asked;
};

inline constexpr std::string_view measured_peak_id = "measured_peak";
/// False for the check of a simulation or a trace.
[[nodiscard]] bool is_calculated(const Check& check);
/// Whether its status is worse than in `before`, where a check that was not made counts as passed.
[[nodiscard]] bool has_worsened(const Check& check, const Evaluation& before);
/// Holds a measured peak against the device's rating.
void add_measured_peak(Voltage peak, Evaluation& evaluation);

/// Every input that the selected network lacks, or else those that contradict each other.
[[nodiscard]] std::vector<Problem> validate(const Design& design);

/// Sizes the unpinned parts, builds all parts from real components and checks the result.
[[nodiscard]] Result<Evaluation> evaluate(const Design& design, const Resources& resources,
                                          const EvaluateOptions& options);
/// The same, running any study that it needs.
[[nodiscard]] Result<Evaluation> evaluate(const Design& design, const Resources& resources = {});

/// Owns what a `Context` refers to, for work that goes on from an evaluation.
struct Workbench {
    Workbench(const Design& inputs, const Stock* stock, StudyCache& cache, Progress* progress,
              Sampling sampling = Sampling::as_asked)
        : range(inputs), catalogue(inputs, stock),
          studies(cache, progress, sampling), context{inputs, range, range.nominal(), catalogue, studies} {}
    Workbench(const Workbench&) = delete;
    Workbench& operator=(const Workbench&) = delete;

    OperatingRange range;
    Catalogue catalogue;
    Studies studies;
    Context context;
};

} // namespace sb
