#pragma once

#include "core/search/recommend.hpp"
#include "ui/tables/table.hpp"

namespace sb::ui {

[[nodiscard]] Table recommendation_table(const Recommendation& recommendation);
/// What a proposal assumes, and what it warns of or leaves unchecked.
[[nodiscard]] QString proposal_details(const Proposal& proposal);

} // namespace sb::ui
