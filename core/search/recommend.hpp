#pragma once

#include "core/search/fixes.hpp"
#include "core/search/optimize.hpp"
#include "core/verify/simulate.hpp"

namespace sb {

/// A complete design for a specification.
struct Proposal {
    /// What turns the specification into it: the device with its driver, the network and the number of devices.
    std::vector<Edit> edits;
    /// These are to be set as well.
    std::vector<Assumption> assumed;
    Evaluation evaluation;
    Alternative::Verdict verdict = Alternative::Verdict::not_simulated;
    Simulations simulations;
    /// Why it was rejected.
    Message objection;

    /// The check of the worst-case device voltage, whose margin is the one shown.
    [[nodiscard]] const Check& voltage_check() const;
    /// 1 − Vpeak/VCES. Unlike a margin, it takes no account of the derating.
    [[nodiscard]] Ratio unused_rating() const;
    /// Less is better: ln(total loss) + ln(components, with a device as five)/2 − 2·(1 − Vcalculated/VCES).
    [[nodiscard]] double cost() const;
    [[nodiscard]] std::optional<Voltage> simulated_peak() const;
};

struct Recommendation {
    /// By verdict and then by cost, with those that a simulation rejected last. None fails a calculated check.
    std::vector<Proposal> ranked;
    std::size_t examined = 0;
    /// What came of it, or what stands in the way.
    Message conclusion;

    [[nodiscard]] bool solved() const {
        return !ranked.empty() && (ranked.front().verdict == Alternative::Verdict::verified ||
                                   ranked.back().verdict != Alternative::Verdict::rejected);
    }
};

/// The inputs that a specification lacks or that contradict each other.
[[nodiscard]] std::vector<Problem> validate_specification(const Design& specification);

/// Searches devices, their number and networks. Whatever the specification gives stays as it is, those three
/// included.
[[nodiscard]] Result<Recommendation> recommend(const Design& specification, const DeviceLibrary& library,
                                               bool cover_short_circuit, const Resources& resources,
                                               Progress& progress);

/// Simulates down the ranking until `wanted` of the leaders are verified, or a few more have been tried.
[[nodiscard]] Result<Recommendation> verify_leaders(Recommendation recommendation, int wanted, Progress& progress);

} // namespace sb
