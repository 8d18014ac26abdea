#pragma once

#include "core/model/simulation.hpp"

#include <span>

/// The results that the source papers print for the designs of the examples, to be shown beside ours.
namespace sb {

struct PublishedFigure {
    /// The value of ours that stands beside it.
    std::string_view id;
    Text label;
    Measure printed;
    /// Ours is a value of the simulation, and not of the calculation.
    bool simulated = false;
    /// The paper gives an upper limit, in per cent above the equal share.
    bool limit_above_share = false;
};

struct PublishedCase {
    /// The name of its file in resources/examples.
    std::string_view example;
    Source source;
    /// The one that is the paper's test.
    std::optional<Scenario> scenario;
    std::vector<PublishedFigure> figures;
    /// Why the verdict is not a pass, or why the figures differ.
    Text remark;
};

[[nodiscard]] std::span<const PublishedCase> published_cases();

/// Nothing while the scenario that it needs has not been simulated.
[[nodiscard]] std::optional<Measure> our_result(const PublishedCase& paper, const PublishedFigure& figure,
                                                const Evaluation& evaluation);

} // namespace sb
