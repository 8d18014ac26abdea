#pragma once

#include "core/engine/evaluate.hpp"

namespace sb::ui {

/// A design and the files that it names: what a result from the background belongs to.
struct Snapshot {
    Design design;
    std::shared_ptr<const Stock> stock;
    std::shared_ptr<const SpiceModel> spice_model;
};

} // namespace sb::ui
